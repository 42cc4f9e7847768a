import { CliError } from '../errors.ts';
import { withScratchPostgres } from '../postgres/scratch.ts';
import { buildDeclared, buildMigrated, firstDifference } from './compare.ts';
import { hasContent, typesFile } from './generated-files.ts';
import { readMigrations } from './migrations.ts';
import { requireNoAdvisorWarnings } from './supabase-cli.ts';
import { generateTypes } from './types.ts';

const remedy = 'Run `npm run db:migrate -- <name>`.';

/** Throws unless schemas, migrations and types agree, and Supabase's advisors have no warning. */
export async function checkDatabase(root: string): Promise<void> {
  await withScratchPostgres(async (postgres) => {
    const declared = await buildDeclared(postgres, root);
    const migrated = await buildMigrated(postgres, readMigrations(root));
    const difference = await firstDifference(migrated, declared);
    if (difference) {
      throw new CliError(`${difference}\n\nThe migrations lack the SQL above. ${remedy}`);
    }

    const types = await generateTypes(migrated);
    if (!hasContent(root, typesFile, types))
      throw new CliError(`Out of date: ${typesFile}. ${remedy}`);

    await requireNoAdvisorWarnings(migrated);
  });
}
