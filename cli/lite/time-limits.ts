import { sql } from 'kysely';

/** Hosted Supabase's limits. The service role inherits the longer one there. */
export const timeLimitOfRole = (role: string) => (role === 'anon' ? '3s' : '8s');

/** Like PostgREST, lets a function's own `set statement_timeout` replace the role's. */
export const timeLimitOfFunction = (name: string) => sql`
  coalesce((
    select split_part(setting, '=', 2) from pg_proc, unnest(proconfig) setting
    where proname = ${name} and pronamespace = 'public'::regnamespace
      and setting like 'statement_timeout=%' limit 1
  ), current_setting('statement_timeout'))`;
