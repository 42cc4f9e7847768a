import type { ScratchPostgres } from '../postgres/scratch.ts';
import { diffRows } from './diff-rows.ts';
import { applyMigrations, type Migration } from './migrations.ts';
import { applyFiles, readSchemas } from './schemas.ts';
import { diffSchemas } from './supabase-cli.ts';

/** A database built from supabase/schemas/. */
export async function buildDeclared(postgres: ScratchPostgres, root: string): Promise<string> {
  const url = await postgres.createDatabase('declared');
  await applyFiles(url, readSchemas(root));
  return url;
}

export async function buildMigrated(
  postgres: ScratchPostgres,
  migrations: Migration[],
): Promise<string> {
  const url = await postgres.createDatabase(`after_${migrations.length}_migrations`);
  await applyMigrations(url, migrations);
  return url;
}

/** The first thing that one database lacks of another, as SQL: structure, then rows. Or ''. */
export async function firstDifference(from: string, to: string): Promise<string> {
  return (await diffSchemas(from, to)) || diffRows(from, to);
}
