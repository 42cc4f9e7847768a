create table public.savings_regulations (
  id uuid primary key default gen_random_uuid(),
  position bigint not null generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  min_opening bigint not null check (min_opening between 1 and 1000000000000),
  min_top_up bigint not null check (min_top_up between 1 and 1000000000000),
  days_before_withdrawal int not null check (days_before_withdrawal between 0 and 365),
  allows_early_withdrawal boolean not null,
  actor_id uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now()
);
create index on public.savings_regulations (business_id, position);
create index on public.savings_regulations (actor_id);
comment on table public.savings_regulations is 'Every version of a desk''s rules; the latest holds. No API role writes it.';

create trigger audit after insert on public.savings_regulations
  for each row when (pg_trigger_depth() = 0) execute function private.audit('savings', 'savings.regulations.read', 'position', 'actor_id');
create trigger announce after insert on public.savings_regulations
  for each row when (pg_trigger_depth() = 0) execute function private.announce('savings', 'savings.types.read', 'savings_rules');

alter table public.savings_regulations enable row level security;

create policy select_permitted on public.savings_regulations for select to authenticated
  using (business_id = any ((select private.businesses_with('savings.regulations.read'))::uuid[]));

grant select on public.savings_regulations to authenticated, service_role;

create function private.savings_rules(p_business_id uuid, p_at timestamptz default 'infinity') returns public.savings_regulations
language plpgsql stable set search_path = '' as $$
begin
  return (select r from public.savings_regulations r where business_id = p_business_id and created_at <= p_at order by position desc limit 1);
end $$;
