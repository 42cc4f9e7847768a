-- A request from before the module was on holds no time. The desk books it, and the booking then
-- takes its place in the customer's account; or, with no booking, turns it down.
create function private.close_salon_request(p_request_id uuid, p_booking_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_request public.appointments := (select a from public.appointments a where id = p_request_id and module = 'marketplace');
  v_email text := (select email from public.profiles where id = v_request.user_id);
  v_card_id uuid;
  v_visit_id uuid := (select visit_id from public.appointments where id = p_booking_id and business_id = v_request.business_id);
begin
  if private.require_any_scope(v_request.business_id, 'salon.bookings.change_status') <> 'all' then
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
  update private.salon_visits set is_by_desk = false where id = v_visit_id and user_id = v_request.user_id;
  update private.salon_visits set user_id = v_request.user_id, email = v_email, is_by_desk = false
  where id = v_visit_id and user_id is null and is_by_desk and v_request.user_id is not null
  returning customer_id into v_card_id;
  if not found then
    return;
  end if;

  -- The phone is still only what the account typed, so the visit goes on its own card, unless it has counted on another.
  if not exists (select from public.appointments where visit_id = v_visit_id and (status = 'completed' or checkout_id is not null)) then
    v_card_id := private.card_for_online(
      v_request.business_id, 'salon', v_request.customer_name, v_request.customer_phone, v_email, v_request.user_id
    );
    update private.salon_visits set customer_id = v_card_id where id = v_visit_id;
  end if;
  update public.appointments
  set user_id = v_request.user_id, customer_id = v_card_id, customer_phone = coalesce(customer_phone, v_request.customer_phone)
  where visit_id = v_visit_id;
  perform private.mail_salon_visit(v_visit_id, 'booked');
end $$;

grant execute on function private.close_salon_request to authenticated;
