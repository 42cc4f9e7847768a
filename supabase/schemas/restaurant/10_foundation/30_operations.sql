create table public.restaurant_operations (
  id bigint primary key generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  branch_id uuid,
  operation text not null check (length(operation) <= 40),
  actor_id uuid references public.profiles on delete set null,
  duration_ms numeric(10, 2) not null,
  created_at timestamptz not null default private.now()
);
create index on public.restaurant_operations (business_id, created_at);
create index on public.restaurant_operations (actor_id);
create index on public.restaurant_operations (created_at);
comment on table public.restaurant_operations is 'The restaurant''s log: each write that a function made, and how long it took. Kept for 30 days.';
comment on column public.restaurant_operations.duration_ms is 'Measured inside the function, from before its permission check. Waits for locks count.';

alter table public.restaurant_operations enable row level security;

create policy select_observed on public.restaurant_operations for select to authenticated
  using (business_id = any ((select private.businesses_with('restaurant.observability.admin.read'))::uuid[]));

grant select on public.restaurant_operations to authenticated, service_role;

-- The last line of a function that writes. Its first reads clock_timestamp() into p_started.
create function private.log_restaurant_operation(p_operation text, p_business_id uuid, p_branch_id uuid, p_started timestamptz)
returns void
language plpgsql set search_path = '' as $$
begin
  insert into public.restaurant_operations (business_id, branch_id, operation, actor_id, duration_ms)
  values (p_business_id, p_branch_id, p_operation, private.caller(), extract(epoch from clock_timestamp() - p_started) * 1000);
end $$;

create function private.restaurant_operation_times(p_business_id uuid, p_days int)
returns table (operation text, calls bigint, median_ms numeric, p95_ms numeric, max_ms numeric)
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, 'restaurant.observability.admin.read');
  if (p_days between 1 and 30) is not true then
    perform private.fail('PT422', 'restaurant_log_period', 'days');
  end if;
  return query
    select o.operation, count(*),
      percentile_disc(0.5) within group (order by duration_ms), percentile_disc(0.95) within group (order by duration_ms),
      max(duration_ms)
    from public.restaurant_operations o
    where business_id = p_business_id and created_at >= private.now() - make_interval(days => p_days)
    group by o.operation order by 4 desc;
end $$;

grant execute on function private.restaurant_operation_times to authenticated;
