-- With the scope own, a person may change their phone, e-mail and colour, and must leave the rest as it is.
create function private.save_salon_staff(
  p_business_id uuid, p_id uuid, p_name text, p_title text, p_phone text, p_email text, p_color text, p_is_bookable boolean,
  p_seen jsonb, p_key uuid
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_id uuid := coalesce(p_id, gen_random_uuid());
  v_is_new boolean := true;
  v_staff public.salon_staff;
begin
  if p_id is null then
    perform private.require(p_business_id, 'salon.staff.manage');
    if p_key is not null then
      select id, is_new into v_id, v_is_new
      from private.claim_key('save_salon_staff', p_key, jsonb_build_array(p_business_id, p_name, p_title, p_phone, p_email, p_is_bookable));
    end if;
    if not v_is_new then
      return v_id;
    end if;
    insert into public.team_members (id, business_id, name, title, position)
    select v_id, p_business_id, p_name, p_title, coalesce(max(position), 0) + 1 from public.team_members where business_id = p_business_id;
  else
    v_staff := private.require_salon_staff(p_id, 'salon.staff.update');
    if v_staff.business_id is distinct from p_business_id then
      perform private.fail('PT404', 'member_not_found');
    end if;
    perform from public.team_members where id = p_id for no key update;
    perform private.require_still(to_jsonb(t), p_seen) from public.salon_team t where id = p_id;
    if private.scope_in(p_business_id, 'salon.staff.update') = 'all' then
      update public.team_members set name = p_name, title = p_title where id = p_id;
    elsif p_is_bookable <> v_staff.is_bookable or exists (
      select from public.team_members
      where id = p_id and (name, title) is distinct from (private.tidy_line(p_name), private.tidy_line(p_title))
    ) then
      perform private.refuse('salon_own_details_only', 'salon.staff.update', p_business_id);
    end if;
  end if;

  update public.salon_staff
  set color = coalesce(lower(p_color), color), is_bookable = coalesce(p_is_bookable, is_bookable)
  where id = v_id;
  insert into public.team_member_contacts (team_member_id, business_id, phone, email) values (v_id, p_business_id, p_phone, p_email)
  on conflict (team_member_id) do update set phone = excluded.phone, email = excluded.email;
  return v_id;
end $$;

grant execute on function private.save_salon_staff to authenticated;
