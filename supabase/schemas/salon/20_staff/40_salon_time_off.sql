create type public.salon_time_off_status as enum ('pending', 'approved', 'rejected');

create table public.salon_time_off (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  staff_id uuid not null,
  starts_at timestamptz not null check (isfinite(starts_at)),
  ends_at timestamptz not null constraint salon_time_off_ends_at_check check (ends_at > starts_at and ends_at <= starts_at + interval '366 days'),
  reason text check (length(reason) <= 300),
  status public.salon_time_off_status not null default 'pending',
  answer text check (length(answer) <= 300),
  created_at timestamptz not null default private.now(),
  foreign key (business_id, staff_id) references public.salon_staff (business_id, id) on delete cascade
);
create index on public.salon_time_off (business_id, ends_at);
create index on public.salon_time_off (staff_id, ends_at);
comment on table public.salon_time_off is 'Leave that staff ask for. Only approved leave closes their time.';

-- A decision was about the times that were asked for. An approval covers any part of them.
create function private.reopen_salon_time_off() returns trigger
language plpgsql set search_path = '' as $$
begin
  if new.starts_at < old.starts_at or new.ends_at > old.ends_at or old.status = 'rejected' then
    new.status := 'pending';
    new.answer := null;
  end if;
  return new;
end $$;

create trigger reopen before update of starts_at, ends_at, reason on public.salon_time_off
  for each row execute function private.reopen_salon_time_off();
create trigger tidy before insert or update on public.salon_time_off for each row execute function private.tidy('reason', 'answer');
create trigger audit after insert or update or delete on public.salon_time_off
  for each row execute function private.audit('salon', 'salon.staff.read', 'staff_id', 'label:salon_staff_label');
create trigger announce after insert or update or delete on public.salon_time_off
  for each row execute function private.announce('salon', 'salon.staff.read', 'salon_staff');

alter table public.salon_time_off enable row level security;

create policy select_permitted on public.salon_time_off for select to authenticated
  using (business_id = any ((select private.businesses_with('salon.staff.read'))::uuid[]));
create policy insert_requested on public.salon_time_off for insert to authenticated with check (
  business_id = any ((select private.businesses_with('salon.time_off.request'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.time_off.request', 'own'))::uuid[])
    and staff_id = any ((select private.my_team_members())::uuid[])
);
create policy update_requested on public.salon_time_off for update to authenticated using (
  business_id = any ((select private.businesses_with('salon.time_off.request'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.time_off.request', 'own'))::uuid[])
    and staff_id = any ((select private.my_team_members())::uuid[]) and status <> 'approved'
);
create policy delete_requested on public.salon_time_off for delete to authenticated using (
  business_id = any ((select private.businesses_with('salon.time_off.request'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.time_off.request', 'own'))::uuid[])
    and staff_id = any ((select private.my_team_members())::uuid[]) and status <> 'approved'
);

grant select, insert (id, business_id, staff_id, starts_at, ends_at, reason), update (starts_at, ends_at, reason), delete
  on public.salon_time_off to authenticated;
grant select, insert, update, delete on public.salon_time_off to service_role;
