import { join } from 'node:path';
import { CliError } from '../errors.ts';
import { isModuleName, type ModuleName, moduleNames } from '../modules.ts';
import { withConnection } from '../postgres/connect.ts';
import { filesUnder } from '../project.ts';
import { readSqlFile, runSqlFile, type SqlFile } from './sql-file.ts';

export interface ModuleSchema {
  module: ModuleName;
  files: SqlFile[];
}

const schemasFolder = 'supabase/schemas';
// The Supabase CLI compares no rows, so schema_paths in config.toml matches all of these but rows.sql.
const layout = /^([^/]+)\/(?:\d\d[^/]*\/[^/]+|api|rows)\.sql$/;

/** The modules that have a schema, and their files, in the order in which they apply. */
export function readSchemas(root: string): ModuleSchema[] {
  const paths = filesUnder(join(root, schemasFolder), /\.sql$/);
  const stray = paths.find((path) => !isModuleName(layout.exec(path)?.[1]));
  if (stray) {
    throw new CliError(
      `${schemasFolder}/${stray} is none of <module>/<NN_topic>/<NN_name>.sql, ` +
        `<module>/api.sql and <module>/rows.sql. The modules are ${moduleNames.join(', ')}.`,
    );
  }

  return moduleNames
    .map((module) => ({
      module,
      files: paths
        .filter((path) => path.startsWith(`${module}/`))
        .map((path) => readSqlFile(root, `${schemasFolder}/${path}`)),
    }))
    .filter(({ files }) => files.length > 0);
}

/** Applies groups of files as migrations are applied: a transaction for each. */
export async function applyFiles(url: string, groups: { files: SqlFile[] }[]): Promise<void> {
  await withConnection(url, async (sql) => {
    for (const { files } of groups) {
      await sql.begin(async (transaction) => {
        for (const file of files) await runSqlFile(transaction, file);
      });
    }
  });
}
