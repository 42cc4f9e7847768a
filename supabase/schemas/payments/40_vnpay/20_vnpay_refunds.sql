create function private.require_vnpay_payment(p_payment_id uuid, p_duty text) returns public.payments
language plpgsql set search_path = '' as $$
declare
  v_payment public.payments := private.require_payment(p_payment_id, p_duty);
begin
  if v_payment.method <> 'vnpay' then
    perform private.fail('PT409', 'not_a_vnpay_payment');
  end if;
  return v_payment;
end $$;

-- Whoever may see a payment may ask VNPay about it: only VNPay's signed answer changes anything.
create function private.prepare_vnpay_query(p_actor_id uuid, p_payment_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform private.act_as(p_actor_id);
  perform private.require_vnpay_payment(p_payment_id, 'payments_read');
  return private.vnpay_context(p_payment_id);
end $$;

-- The refund is stored before VNPay is asked, so that a lost answer cannot lead to a second one.
create function private.begin_vnpay_refund(
  p_actor_id uuid, p_payment_id uuid, p_amount bigint, p_reason text, p_key uuid, p_seen_refunded bigint, p_kind public.refund_kind,
  p_seen_owed bigint
) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_refund record;
begin
  perform private.act_as(p_actor_id);
  v_refund := private.open_refund(
    private.require_vnpay_payment(p_payment_id, 'payments_refund'), p_amount, p_reason, p_key, p_seen_refunded, p_kind, p_seen_owed
  );
  return private.vnpay_context(p_payment_id) || jsonb_build_object('refund_id', v_refund.id, 'is_new', v_refund.is_new);
end $$;

create function private.lock_refund(p_refund_id uuid) returns public.refunds
language plpgsql set search_path = '' as $$
begin
  perform from public.bills
  where id = (select p.bill_id from public.refunds r join public.payments p on p.id = r.payment_id where r.id = p_refund_id)
  for no key update;
  return (select r from public.refunds r where id = p_refund_id);
end $$;

-- VNPay's signed word: made, refused, or with p_succeeded null, accepted and under way.
create function private.settle_vnpay_refund(p_refund_id uuid, p_succeeded boolean, p_code text, p_transaction text, p_status text)
returns public.refund_status
language plpgsql security definer set search_path = '' as $$
declare
  v_refund public.refunds := private.lock_refund(p_refund_id);
  v_is_taken_on boolean := p_succeeded is not false;
begin
  -- Only news is stored, so that asking again does not undo what a person decided on the same facts.
  if p_status is distinct from v_refund.provider_status and p_status is not null
    and (v_refund.status = 'pending' or v_refund.is_doubted or v_refund.status = 'failed' and v_is_taken_on)
  then
    update public.refunds
    set provider_code = p_code, provider_status = p_status, provider_transaction = coalesce(p_transaction, provider_transaction),
      accepted_at = coalesce(accepted_at, case when v_is_taken_on then private.now() end),
      is_doubted = status = 'failed'
    where id = p_refund_id;
  end if;

  if v_refund.status = 'pending' and (p_succeeded or not p_succeeded and v_refund.accepted_at is null) then
    perform private.settle_refund(p_refund_id, p_succeeded, p_code, p_transaction);
  end if;
  return (select status from public.refunds where id = p_refund_id);
end $$;

create function private.note_vnpay_refund_code(p_refund_id uuid, p_code text) returns public.refund_status
language plpgsql security definer set search_path = '' as $$
declare
  v_refund public.refunds := private.lock_refund(p_refund_id);
begin
  update public.refunds set unproven_code = p_code where id = p_refund_id and status = 'pending';
  return v_refund.status;
end $$;

-- A person has looked the refund up in VNPay's merchant portal.
create function private.resolve_vnpay_refund(p_refund_id uuid, p_succeeded boolean, p_note text, p_seen_status text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_refund public.refunds;
begin
  perform private.require_vnpay_payment((select payment_id from public.refunds where id = p_refund_id), 'payments_refund');
  v_refund := private.lock_refund(p_refund_id);

  if p_succeeded is null then
    perform private.fail('PT422', 'refund_outcome_required', 'succeeded');
  elsif private.tidy_line(p_note) is null then
    perform private.fail('PT422', 'reason_required', 'note');
  elsif v_refund.status <> 'pending' and not v_refund.is_doubted then
    if (v_refund.status = 'succeeded') <> p_succeeded then
      perform private.fail('PT409', 'refund_already_settled');
    end if;
  elsif v_refund.provider_status is distinct from p_seen_status then
    perform private.fail('PT409', 'refund_has_news');
  -- The portal cannot show a request that is still on its way there.
  elsif coalesce(v_refund.provider_status, v_refund.unproven_code) is null and private.now() < v_refund.created_at + interval '15 minutes' then
    perform private.fail('PT409', 'refund_in_flight');
  else
    perform private.settle_refund(p_refund_id, p_succeeded, p_note => private.tidy_line(p_note));
  end if;
end $$;

grant execute on function
  private.prepare_vnpay_query, private.begin_vnpay_refund, private.settle_vnpay_refund, private.note_vnpay_refund_code
to service_role;
grant execute on function private.resolve_vnpay_refund to authenticated;
