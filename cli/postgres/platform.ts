import { readFileSync } from 'node:fs';
import { projectPath } from '../project.ts';
import { databaseUrl, withConnection } from './connect.ts';

const script = (name: string) => readFileSync(projectPath('cli/postgres/platform', name), 'utf8');

/** Gives a new cluster what a hosted Supabase project has before its first migration. */
export async function ensurePlatform(port: number): Promise<void> {
  await withConnection(databaseUrl(port, 'supabase_admin'), async (sql) => {
    const [installed] = await sql`select from pg_roles where rolname = 'service_role'`;
    if (installed) return;

    const lite = await import('@supabase/lite');
    const steps = [
      script('roles.sql'),
      script('schemas.sql'),
      'set local role supabase_auth_admin',
      lite.getAuthSchemaSql(),
      script('auth.sql'),
      'set local role supabase_storage_admin',
      lite.getStorageSchemaSql(),
      script('storage.sql'),
      'reset role',
      script('restrictions.sql'),
      script('schema-reload.sql'),
    ];
    await sql.begin(async (transaction) => {
      for (const step of steps) await transaction.unsafe(step);
    });
  });
}
