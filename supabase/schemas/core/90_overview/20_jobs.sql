create table private.jobs (
  key text primary key check (key ~ '^[a-z_]{1,40}$'),
  name_vi text not null check (length(name_vi) <= 80),
  name_en text not null check (length(name_en) <= 80),
  due_function text check (due_function ~ '^[a-z_]{1,60}$'),
  run_function text check (run_function ~ '^[a-z_]{1,60}$'),
  check (due_function is null or run_function is not null)
);
comment on table private.jobs is 'The periodic work. Each module adds its own.';
comment on column private.jobs.due_function is 'A function of private that lists the businesses with work. Null for a job of the platform.';
comment on column private.jobs.run_function is
  'A function of private that does a bounded share of one business''s work, or the platform''s. Null where upkeep does it over the network.';

create table private.job_runs (
  id bigint primary key generated always as identity,
  job text not null references private.jobs on delete cascade,
  business_id uuid references public.businesses on delete cascade,
  ran_at timestamptz not null,
  failing_since timestamptz,
  error text check (length(error) <= 300),
  unique nulls not distinct (job, business_id),
  check ((error is null) = (failing_since is null))
);
create index on private.job_runs (business_id);
comment on table private.job_runs is 'How the last run of each job went, for each business.';

create table private.last_upkeep (
  is_only_row boolean primary key default true check (is_only_row),
  ran_at timestamptz not null
);
comment on table private.last_upkeep is 'When the upkeep function last ran, for the health page.';

alter table private.jobs enable row level security;
alter table private.job_runs enable row level security;
alter table private.last_upkeep enable row level security;

create function private.record_job(p_job text, p_business_id uuid, p_error text) returns void
language sql set search_path = '' as $$
  insert into private.job_runs as run (job, business_id, ran_at, failing_since, error)
  select p_job, p_business_id, private.now(), case when p_error is not null then private.now() end, left(p_error, 300)
  where p_business_id is null or exists (select from public.businesses where id = p_business_id)
  on conflict (job, business_id) do update set
    ran_at = excluded.ran_at, error = excluded.error,
    failing_since = case when p_error is not null then coalesce(run.failing_since, excluded.failing_since) end;
$$;

-- Admins read the error, and one about bad data would quote a business's values. Postgres's log has it whole.
create function private.record_job_failure(p_job text, p_business_id uuid, p_state text, p_message text) returns void
language plpgsql set search_path = '' as $$
begin
  raise log 'The job % failed for %: % (%)', p_job, coalesce(p_business_id::text, 'the platform'), p_message, p_state;
  perform private.record_job(
    p_job, p_business_id, format('%s (%s)', case when p_state like '22%' then 'bad data' else p_message end, p_state)
  );
end $$;

create function private.report_jobs(p_errors jsonb) returns void
language sql security definer set search_path = '' as $$
  select private.record_job(key, null, value) from jsonb_each_text(p_errors) order by key;
$$;

grant execute on function private.report_jobs to service_role;
