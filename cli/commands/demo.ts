import { type Command, Option } from 'commander';
import type { DemoTarget } from '../demo/load.ts';
import { describeDemoAccounts } from '../stack/summary.ts';

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('load the demo into the stack of `supabase start`, or another on this machine')
    .option('--api-url <url>', 'its API')
    .option('--db-url <url>', 'its database, as the role postgres')
    .addOption(new Option('--secret-key <key>', 'its secret key').env('SUPABASE_SECRET_KEY'))
    .action(async (flags: Partial<DemoTarget>) => {
      const { findDemoTarget } = await import('../demo/target.ts');
      const { loadDemo } = await import('../demo/load.ts');
      const target = await findDemoTarget(flags);
      console.log(`Loading the demo into ${target.apiUrl}…`);
      const { modules } = await loadDemo(target);
      console.log(modules.length > 0 ? 'Loaded.' : 'It is there already.');
      console.log(`\n${describeDemoAccounts()}`);
    });
}
