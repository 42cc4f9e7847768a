import type { ScratchPostgres } from '../postgres/scratch.ts';
import { applyMigrations, type Migration } from './migrations.ts';
import { applyFiles, readSchemas } from './schemas.ts';
import { diffSchemas } from './supabase-cli.ts';

interface Comparison {
  /** A database built from the migrations. */
  migrated: string;
  /** A database built from supabase/schemas/. */
  declared: string;
  /** The SQL that the migrations lack, or ''. */
  difference: string;
}

export async function compareWithSchemas(
  postgres: ScratchPostgres,
  root: string,
  migrations: Migration[],
): Promise<Comparison> {
  const declared = await postgres.createDatabase('declared');
  const migrated = await postgres.createDatabase('migrated');
  await applyFiles(declared, readSchemas(root));
  await applyMigrations(migrated, migrations);
  return { migrated, declared, difference: await diffSchemas(migrated, declared) };
}
