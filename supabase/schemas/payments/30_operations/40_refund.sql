-- The part of a new refund that lowers the bill's total. With no kind, it is what goes beyond the sum owed back.
create function private.goodwill_in(p_bill_id uuid, p_amount bigint, p_kind public.refund_kind) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_bill public.bills := private.counted_bill(p_bill_id, true);
  v_beyond_owed bigint := greatest(p_amount - private.bill_owed(v_bill), 0);
begin
  if p_kind = 'owed' and v_beyond_owed > 0 then
    perform private.fail('PT409', 'refund_exceeds_owed', 'amount');
  elsif p_kind = 'goodwill' and p_amount > private.bill_total(v_bill) then
    perform private.fail('PT409', 'goodwill_exceeds_total', 'amount');
  end if;
  return case p_kind when 'goodwill' then p_amount when 'mistake' then 0 else v_beyond_owed end;
end $$;

-- Adds a pending refund, unless this key already did.
create function private.open_refund(
  p_payment public.payments, p_amount bigint, p_reason text, p_key uuid, p_seen_refunded bigint, p_kind public.refund_kind,
  p_seen_owed bigint, out id uuid, out is_new boolean
)
language plpgsql set search_path = '' as $$
declare
  v_goodwill bigint;
begin
  select claim.id, claim.is_new into id, is_new
  from private.claim_key('refund', p_key, jsonb_build_array(p_payment.id, p_amount, p_reason, p_kind)) claim;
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
  -- The kind was chosen by what was owed then. Goodwill on top of a debt that has since arisen would pay the customer twice.
  if p_seen_owed <> private.bill_owed(private.counted_bill(p_payment.bill_id, true)) then
    perform private.fail('PT409', 'owed_changed');
  end if;

  v_goodwill := private.goodwill_in(p_payment.bill_id, p_amount, p_kind);
  insert into public.refunds (id, business_id, module, payment_id, amount, reason, handled_by, kind, goodwill)
  values (
    open_refund.id, p_payment.business_id, p_payment.module, p_payment.id, p_amount, p_reason, private.caller(),
    coalesce(p_kind, case when v_goodwill >= p_amount then 'goodwill' else 'owed' end::public.refund_kind), v_goodwill
  );
  insert into private.bill_reductions (bill_id, refund_id, amount_left) select p_payment.bill_id, open_refund.id, v_goodwill where v_goodwill > 0;
end $$;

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
    perform private.recount_bill(v_bill_id);
  end if;
end $$;

-- Records money that the business hands or transfers back itself.
create function private.refund_payment(
  p_payment_id uuid, p_amount bigint, p_reason text, p_key uuid, p_seen_refunded bigint, p_kind public.refund_kind, p_seen_owed bigint
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_refund');
  v_refund_id uuid;
begin
  if v_payment.method = 'vnpay' then
    perform private.fail('PT409', 'refund_through_vnpay');
  end if;
  v_refund_id := (private.open_refund(v_payment, p_amount, p_reason, p_key, p_seen_refunded, p_kind, p_seen_owed)).id;
  perform private.settle_refund(v_refund_id, true);
  return v_refund_id;
end $$;

grant execute on function private.refund_payment to authenticated;
