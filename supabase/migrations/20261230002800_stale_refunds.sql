SET local check_function_bodies = off;

DROP FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid);

DROP FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid);

DROP FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid);

DROP FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid);

DROP FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid);

CREATE OR REPLACE FUNCTION private.begin_vnpay_refund (
  p_actor_id      uuid,
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_refund record;
begin
  perform private.act_as(p_actor_id);
  v_refund := private.open_refund(private.require_vnpay_payment(p_payment_id, 'payments_refund'), p_amount, p_reason, p_key, p_seen_refunded);
  return private.vnpay_context(p_payment_id) || jsonb_build_object('refund_id', v_refund.id, 'is_new', v_refund.is_new);
end $function$;

CREATE OR REPLACE FUNCTION private.claim_vnpay_queries()
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_now timestamptz := private.now();
  v_claimed uuid[];
begin
  with unanswered (payment_id, since) as (
    select id, expires_at from public.payments
    where method = 'vnpay' and status in ('pending', 'void') and provider_code is null
    union all
    select payment_id, created_at + interval '15 minutes' from public.refunds where status = 'pending'
    union all
    select payment_id, settled_at + interval '15 minutes' from public.refunds
    where status = 'failed' and settlement_note is not null and not is_doubted and settled_at > v_now - interval '4 days'
  ), due as (
    select payment_id, max(since) as since from unanswered left join private.vnpay_queries using (payment_id)
    where since between v_now - interval '3 days' and v_now and coalesce(next_at, v_now) <= v_now
    group by payment_id, next_at
    order by coalesce(next_at, max(since)), payment_id limit 20
  ), claimed as (
    insert into private.vnpay_queries as query (payment_id, next_at)
    select payment_id, v_now + greatest(v_now - since, interval '6 minutes') from due order by payment_id
    on conflict (payment_id) do update set next_at = excluded.next_at where query.next_at <= v_now
    returning payment_id
  )
  select array_agg(payment_id) into v_claimed from claimed;

  delete from private.vnpay_queries where next_at < v_now - interval '1 day';
  return (select coalesce(jsonb_agg(private.vnpay_context(id)), '[]') from unnest(v_claimed) id);
end $function$;

CREATE OR REPLACE FUNCTION private.open_refund (
  p_payment       public.payments,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  OUT             id uuid,
  OUT             is_new boolean
)
  RETURNS record
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.refund_payment (
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.settle_vnpay_refund (
  p_refund_id   uuid,
  p_succeeded   boolean,
  p_code        text,
  p_transaction text,
  p_status      text
)
  RETURNS public.refund_status
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION public.begin_vnpay_refund (
  actor_id        uuid,
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint DEFAULT NULL::bigint
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
RETURN private.begin_vnpay_refund(actor_id, payment_id, amount, reason, idempotency_key, seen_refunded);

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.refund_payment (
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.refund_payment(payment_id, amount, reason, idempotency_key, seen_refunded);

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE INDEX refunds_failed_by_hand_idx ON public.refunds USING btree (settled_at)
  WHERE ((status = 'failed'::public.refund_status) AND (settlement_note IS NOT NULL));

COMMENT ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) IS 'Adds a pending refund, and returns what its request to VNPay needs. Secret key only.';

COMMENT ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint) IS 'Records a refund of cash or a transfer. VNPay''s go through the function vnpay-refund. seen_refunded is the payment''s refunded sum as the caller last read it.';

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) TO "service_role";

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint) TO "postgres";
