import { join } from 'node:path';
import { loadDemo } from '../demo/load.ts';
import { findOwnAdmin } from '../demo/own-admin.ts';
import { CliError } from '../errors.ts';
import { scheduleUpkeep } from '../functions/upkeep.ts';
import { loopbackUrl } from '../process/ports.ts';
import { type Service, supervise } from '../process/supervise.ts';
import { createDataFolder, dataFolder } from '../stack/data-folder.ts';
import { describePortProblems } from '../stack/public-ports.ts';
import { nextRequest } from '../stack/signals.ts';
import { describeStack } from '../stack/summary.ts';
import { startWeb, type WebMode } from '../stack/web.ts';
import type { Runtime } from './runtimes.ts';
import { startSupabase, stopCommand } from './start.ts';

export interface SupabaseOptions {
  runtime?: Runtime;
  webPort: number;
  web: WebMode;
  demo: boolean;
  setupOnly?: boolean;
}

/** Adds to `supabase start` what it lacks of `npm start`: the demo, upkeep and the web app. */
export async function runOnSupabase(options: SupabaseOptions): Promise<void> {
  const { webPort, web, setupOnly } = options;
  const portProblem =
    web !== 'none' && !setupOnly && (await describePortProblems({ web: webPort }));
  if (portProblem) throw new CliError(portProblem);

  const { runtime, status } = await startSupabase(options.runtime, loopbackUrl(webPort));
  const ownAdmin = options.demo && (await findOwnAdmin(status.dbUrl));
  if (ownAdmin) console.log(`Leaving the demo out, because this data has the admin ${ownAdmin}.`);
  const demo = options.demo && !ownAdmin;
  if (demo) {
    console.log('Loading the demo data…');
    await loadDemo(status);
  }

  if (!setupOnly) {
    // Apart from the logs and caches of `npm start`.
    const folder = createDataFolder(dataFolder(join(dataFolder().root, 'supabase')));
    const stopRequested = nextRequest();
    const services: Service[] = [scheduleUpkeep(status, folder.log('upkeep'))];
    try {
      if (web !== 'none') {
        console.log('Starting the web app…');
        const start = () => startWeb({ folder, port: webPort, mode: web, demo, status });
        services.push(await supervise('The web app', start));
      }
      console.log(
        `\n${describeStack(status, ['Logs', folder.root], { web, demo })}\n\nPress Ctrl-C to stop.`,
      );
      await stopRequested;
    } finally {
      for (const service of services) await service.stop();
    }
  }
  console.log(`Supabase keeps running. Stop it with \`${stopCommand(runtime)}\`.`);
}
