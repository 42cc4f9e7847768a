-- What a visit does to the price of its deposit. What is then due or owed back is the bill's own affair.
-- The caller holds the visit's locks.

create function private.salon_deposit(p_visit_id uuid) returns public.bills
language sql stable set search_path = ''
return (select b from private.salon_visits v join public.bills b on b.id = v.deposit_bill_id where v.id = p_visit_id);

-- The money on a bill that is the salon's to keep.
create function private.salon_kept(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select private.bill_total(p_bill) - private.bill_due(p_bill);
$$;

create function private.salon_deposit_used(p_visit_id uuid) returns bigint
language sql stable set search_path = ''
return (select coalesce(sum(deposit_used), 0) from public.salon_checkouts where visit_id = p_visit_id and cancelled_at is null);

create function private.salon_deposit_left(p_visit_id uuid) returns bigint
language sql stable set search_path = ''
return greatest(private.salon_kept(private.salon_deposit(p_visit_id)) - private.salon_deposit_used(p_visit_id), 0);

-- Once no booking can use the deposit, the salon keeps what check-outs used and what no-shows would have cost.
create function private.drop_salon_deposit(p_visit_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_bill public.bills := private.salon_deposit(p_visit_id);
  v_bookings record;
begin
  if v_bill.id is null or v_bill.cancelled_at is not null then
    return;
  end if;
  select bool_and(status = 'cancelled') as are_cancelled, bool_and(checkout_id is not null or status in ('cancelled', 'no_show')) as are_closed,
    coalesce(sum(price) filter (where status = 'no_show'), 0)::bigint as missed
  into v_bookings from public.appointments where visit_id = p_visit_id;

  if v_bookings.are_cancelled then
    update public.bills set cancelled_at = private.now() where id = v_bill.id;
  elsif v_bookings.are_closed then
    perform private.reprice_bill(v_bill.id, least(v_bill.amount, private.salon_deposit_used(p_visit_id) + v_bookings.missed));
  end if;
end $$;

-- The reverse, after a check-out is undone. What has been paid back meanwhile does not fall due again.
create function private.restore_salon_deposit(p_visit_id uuid) returns void
language sql set search_path = '' as $$
  select private.reprice_bill(b.id, least(d.agreed, b.amount + private.bill_owed(private.counted_bill(b.id, true))))
  from private.salon_deposit(p_visit_id) b join private.salon_deposits d on d.bill_id = b.id
  where b.cancelled_at is null;
$$;

-- Stops asking for the part that has not come, unless a check-out has counted on it. False if there is no such part.
create function private.stop_asking_salon_deposit(p_visit_id uuid) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_bill public.bills := private.salon_deposit(p_visit_id);
  v_waived bigint := least(private.bill_due(v_bill), private.bill_total(v_bill) - private.salon_deposit_used(p_visit_id));
begin
  if v_waived <= 0 then
    return false;
  elsif v_waived = v_bill.amount then
    update public.bills set cancelled_at = private.now() where id = v_bill.id;
  else
    update private.salon_deposits set agreed = v_bill.amount - v_waived where bill_id = v_bill.id;
    perform private.reprice_bill(v_bill.id, v_bill.amount - v_waived, 'infinity');
  end if;
  return true;
end $$;
