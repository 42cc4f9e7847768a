import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { watch } from 'chokidar';
import { messageOf } from '../errors.ts';
import { forward } from '../process/forward.ts';
import { serve } from '../process/serve.ts';
import type { Service } from '../process/supervise.ts';
import type { DataFolder } from '../stack/data-folder.ts';
import { createWorkers } from './workers.ts';

const failure = (status: number, code: string, message: string) =>
  Response.json({ code, message }, { status, headers: { 'access-control-allow-origin': '*' } });

/** Serves each <source>/<name>/index.ts at /<name>, afresh after a crash or an edit. */
export async function startFunctions(
  source: string,
  port: number,
  data: DataFolder,
  env: Record<string, string>,
): Promise<Service> {
  const workers = createWorkers(source, data, env);
  const watcher = watch(source, { ignoreInitial: true }).on('all', workers.stopAll);
  await once(watcher, 'ready');

  const server = await serve(port, async (request) => {
    const { pathname } = new URL(request.url);
    const name = /^\/([A-Za-z][\w-]*)(\/|$)/.exec(pathname)?.[1];
    if (!name || !existsSync(join(source, name, 'index.ts'))) {
      return failure(404, 'NOT_FOUND', 'Requested function was not found');
    }
    try {
      return await forward(request, await workers.portOf(name), pathname).catch(() =>
        failure(500, 'WORKER_ERROR', `The function ended early. See ${data.log('functions')}.`),
      );
    } catch (error) {
      return failure(503, 'BOOT_ERROR', messageOf(error));
    }
  });

  return {
    async stop() {
      await watcher.close();
      await server.stop();
      await workers.stopAll();
    },
  };
}
