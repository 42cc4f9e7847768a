import { rmSync } from 'node:fs';
import { withConnection } from '../../../cli/postgres/connect.ts';
import { freePort, loopbackUrl } from '../../../cli/process/ports.ts';
import { startApi } from '../../../cli/stack/api.ts';
import { createDataFolder } from '../../../cli/stack/data-folder.ts';
import { loadKeys } from '../../../cli/stack/keys.ts';
import { startWeb } from '../../../cli/stack/web.ts';
import { scratchPlace } from '../../support/cli.ts';
import { selectStack } from '../../support/stack.ts';
import { dataUrl, setClock } from '../database.ts';

/** Runs `work` with the API and the built app on the benchmark's data. Reading needs no other part. */
export async function withSite<T>(dbPort: number, work: () => Promise<T>): Promise<T> {
  const place = await scratchPlace();
  const folder = createDataFolder(place.folder);
  const { api: port, web: webPort, mail } = place.ports;
  const keys = loadKeys(folder);
  const status = {
    ...keys,
    webUrl: loopbackUrl(webPort),
    apiUrl: loopbackUrl(port),
    dbUrl: dataUrl(dbPort, 'postgres'),
    mailUrl: loopbackUrl(mail),
  };
  selectStack(status);
  await withConnection(status.dbUrl, setClock);

  const unused = await freePort();
  const absent = { smtpPort: unused, functionsPort: unused, sandboxPort: unused };
  const parts = [];
  try {
    parts.push(await startApi(folder, { ...keys, ...absent, port, dbPort, webPort }));
    parts.push(await startWeb({ folder, port: webPort, mode: 'build', demo: false, status }));
    return await work();
  } finally {
    await Promise.all(parts.map((part) => part.stop()));
    rmSync(folder.root, { recursive: true, force: true });
  }
}
