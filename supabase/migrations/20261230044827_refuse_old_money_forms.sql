SET local check_function_bodies = off;

DROP VIEW "public"."order_list";

DROP FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind);

DROP FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind);

DROP FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind);

DROP FUNCTION "public"."capture_payment"(uuid, bigint);

DROP FUNCTION "private"."capture_payment"(uuid, bigint);

DROP FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind);

DROP FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind);

CREATE OR REPLACE FUNCTION private.begin_vnpay_refund (
  p_actor_id      uuid,
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind,
  p_seen_owed     bigint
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
  v_refund := private.open_refund(
    private.require_vnpay_payment(p_payment_id, 'payments_refund'), p_amount, p_reason, p_key, p_seen_refunded, p_kind, p_seen_owed
  );
  return private.vnpay_context(p_payment_id) || jsonb_build_object('refund_id', v_refund.id, 'is_new', v_refund.is_new);
end $function$;

CREATE OR REPLACE FUNCTION private.capture_payment (
  p_payment_id uuid,
  p_amount     bigint,
  p_seen_paid  bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_capture');
begin
  if v_payment.method <> 'transfer' or v_payment.status = 'captured' then
    perform private.fail('PT409', 'payment_not_pending');
  end if;
  -- Someone else may have recorded the same money without its reference.
  if p_seen_paid <> (select paid from public.bills where id = v_payment.bill_id) then
    perform private.fail('PT409', 'paid_meanwhile');
  end if;
  update public.payments set amount = p_amount where id = p_payment_id and amount <> p_amount;
  perform private.capture(p_payment_id);
end $function$;

CREATE OR REPLACE FUNCTION private.follow_membership_bill()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.orders := (select o from public.orders o where bill_id = new.id);
begin
  if v_order.status = 'pending' and private.bill_state(new) = 'paid' then
    perform from public.profiles where id = v_order.user_id for no key update;
    update public.orders set status = 'paid', paid_at = private.now() where id = v_order.id;
    perform private.apply_order(v_order.id);
    perform private.mail_order(v_order.id);
  elsif v_order.status = 'paid' and new.refunded - old.refunded > private.bill_owed(old) and new.refunded = new.paid then
    update public.orders set status = 'refunded' where id = v_order.id;
    -- A payment that was a mistake leaves the bill due, and paying it now would buy nothing.
    update public.bills b set cancelled_at = private.now() where id = new.id and private.bill_state(b) = 'open';
    perform from public.businesses where id = v_order.business_id for no key update;
    update public.memberships set starts_at = least(starts_at, private.now()), ends_at = least(ends_at, private.now())
    where order_id = v_order.id;
    perform private.queue_memberships(v_order.business_id);
    perform private.mail_order(v_order.id);
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.open_refund (
  p_payment       public.payments,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind,
  p_seen_owed     bigint,
  OUT             id uuid,
  OUT             is_new boolean
)
  RETURNS record
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.record_shop_step (
  p_order_id uuid,
  p_step     public.shop_step,
  p_note     text             DEFAULT NULL::text,
  p_amount   bigint           DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := (select o from public.shop_orders o where id = p_order_id);
  v_business public.businesses := (select b from public.businesses b where id = v_order.business_id);
  v_owner public.profiles := (select p from public.profiles p where id = v_business.owner_id);
  v_address text := coalesce(v_business.email, v_owner.email);
  v_facts jsonb := jsonb_build_object(
    'step', p_step, 'note', private.tidy_line(p_note), 'amount', p_amount, 'order_id', p_order_id, 'reference', v_order.reference,
    'total', v_order.total, 'pay_by', case when v_order.pay_by > private.now() then v_order.pay_by end,
    'due', v_order.due, 'owed', v_order.owed, 'is_refund_due', v_order.owed > 0,
    'business_name', v_business.name, 'slug', v_business.slug, 'time_zone', v_business.time_zone
  );
begin
  insert into public.shop_order_steps (business_id, order_id, step, note, amount)
  values (v_order.business_id, p_order_id, p_step, p_note, p_amount);

  perform private.queue_mail('shop_order', email, v_facts, v_order.business_id, 'shop')
  from public.profiles where id = v_order.buyer_id and email is not null;

  if v_address is not null and (
    p_step in ('placed', 'cancelled', 'return_requested') and v_order.buyer_id = private.caller()
    or p_step = 'unconfirmed' or p_step = 'expired' and v_order.owed > 0 or p_step = 'paid_late' and private.caller() is null
  ) then
    -- Any customer's checkout may write a lapse down, so the caller's language says nothing.
    perform private.queue_mail('shop_alert', v_address, v_facts, v_order.business_id, 'shop', p_locale => coalesce(
      (select locale from public.profiles where email = v_address limit 1), v_owner.locale
    ));
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.refund_payment (
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind,
  p_seen_owed     bigint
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
  v_refund_id := (private.open_refund(v_payment, p_amount, p_reason, p_key, p_seen_refunded, p_kind, p_seen_owed)).id;
  perform private.settle_refund(v_refund_id, true);
  return v_refund_id;
end $function$;

CREATE OR REPLACE FUNCTION public.begin_vnpay_refund (
  actor_id        uuid,
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint             DEFAULT NULL::bigint,
  kind            public.refund_kind DEFAULT NULL::public.refund_kind,
  seen_owed       bigint             DEFAULT NULL::bigint
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
RETURN private.begin_vnpay_refund(actor_id, payment_id, amount, reason, idempotency_key, seen_refunded, kind, seen_owed);

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.capture_payment (
  payment_id uuid,
  amount     bigint DEFAULT NULL::bigint,
  seen_paid  bigint DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.capture_payment(payment_id, amount, seen_paid);

REVOKE ALL ON FUNCTION "public"."capture_payment"(uuid, bigint, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.refund_payment (
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint             DEFAULT NULL::bigint,
  kind            public.refund_kind DEFAULT NULL::public.refund_kind,
  seen_owed       bigint             DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.refund_payment(payment_id, amount, reason, idempotency_key, seen_refunded, kind, seen_owed);

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM PUBLIC, "anon", "service_role";

CREATE VIEW "public"."order_list" WITH (security_invoker=true) AS  SELECT o.id,
    o.reference,
    o.user_id,
    o.user_email,
    o.business_id,
    o.package_id,
    o.price,
    o.months,
    o.status,
    o.note,
    o.bill_id,
    o.created_at,
    o.paid_at,
    p.name_vi AS package_name_vi,
    p.name_en AS package_name_en,
    b.name AS business_name,
    bill.pay_token,
    bill.paid,
    bill.refunded,
    private.fold(concat_ws(' '::text, o.reference, o.user_email, b.name)) AS search_text,
    private.bill_due(bill.*) AS due,
    private.bill_owed(bill.*) AS owed
   FROM (((public.orders o
     JOIN public.packages p ON ((p.id = o.package_id)))
     LEFT JOIN public.businesses b ON ((b.id = o.business_id)))
     LEFT JOIN public.bills bill ON ((bill.id = o.bill_id)));

REVOKE ALL ON TABLE "public"."order_list" FROM "anon";

COMMENT ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) IS 'Adds a pending refund, and returns what its request to VNPay needs. Secret key only.';

COMMENT ON FUNCTION "public"."capture_payment"(uuid, bigint, bigint) IS 'Confirms that a transfer has reached the bank account, also one that expired or is void. amount is the sum that came, if it is another. seen_paid is the bill''s paid sum as the caller last read it.';

COMMENT ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) IS 'Records a refund of cash or a transfer. VNPay''s go through the function vnpay-refund. With no kind, it pays back what is owed and the rest is goodwill. seen_refunded is the payment''s refunded sum as the caller last read it, and seen_owed the sum of refund_owed over the bill''s payments.';

COMMENT ON VIEW "public"."order_list" IS 'Orders with their names. pay_token and the bill''s sums are there for the buyer and for admins who manage orders.';

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "service_role";

REVOKE ALL ON FUNCTION "private"."capture_payment"(uuid, bigint, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."capture_payment"(uuid, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."capture_payment"(uuid, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."capture_payment"(uuid, bigint, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."capture_payment"(uuid, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."capture_payment"(uuid, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."capture_payment"(uuid, bigint, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind, bigint) TO "postgres";

REVOKE ALL ON TABLE "public"."order_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."order_list" TO "authenticated";

REVOKE ALL ON TABLE "public"."order_list" FROM "service_role";

GRANT SELECT ON TABLE "public"."order_list" TO "service_role";
