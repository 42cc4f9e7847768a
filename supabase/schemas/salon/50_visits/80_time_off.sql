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
create function private.decide_salon_time_off(p_id uuid, p_is_approved boolean, p_answer text) returns uuid[]
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.salon_time_off where id = p_id);
begin
  perform private.require(v_business_id, 'salon.time_off.approve');
  perform private.lock_salon(v_business_id);
  update public.salon_time_off
  set status = case when p_is_approved then 'approved' else 'rejected' end::public.salon_time_off_status, answer = p_answer
  where id = p_id;
  return array(select private.salon_time_off_conflicts(p_id) where p_is_approved);
end $$;

grant execute on function private.salon_time_off_conflicts, private.decide_salon_time_off to authenticated;
