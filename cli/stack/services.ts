import { findOwnAdmin } from '../demo/own-admin.ts';
import { scheduleUpkeep } from '../functions/upkeep.ts';
import { servePackagedApp } from '../package/serve-app.ts';
import { supervise } from '../process/supervise.ts';
import { isInstalled } from '../project.ts';
import { type Step, startBackend } from './backend.ts';
import type { DataFolder } from './data-folder.ts';
import type { Ports } from './public-ports.ts';
import type { StackStatus } from './run-file.ts';
import { startWeb, type WebMode } from './web.ts';

export interface StackOptions {
  ports: Ports;
  web: WebMode;
  demo: boolean;
}

/** Starts the stack, and says whether it has the demo. */
export async function startServices(
  folder: DataFolder,
  { ports, web, demo: wantsDemo }: StackOptions,
  step: Step,
): Promise<{ status: StackStatus; demo: boolean }> {
  const { status, mailbox, vnpay } = await startBackend(folder, ports, step);

  // The demo brings an Admin whose password is public, so it keeps out of a platform that has its own.
  const ownAdmin = wantsDemo && (await findOwnAdmin(status.dbUrl));
  if (ownAdmin) console.log(`Leaving the demo out, because this data has the admin ${ownAdmin}.`);
  const demo = wantsDemo && !ownAdmin;
  if (demo) {
    await step('Loading the demo data', async () => {
      const { loadDemo } = await import('../demo/load.ts');
      await mailbox.discardMailTo((await loadDemo({ ...status, vnpay })).newAccounts);
      return undefined;
    });
  }

  await step('Scheduling upkeep', async () => scheduleUpkeep(status, folder.log('functions')));

  if (web !== 'none' && isInstalled) {
    await step('Starting the web app', () => servePackagedApp(ports.web, { ...status, demo }));
  } else if (web !== 'none') {
    await step(web === 'build' ? 'Building the web app' : 'Starting the web app', () =>
      supervise('The web app', () =>
        startWeb({ folder, port: ports.web, mode: web, demo, status }),
      ),
    );
  }
  return { status, demo };
}
