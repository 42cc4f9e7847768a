-- With those of undone check-outs and replaced deposits, on which late money is owed back.
create function private.salon_visit_bills(p_visit_id uuid) returns setof public.bills
language sql stable set search_path = '' as $$
  select * from public.bills where id = any (array(
    select bill_id from private.salon_deposits where visit_id = p_visit_id
    union all
    select bill_id from public.salon_checkouts where visit_id = p_visit_id
  ));
$$;

create function private.require_salon_money_reader(p_booking_id uuid) returns uuid
language plpgsql stable set search_path = '' as $$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id);
begin
  if not private.reaches_salon_booking(v_booking, 'salon.payments.read', false) then
    perform private.refuse('permission_denied', 'salon.payments.read', v_booking.business_id);
  end if;
  return v_booking.visit_id;
end $$;

create function private.salon_booking_deposit(p_booking_id uuid) returns bigint
language plpgsql stable security definer set search_path = '' as $$
begin
  return private.salon_deposit_left(private.require_salon_money_reader(p_booking_id));
end $$;

create function private.salon_booking_bills(p_booking_id uuid)
returns table (bill_id uuid, kind text, is_current boolean, pay_token uuid, state public.bill_state, total bigint, due bigint, owed bigint)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_visit_id uuid := private.require_salon_money_reader(p_booking_id);
begin
  return query
    select b.id, b.kind, case b.kind when 'salon_deposit' then b.id is not distinct from v.deposit_bill_id else b.cancelled_at is null end,
      b.pay_token, private.bill_state(b), private.bill_total(b), private.bill_due(b), private.bill_owed(b)
    from private.salon_visit_bills(v_visit_id) b, private.salon_visits v
    where v.id = v_visit_id and private.may_on_bill(b, 'payments_read')
    order by b.created_at, b.id;
end $$;

grant execute on function private.salon_booking_deposit, private.salon_booking_bills to authenticated;
