import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkDatabase } from '../../cli/database/check.ts';
import { typeFiles } from '../../cli/database/generated-files.ts';
import { migrate } from '../../cli/database/migrate.ts';
import { readMigrations } from '../../cli/database/migrations.ts';
import { squash } from '../../cli/database/squash.ts';
import { filesUnder } from '../../cli/project.ts';
import { folderWith, writeFiles } from '../support/project-folder.ts';

const schemaFile = 'supabase/schemas/core/10_notes/10_notes.sql';
const notes = (columns: string) => `
  create table public.notes (id int primary key${columns});
  alter table public.notes enable row level security;`;
const migrationNames = (root: string) => readMigrations(root).map(({ name }) => name);

test('an edit becomes a migration and types, and a squash folds it back in', async () => {
  const root = folderWith({
    [schemaFile]: notes(''),
    'supabase/migrations/20261221000100_core_data.sql': 'insert into public.notes values (1);',
  });
  await squash(root);

  writeFiles(root, { [schemaFile]: notes(', title text') });
  await expect(checkDatabase(root)).rejects.toThrow(/ADD COLUMN "title"[\s\S]*db:migrate/);

  await migrate(root, 'add_title');
  expect(migrationNames(root)).toEqual(['core', 'core_data', 'add_title']);
  for (const path of typeFiles) expect(readFileSync(join(root, path), 'utf8')).toContain('title');

  await squash(root);
  expect(migrationNames(root)).toEqual(['core', 'core_data']);
  await checkDatabase(root);
});

test("the check fails on an advisor's warning, and on stale types", async () => {
  const root = folderWith({ [schemaFile]: 'create table public.exposed (id int primary key);' });
  await squash(root);
  await expect(checkDatabase(root)).rejects.toThrow(/RLS[\s\S]*exposed/);

  writeFiles(root, { 'web/src/shared/database.types.ts': '' });
  await expect(checkDatabase(root)).rejects.toThrow(
    'Out of date: web/src/shared/database.types.ts',
  );
});

test.each([
  ["-- Tiệm đẹp ở Huế\nselect 'ệệệệệệ;';\n\nselect\n  nothing_here;", ':5: column "nothing_here"'],
  ["select 'ệệệệệệ';\ncreate tabel\na\nb;", ':2: syntax error'],
  ['select 1;\n\n-- Why.\ndrop table missing;', ':4: table "missing" does not exist'],
])('faulty SQL is reported with its line, and nothing is written (%#)', async (text, report) => {
  const root = folderWith({ [schemaFile]: text });
  await expect(squash(root)).rejects.toThrow(`${schemaFile}${report}`);
  expect(filesUnder(root, /\.(sql|ts)$/)).toEqual([schemaFile]);
});

test('a schema file that config.toml would not find is refused', async () => {
  const root = folderWith({ 'supabase/schemas/core/notes.sql': notes('') });
  await expect(squash(root)).rejects.toThrow('core/notes.sql is neither');
});
