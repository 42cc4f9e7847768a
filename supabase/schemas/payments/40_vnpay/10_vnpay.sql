-- What the Edge Functions ask and tell. They hold the secret key, and the key that unseals secrets.

create function private.vnpay_context(p_payment_id uuid) returns jsonb
language sql stable set search_path = ''
return (
  select jsonb_build_object(
    'payment', jsonb_build_object(
      'id', p.id, 'reference', p.reference, 'amount', p.amount, 'status', private.payment_status(p),
      'provider_transaction', p.provider_transaction, 'created_at', p.created_at, 'expires_at', p.expires_at
    ),
    'description', b.description,
    'terminal', to_jsonb(t),
    'refunds', (
      select coalesce(jsonb_agg(to_jsonb(r) order by r.created_at), '[]')
      from (
        select id, reference, amount, status, provider_transaction, created_at, accepted_at is not null as is_accepted
        from public.refunds where payment_id = p.id and not is_exchange
      ) r
    ),
    'now', private.now()
  )
  from public.payments p
  join public.bills b on b.id = p.bill_id
  join private.vnpay_terminals t on t.id = p.terminal_id
  where p.id = p_payment_id
);

create function private.start_vnpay_payment(p_token uuid, p_key uuid, p_amount bigint, p_actor_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills;
  v_claim record;
begin
  perform private.act_as(p_actor_id);
  v_bill := private.require_pay_token(p_token);
  v_claim := private.claim_key('start_vnpay_payment', p_key, jsonb_build_array(v_bill.id, p_amount));
  if v_claim.is_new then
    perform private.spend('payment_start', v_bill.id::text);
    perform private.open_payment(v_claim.id, v_bill, 'vnpay', p_amount);
  end if;
  return private.vnpay_context(v_claim.id);
end $$;

-- The terminals whose secret may have signed a notification. Anyone can type another's terminal
-- code into their settings, so that of the payment comes first, and only it can settle the payment.
create function private.vnpay_terminals_for(p_tmn_code text, p_reference text) returns jsonb
language sql stable security definer set search_path = ''
return (
  select coalesce(jsonb_agg(to_jsonb(candidate)), '[]')
  from (
    select t.* from private.vnpay_terminals t
    where t.tmn_code = p_tmn_code
    order by exists (select from public.payments where reference = p_reference and terminal_id = t.id) desc
    limit 5
  ) candidate
);

create type public.vnpay_outcome as enum ('recorded', 'already_recorded', 'unknown_payment', 'wrong_amount');

-- Money is recorded whatever became of the payment or its bill in the meantime.
create function private.record_vnpay_result(
  p_terminal_id uuid, p_reference text, p_amount bigint, p_is_paid boolean, p_code text, p_transaction text
) returns public.vnpay_outcome
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments;
begin
  perform from public.bills
  where id = (select bill_id from public.payments where reference = p_reference and terminal_id = p_terminal_id)
  for no key update;

  select * into v_payment from public.payments where reference = p_reference and terminal_id = p_terminal_id;
  if not found then
    return 'unknown_payment';
  elsif v_payment.amount is distinct from p_amount then
    return 'wrong_amount';
  elsif v_payment.status = 'captured' or v_payment.provider_code is not null and not p_is_paid then
    return 'already_recorded';
  end if;

  update public.payments
  set provider_code = p_code, provider_transaction = p_transaction,
    status = case when status = 'pending' and not p_is_paid then 'failed' else status end
  where id = v_payment.id;
  if p_is_paid then
    perform private.capture(v_payment.id);
  end if;
  return 'recorded';
end $$;

grant execute on function private.start_vnpay_payment, private.vnpay_terminals_for, private.record_vnpay_result to service_role;
