create function private.new_restaurant_join_code() returns text
language sql set search_path = ''
return lpad((('x' || encode(extensions.gen_random_bytes(4), 'hex'))::bit(32)::bigint % 1000000)::text, 6, '0');

create table public.restaurant_sessions (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  branch_id uuid not null,
  table_id uuid not null,
  join_code text not null default private.new_restaurant_join_code(),
  party_size int check (party_size between 1 and 50),
  opened_at timestamptz not null default private.now(),
  bill_requested_at timestamptz,
  closed_at timestamptz,
  unique (business_id, branch_id, id),
  constraint restaurant_sessions_table_fkey foreign key (business_id, branch_id, table_id)
    references public.restaurant_tables (business_id, branch_id, id)
);
create unique index restaurant_sessions_open_key on public.restaurant_sessions (table_id) where closed_at is null;
create index on public.restaurant_sessions (business_id) where closed_at is null;
create index on public.restaurant_sessions (branch_id, opened_at);
comment on table public.restaurant_sessions is 'One party''s stay at a table. A table has at most one that is open.';

create table public.restaurant_guests (
  business_id uuid not null,
  branch_id uuid not null,
  session_id uuid,
  user_id uuid references public.profiles on delete cascade,
  joined_at timestamptz not null default private.now(),
  primary key (session_id, user_id),
  foreign key (business_id, branch_id, session_id) references public.restaurant_sessions (business_id, branch_id, id) on delete cascade
);
create index on public.restaurant_guests (user_id, joined_at);
comment on table public.restaurant_guests is 'The accounts that opened or joined a session. It is all that lets a guest in.';

create function private.my_restaurant_sessions() returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return array(
    select g.session_id from public.restaurant_guests g join public.business_modules m using (business_id)
    where g.user_id = v_caller and m.module = 'restaurant' and m.is_enabled
  );
end $$;

grant execute on function private.my_restaurant_sessions to authenticated;

alter table public.restaurant_sessions enable row level security;
alter table public.restaurant_guests enable row level security;

create policy select_in_reach on public.restaurant_sessions for select to authenticated using (
  branch_id = any ((select private.branches_with('restaurant.ops.tables.read'))::uuid[])
  or id = any ((select private.my_restaurant_sessions())::uuid[])
);
create policy select_own on public.restaurant_guests for select to authenticated using (user_id = (select private.caller()));

grant select on public.restaurant_sessions, public.restaurant_guests to authenticated, service_role;
