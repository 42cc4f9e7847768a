import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleSchema } from '../database/schemas.ts';
import type { Sql } from '../postgres/connect.ts';
import { filesUnder } from '../project.ts';
import { code, page, table } from './markdown.ts';

interface Raised {
  key: string;
  sqlstate: string;
}

const raisings = [
  /private\.fail\(\s*'(?<code>\w+)',\s*'(?<key>\w+)'/g,
  /private\.refuse\(\s*'(?<key>\w+)'/g,
  /new ApiError\(\s*\d+,\s*'(?<code>\w+)',\s*'(?<key>\w+)'/g,
];

const raisedIn = (source: string) =>
  raisings.flatMap((raising) =>
    [...source.matchAll(raising)].map(
      ({ groups }): Raised => ({ key: groups?.key ?? '', sqlstate: groups?.code ?? '42501' }),
    ),
  );

const readConstraints = (sql: Sql) =>
  sql<Raised[]>`
    select conname::text as key, case contype when 'c' then '23514' when 'f' then '23503' else '23P01' end as sqlstate
    from pg_constraint where contype in ('c', 'f', 'x')
    union all
    select relname::text, '23505' from pg_index join pg_class c on c.oid = indexrelid where indisunique`;

async function readTexts(root: string, module: string): Promise<Record<string, { en: string }>> {
  const file = join(root, 'web/src/features', module, 'errors.ts');
  return existsSync(file) ? (await import(pathToFileURL(file).href)).default : {};
}

export async function errorsPage(root: string, sql: Sql, schemas: ModuleSchema[]): Promise<string> {
  const functions = join(root, 'supabase/functions');
  const sources = [
    ...schemas.flatMap(({ files }) => files.map(({ text }) => text)),
    ...filesUnder(functions, /(?<!\.test)\.ts$/).map((path) =>
      readFileSync(join(functions, path), 'utf8'),
    ),
  ];
  const raised = [...sources.flatMap(raisedIn), ...(await readConstraints(sql))];
  const codesOf = (key: string) =>
    [
      ...new Set(raised.filter((error) => error.key === key).map(({ sqlstate }) => sqlstate)),
    ].sort();

  const sections = [];
  for (const { module } of schemas) {
    // The texts that are left out are for Auth's own codes, and for what only a page notices.
    const rows = Object.entries(await readTexts(root, module))
      .filter(([key]) => codesOf(key).length > 0)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, { en }]) => [code(key), codesOf(key).join(', '), en]);
    if (rows.length > 0) sections.push(`## ${module}`, table(['Key', 'Code', 'Text'], rows));
  }

  return page(
    'Error keys',
    'The Data API and the Edge Functions both answer a failure with `{ code, message, details }`.',
    table(
      ['`code`', 'HTTP', '`message`', '`details`'],
      [
        ['`42501`', '403, or 401 without a user', 'The key', 'The missing permission'],
        [
          '`PT` and a number',
          'That number',
          'The key',
          'The field at fault, if one is; or the `{{amount}}` of the text',
        ],
        ['`23514`, a check', '400', 'Names the constraint, which is the key', ''],
        ['`23503`, `23505`, `23P01`', '409; 400 for `23P01`', 'Likewise', ''],
      ],
    ),
    [
      'A refusal by a grant or a policy is a `42501` in Postgres’s own words. An UPDATE or DELETE that a policy',
      'filters out succeeds with no rows, so ask for the row back. The pages show each text in Vietnamese too.',
    ].join('\n'),
    ...sections,
  );
}
