-- The roles of a hosted project. Migrations run as `postgres`, which is no superuser there.
create role anon nologin noinherit;
create role authenticated nologin noinherit;
create role service_role nologin noinherit bypassrls;
create role supabase_auth_admin nologin noinherit;
create role supabase_storage_admin nologin noinherit;

create role postgres login createdb createrole bypassrls password 'postgres';
grant anon, authenticated, service_role, pg_monitor, pg_signal_backend to postgres;
alter role postgres set search_path = "$user", public, extensions;
alter database postgres owner to postgres;

-- Only a table's owner may put a policy on it. Hosted Supabase lifts that with an extension; here
-- `postgres` inherits the owners' rights, and restrictions.sql takes the rest of them away.
grant supabase_auth_admin, supabase_storage_admin to postgres with set false;

grant create on database postgres to supabase_auth_admin, supabase_storage_admin;
