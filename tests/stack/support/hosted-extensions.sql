-- Stand-ins for Vault, pg_cron and pg_net: the same signatures, over tables that a test can read.
create schema vault;
create table vault.secrets (id uuid primary key default gen_random_uuid(), name text unique, secret text not null);
create view vault.decrypted_secrets as select name, secret as decrypted_secret from vault.secrets;
create function vault.create_secret(new_secret text, new_name text default null) returns uuid
  language sql as 'insert into vault.secrets (secret, name) values ($1, $2) returning id';
create function vault.update_secret(secret_id uuid, new_secret text default null) returns void
  language sql as 'update vault.secrets set secret = $2 where id = $1';

create schema cron;
create table cron.job (jobname text primary key, schedule text, command text);
create table cron.job_run_details (end_time timestamptz);
create function cron.schedule(job_name text, schedule text, command text) returns void language sql as $$
  insert into cron.job values ($1, $2, $3) on conflict (jobname) do update set schedule = $2, command = $3
$$;

create schema net;
create function net.http_post(
  url text, body jsonb default '{}', params jsonb default '{}', headers jsonb default '{}',
  timeout_milliseconds integer default 5000
) returns jsonb language sql as $$ select jsonb_build_object('url', url, 'headers', headers) $$;

grant usage on schema vault, cron, net to postgres;
grant all on all tables in schema vault, cron to postgres;

-- So that `create extension if not exists` finds them.
insert into pg_extension (oid, extname, extowner, extnamespace, extrelocatable, extversion)
select name::regnamespace::oid, 'pg_' || name, current_user::regrole, name::regnamespace, false, '0'
from unnest(array['cron', 'net']) as name;
