import { join } from 'node:path';
import { CliError } from '../errors.ts';
import { withConnection } from '../postgres/connect.ts';
import { filesUnder } from '../project.ts';
import { readSqlFile, runSqlFile, type SqlFile, splitStatements } from './sql-file.ts';

export interface Migration extends SqlFile {
  version: string;
  name: string;
}

interface AppliedMigration {
  version: string;
  name: string;
  statements: string[];
}

const migrationsFolder = 'supabase/migrations';

export function newMigration(version: string, name: string, text: string): Migration {
  return { version, name, text, path: `${migrationsFolder}/${version}_${name}.sql` };
}

export function readMigrations(root: string): Migration[] {
  return filesUnder(join(root, migrationsFolder), /\.sql$/).map((fileName) => {
    const file = readSqlFile(root, `${migrationsFolder}/${fileName}`);
    const [, version, name] = /^(\d{14})_([^/]+)\.sql$/.exec(fileName) ?? [];
    if (!version || !name) throw new CliError(`${file.path} is not named <timestamp>_<name>.sql.`);
    return { ...file, version, name };
  });
}

async function statementsOf(migration: Migration): Promise<string[]> {
  return (await splitStatements(migration)).map(({ text }) => text);
}

// The Supabase CLI writes this history too, and cuts statements a little differently.
const essence = (statements: string[]) => statements.join('\n').replace(/--.*|[\s;]/g, '');

async function requireUnchanged(applied: AppliedMigration, migration?: Migration): Promise<void> {
  const recorded = essence(applied.statements);
  // The whole text nearly always matches, and parsing it is slow.
  if (migration && essence([migration.text]) === recorded) return;
  if (migration && essence(await statementsOf(migration)) === recorded) return;
  const file = `${migrationsFolder}/${applied.version}_${applied.name}.sql`;
  const afresh = 'To erase the data and start afresh, run `npx tiem reset`.';
  if (!migration) {
    throw new CliError(`${file} was applied to this database, and this version of Tiệm lacks it.`, {
      advice: `To keep your data, go back to the version that has it.\n${afresh}`,
    });
  }
  throw new CliError(`${file} was applied to this database, and has since changed.`, {
    advice: `To keep your data, restore the file and put the change in a new migration with \`npm run db:migrate -- <name>\`.\n${afresh}`,
  });
}

/** Applies and records those that are pending, each in a transaction, and returns them. */
export async function applyMigrations(url: string, migrations: Migration[]): Promise<Migration[]> {
  return withConnection(url, async (sql) => {
    const history = await sql<AppliedMigration[]>`
      select version, name, coalesce(statements, '{}') as statements
      from supabase_migrations.schema_migrations order by version`;
    for (const applied of history) {
      const current = migrations.find(({ version }) => version === applied.version);
      await requireUnchanged(applied, current);
    }

    const pending = migrations.filter(({ version }) => !history.some((h) => h.version === version));
    for (const migration of pending) {
      await sql.begin(async (transaction) => {
        const statements = (await runSqlFile(transaction, migration)).map(({ text }) => text);
        await transaction`reset all`;
        await transaction`
          insert into supabase_migrations.schema_migrations (version, name, statements)
          values (${migration.version}, ${migration.name}, ${statements}::text[])`;
      });
    }
    return pending;
  });
}
