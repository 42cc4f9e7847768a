-- Asking twice for the same amount gives the same reference, which the payer may already have used.
create function private.start_transfer(p_token uuid, p_amount bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_pay_token(p_token);
  v_amount bigint := private.amount_to_collect(v_bill, p_amount);
  v_payment_id uuid;
begin
  select id into v_payment_id from public.payments p
  where bill_id = v_bill.id and method = 'transfer' and amount = v_amount and private.payment_status(p) = 'pending';
  if not found then
    v_payment_id := gen_random_uuid();
    perform private.spend('payment_start', v_bill.id::text);
    perform private.open_payment(v_payment_id, v_bill, 'transfer', v_amount);
  end if;
  return v_payment_id;
end $$;

-- Someone has seen the money in the bank, perhaps late or in another sum. A VNPay payment is captured by VNPay's word alone.
create function private.capture_payment(p_payment_id uuid, p_amount bigint, p_seen_paid bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_capture');
begin
  if v_payment.method <> 'transfer' or v_payment.status = 'captured' then
    perform private.fail('PT409', 'payment_not_pending');
  end if;
  perform private.require_seen_paid(p_seen_paid, (select paid from public.bills where id = v_payment.bill_id));
  update public.payments set amount = p_amount where id = p_payment_id and amount <> p_amount;
  perform private.capture(p_payment_id);
end $$;

create function private.void_payment(p_payment_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_void');
begin
  if private.payment_status(v_payment) <> 'pending' then
    perform private.fail('PT409', 'payment_not_pending');
  end if;
  update public.payments set status = 'void', handled_by = private.caller() where id = p_payment_id;
end $$;

grant execute on function private.start_transfer to anon, authenticated;
grant execute on function private.capture_payment, private.void_payment to authenticated;
