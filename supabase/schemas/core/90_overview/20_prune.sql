create table private.last_upkeep (
  is_only_row boolean primary key default true check (is_only_row),
  ran_at timestamptz not null
);
comment on table private.last_upkeep is 'When the upkeep function last ran, for the health page.';

alter table private.last_upkeep enable row level security;

-- Tidies up. Nothing depends on it having run.
create function private.prune() returns jsonb
language sql security definer set search_path = '' as $$
  insert into private.last_upkeep (ran_at) values (private.now())
  on conflict (is_only_row) do update set ran_at = excluded.ran_at;

  with events as (
    delete from public.events where created_at < private.now() - interval '7 days' returning 1
  ), refusals as (
    delete from public.refusals where created_at < private.now() - interval '180 days' returning 1
  ), counters as (
    delete from private.rate_counters where resets_at < private.now() returning 1
  )
  select jsonb_build_object(
    'events', (select count(*) from events),
    'refusals', (select count(*) from refusals),
    'rate_counters', (select count(*) from counters)
  );
$$;

grant execute on function private.prune to service_role;
