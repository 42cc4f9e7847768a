-- Deposits that are owed back whole to the customer of a booking, if its visit could take one.
-- A phone proves nothing, so it only makes a deposit a candidate: a person decides.
create function private.salon_deposits_for(p_booking public.appointments)
returns table (bill_id uuid, amount bigint, from_booking_id uuid, customer_name text, starts_at timestamptz)
language sql stable set search_path = '' as $$
  select b.id, private.bill_owed(b), first.id, first.customer_name, first.starts_at
  from public.bills b
  join private.salon_deposits d on d.bill_id = b.id,
  lateral (select * from public.appointments where visit_id = d.visit_id order by starts_at limit 1) first
  where b.payee = p_booking.business_id and b.may_owe and private.bill_state(b) in ('cancelled', 'expired')
    and (
      d.visit_id = p_booking.visit_id or first.customer_id = p_booking.customer_id or first.user_id = p_booking.user_id
      or first.customer_phone = p_booking.customer_phone
    )
    and p_booking.checkout_id is null and private.appointment_status(p_booking) not in ('cancelled', 'no_show')
    and private.salon_kept(private.salon_deposit(p_booking.visit_id)) = 0 and private.salon_deposit_used(p_booking.visit_id) = 0
  order by b.created_at desc;
$$;

create function private.salon_movable_deposits(p_booking_id uuid)
returns table (bill_id uuid, amount bigint, from_booking_id uuid, customer_name text, starts_at timestamptz)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id and module = 'salon');
begin
  perform private.require(v_booking.business_id, 'salon.payments.refund');
  perform private.require(v_booking.business_id, 'salon.bookings.read');
  return query select * from private.salon_deposits_for(v_booking);
end $$;

-- The visit takes the bill over, at what it holds. No money moves, so the payment keeps its day.
create function private.move_salon_deposit(p_bill_id uuid, p_booking_id uuid, p_seen_total bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id and module = 'salon');
  v_visit private.salon_visits;
  v_bill public.bills;
  v_from_id uuid;
  v_amount bigint;
begin
  perform private.require(v_booking.business_id, 'salon.payments.refund');
  perform private.require(v_booking.business_id, 'salon.bookings.read');
  v_visit := private.lock_salon_visit(v_booking.visit_id, p_bill_id);
  select * into v_booking from public.appointments where id = p_booking_id;
  select * into v_bill from public.bills where id = p_bill_id;

  if v_visit.deposit_bill_id = p_bill_id and private.bill_state(v_bill) = 'paid' then
    return;
  end if;
  if p_bill_id is null or p_bill_id not in (select bill_id from private.salon_deposits_for(v_booking)) then
    perform private.fail('PT409', 'salon_deposit_not_movable');
  end if;
  if (private.counted_bill(p_bill_id, true)).refunded > v_bill.refunded then
    perform private.fail('PT409', 'refund_pending');
  end if;
  perform private.require_seen_total(p_seen_total, private.bill_owed(v_bill));

  v_from_id := (select visit_id from private.salon_deposits where bill_id = p_bill_id);
  v_amount := private.bill_owed(v_bill) + v_bill.goodwill + v_bill.written_off;
  update public.bills set cancelled_at = private.now() where id = v_visit.deposit_bill_id and cancelled_at is null;
  update private.salon_visits set deposit_bill_id = nullif(deposit_bill_id, p_bill_id), is_deposit_moved = true
  where id = v_from_id and id <> v_visit.id;
  update private.salon_visits set deposit_bill_id = p_bill_id, is_deposit_moved = false where id = v_visit.id;
  update private.salon_deposits set visit_id = v_visit.id, agreed = v_amount where bill_id = p_bill_id;
  perform private.end_salon_hold(v_visit.id, 'salon');

  -- The old ticket, payer and stylist lose it. An account has a visit of the desk's only while its card says so, and gets no bill by it.
  update public.bills
  set cancelled_at = null, expires_at = null, pay_token = gen_random_uuid(), description = 'Đặt cọc ' || v_visit.reference,
    payer_id = case when not v_visit.is_by_desk or payer_id = v_visit.user_id then v_visit.user_id end
  where id = p_bill_id;
  perform private.assign_salon_deposit(v_visit.id), private.reprice_bill(p_bill_id, v_amount, 'infinity');

  perform private.note_salon_deposit(v_visit.id, 'moved_in');
  if v_from_id <> v_visit.id then
    perform private.note_salon_deposit(v_from_id, 'moved_out'), private.mail_salon_visit(v_from_id, 'deposit_moved');
  end if;
  if v_booking.held_until is not null then
    perform private.mail_salon_visit(v_visit.id, 'booked');
  end if;
end $$;

grant execute on function private.salon_movable_deposits, private.move_salon_deposit to authenticated;
