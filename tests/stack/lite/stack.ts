import type { Sql } from '../../../cli/postgres/connect.ts';
import { scratchStack } from '../support/scratch-stack.ts';

export const privileges = async (sql: Sql) => [
  ...(await sql`
    select oid::regclass::text as name, relacl::text as acl from pg_class where relacl is not null
    union all select nspname, nspacl::text from pg_namespace
    union all select oid::text, defaclacl::text from pg_default_acl
    order by 1, 2`),
];

export let privilegesBeforeServing: unknown;

export const sandbox = await scratchStack(async (sql) => {
  for (const name of ['values', 'errors', 'access']) {
    await sql.file(new URL(`${name}.sql`, import.meta.url));
  }
  privilegesBeforeServing = await privileges(sql);
});
