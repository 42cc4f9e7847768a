create table public.savings_rates (
  id uuid primary key default gen_random_uuid(),
  position bigint not null generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  type_id uuid not null,
  percent numeric(5, 3) not null check (percent >= 0),
  effective_on date not null,
  actor_id uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  foreign key (business_id, type_id) references public.savings_types (business_id, id) on delete cascade
);
create index on public.savings_rates (type_id, effective_on, position);
create index on public.savings_rates (business_id);
create index on public.savings_rates (actor_id);
comment on table public.savings_rates is 'Each type''s yearly rates. Of two for one day, the later counts. No API role writes it.';

create function private.savings_type_label(p_row jsonb) returns text
language sql stable set search_path = ''
return (select private.savings_term_label(to_jsonb(t)) from public.savings_types t where id = (p_row ->> 'type_id')::uuid);

create trigger audit after insert on public.savings_rates
  for each row when (pg_trigger_depth() = 0) execute function private.audit(
    'savings', 'savings.regulations.read', 'position', 'type_id', 'actor_id', 'label:savings_type_label'
  );
create trigger announce after insert on public.savings_rates
  for each row when (pg_trigger_depth() = 0) execute function private.announce('savings', 'savings.types.read', 'savings_rules');

alter table public.savings_rates enable row level security;

create policy select_permitted on public.savings_rates for select to authenticated
  using (business_id = any ((select private.businesses_with('savings.regulations.read'))::uuid[]));

grant select on public.savings_rates to authenticated, service_role;

create function private.savings_rate_on(p_type_id uuid, p_day date, p_known_at timestamptz default 'infinity') returns numeric
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(
    (
      select percent from public.savings_rates where type_id = p_type_id and effective_on <= p_day and created_at <= p_known_at
      order by effective_on desc, position desc limit 1
    ),
    -- Before the first book, a change of time zone can put today before the first rate.
    (select percent from public.savings_rates where type_id = p_type_id order by position limit 1)
  );
end $$;
