-- Adds a pending refund, unless this key already did.
create function private.open_refund(
  p_payment public.payments, p_amount bigint, p_reason text, p_key uuid, p_seen_refunded bigint, out id uuid, out is_new boolean
)
language plpgsql set search_path = '' as $$
begin
  select claim.id, claim.is_new into id, is_new
  from private.claim_key('refund', p_key, jsonb_build_array(p_payment.id, p_amount, p_reason)) claim;
  if not is_new then
    return;
  end if;

  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;
  if exists (select from public.refunds where payment_id = p_payment.id and (status = 'pending' or is_doubted)) then
    perform private.fail('PT409', 'refund_pending');
  end if;
  -- A key stops one form from refunding twice. This stops a second form that was opened before the first was sent.
  if p_seen_refunded <> (select coalesce(sum(amount), 0) from public.refunds where payment_id = p_payment.id and status = 'succeeded') then
    perform private.fail('PT409', 'refunded_meanwhile');
  end if;
  insert into public.refunds (id, business_id, module, payment_id, amount, reason, handled_by)
  values (open_refund.id, p_payment.business_id, p_payment.module, p_payment.id, p_amount, p_reason, private.caller());
end $$;

-- A refund gives back the surplus first. Only what goes beyond it counts against the bill.
create function private.settle_refund(
  p_refund_id uuid, p_succeeded boolean, p_code text default null, p_transaction text default null, p_note text default null
) returns void
language plpgsql set search_path = '' as $$
declare
  v_bill_id uuid := (select p.bill_id from public.refunds r join public.payments p on p.id = r.payment_id where r.id = p_refund_id);
begin
  perform from public.bills where id = v_bill_id for no key update;

  update public.refunds
  set status = case when p_succeeded then 'succeeded' else 'failed' end::public.refund_status,
    settled_at = private.now(), is_doubted = false, settlement_note = p_note,
    provider_code = coalesce(p_code, provider_code), provider_transaction = coalesce(p_transaction, provider_transaction)
  where id = p_refund_id and (status = 'pending' or is_doubted);

  if found and p_succeeded then
    update public.bills set refunded = (
      select sum(greatest(given_back - p.surplus, 0))
      from public.payments p,
        lateral (select sum(amount) from public.refunds where payment_id = p.id and status = 'succeeded') r (given_back)
      where p.bill_id = v_bill_id
    )
    where id = v_bill_id;
  end if;
end $$;

-- Records money that the business hands or transfers back itself.
create function private.refund_payment(p_payment_id uuid, p_amount bigint, p_reason text, p_key uuid, p_seen_refunded bigint)
returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_refund');
  v_refund_id uuid;
begin
  if v_payment.method = 'vnpay' then
    perform private.fail('PT409', 'refund_through_vnpay');
  end if;
  v_refund_id := (private.open_refund(v_payment, p_amount, p_reason, p_key, p_seen_refunded)).id;
  perform private.settle_refund(v_refund_id, true);
  return v_refund_id;
end $$;

grant execute on function private.refund_payment to authenticated;
