create extension if not exists btree_gist with schema extensions;

create type public.restaurant_reservation_status as enum ('requested', 'confirmed', 'declined', 'cancelled', 'seated', 'no_show');

create table public.restaurant_reservations (
  id uuid primary key,
  business_id uuid not null references public.businesses on delete cascade,
  branch_id uuid not null,
  user_id uuid references public.profiles on delete set null,
  name text check (length(name) <= 120),
  phone text check (private.is_phone(phone)),
  party_size int not null check (party_size between 1 and 50),
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at > starts_at),
  note text check (length(note) <= 300),
  status public.restaurant_reservation_status not null default 'requested',
  reason text check (length(reason) <= 200),
  table_id uuid,
  session_id uuid,
  created_at timestamptz not null default private.now(),
  constraint restaurant_reservations_branch_fkey foreign key (business_id, branch_id) references public.branches (business_id, id),
  foreign key (business_id, branch_id, table_id) references public.restaurant_tables (business_id, branch_id, id),
  foreign key (business_id, branch_id, session_id) references public.restaurant_sessions (business_id, branch_id, id),
  constraint restaurant_reservations_status_check check (
    (status <> 'confirmed' or table_id is not null) and (status = 'seated') = (session_id is not null)
  ),
  constraint restaurant_reservations_overlap
    exclude using gist (table_id with =, tstzrange(starts_at, ends_at) with &&) where (status = 'confirmed')
);
create index on public.restaurant_reservations (branch_id, starts_at);
create index on public.restaurant_reservations (business_id);
create index on public.restaurant_reservations (user_id, starts_at);
comment on table public.restaurant_reservations is 'A party''s wish for a table. No two that are confirmed overlap on one.';
comment on column public.restaurant_reservations.user_id is 'Null where the staff took it down. The name and phone go with a deleted account.';
comment on column public.restaurant_reservations.reason is 'Why it was declined. The guest reads it.';

create trigger tidy before insert or update on public.restaurant_reservations
  for each row execute function private.tidy('name', 'phone:phone', 'note:text', 'reason');

alter table public.restaurant_reservations enable row level security;

create policy select_in_reach on public.restaurant_reservations for select to authenticated using (
  branch_id = any (
    (select private.branches_with('restaurant.reservations.confirm'))
    || (select private.branches_with('restaurant.reservations.checkin'))
  )
  or user_id = (select private.caller())
);

grant select on public.restaurant_reservations to authenticated, service_role;

-- Whoever welcomes a party needs its table's name, even without the right to read tables and their QR codes.
create function private.reserved_table_name(p_table_id uuid) returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_reach uuid[] := private.branches_with('restaurant.reservations.confirm')
    || private.branches_with('restaurant.reservations.checkin');
begin
  return (select name from public.restaurant_tables where id = p_table_id and branch_id = any (v_reach));
end $$;

create view public.restaurant_reservation_list with (security_invoker) as
  select *, private.reserved_table_name(table_id) as table_name from public.restaurant_reservations;
comment on view public.restaurant_reservation_list is 'Reservations with their table''s name, which is null for a guest.';

grant execute on function private.reserved_table_name to authenticated, service_role;
grant select on public.restaurant_reservation_list to authenticated, service_role;

-- The confirmed reservation that keeps a table now: from an hour before it until its time is over.
create function private.restaurant_reservation_at(p_table_id uuid) returns public.restaurant_reservations
language plpgsql stable set search_path = '' as $$
declare
  v_soon tstzrange := tstzrange(private.now(), private.now() + interval '1 hour');
begin
  return (
    select r from public.restaurant_reservations r
    where table_id = p_table_id and status = 'confirmed' and tstzrange(starts_at, ends_at) && v_soon
    order by starts_at limit 1
  );
end $$;
