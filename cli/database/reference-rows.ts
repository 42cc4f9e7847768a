import { CliError } from '../errors.ts';
import { type Sql, withConnection } from '../postgres/connect.ts';
import { logTables, type ReferenceTable, referenceTables } from './reference-tables.ts';

/** Each column's value, as SQL that means the same in every database. */
export type Row = Record<string, string>;

/** Ids and counters differ from one database to the next, and a role is known by its key. */
async function readRows(sql: Sql, table: ReferenceTable): Promise<Row[]> {
  const wanted = table.columns ? [...table.key, ...table.columns] : null;
  const columns = await sql<{ name: string; isRole: boolean }[]>`
    select quote_ident(attname) as name, exists (
      select from pg_constraint
      where conrelid = attrelid and confrelid = to_regclass('public.roles') and conkey[cardinality(conkey)] = attnum
        and atttypid = 'uuid'::regtype
    ) as "isRole"
    from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attrelid = to_regclass(${table.name}) and attnum > 0 and not attisdropped
      and attidentity = '' and attgenerated = ''
      and coalesce(pg_get_expr(adbin, adrelid), '') !~ 'gen_random_uuid|now\\(\\)'
      and coalesce(attname = any (${wanted}::name[]), true)
    order by attnum`;
  if (columns.length === 0) return [];

  const values = columns.map(({ name, isRole }) =>
    isRole
      ? `coalesce((select format('(select id from public.roles where key = %L)', key) from public.roles where id = t.${name}), 'NULL')`
      : `quote_nullable(t.${name}::text)`,
  );
  const rows = await sql.unsafe(`select ${values} from ${table.name} t order by ctid`).values();
  return rows.map((row) => Object.fromEntries(columns.map(({ name }, at) => [name, row[at]])));
}

async function requireNoOtherRows(sql: Sql): Promise<void> {
  const known = [...referenceTables.map(({ name }) => name), ...logTables];
  const others = await sql<{ name: string }[]>`
    select name from pg_tables, format('%I.%I', schemaname, tablename) name
    where schemaname in ('public', 'private') and name <> all (${known}::text[])`;
  for (const { name } of others) {
    if ((await sql.unsafe(`select from ${name} limit 1`)).length === 0) continue;
    throw new CliError(
      `A new database has rows in ${name}. List it in cli/database/reference-tables.ts.`,
    );
  }
}

/** All rows of a database that nobody has used, by table. */
export function readReferenceRows(url: string): Promise<Map<ReferenceTable, Row[]>> {
  return withConnection(url, async (sql) => {
    await requireNoOtherRows(sql);
    const tables = new Map<ReferenceTable, Row[]>();
    for (const table of referenceTables) tables.set(table, await readRows(sql, table));
    return tables;
  });
}
