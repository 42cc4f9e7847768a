-- The replaced file is discarded, so the path must not be able to name anybody else's.
create function private.set_salon_avatar(p_staff_id uuid, p_path text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_staff public.salon_staff := (select s from public.salon_staff s where id = p_staff_id);
begin
  if not private.reaches(v_staff.business_id, 'salon.uploads.manage', null, v_staff.user_id) then
    perform private.require_salon_staff(p_staff_id, 'salon.staff.update');
  end if;
  if split_part(p_path, '_', 1) <> v_staff.business_id || '/' || v_staff.id then
    perform private.fail('PT422', 'salon_avatar_misplaced', 'path');
  end if;
  update public.team_members set photo_path = p_path where id = p_staff_id;
end $$;

grant execute on function private.set_salon_avatar to authenticated;
