import type { Sql } from '../../cli/postgres/connect.ts';

/** Every table of the product, Auth and Storage, with its columns. */
export async function readTables(sql: Sql): Promise<Record<string, string[]>> {
  const tables = await sql`
    select format('%I.%I', schemaname, tablename) as name, array(
      select attname::text from pg_attribute
      where attrelid = format('%I.%I', schemaname, tablename)::regclass and attnum > 0 and not attisdropped
    ) as columns
    from pg_tables where schemaname in ('public', 'private', 'auth', 'storage')`;
  return Object.fromEntries(tables.map(({ name, columns }) => [name, columns]));
}

/** Those columns of every row, as text. */
export async function readRows(sql: Sql, tables: Record<string, string[]>) {
  const rows: Record<string, string[]> = {};
  for (const [name, columns] of Object.entries(tables)) {
    const found =
      await sql`select to_jsonb(t)::text from (select ${sql(columns)} from ${sql(name)}) t`.values();
    rows[name] = found.flat();
  }
  return rows;
}
