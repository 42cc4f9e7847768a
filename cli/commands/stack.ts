import { type Command, InvalidArgumentError, Option } from 'commander';
import { isInstalled, requireCheckout } from '../project.ts';
import { requireReady, resetStack, stopStack } from '../stack/control.ts';
import { dataFolder } from '../stack/data-folder.ts';
import { type Ports, publicPorts } from '../stack/public-ports.ts';
import { type WebMode, webModes } from '../stack/web.ts';
import type { SupabaseOptions } from '../supabase-start/run.ts';
import { confirm } from './confirm.ts';

type StartFlags = Record<`${keyof Ports}Port`, number> & { web: WebMode; demo: boolean };

function parsePort(text: string): number {
  const port = Number(text);
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port;
  throw new InvalidArgumentError('A port is a number from 1 to 65535.');
}

const portOption = ({ name, label, standard, variable }: (typeof publicPorts)[number]) =>
  new Option(`--${name}-port <port>`, `the port of ${label}`)
    .env(variable)
    .default(standard)
    .argParser(parsePort);

const webOption = () =>
  new Option('--web <mode>', 'how to serve the app')
    .choices(webModes)
    .default(isInstalled ? 'build' : 'dev');

export function addStackCommands(program: Command): void {
  const start = program
    .command('start')
    .description('run the local stack until Ctrl-C; its data is in .tiem/ or TIEM_DATA_DIR');
  for (const port of publicPorts) start.addOption(portOption(port));
  start
    .addOption(webOption())
    .option('--no-demo', 'do not load the demo data')
    .action(async ({ webPort, apiPort, dbPort, mailPort, web, demo }: StartFlags) => {
      if (web === 'dev') requireCheckout('`--web dev`');
      const { runStack } = await import('../stack/run.ts');
      const ports = { web: webPort, api: apiPort, db: dbPort, mail: mailPort };
      await runStack(dataFolder(), { ports, web, demo });
    });

  program
    .command('supabase')
    .description(
      'run Tiệm on `supabase start`, with the demo, upkeep and the web app, until Ctrl-C',
    )
    .addOption(
      new Option(
        '--runtime <name>',
        'how Supabase runs (default: as it is running now, or else docker)',
      ).choices(['docker', 'native']),
    )
    .addOption(portOption(publicPorts[0]))
    .addOption(webOption())
    .option('--no-demo', 'do not load the demo data')
    .option('--setup-only', 'return once Supabase is ready, without upkeep or the web app')
    .action(async (options: SupabaseOptions) => {
      requireCheckout('`tiem supabase`');
      const { runOnSupabase } = await import('../supabase-start/run.ts');
      await runOnSupabase(options);
    });

  program
    .command('stop')
    .description('stop the local stack, and keep its data')
    .action(async () => {
      console.log((await stopStack(dataFolder())) ? 'Stopped.' : 'Tiệm was not running.');
    });

  program
    .command('status')
    .description('show the addresses and keys; fails unless the stack is ready')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) => {
      const { status, summary } = requireReady(dataFolder());
      console.log(json ? JSON.stringify(status, null, 2) : summary);
    });

  program
    .command('reset')
    .description('erase the local database, files and mail; a running stack starts afresh')
    .option('-y, --yes', 'do not ask first')
    .action(async ({ yes }: { yes?: boolean }) => {
      const folder = dataFolder();
      if (!yes) await confirm(`Erase all data in ${folder.root}?`);
      console.log('Resetting…');
      await resetStack(folder);
      console.log('The data is erased.');
    });
}
