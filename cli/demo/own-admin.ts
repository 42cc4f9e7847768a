import { withConnection } from '../postgres/connect.ts';

/** The address of an admin, in a database that has never had the demo. */
export function findOwnAdmin(dbUrl: string): Promise<string | undefined> {
  return withConnection(dbUrl, async (sql) => {
    const [seeds] =
      await sql`select where to_regclass('supabase_migrations.seed_files') is not null`;
    const [demo] = seeds
      ? await sql`select from supabase_migrations.seed_files where path = 'demo/core'`
      : [];
    if (demo) return undefined;
    const [admin] = await sql`select email from public.admin_users limit 1`;
    return admin?.email;
  });
}
