create table public.memberships (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  package_id uuid not null references public.packages,
  order_id uuid unique references public.orders on delete cascade,
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at >= starts_at)
);
create index on public.memberships (business_id, ends_at);
create index on public.memberships (package_id);
comment on table public.memberships is 'A business''s paid and trial time, as a queue of periods. Outside them it has the free package.';
comment on column public.memberships.order_id is 'Null for a trial.';

create trigger audit after insert or update on public.memberships
  for each row execute function private.audit('marketplace', 'manage_own_business', 'order_id');
create trigger announce after insert or update on public.memberships
  for each row execute function private.announce('marketplace', 'manage_own_business', 'membership');

alter table public.memberships enable row level security;

create policy select_managed on public.memberships for select to authenticated using (
  (select private.has_flag('canManageOrders')) or business_id = any ((select private.businesses_with('manage_own_business'))::uuid[])
);

grant select on public.memberships to authenticated, service_role;

create function private.package_of(p_business_id uuid) returns public.packages
language plpgsql stable set search_path = '' as $$
declare
  v_now timestamptz := private.now();
begin
  return coalesce(
    (
      select p from public.memberships m join public.packages p on p.id = m.package_id
      where m.business_id = p_business_id and m.starts_at <= v_now and m.ends_at > v_now
      order by p.rank desc limit 1
    ),
    (select p from public.packages p where key = 'free')
  );
end $$;

-- Lays the time that is left end to end from now, the best package first. So a renewal adds to the
-- time left, and an upgrade starts at once and only postpones the rest.
create function private.queue_memberships(p_business_id uuid) returns void
language sql set search_path = '' as $$
  with time_left as (
    select m.id, p.rank, m.starts_at, m.ends_at,
      make_interval(secs => extract(epoch from m.ends_at - greatest(m.starts_at, private.now()))) as length
    from public.memberships m join public.packages p on p.id = m.package_id
    where m.business_id = p_business_id and m.ends_at > private.now()
  ), queued as (
    select id, length, private.now() + sum(length) over (order by rank desc, starts_at, ends_at, id) as ends_at from time_left
  )
  update public.memberships m set starts_at = q.ends_at - q.length, ends_at = q.ends_at
  from queued q where q.id = m.id and q.ends_at <> m.ends_at;
$$;

create function private.add_membership(p_business_id uuid, p_package_id uuid, p_length interval, p_order_id uuid default null)
returns void
language plpgsql set search_path = '' as $$
declare
  v_starts_at timestamptz;
begin
  perform from public.businesses where id = p_business_id for no key update;

  select greatest(max(m.ends_at), private.now()) into v_starts_at
  from public.memberships m join public.packages p on p.id = m.package_id
  where m.business_id = p_business_id and p.rank >= (select rank from public.packages where id = p_package_id);

  insert into public.memberships (business_id, package_id, order_id, starts_at, ends_at)
  values (p_business_id, p_package_id, p_order_id, v_starts_at, date_add(v_starts_at, p_length, private.platform_time_zone()));
  perform private.queue_memberships(p_business_id);
end $$;
