-- Opens the session, with the guest's account already in it.
create function private.check_in_restaurant_reservation(p_reservation_id uuid, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.checkin');
  v_table public.restaurant_tables;
  v_session public.restaurant_sessions;
begin
  if not (private.claim_key('check_in_restaurant_reservation', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_reservation_id))).is_new then
    return v_reservation.session_id;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{confirmed}');

  v_table := private.require_restaurant_table(v_reservation.table_id, 'restaurant.reservations.checkin');
  if v_reservation.starts_at > private.now() + interval '2 hours' then
    perform private.fail('PT409', 'restaurant_reservation_not_due');
  elsif v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  end if;

  v_session := private.seat_restaurant_party(v_table, v_reservation.party_size);
  insert into public.restaurant_guests (business_id, branch_id, session_id, user_id)
  select v_session.business_id, v_session.branch_id, v_session.id, v_reservation.user_id where v_reservation.user_id is not null;
  update public.restaurant_reservations set status = 'seated', session_id = v_session.id where id = p_reservation_id;
  -- A guest who came is a customer. Their account gets nothing of the card.
  perform private.card_for_phone(v_reservation.business_id, 'restaurant', v_reservation.name, v_reservation.phone, null);

  perform private.record_in_restaurant_session(v_session, 'session_opened', null, jsonb_build_object('party_size', v_reservation.party_size));
  perform private.record_restaurant_reservation(p_reservation_id, v_started);
  return v_session.id;
end $$;

grant execute on function private.check_in_restaurant_reservation to authenticated;
