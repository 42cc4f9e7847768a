-- A table of its own, because a column grant cannot differ between an owner and any other account.
create table public.team_member_contacts (
  team_member_id uuid primary key,
  business_id uuid not null,
  phone text check (private.is_phone(phone)),
  email text check (private.is_email(email)),
  unique (business_id, team_member_id),
  foreign key (business_id, team_member_id) references public.team_members (business_id, id) on delete cascade
);
comment on table public.team_member_contacts is 'A team member''s phone and e-mail, which the public never sees.';

create trigger tidy before insert or update on public.team_member_contacts
  for each row execute function private.tidy('phone:phone', 'email:email');

alter table public.team_member_contacts enable row level security;

-- Where a trade keeps its staff here, these are its records. They take a right in that very business,
-- which the platform has only in a support session.
create policy select_managed on public.team_member_contacts for select to authenticated using (
  business_id = any ((select private.businesses_with('people_contacts_read'))::uuid[]) and (
    business_id in (select r.business_id from private.rights_to('people_contacts_read') r where r.scope = 'all')
    or not exists (
      select from public.business_modules bm join public.module_duties d on d.module = bm.module
      where bm.business_id = team_member_contacts.business_id and d.duty = 'people_contacts_read' and d.module <> 'marketplace'
    )
  )
  or team_member_id = any ((select private.my_team_members())::uuid[])
    and business_id = any ((select private.businesses_with('people_contacts_read', 'own'))::uuid[])
);
create policy insert_managed on public.team_member_contacts for insert to authenticated
  with check (business_id = any ((select private.businesses_with('manage_team_members'))::uuid[]));
create policy update_managed on public.team_member_contacts for update to authenticated
  using (business_id = any ((select private.businesses_with('manage_team_members'))::uuid[]));

grant select, insert (team_member_id, business_id, phone, email), update (phone, email)
  on public.team_member_contacts to authenticated;
grant select, insert, update, delete on public.team_member_contacts to service_role;

-- save_team_member runs as its caller, so that the policies decide, and a caller cannot reach the keys.
create function private.claim_team_member(p_business_id uuid, p_key uuid, p_details jsonb, out id uuid, out is_new boolean)
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'manage_team_members');
  select * into id, is_new from private.claim_key('save_team_member', p_key, jsonb_build_array(p_business_id, p_details));
end $$;

grant execute on function private.claim_team_member to authenticated;

create function private.save_team_member(
  p_business_id uuid, p_name text, p_title text, p_bio text, p_photo_path text, p_phone text, p_email text, p_id uuid, p_key uuid
) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require(p_business_id, 'manage_team_members');

  if p_id is null then
    if p_key is not null then
      select * into v_id, v_is_new
      from private.claim_team_member(p_business_id, p_key, jsonb_build_array(p_name, p_title, p_bio, p_photo_path, p_phone, p_email));
    end if;
    if not v_is_new then
      return v_id;
    end if;
    insert into public.team_members (id, business_id, name, title, bio, photo_path, position)
    select v_id, p_business_id, p_name, p_title, p_bio, p_photo_path, coalesce(max(position), 0) + 1
    from public.team_members where business_id = p_business_id;
  else
    update public.team_members set name = p_name, title = p_title, bio = p_bio, photo_path = p_photo_path
    where id = p_id and business_id = p_business_id
    returning id into v_id;
    if not found then
      perform private.fail('PT404', 'member_not_found');
    end if;
  end if;

  -- Contacts that the caller cannot read stay as they are.
  update public.team_member_contacts set phone = p_phone, email = p_email where team_member_id = v_id;
  if not found then
    insert into public.team_member_contacts (team_member_id, business_id, phone, email) values (v_id, p_business_id, p_phone, p_email)
    on conflict do nothing;
    if not found and coalesce(p_phone, p_email) is not null then
      perform private.refuse('permission_denied');
    end if;
  end if;
  return v_id;
end $$;

grant execute on function private.save_team_member to authenticated;
