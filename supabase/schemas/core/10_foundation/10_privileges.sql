create extension if not exists pgcrypto with schema extensions;
create extension if not exists pg_stat_statements with schema extensions;

-- Nothing is reachable until a file grants it, whether or not the project auto-exposes new objects.
alter default privileges revoke execute on functions from public;
alter default privileges in schema public revoke all on tables from anon, authenticated, service_role;
alter default privileges in schema public revoke all on sequences from anon, authenticated, service_role;
alter default privileges in schema public revoke all on functions from anon, authenticated, service_role;

-- The Data API does not serve this schema. Its roles enter it only through policies and api.sql.
create schema private;
grant usage on schema private to anon, authenticated, service_role;
