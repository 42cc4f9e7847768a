create function private.require_vnpay_payment(p_payment_id uuid, p_duty public.duty) returns public.payments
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
create function private.begin_vnpay_refund(p_actor_id uuid, p_payment_id uuid, p_amount bigint, p_reason text, p_key uuid)
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_refund record;
begin
  perform private.act_as(p_actor_id);
  v_refund := private.open_refund(private.require_vnpay_payment(p_payment_id, 'payments_refund'), p_amount, p_reason, p_key);
  return private.vnpay_context(p_payment_id) || jsonb_build_object('refund_id', v_refund.id, 'is_new', v_refund.is_new);
end $$;

create function private.settle_vnpay_refund(p_refund_id uuid, p_succeeded boolean, p_code text, p_transaction text)
returns void
language sql security definer set search_path = ''
return private.settle_refund(p_refund_id, p_succeeded, p_code, p_transaction);

grant execute on function private.prepare_vnpay_query, private.begin_vnpay_refund, private.settle_vnpay_refund to service_role;
