-- The bookings that leave would strand, as far as the caller may read them.
create function private.salon_time_off_conflicts(p_id uuid) returns setof uuid
language sql stable set search_path = '' as $$
  select a.id from public.salon_time_off t
  join public.appointments a on a.business_id = t.business_id and a.holder_id = t.staff_id
    and a.starts_at > t.starts_at - interval '1 day' and a.starts_at < t.ends_at and a.ends_at > t.starts_at
  where t.id = p_id and private.appointment_status(a) in ('pending', 'confirmed', 'arrived', 'in_progress')
  order by a.starts_at;
$$;

-- Approving cancels nothing. It returns the bookings that the owner now has to move.
create function private.decide_salon_time_off(p_id uuid, p_is_approved boolean, p_answer text, p_seen jsonb) returns uuid[]
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.salon_time_off where id = p_id);
  v_status public.salon_time_off_status := case when p_is_approved then 'approved' else 'rejected' end;
  v_leave public.salon_time_off;
begin
  perform private.require(v_business_id, 'salon.time_off.approve');
  perform private.lock_salon(v_business_id);
  select * into v_leave from public.salon_time_off where id = p_id for no key update;
  -- The same decision again is no clash, and keeps the answer that it does not replace.
  perform private.require_still(to_jsonb(v_leave), case v_leave.status when v_status then p_seen - 'status' else p_seen end);
  update public.salon_time_off
  set status = v_status, answer = coalesce(p_answer, case when status = v_status and p_seen is not null then answer end)
  where id = p_id;
  return array(select private.salon_time_off_conflicts(p_id) where p_is_approved);
end $$;

grant execute on function private.salon_time_off_conflicts, private.decide_salon_time_off to authenticated;
