-- A booking is a row of the marketplace's appointments: one service, by one person, within a visit.
create extension if not exists btree_gist with schema extensions;

create type public.salon_party as enum ('customer', 'salon', 'system');

alter table public.appointments
  add column is_person_chosen boolean not null default false,
  add column service_name text,
  add column price bigint check (price >= 0),
  add column ends_at timestamptz,
  add column busy_until timestamptz,
  add column changed_by public.salon_party,
  add constraint appointments_salon_check check (
    case module
      when 'salon' then num_nulls(visit_id, service_name, price, ends_at, busy_until, changed_by) = 0
        and ends_at > starts_at and busy_until >= starts_at
      else num_nonnulls(visit_id, holder_id) = 0
    end
  ),
  add constraint appointments_holder_check check (team_member_id = holder_id),
  add foreign key (business_id, visit_id) references private.salon_visits (business_id, id) on delete cascade,
  add foreign key (business_id, customer_id) references public.customer_links (business_id, id) on delete set null (customer_id),
  add foreign key (business_id, team_member_id) references public.salon_staff (business_id, id) on delete set null (team_member_id),
  add foreign key (business_id, holder_id) references public.salon_staff (business_id, id) on delete set null (holder_id),
  -- Deferred only while one statement after another lets two unassigned bookings trade places.
  add constraint appointments_overlap exclude using gist (holder_id with =, tstzrange(starts_at, busy_until) with &&)
    where (holder_id is not null and status not in ('cancelled', 'no_show')) deferrable;
create index on public.appointments (visit_id) where visit_id is not null;
create index on public.appointments (customer_id, starts_at) where customer_id is not null;
create index on public.appointments (team_member_id, starts_at) where team_member_id is not null;
create index on public.appointments (business_id, starts_at) where team_member_id is null and holder_id is not null;
create index on public.appointments (held_until) where held_until is not null;
comment on column public.appointments.busy_until is 'The end with the buffer after it.';
comment on column public.appointments.changed_by is 'Which side made the latest change, for the history.';

-- An invoker, so that current_user tells a direct write from one that a function makes.
create function private.guard_salon_appointment() returns trigger
language plpgsql set search_path = '' as $$
declare
  v_row public.appointments := coalesce(new, old);
  v_is_direct boolean := current_user in ('authenticated', 'service_role');
begin
  if v_is_direct and 'salon' in (old.module, new.module)
    or (v_is_direct or tg_op = 'INSERT' and v_row.module <> 'salon') and private.is_salon(v_row.business_id)
  then
    perform private.refuse('salon_books_by_function');
  end if;
  return v_row;
end $$;

create trigger guard_salon before insert or update or delete on public.appointments
  for each row execute function private.guard_salon_appointment();
