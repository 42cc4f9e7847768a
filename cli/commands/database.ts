import type { Command } from 'commander';
import { projectRoot, requireCheckout } from '../project.ts';

export function addDatabaseCommands(program: Command): void {
  const db = program.command('db').description('keep schemas, migrations and types in step');
  db.hook('preAction', () => requireCheckout('`tiem db`'));

  db.command('migrate')
    .description('turn edits in supabase/schemas/ into a migration and fresh types')
    .argument('<name>', 'what the migration does, such as add_deals')
    .action(async (name: string) => {
      const { migrate } = await import('../database/migrate.ts');
      console.log('Comparing supabase/schemas/ with the migrations…');
      const migration = await migrate(projectRoot, name);
      console.log(
        migration
          ? `Wrote ${migration.path} and the types. Read it: a rename comes out as a drop and an add.`
          : 'No migration is needed. The types are up to date.',
      );
    });

  db.command('check')
    .description("check that schemas, migrations and types agree, and run Supabase's advisors")
    .action(async () => {
      const { checkDatabase } = await import('../database/check.ts');
      console.log('Comparing supabase/schemas/ with the migrations and the types…');
      await checkDatabase(projectRoot);
      console.log('They agree, and the advisors have no warning.');
    });
}
