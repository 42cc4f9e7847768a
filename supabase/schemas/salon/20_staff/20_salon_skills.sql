create table public.salon_skills (
  business_id uuid not null references public.businesses on delete cascade,
  staff_id uuid,
  service_id uuid,
  primary key (service_id, staff_id),
  foreign key (business_id, staff_id) references public.salon_staff (business_id, id) on delete cascade,
  foreign key (business_id, service_id) references public.services (business_id, id) on delete cascade
);
create index on public.salon_skills (business_id, staff_id);
comment on table public.salon_skills is 'Who can perform which service.';

create trigger announce after insert or delete on public.salon_skills
  for each row execute function private.announce('salon', 'salon.staff.read', 'salon_staff');

alter table public.salon_skills enable row level security;

create policy select_permitted on public.salon_skills for select to authenticated using (
  business_id = any ((select private.businesses_with('salon.staff.read'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.services.read'))::uuid[])
);
create policy insert_managed on public.salon_skills for insert to authenticated
  with check (business_id = any ((select private.businesses_with('salon.staff.manage'))::uuid[]));
create policy delete_managed on public.salon_skills for delete to authenticated
  using (business_id = any ((select private.businesses_with('salon.staff.manage'))::uuid[]));

grant select, insert (business_id, staff_id, service_id), delete on public.salon_skills to authenticated;
grant select, insert, delete on public.salon_skills to service_role;

-- Replaces one person's services, or one service's people, with the others given.
create function private.set_salon_skills(p_business_id uuid, p_id uuid, p_other_ids uuid[]) returns void
language plpgsql set search_path = '' as $$
begin
  perform private.require(p_business_id, 'salon.staff.manage');

  delete from public.salon_skills
  where business_id = p_business_id
    and (staff_id = p_id and service_id <> all (p_other_ids) or service_id = p_id and staff_id <> all (p_other_ids));

  insert into public.salon_skills (business_id, staff_id, service_id)
  select p_business_id, case when is_staff then p_id else other_id end, case when is_staff then other_id else p_id end
  from unnest(p_other_ids) other_id, (select exists (select from public.salon_staff where id = p_id)) side (is_staff)
  on conflict do nothing;
exception when foreign_key_violation then
  perform private.fail('PT404', 'salon_skill_gone', 'other_ids');
end $$;

grant execute on function private.set_salon_skills to authenticated;
