import { freePort } from '../process/ports.ts';
import type { Service } from '../process/supervise.ts';
import { startBackend } from '../stack/backend.ts';
import { createDataFolder, type DataFolder } from '../stack/data-folder.ts';

/** Starts a stack on this data and stops it again, or throws. It runs no upkeep, so it sends no mail. */
export async function startOnTrial(data: DataFolder): Promise<void> {
  const [web, api, db, mail] = [
    await freePort(),
    await freePort(),
    await freePort(),
    await freePort(),
  ];
  const started: Service[] = [];
  try {
    await startBackend(createDataFolder(data), { web, api, db, mail }, async (_label, run) => {
      const service = await run();
      if (service) started.push(service);
      return service;
    });
  } finally {
    for (const service of started.reverse()) await service.stop();
  }
}
