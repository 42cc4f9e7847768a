-- A request from before the module was on holds no time. The desk books it, and the booking then
-- takes its place in the customer's account; or, with no booking, turns it down.
create function private.close_salon_request(p_request_id uuid, p_booking_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_request public.appointments := (select a from public.appointments a where id = p_request_id and module = 'marketplace');
  v_visit_id uuid := (select visit_id from public.appointments where id = p_booking_id and business_id = v_request.business_id);
begin
  if private.require_salon_scope(v_request.business_id, 'salon.bookings.change_status') <> 'all' then
    perform private.refuse('permission_denied', 'salon.bookings.change_status', v_request.business_id);
  end if;
  if p_booking_id is null then
    update public.appointments set status = 'cancelled' where id = p_request_id;
    return;
  end if;
  if v_visit_id is null then
    perform private.fail('PT404', 'appointment_not_found', 'booking_id');
  end if;

  perform private.lock_salon_visit(v_visit_id);
  delete from public.appointments where id = p_request_id;
  update private.salon_visits v set user_id = p.id, email = p.email
  from public.profiles p where v.id = v_visit_id and v.user_id is null and p.id = v_request.user_id;
  if found then
    update public.appointments set user_id = v_request.user_id where visit_id = v_visit_id;
    perform private.mail_salon_visit(v_visit_id, 'booked');
  end if;
end $$;

grant execute on function private.close_salon_request to authenticated;
