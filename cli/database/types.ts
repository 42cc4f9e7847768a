import { withConnection } from '../postgres/connect.ts';
import { generateSchemaTypes } from './supabase-cli.ts';

const union = (name: string, rows: { key: string }[]) =>
  `export type ${name} =\n${rows.map(({ key }) => `  | "${key}"\n`).join('')}`;

/** The Supabase CLI's types, and the keys of access, which are rows and so unknown to it. */
export function generateTypes(url: string): Promise<string> {
  return withConnection(url, async (sql) => {
    const keys = (query: string) => sql.unsafe<{ key: string }[]>(query);
    return [
      await generateSchemaTypes(url),
      union(
        'Permission',
        await keys('select key from public.permissions order by key collate "C"'),
      ),
      union(
        'Duty',
        await keys('select distinct duty collate "C" as key from public.module_duties order by 1'),
      ),
    ].join('\n');
  });
}
