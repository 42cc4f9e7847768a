import { CliError, messageOf } from '../errors.ts';
import { withScratchPostgres } from '../postgres/scratch.ts';
import { buildDeclared, buildMigrated, firstDifference } from './compare.ts';
import { diffRows } from './diff-rows.ts';
import { writeGenerated, writeTypes } from './generated-files.ts';
import { type Migration, newMigration, readMigrations } from './migrations.ts';
import { applyFiles } from './schemas.ts';
import { diffSchemas } from './supabase-cli.ts';
import { generateTypes } from './types.ts';

/** The time now, unless that would sort before a migration that exists. */
export function nextVersion(latest: string | undefined, now: Date): string {
  const iso = latest?.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z');
  const time = Math.max(now.getTime(), iso ? Date.parse(iso) + 1000 : 0);
  return new Date(time).toISOString().replace(/\D/g, '').slice(0, 14);
}

function requireUsableName(name: string): void {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) {
    throw new CliError(`"${name}" is no migration name. Use snake case, such as add_deals.`);
  }
}

const missesSchemas = ({ text, path }: Migration, problem: string) =>
  new CliError(
    `${text}\nThis generated SQL does not arrive at supabase/schemas/:\n${problem}\n\n` +
      `Nothing was written. Correct it by hand, save it as ${path}, and run again.`,
  );

/** Writes the migration that catches up with supabase/schemas/, if one is needed, and the types. */
export async function migrate(root: string, name: string): Promise<Migration | undefined> {
  requireUsableName(name);
  const existing = readMigrations(root);
  const version = nextVersion(existing.at(-1)?.version, new Date());
  const draft = (...parts: string[]) =>
    newMigration(version, name, `${parts.filter(Boolean).join('\n\n')}\n`);

  return withScratchPostgres(async (postgres) => {
    const declared = await buildDeclared(postgres, root);
    const migrated = await buildMigrated(postgres, existing);
    const structure = await diffSchemas(migrated, declared);

    // Rows can be compared only once they have the same columns.
    await applyFiles(migrated, [{ files: [draft(structure)] }]).catch((error) => {
      throw missesSchemas(draft(structure), messageOf(error));
    });
    const rows = await diffRows(migrated, declared);
    const migration = structure || rows ? draft(structure, rows) : undefined;

    if (migration) {
      const problem = await buildMigrated(postgres, [...existing, migration]).then(
        (proof) => firstDifference(proof, declared),
        messageOf,
      );
      if (problem) throw missesSchemas(migration, problem);
      writeGenerated(root, migration.path, migration.text);
    }
    writeTypes(root, await generateTypes(declared));
    return migration;
  });
}
