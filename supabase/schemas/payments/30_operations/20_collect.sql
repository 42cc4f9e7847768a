-- Adds a pending payment to a locked bill.
create function private.open_payment(
  p_id uuid, p_bill public.bills, p_method public.payment_method, p_amount bigint, p_tendered bigint default null
) returns void
language plpgsql set search_path = '' as $$
declare
  v_amount bigint := private.amount_to_collect(p_bill, p_amount);
begin
  if p_method <> all (private.methods_for(p_bill)) then
    perform private.fail('PT409', 'method_not_available', 'method');
  end if;
  if p_method = 'vnpay' and not private.vnpay_takes(v_amount) then
    perform private.fail('PT422', 'vnpay_amount_out_of_range', 'amount');
  end if;
  if p_tendered < v_amount then
    perform private.fail('PT422', 'tendered_too_little', 'tendered');
  end if;

  insert into public.payments (id, business_id, module, bill_id, method, amount, tendered, terminal_id, expires_at)
  values (
    p_id, p_bill.business_id, p_bill.module, p_bill.id, p_method, v_amount,
    case p_method when 'cash' then coalesce(p_tendered, v_amount) end,
    (
      select id from private.vnpay_terminals
      where p_method = 'vnpay' and tmn_code = (private.settings_of(p_bill.business_id, p_bill.module)).vnpay_tmn_code
        and business_id is not distinct from p_bill.business_id and module = p_bill.module
    ),
    least(p_bill.expires_at, case p_method when 'vnpay' then private.now() + interval '15 minutes' end)
  );
end $$;

-- The one place where money counts as received, whatever became of its bill. It revives nothing.
create function private.capture(p_payment_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_bill_id uuid;
begin
  update public.payments p
  set status = 'captured', captured_at = private.now(), handled_by = private.caller(),
    surplus = greatest(p.amount - private.bill_due(b), 0)
  from public.bills b
  where p.id = p_payment_id and b.id = p.bill_id
  returning b.id into strict v_bill_id;

  update public.bills b set cancelled_at = expires_at where id = v_bill_id and private.bill_state(b) = 'expired';
  perform private.recount_bill(v_bill_id);
end $$;

-- A payment that the caller has not seen may be the same money, recorded by someone else.
create function private.require_seen_paid(p_seen_paid bigint, p_paid bigint) returns void
language plpgsql set search_path = '' as $$
begin
  if p_seen_paid <> p_paid then
    perform private.fail('PT409', 'paid_meanwhile');
  end if;
end $$;

create function private.collect_cash(p_bill_id uuid, p_key uuid, p_amount bigint, p_tendered bigint, p_seen_paid bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_collect');
  v_claim record := private.claim_key('collect_cash', p_key, jsonb_build_array(p_bill_id, p_amount, p_tendered));
begin
  if v_claim.is_new then
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.open_payment(v_claim.id, v_bill, 'cash', p_amount, p_tendered);
    perform private.capture(v_claim.id);
  end if;
  return v_claim.id;
end $$;

create function private.simulate_payment(p_bill_id uuid, p_key uuid, p_amount bigint, p_seen_paid bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_simulate');
  v_claim record := private.claim_key('simulate_payment', p_key, jsonb_build_array(p_bill_id, p_amount));
begin
  if v_claim.is_new then
    if 'simulated' <> all (private.methods_for(v_bill)) then
      perform private.refuse('not_in_test_mode');
    end if;
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.open_payment(v_claim.id, v_bill, 'simulated', p_amount);
    perform private.capture(v_claim.id);
  end if;
  return v_claim.id;
end $$;

grant execute on function private.collect_cash, private.simulate_payment to authenticated;
