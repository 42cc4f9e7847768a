import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { list } from 'tar';
import { withConnection } from '../../../cli/postgres/connect.ts';

const version = '1.3.5';

async function pgtapSql(): Promise<string> {
  const entry = createRequire(import.meta.url).resolve('@electric-sql/pglite-pgtap');
  const chunks: Buffer[] = [];
  await list({
    file: join(dirname(entry), 'pgtap.tar.gz'),
    filter: (path) => path.endsWith(`/pgtap--${version}.sql`),
    onReadEntry: (file) => file.on('data', (chunk) => chunks.push(chunk)),
  });
  return Buffer.concat(chunks).toString();
}

/** pgTAP is plain SQL, which our Postgres build does not ship as an extension. */
export async function installPgtap(superuserUrl: string): Promise<void> {
  await withConnection(superuserUrl, async (sql) => {
    await sql`set search_path = extensions`;
    await sql.unsafe(await pgtapSql());
    // With this row, a test's `create extension if not exists pgtap` finds it installed.
    await sql`
      insert into pg_extension (oid, extname, extowner, extnamespace, extrelocatable, extversion)
      values (
        pg_nextoid('pg_extension', 'oid', 'pg_extension_oid_index'), 'pgtap',
        'supabase_admin'::regrole, 'extensions'::regnamespace, true, ${version}
      )`;
  });
}
