SET local check_function_bodies = off;

DROP TRIGGER "audit" ON "public"."bills";

DROP TRIGGER "follow_restaurant_bill" ON "public"."bills";

DROP TRIGGER "void_needless_payments" ON "public"."bills";

DROP INDEX "public"."bills_cancelled_paid_idx";

DROP INDEX "public"."payments_surplus_idx";

DROP INDEX "public"."restaurant_tabs_branch_id_idx1";

ALTER TABLE "public"."bills"
  DROP CONSTRAINT "bills_amount_check";

ALTER TABLE "public"."bills"
  DROP CONSTRAINT "bills_check1";

ALTER TABLE "public"."bills"
  DROP CONSTRAINT "bills_check";

ALTER TABLE "public"."payments"
  DROP CONSTRAINT "payments_amount_check";

ALTER TABLE "public"."restaurant_tabs"
  DROP CONSTRAINT "restaurant_tabs_check";

DROP FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint);

DROP FUNCTION "private"."update_restaurant_bill"(uuid);

DROP FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint);

DROP FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint);

DROP FUNCTION "public"."capture_payment"(uuid);

DROP FUNCTION "private"."capture_payment"(uuid);

DROP FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean);

DROP FUNCTION "public"."order_package"(uuid, uuid, uuid);

DROP FUNCTION "private"."order_package"(uuid, uuid, uuid);

DROP FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean);

DROP FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean);

DROP FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean);

DROP VIEW "public"."payment_list";

DROP FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint);

DROP FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint);

DROP FUNCTION "public"."send_restaurant_order"(uuid, uuid, text);

DROP FUNCTION "private"."send_restaurant_order"(uuid, uuid, text);

ALTER TABLE "public"."restaurant_tabs"
  DROP COLUMN "due";

ALTER TABLE "public"."restaurant_tabs"
  DROP COLUMN "owed";

ALTER TABLE "public"."restaurant_tabs"
  DROP COLUMN "given_back";

CREATE TABLE "private"."bill_reductions" (
  "id"          bigint                   GENERATED ALWAYS AS IDENTITY NOT NULL,
  "bill_id"     uuid                     NOT NULL,
  "refund_id"   uuid,
  "amount_left" bigint                   NOT NULL,
  CONSTRAINT "bill_reductions_amount_left_check" CHECK ((amount_left >= 0)),
  CONSTRAINT "bill_reductions_pkey" PRIMARY KEY (id),
  CONSTRAINT "bill_reductions_refund_id_key" UNIQUE (refund_id),
  "created_at"  timestamp with time zone NOT NULL DEFAULT private.now()
);

ALTER TABLE "private"."bill_reductions"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "public"."write_offs" (
  "id"          uuid                     NOT NULL,
  "business_id" uuid,
  "payee"       uuid                     GENERATED ALWAYS AS (COALESCE(business_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
  "module"      text                     NOT NULL,
  "bill_id"     uuid                     NOT NULL,
  "amount"      bigint                   NOT NULL,
  "reason"      text                     NOT NULL,
  "handled_by"  uuid,
  CONSTRAINT "write_offs_amount_check" CHECK ((amount > 0)),
  CONSTRAINT "write_offs_pkey" PRIMARY KEY (id),
  CONSTRAINT "write_offs_reason_check" CHECK ((length(reason) <= 300)),
  "created_at"  timestamp with time zone NOT NULL DEFAULT private.now()
);

ALTER TABLE "public"."write_offs"
  ENABLE ROW LEVEL SECURITY;

REVOKE ALL ON TABLE "public"."write_offs" FROM "anon";

ALTER TABLE "public"."bills"
  ADD COLUMN "goodwill" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."bills"
  ADD COLUMN "written_off" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."bills"
  ADD COLUMN "settled_at" timestamp WITH time zone;

ALTER TABLE "public"."bills"
  ADD COLUMN "may_owe" boolean GENERATED ALWAYS AS (((paid > refunded) AND ((cancelled_at IS NOT NULL) OR ((expires_at IS
    NOT NULL) AND (settled_at IS NULL)) OR ((paid - refunded) > ((amount - goodwill) - written_off))))) STORED NOT NULL;

ALTER TABLE "public"."restaurant_tabs"
  ADD COLUMN "due" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."restaurant_tabs"
  ADD COLUMN "owed" bigint NOT NULL DEFAULT 0;

CREATE TYPE "public"."refund_kind" AS ENUM (
  'owed',
  'mistake',
  'goodwill'
);

ALTER TABLE "public"."refunds"
  ADD COLUMN "kind" public.refund_kind NOT NULL DEFAULT 'owed'::public.refund_kind;

ALTER TABLE "public"."refunds"
  ADD COLUMN "goodwill" bigint NOT NULL DEFAULT 0;

CREATE OR REPLACE FUNCTION private.announce_payment()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  insert into public.events (business_id, module, topic, entity_id, permission, branch_id, assignee_id, recipient_id)
  select business_id, module, 'payments', id, private.duty_permission(module, 'payments_read'), branch_id, assignee_id, payer_id
  from public.bills
  where business_id is not null and id = case tg_table_name
    when 'bills' then new.id
    when 'refunds' then (select bill_id from public.payments where id = (to_jsonb(new) ->> 'payment_id')::uuid)
    else (to_jsonb(new) ->> 'bill_id')::uuid
  end;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.begin_vnpay_refund (
  p_actor_id      uuid,
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind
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
    private.require_vnpay_payment(p_payment_id, 'payments_refund'), p_amount, p_reason, p_key, p_seen_refunded, p_kind
  );
  return private.vnpay_context(p_payment_id) || jsonb_build_object('refund_id', v_refund.id, 'is_new', v_refund.is_new);
end $function$;

CREATE OR REPLACE FUNCTION private.bill_state (
  p_bill public.bills
)
  RETURNS public.bill_state
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN (CASE WHEN (((p_bill).cancelled_at IS
  NOT NULL) OR ((p_bill).amount = 0)) THEN 'cancelled'::text WHEN (((p_bill).settled_at IS NULL) AND ((p_bill).expires_at <= private.now())) THEN 'expired'::text WHEN
  (((p_bill).paid - (p_bill).refunded) < (((p_bill).amount - (p_bill).goodwill) - (p_bill).written_off)) THEN 'open'::text ELSE 'paid'::text END)::public.bill_state;

CREATE OR REPLACE FUNCTION private.bill_total (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN CASE WHEN (private.bill_state(p_bill) = ANY (ARRAY['open'::public.bill_state, 'paid'::public.bill_state])) THEN
  GREATEST((((p_bill).amount - (p_bill).goodwill) - (p_bill).written_off), (0)::bigint) ELSE (0)::bigint END;

CREATE OR REPLACE FUNCTION private.bill_due (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN GREATEST((private.bill_total(p_bill) - ((p_bill).paid - (p_bill).refunded)), (0)::bigint);

CREATE OR REPLACE FUNCTION private.bill_owed (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN GREATEST((((p_bill).paid - (p_bill).refunded) - private.bill_total(p_bill)), (0)::bigint);

CREATE OR REPLACE FUNCTION private.cancel_restaurant_order (
  p_order_id uuid,
  p_reason   text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_order public.restaurant_orders := private.require_restaurant_order(p_order_id);
begin
  if v_order.status = 'served' then
    perform private.require_restaurant_branch(v_order.branch_id, 'restaurant.payments.refund');
  end if;
  if v_order.status = 'cancelled' then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'restaurant_reason_required', 'reason');
  end if;

  update public.restaurant_orders set status = 'cancelled', cancel_reason = p_reason, moved_at = private.now() where id = p_order_id;
  if v_order.status <> 'served' then
    perform private.move_restaurant_stock(branch_id, dish_id, -change, 'cancellation', p_reason, p_order_id)
    from (select * from public.restaurant_stock_movements where order_id = p_order_id order by dish_id) consumed;
  end if;
  perform private.update_restaurant_bill(v_order.session_id, v_order.created_at);

  perform private.record_restaurant_event(
    v_order.business_id, v_order.branch_id, v_order.session_id, 'order_cancelled',
    jsonb_build_object('number', v_order.number, 'reason', private.tidy_line(p_reason)), v_started
  );
end $function$;

CREATE OR REPLACE FUNCTION private.capture (
  p_payment_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.capture_payment (
  p_payment_id uuid,
  p_amount     bigint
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
  update public.payments set amount = p_amount where id = p_payment_id and amount <> p_amount;
  perform private.capture(p_payment_id);
end $function$;

CREATE OR REPLACE FUNCTION private.checkout (
  p_token uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := (select b from public.bills b where pay_token = p_token);
  v_settings public.payment_settings := private.settings_of(v_bill.business_id, v_bill.module);
  v_methods public.payment_method[] := private.methods_for(v_bill);
  v_due bigint := private.bill_due(v_bill);
begin
  if v_bill.id is null then
    perform private.fail('PT404', 'bill_not_found');
  end if;

  return jsonb_build_object(
    'bill_id', v_bill.id,
    'description', v_bill.description,
    'state', private.bill_state(v_bill),
    'amount', v_bill.amount,
    'paid', v_bill.paid,
    'refunded', v_bill.refunded,
    'goodwill', v_bill.goodwill,
    'written_off', v_bill.written_off,
    'total', private.bill_total(v_bill),
    'due', v_due,
    'owed', private.bill_owed(v_bill),
    'smallest_part', v_bill.smallest_part,
    'expires_at', case when v_bill.settled_at is null then v_bill.expires_at end,
    'return_path', v_bill.return_path,
    'payee', (
      select jsonb_build_object(
        'name', b.name, 'phone', b.phone, 'time_zone', b.time_zone,
        'address', concat_ws(', ', b.street, b.ward, p.name)
      )
      from public.businesses b join public.provinces p on p.code = b.province_code where b.id = v_bill.business_id
    ),
    'methods', case
      when v_due = 0 or private.vnpay_takes(private.least_part(v_bill), v_due) then v_methods else array_remove(v_methods, 'vnpay')
    end,
    'vnpay_amounts', case when 'vnpay' = any (v_methods) then private.vnpay_amounts() end,
    'bank', case when v_settings.bank_bin is not null and private.bill_state(v_bill) = 'open' then jsonb_build_object(
      'bin', v_settings.bank_bin, 'account', v_settings.bank_account, 'account_name', v_settings.bank_account_name
    ) end,
    'duties', array(
      select duty
      from unnest('{payments_collect,payments_capture,payments_void,payments_refund,payments_simulate}'::public.duty[]) duty
      where private.may_on_bill(v_bill, duty)
    ),
    'payments', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'id', p.id, 'reference', p.reference, 'method', p.method, 'status', private.payment_status(p),
        'amount', p.amount, 'tendered', p.tendered, 'surplus', p.surplus, 'created_at', p.created_at, 'captured_at', p.captured_at,
        'refund_owed', case when v_bill.may_owe then private.refund_owed(p) else 0 end,
        'refunded', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded'),
        'refund_pending', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and (status = 'pending' or is_doubted))
      ) order by p.created_at), '[]')
      from public.payments p where p.bill_id = v_bill.id
    ),
    'write_offs', (
      select coalesce(jsonb_agg(jsonb_build_object('id', id, 'amount', amount, 'reason', reason, 'created_at', created_at) order by created_at), '[]')
      from public.write_offs where bill_id = v_bill.id and private.may_on_bill(v_bill, 'payments_read')
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.counted_bill (
  p_bill_id      uuid,
  p_with_pending boolean
)
  RETURNS public.bills
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := (select b from public.bills b where id = p_bill_id);
begin
  select coalesce(sum(amount), 0) into v_bill.paid from public.payments where bill_id = p_bill_id and status = 'captured';
  select coalesce(sum(amount_left), 0) into v_bill.written_off from private.bill_reductions where bill_id = p_bill_id and refund_id is null;
  select coalesce(sum(r.amount), 0), coalesce(sum(reduction.amount_left), 0) into v_bill.refunded, v_bill.goodwill
  from public.payments p join public.refunds r on r.payment_id = p.id left join private.bill_reductions reduction on reduction.refund_id = r.id
  where p.bill_id = p_bill_id and (r.status = 'succeeded' or p_with_pending and (r.status = 'pending' or r.is_doubted));
  return v_bill;
end $function$;

CREATE OR REPLACE FUNCTION private.create_charge (
  p_business_id uuid,
  p_module      text,
  p_description text,
  p_amount      bigint,
  p_key         uuid,
  p_branch_id   uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_permission text := private.duty_permission(p_module, 'payments_collect');
  v_branch_id uuid := coalesce(p_branch_id, (
    select branch_id from private.active_seats
    where user_id = private.require_caller() and business_id = p_business_id and module = p_module
  ));
  v_claim record;
begin
  perform private.require_reach(p_business_id, v_permission, v_branch_id, private.caller());
  perform private.require_branch(p_business_id, v_branch_id);
  if p_amount < 1 then
    perform private.fail('PT422', 'amount_too_small', 'amount');
  end if;

  v_claim := private.claim_key('create_charge', p_key, jsonb_build_array(p_business_id, p_module, p_description, p_amount, p_branch_id));
  if v_claim.is_new then
    insert into public.bills (id, business_id, module, branch_id, kind, description, amount, assignee_id)
    values (v_claim.id, p_business_id, p_module, v_branch_id, 'charge', p_description, p_amount, private.caller());
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.describe_restaurant_bill (
  p_session public.restaurant_sessions
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return (
    select to_jsonb(p_session) - '{join_code}'::text[] || jsonb_build_object(
      'table', t.name, 'branch', br.name, 'business', b.name, 'time_zone', b.time_zone,
      'address', concat_ws(', ', br.street, br.ward, p.name), 'phone', coalesce(br.phone, b.phone),
      'total', tab.total, 'goodwill', coalesce(bill.goodwill, 0), 'written_off', coalesce(bill.written_off, 0),
      'paid', coalesce(bill.paid - bill.refunded, 0), 'due', tab.due, 'owed', tab.owed, 'pay_token', bill.pay_token,
      'orders', (
        select coalesce(jsonb_agg(jsonb_build_object(
          'id', o.id, 'number', o.number, 'status', o.status, 'note', o.note, 'cancel_reason', o.cancel_reason, 'created_at', o.created_at,
          'lines', (
            select jsonb_agg(jsonb_build_object(
              'position', position, 'name', name, 'options', options, 'note', note, 'quantity', quantity, 'unit_price', unit_price
            ) order by position)
            from public.restaurant_order_lines where order_id = o.id
          )
        ) order by o.day, o.number), '[]')
        from public.restaurant_orders o where o.session_id = p_session.id
      )
    )
    from public.restaurant_tabs tab left join public.bills bill on bill.id = tab.bill_id, public.restaurant_tables t, public.branches br
    join public.businesses b on b.id = br.business_id join public.provinces p on p.code = br.province_code
    where tab.session_id = p_session.id and t.id = p_session.table_id and br.id = p_session.branch_id
  );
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
  elsif v_order.status = 'paid' and new.refunded > old.refunded and new.refunded = new.paid then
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

CREATE OR REPLACE FUNCTION private.follow_restaurant_bill()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_session_id uuid;
begin
  update public.restaurant_tabs set total = new.amount, paid = new.paid, due = private.bill_due(new), owed = private.bill_owed(new)
  where bill_id = new.id returning session_id into v_session_id;

  perform private.record_restaurant_event(new.business_id, new.branch_id, v_session_id, kind, jsonb_build_object('amount', amount), null)
  from (values
    ('bill_paid', new.paid - old.paid), ('bill_refunded', new.refunded - old.refunded), ('bill_written_off', new.written_off - old.written_off)
  ) change (kind, amount)
  where amount > 0;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.follow_shop_bill()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order_id uuid;
begin
  update public.shop_orders
  set paid = new.paid, refunded = new.refunded, pay_by = case when new.settled_at is null then pay_by end,
    is_test = exists (select from public.payments where bill_id = new.id and method = 'simulated')
  where bill_id = new.id
  returning id into v_order_id;

  if new.paid > old.paid then
    perform private.record_shop_step(v_order_id, 'paid', null, new.paid - old.paid);
  elsif new.refunded > old.refunded then
    perform private.record_shop_step(v_order_id, 'refunded', null, new.refunded - old.refunded);
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.goodwill_in (
  p_bill_id uuid,
  p_amount  bigint,
  p_kind    public.refund_kind
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.note_bill_settled()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  if private.bill_state(new) = 'paid' then
    new.settled_at := private.now();
  end if;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.open_refund (
  p_payment       public.payments,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind,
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

  v_goodwill := private.goodwill_in(p_payment.bill_id, p_amount, p_kind);
  insert into public.refunds (id, business_id, module, payment_id, amount, reason, handled_by, kind, goodwill)
  values (
    open_refund.id, p_payment.business_id, p_payment.module, p_payment.id, p_amount, p_reason, private.caller(),
    coalesce(p_kind, case when v_goodwill >= p_amount then 'goodwill' else 'owed' end::public.refund_kind), v_goodwill
  );
  insert into private.bill_reductions (bill_id, refund_id, amount_left) select p_payment.bill_id, open_refund.id, v_goodwill where v_goodwill > 0;
end $function$;

CREATE OR REPLACE FUNCTION private.order_package (
  p_package_id  uuid,
  p_key         uuid,
  p_business_id uuid,
  p_seen_total  bigint
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
  v_package public.packages := (select p from public.packages p where id = p_package_id and is_on_sale and price > 0);
  v_claim record;
  v_bill_id uuid;
begin
  if p_business_id is not null then
    perform private.require(p_business_id, 'manage_own_business');
  end if;

  v_claim := private.claim_key('order_package', p_key, jsonb_build_array(p_package_id, p_business_id));
  if v_claim.is_new then
    if v_package.id is null then
      perform private.fail('PT422', 'package_not_on_sale', 'package_id');
    end if;
    perform private.require_seen_total(p_seen_total, v_package.price);
    perform private.spend('order', v_caller::text);

    insert into public.bills (module, kind, description, amount, payer_id, return_path)
    values (
      'marketplace', 'membership',
      concat_ws(' · ', 'Tiệm ' || v_package.name_vi, (select name from public.businesses where id = p_business_id)),
      v_package.price, v_caller, '/account/orders'
    )
    returning id into v_bill_id;

    insert into public.orders (id, user_id, user_email, business_id, package_id, price, months, bill_id)
    select v_claim.id, id, email, p_business_id, p_package_id, v_package.price, v_package.months, v_bill_id
    from public.profiles where id = v_caller;
  end if;

  return (
    select jsonb_build_object('order_id', o.id, 'pay_token', b.pay_token)
    from public.orders o join public.bills b on b.id = o.bill_id where o.id = v_claim.id
  );
end $function$;

CREATE OR REPLACE FUNCTION private.receive (
  p_bill   public.bills,
  p_method public.payment_method,
  p_amount bigint,
  p_id     uuid                  DEFAULT gen_random_uuid()
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if (p_method in ('cash', 'transfer')) is not true then
    perform private.fail('PT422', 'method_not_by_hand', 'method');
  end if;
  insert into public.payments (id, business_id, module, bill_id, method, amount, tendered)
  values (p_id, p_bill.business_id, p_bill.module, p_bill.id, p_method, p_amount, case p_method when 'cash' then p_amount end);
  perform private.capture(p_id);
  return p_id;
end $function$;

CREATE OR REPLACE FUNCTION private.record_payment (
  p_bill_id   uuid,
  p_method    public.payment_method,
  p_amount    bigint,
  p_key       uuid,
  p_seen_paid bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.require_bill(p_bill_id, case p_method when 'cash' then 'payments_collect' else 'payments_capture' end::public.duty);
  v_claim record := private.claim_key('record_payment', p_key, jsonb_build_array(p_bill_id, p_method, p_amount));
begin
  if v_claim.is_new then
    -- No sum is too large here, so nothing else would stop two people from recording the same money.
    if p_seen_paid <> v_bill.paid then
      perform private.fail('PT409', 'paid_meanwhile');
    end if;
    perform private.receive(v_bill, p_method, p_amount, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.recount_bill (
  p_bill_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.bills b set paid = c.paid, refunded = c.refunded, goodwill = c.goodwill, written_off = c.written_off
  from private.counted_bill(p_bill_id, false) c where b.id = p_bill_id;
end $function$;

CREATE OR REPLACE FUNCTION private.refund_owed (
  p_payment public.payments
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_owed bigint := private.bill_owed(private.counted_bill(p_payment.bill_id, true));
begin
  return coalesce((
    select greatest(least(kept, v_owed - (kept_from_here - kept)), 0)
    from (
      select p.id, kept, sum(kept) over (order by p.captured_at desc, p.surplus desc, p.id) as kept_from_here
      from public.payments p, lateral (
        select p.amount - coalesce(sum(r.amount), 0) from public.refunds r where r.payment_id = p.id and (r.status <> 'failed' or r.is_doubted)
      ) unrefunded (kept)
      where p.bill_id = p_payment.bill_id and p.status = 'captured'
    ) shares
    where id = p_payment.id
  ), 0);
end $function$;

CREATE OR REPLACE FUNCTION private.refund_payment (
  p_payment_id    uuid,
  p_amount        bigint,
  p_reason        text,
  p_key           uuid,
  p_seen_refunded bigint,
  p_kind          public.refund_kind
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
  v_refund_id := (private.open_refund(v_payment, p_amount, p_reason, p_key, p_seen_refunded, p_kind)).id;
  perform private.settle_refund(v_refund_id, true);
  return v_refund_id;
end $function$;

CREATE OR REPLACE FUNCTION private.reprice_bill (
  p_bill_id uuid,
  p_amount  bigint,
  p_since   timestamp with time zone DEFAULT '-infinity'::timestamp WITH time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_lowered_by bigint;
begin
  select amount - p_amount into v_lowered_by from public.bills where id = p_bill_id for no key update;

  update private.bill_reductions reduction set amount_left = greatest(given.running - v_lowered_by, 0)
  from (
    select reduction.id, sum(amount_left) over (order by reduction.id) as running
    from private.bill_reductions reduction left join public.refunds r on r.id = refund_id
    where bill_id = p_bill_id and reduction.created_at >= p_since and (r.status is distinct from 'failed' or r.is_doubted)
  ) given
  where reduction.id = given.id and given.running - reduction.amount_left < v_lowered_by;

  update public.bills b set amount = p_amount, goodwill = c.goodwill, written_off = c.written_off
  from private.counted_bill(p_bill_id, false) c where b.id = p_bill_id and v_lowered_by <> 0;
end $function$;

CREATE OR REPLACE FUNCTION private.require_seen_total (
  p_seen  bigint,
  p_total bigint
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if p_seen <> p_total then
    perform private.fail('PT409', 'total_changed', p_total::text);
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.restaurant_line_reductions (
  p_session_ids uuid[]
)
  RETURNS TABLE (
    order_id   uuid,
    "position" integer,
    amount     bigint
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select order_id, position, (round(reduced * running / whole) - round(reduced * (running - price) / whole))::bigint
  from (
    select l.order_id, l.position, price, b.amount as whole, b.amount - private.bill_total(b) as reduced,
      sum(price) over (partition by tab.session_id order by o.day, o.number, l.position) as running
    from public.restaurant_tabs tab
    join public.bills b on b.id = tab.bill_id and b.goodwill + b.written_off > 0 and b.amount > 0
    join public.restaurant_orders o on o.session_id = tab.session_id and o.status <> 'cancelled'
    join public.restaurant_order_lines l on l.order_id = o.id,
    lateral (select l.quantity * l.unit_price) line (price)
    where tab.session_id = any (p_session_ids)
  ) priced;
$function$;

CREATE OR REPLACE FUNCTION private.restaurant_sales (
  p_business_id uuid,
  p_from        date,
  p_to          date,
  p_branch_id   uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  SET plan_cache_mode TO 'force_custom_plan'
  AS $function$
declare
  v_reached uuid[] := private.restaurant_branches_with('restaurant.reports.read');
  v_branch_ids uuid[] := array(
    select id from public.branches where business_id = p_business_id and id = any (v_reached) and id = coalesce(p_branch_id, id)
  );
begin
  if v_branch_ids = '{}' then
    perform private.require(p_business_id, 'restaurant.reports.read');
  end if;
  if (p_to - p_from between 0 and 365) is not true then
    perform private.fail('PT422', 'restaurant_sales_period', 'to_day');
  end if;

  return (
    with sent as materialized (
      select id, day, branch_id, session_id from public.restaurant_orders
      where branch_id = any (v_branch_ids) and day between p_from and p_to and status <> 'cancelled'
    ), sold as materialized (
      select o.*, l.dish_id, l.quantity, l.quantity * l.unit_price - coalesce(reduction.amount, 0) as amount
      from sent o join public.restaurant_order_lines l on l.order_id = o.id
      left join private.restaurant_line_reductions(array(select distinct session_id from sent)) reduction
        on reduction.order_id = l.order_id and reduction.position = l.position
    )
    select jsonb_build_object(
      'days', (
        select jsonb_agg(jsonb_build_object('day', p_from + n, 'sales', coalesce(sales, 0), 'orders', coalesce(orders, 0)) order by n)
        from generate_series(0, p_to - p_from) n
        left join (select day, sum(amount) as sales, count(distinct id) as orders from sold group by day) daily on daily.day = p_from + n
      ),
      'dishes', (
        select coalesce(jsonb_agg(jsonb_build_object('id', d.id, 'name', d.name, 'sales', sales, 'portions', portions) order by sales desc, d.name), '[]')
        from (select dish_id, sum(amount) as sales, sum(quantity) as portions from sold group by dish_id) by_dish
        join public.restaurant_dishes d on d.id = by_dish.dish_id
      ),
      'branches', (
        select coalesce(jsonb_agg(jsonb_build_object('id', b.id, 'name', b.name, 'sales', sales, 'parties', parties) order by sales desc, b.name), '[]')
        from (select branch_id, sum(amount) as sales, count(distinct session_id) as parties from sold group by branch_id) by_branch
        join public.branches b on b.id = by_branch.branch_id
      )
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.send_restaurant_order (
  p_session_id uuid,
  p_key        uuid,
  p_note       text,
  p_seen_total bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.orders.create', true);
  v_claim record := private.claim_key('send_restaurant_order', p_key, jsonb_build_array(p_session_id, p_note));
  v_dish_ids uuid[] := array(select distinct dish_id from public.restaurant_cart_items where session_id = p_session_id);
  v_number int;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;
  if v_dish_ids = '{}' then
    perform private.fail('PT409', 'restaurant_cart_empty');
  end if;
  perform private.spend('restaurant_order', p_session_id::text);
  perform private.check_restaurant_offer(branch_id, dish_id, option_ids) from public.restaurant_cart_items where session_id = p_session_id;

  perform from public.restaurant_stock where branch_id = v_session.branch_id and dish_id = any (v_dish_ids) order by dish_id for no key update;
  if exists (select from unnest(v_dish_ids) dish_id where private.is_restaurant_cart_short(v_session.branch_id, p_session_id, dish_id)) then
    perform private.fail('PT409', 'restaurant_sold_out');
  end if;

  v_number := private.add_restaurant_order(v_claim.id, v_session, p_note);
  perform private.require_seen_total(p_seen_total, sum(quantity * unit_price)::bigint) from public.restaurant_order_lines where order_id = v_claim.id;
  perform private.move_restaurant_stock(v_session.branch_id, dish_id, -sum(quantity)::int, 'order', null, v_claim.id)
  from public.restaurant_order_lines where order_id = v_claim.id group by dish_id;
  delete from public.restaurant_cart_items where session_id = p_session_id;
  update public.restaurant_sessions set bill_requested_at = null where id = p_session_id and bill_requested_at is not null;
  perform private.update_restaurant_bill(p_session_id);

  perform private.record_in_restaurant_session(v_session, 'order_sent', v_started, jsonb_build_object('number', v_number));
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.settle_refund (
  p_refund_id   uuid,
  p_succeeded   boolean,
  p_code        text    DEFAULT NULL::text,
  p_transaction text    DEFAULT NULL::text,
  p_note        text    DEFAULT NULL::text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.update_restaurant_bill (
  p_session_id uuid,
  p_since      timestamp with time zone DEFAULT '-infinity'::timestamp WITH time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_tab public.restaurant_tabs := (select tab from public.restaurant_tabs tab where session_id = p_session_id);
  v_total bigint := (
    select coalesce(sum(l.quantity * l.unit_price), 0)
    from public.restaurant_orders o join public.restaurant_order_lines l on l.order_id = o.id
    where o.session_id = p_session_id and o.status <> 'cancelled'
  );
begin
  if v_tab.bill_id is not null then
    perform private.reprice_bill(v_tab.bill_id, v_total, p_since);
    update public.bills set description = private.restaurant_bill_title(p_session_id) where id = v_tab.bill_id;
  elsif v_total > 0 then
    insert into public.bills (business_id, module, branch_id, kind, description, amount, smallest_part, return_path)
    values (
      v_tab.business_id, 'restaurant', v_tab.branch_id, 'restaurant_meal', private.restaurant_bill_title(p_session_id),
      v_total, 10000, '/restaurant/meals/' || p_session_id || '?tab=bill'
    )
    returning id into v_tab.bill_id;
    update public.restaurant_tabs set bill_id = v_tab.bill_id, total = v_total, due = v_total where session_id = p_session_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.write_off (
  p_bill_id  uuid,
  p_amount   bigint,
  p_reason   text,
  p_key      uuid,
  p_seen_due bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_refund');
  v_claim record := private.claim_key('write_off', p_key, jsonb_build_array(p_bill_id, p_amount, p_reason));
  v_due bigint := private.bill_due(v_bill);
begin
  if not v_claim.is_new then
    return v_claim.id;
  elsif v_due = 0 then
    perform private.fail('PT409', 'bill_not_open');
  elsif p_seen_due <> v_due then
    perform private.fail('PT409', 'due_changed', v_due::text);
  elsif p_amount > v_due then
    perform private.fail('PT409', 'amount_exceeds_due', 'amount');
  elsif private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;

  insert into public.write_offs (id, business_id, module, bill_id, amount, reason, handled_by)
  values (v_claim.id, v_bill.business_id, v_bill.module, p_bill_id, p_amount, p_reason, private.caller());
  insert into private.bill_reductions (bill_id, amount_left) values (p_bill_id, p_amount);
  perform private.recount_bill(p_bill_id);
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION public.begin_vnpay_refund (
  actor_id        uuid,
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint             DEFAULT NULL::bigint,
  kind            public.refund_kind DEFAULT NULL::public.refund_kind
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
RETURN private.begin_vnpay_refund(actor_id, payment_id, amount, reason, idempotency_key, seen_refunded, kind);

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.capture_payment (
  payment_id uuid,
  amount     bigint DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.capture_payment(payment_id, amount);

REVOKE ALL ON FUNCTION "public"."capture_payment"(uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.order_package (
  package_id      uuid,
  idempotency_key uuid,
  business_id     uuid   DEFAULT NULL::uuid,
  seen_total      bigint DEFAULT NULL::bigint
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
RETURN private.order_package(package_id, idempotency_key, business_id, seen_total);

REVOKE ALL ON FUNCTION "public"."order_package"(uuid, uuid, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.record_payment (
  bill_id         uuid,
  method          public.payment_method,
  amount          bigint,
  idempotency_key uuid,
  seen_paid       bigint                DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.record_payment(bill_id, method, amount, idempotency_key, seen_paid);

REVOKE ALL ON FUNCTION "public"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.refund_payment (
  payment_id      uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_refunded   bigint             DEFAULT NULL::bigint,
  kind            public.refund_kind DEFAULT NULL::public.refund_kind
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.refund_payment(payment_id, amount, reason, idempotency_key, seen_refunded, kind);

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.send_restaurant_order (
  session_id      uuid,
  idempotency_key uuid,
  note            text   DEFAULT NULL::text,
  seen_total      bigint DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.send_restaurant_order(session_id, idempotency_key, note, seen_total);

REVOKE ALL ON FUNCTION "public"."send_restaurant_order"(uuid, uuid, text, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.write_off (
  bill_id         uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_due        bigint DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.write_off(bill_id, amount, reason, idempotency_key, seen_due);

REVOKE ALL ON FUNCTION "public"."write_off"(uuid, bigint, text, uuid, bigint) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "private"."bill_reductions"
  ADD CONSTRAINT "bill_reductions_bill_id_fkey" FOREIGN KEY (bill_id) REFERENCES public.bills(id) ON DELETE CASCADE;

ALTER TABLE "private"."bill_reductions"
  ADD CONSTRAINT "bill_reductions_refund_id_fkey" FOREIGN KEY (refund_id) REFERENCES public.refunds(id) ON DELETE CASCADE;

ALTER TABLE "public"."bills"
  ADD CONSTRAINT "bills_amount_check" CHECK (((amount >= 0) AND (amount <= '9999999999'::bigint)));

ALTER TABLE "public"."bills"
  ADD CONSTRAINT "bills_check" CHECK (((refunded >= 0) AND (refunded <= paid)));

ALTER TABLE "public"."bills"
  ADD CONSTRAINT "bills_goodwill_check" CHECK ((goodwill >= 0));

ALTER TABLE "public"."bills"
  ADD CONSTRAINT "bills_paid_check" CHECK ((paid >= 0));

ALTER TABLE "public"."bills"
  ADD CONSTRAINT "bills_written_off_check" CHECK ((written_off >= 0));

ALTER TABLE "public"."payments"
  ADD CONSTRAINT "payments_amount_check" CHECK (((amount >= 1) AND (amount <= '9999999999'::bigint)));

ALTER TABLE "public"."refunds"
  ADD CONSTRAINT "refunds_goodwill_check" CHECK (
CASE kind
    WHEN 'goodwill'::public.refund_kind THEN (goodwill = amount)
    WHEN 'mistake'::public.refund_kind THEN (goodwill = 0)
    ELSE ((goodwill >= 0) AND (goodwill < amount))
END);

ALTER TABLE "public"."write_offs"
  ADD CONSTRAINT "write_offs_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "public"."write_offs"
  ADD CONSTRAINT "write_offs_handled_by_fkey" FOREIGN KEY (handled_by) REFERENCES public.profiles(id) ON DELETE SET NULL;

ALTER TABLE "public"."write_offs"
  ADD CONSTRAINT "write_offs_payee_bill_id_fkey" FOREIGN KEY (payee, bill_id) REFERENCES public.bills(payee, id);

CREATE VIEW "public"."bill_balances" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    module,
    branch_id,
    kind,
    description,
    pay_token,
    payer_id,
    assignee_id,
    amount,
    goodwill,
    written_off,
    paid,
    refunded,
    private.bill_state(b.*) AS state,
    private.bill_total(b.*) AS total,
    private.bill_due(b.*) AS due,
    private.bill_owed(b.*) AS owed,
    expires_at,
    cancelled_at,
    settled_at,
    created_at
   FROM public.bills b;

REVOKE ALL ON TABLE "public"."bill_balances" FROM "anon";

CREATE VIEW "public"."payment_list" WITH (security_invoker=true) AS  SELECT p.id,
    p.business_id,
    p.module,
    b.branch_id,
    p.bill_id,
    b.kind,
    b.description,
    b.pay_token,
    p.reference,
    p.method,
        CASE
            WHEN (p.status = 'pending'::public.payment_status) THEN private.payment_status(p.*)
            ELSE p.status
        END AS status,
    p.amount,
    p.tendered,
    p.provider_code,
    p.provider_transaction,
    r.refunded,
    r.refund_pending,
        CASE
            WHEN b.may_owe THEN private.refund_owed(p.*)
            ELSE (0)::bigint
        END AS refund_owed,
    p.created_at,
    p.captured_at,
        CASE
            WHEN (p.captured_at IS NULL) THEN p.created_at
            ELSE p.captured_at
        END AS dated_at,
    p.payee
   FROM (public.payments p
     JOIN public.bills b ON ((b.id = p.bill_id))),
    LATERAL ( SELECT (COALESCE(sum(refunds.amount) FILTER (WHERE (refunds.status = 'succeeded'::public.refund_status)), (0)::numeric))::bigint AS refunded,
            (COALESCE(sum(refunds.amount) FILTER (WHERE ((refunds.status = 'pending'::public.refund_status) OR refunds.is_doubted)), (0)::numeric))::bigint AS refund_pending
           FROM public.refunds
          WHERE (refunds.payment_id = p.id)) r;

CREATE OR REPLACE FUNCTION private.list_payments (
  p_business_id       uuid,
  p_module            text,
  p_from              date,
  p_to                date,
  p_method            public.payment_method,
  p_status            public.payment_status,
  p_is_owed           boolean,
  p_query             text,
  p_is_refund_pending boolean
)
  RETURNS SETOF public.payment_list
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  SET plan_cache_mode TO 'force_generic_plan'
  AS $function$
declare
  v_zone text := coalesce((select time_zone from public.businesses where id = p_business_id), private.platform_time_zone());
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_payee uuid := coalesce(p_business_id, '00000000-0000-0000-0000-000000000000');
  v_starts timestamptz := coalesce(p_from::timestamp at time zone v_zone, '-infinity');
  v_ends timestamptz := coalesce((p_to + 1)::timestamp at time zone v_zone, 'infinity');
  v_suspects uuid[];
begin
  perform private.require_lister(p_business_id, p_module);
  -- What is owed back is asked of all time, so a small index says which bills can owe anything.
  if p_is_owed then
    v_suspects := array(select id from public.bills where payee = v_payee and may_owe);
  end if;
  -- So are refunds that await their outcome.
  if p_is_refund_pending then
    v_suspects := array(
      select p.bill_id from public.refunds r join public.payments p on p.id = r.payment_id
      where r.payee = v_payee and (r.status = 'pending' or r.is_doubted)
    );
  end if;
  if v_suspects = '{}' then
    return;
  end if;

  return query
    select * from public.payment_list
    where payee = v_payee and module = p_module and dated_at >= v_starts and dated_at < v_ends
      and (p_method is null or method = p_method)
      and (p_status is null or status = p_status)
      and (v_suspects is null or bill_id in (select unnest(v_suspects)))
      and (p_is_owed is not true or refund_owed > 0)
      and (p_is_refund_pending is not true or refund_pending > 0)
      and (v_words is null or strpos(private.fold(reference || ' ' || description), v_words) > 0);
end $function$;

CREATE OR REPLACE FUNCTION private.payment_totals (
  p_business_id       uuid,
  p_module            text,
  p_from              date,
  p_to                date,
  p_method            public.payment_method,
  p_status            public.payment_status,
  p_is_owed           boolean,
  p_query             text,
  p_is_refund_pending boolean
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN
  (SELECT jsonb_build_object('captured', COALESCE(sum(list_payments.amount) FILTER (WHERE real_money.is_revenue), (0)::numeric), 'refunded', COALESCE(sum(list_payments.refunded)
  FILTER (WHERE real_money.is_revenue),
  (0)::numeric),
  'revenue',
  COALESCE(sum((list_payments.amount - list_payments.refunded)) FILTER (WHERE real_money.is_revenue), (0)::numeric),
  'pending',
  COALESCE(sum(list_payments.amount) FILTER (WHERE (list_payments.status = 'pending'::public.payment_status)), (0)::numeric),
  'refund_owed',
  COALESCE(sum(list_payments.refund_owed) FILTER (WHERE real_money.is_revenue), (0)::numeric),
  'simulated',
  COALESCE(sum(list_payments.amount) FILTER (WHERE (list_payments.method = 'simulated'::public.payment_method)), (0)::numeric)) AS jsonb_build_object FROM
  private.list_payments(payment_totals.p_business_id, payment_totals.p_module, payment_totals.p_from, payment_totals.p_to, payment_totals.p_method, payment_totals.p_status,
  payment_totals.p_is_owed,
  payment_totals.p_query,
  payment_totals.p_is_refund_pending)
  list_payments(id, business_id, module, branch_id, bill_id, kind, description, pay_token, reference, method, status, amount, tendered, provider_code, provider_transaction,
  refunded,
  refund_pending,
  refund_owed,
  created_at,
  captured_at,
  dated_at,
  payee),
  LATERAL (SELECT ((list_payments.status = 'captured'::public.payment_status) AND (list_payments.method <> 'simulated'::public.payment_method)) AS "?column?")
  real_money(is_revenue));

CREATE OR REPLACE FUNCTION public.list_payments (
  module            text,
  business_id       uuid                  DEFAULT NULL::uuid,
  from_day          date                  DEFAULT NULL::date,
  to_day            date                  DEFAULT NULL::date,
  method            public.payment_method DEFAULT NULL::public.payment_method,
  status            public.payment_status DEFAULT NULL::public.payment_status,
  is_refund_owed    boolean               DEFAULT NULL::boolean,
  query             text                  DEFAULT NULL::text,
  is_refund_pending boolean               DEFAULT NULL::boolean
)
  RETURNS SETOF public.payment_list
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.list_payments($2, $1, $3, $4, $5, $6, $7, $8, $9)$function$;

REVOKE ALL ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.payment_totals (
  module            text,
  business_id       uuid                  DEFAULT NULL::uuid,
  from_day          date                  DEFAULT NULL::date,
  to_day            date                  DEFAULT NULL::date,
  method            public.payment_method DEFAULT NULL::public.payment_method,
  status            public.payment_status DEFAULT NULL::public.payment_status,
  is_refund_owed    boolean               DEFAULT NULL::boolean,
  query             text                  DEFAULT NULL::text,
  is_refund_pending boolean               DEFAULT NULL::boolean
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN private.payment_totals(business_id, module, from_day, to_day, method, status, is_refund_owed, query, is_refund_pending);

REVOKE ALL ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC, "anon", "service_role";

REVOKE ALL ON TABLE "public"."payment_list" FROM "anon";

CREATE INDEX bill_reductions_bill_id_idx ON private.bill_reductions USING btree (bill_id);

CREATE INDEX bills_may_owe_idx ON public.bills USING btree (payee)
  WHERE may_owe;

CREATE INDEX restaurant_tabs_branch_id_idx1 ON public.restaurant_tabs USING btree (branch_id)
  WHERE ((due > 0) OR (owed > 0));

CREATE INDEX write_offs_bill_id_idx ON public.write_offs USING btree (bill_id);

CREATE INDEX write_offs_handled_by_idx ON public.write_offs USING btree (handled_by);

CREATE INDEX write_offs_payee_idx ON public.write_offs USING btree (payee);

CREATE TRIGGER audit
  AFTER INSERT OR UPDATE OF amount, cancelled_at ON public.bills
  FOR EACH ROW
  EXECUTE FUNCTION
    private.audit('row', 'duty:payments_read', 'payee', 'pay_token', 'payer_id', 'assignee_id', 'return_path', 'paid', 'refunded', 'goodwill', 'written_off', 'settled_at',
    'may_owe');

CREATE TRIGGER follow_restaurant_bill
  AFTER UPDATE OF amount, paid, refunded, goodwill, written_off ON public.bills
  FOR EACH ROW
  WHEN ((new.kind = 'restaurant_meal'::text))
  EXECUTE FUNCTION private.follow_restaurant_bill();

CREATE TRIGGER note_settled
  BEFORE UPDATE OF amount, paid, goodwill, written_off ON public.bills
  FOR EACH ROW
  WHEN ((new.settled_at IS NULL))
  EXECUTE FUNCTION private.note_bill_settled();

CREATE TRIGGER void_needless_payments
  AFTER UPDATE OF amount, paid, written_off, cancelled_at ON public.bills
  FOR EACH ROW
  EXECUTE FUNCTION private.void_needless_payments();

CREATE TRIGGER announce
  AFTER INSERT ON public.write_offs
  FOR EACH ROW
  EXECUTE FUNCTION private.announce_payment();

CREATE TRIGGER audit
  AFTER INSERT ON public.write_offs
  FOR EACH ROW
  EXECUTE FUNCTION private.audit('row', 'duty:payments_read', 'payee', 'bill_id', 'handled_by');

CREATE TRIGGER keep_money_record
  BEFORE DELETE OR UPDATE ON public.write_offs
  FOR EACH ROW
  EXECUTE FUNCTION private.keep_money_record();

CREATE TRIGGER log_activity
  AFTER INSERT ON public.write_offs
  FOR EACH ROW
  WHEN ((new.business_id IS NULL))
  EXECUTE FUNCTION private.log_activity('*');

CREATE TRIGGER never_truncate
  BEFORE TRUNCATE ON public.write_offs
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.never_truncate_money();

CREATE TRIGGER tidy
  BEFORE INSERT ON public.write_offs
  FOR EACH ROW
  EXECUTE FUNCTION private.tidy('reason');

CREATE POLICY "select_with_bill" ON "public"."write_offs"
  FOR SELECT
  TO "authenticated"
  USING
    ((((business_id = ANY (( SELECT private.my_businesses_on_duty('payments_read'::public.duty) AS my_businesses_on_duty)::uuid[])) OR ((business_id >= ( SELECT
    private.first_id_if('canManageBusinesses'::text, true) AS first_id_if)) AND (business_id <= ( SELECT private.last_id() AS last_id))) OR
    (payee = ( SELECT private.first_id_if('canManageOrders'::text) AS first_id_if))) AND (EXISTS ( SELECT
   FROM public.bills b
  WHERE (b.id = write_offs.bill_id)
 OFFSET 0))));

COMMENT ON COLUMN "public"."bills"."amount" IS 'Its price. bill_balances has the total, which is less goodwill and write-offs, and what is due or owed back.';

COMMENT ON COLUMN "public"."bills"."may_owe" IS 'False if nothing is owed back whatever the time. It spares lists a look at every bill.';

COMMENT ON COLUMN "public"."bills"."paid" IS 'All the money that came, which may be more than the amount.';

COMMENT ON COLUMN "public"."bills"."settled_at" IS 'When nothing was due for the first time. From then on it cannot expire.';

COMMENT ON COLUMN "public"."payments"."surplus" IS 'The part that was not due when it came. payment_list has what is owed back now.';

COMMENT ON COLUMN "public"."refunds"."goodwill" IS 'The part that is goodwill. A refund that names no kind may pay back what is owed and go beyond it.';

COMMENT ON COLUMN "public"."refunds"."kind" IS 'It pays back what is owed, takes back a payment recorded by mistake, or is goodwill, which lowers the bill''s total.';

COMMENT ON COLUMN "public"."restaurant_tabs"."total" IS 'The sum of its orders that are not cancelled, before goodwill and write-offs.';

COMMENT ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) IS 'Adds a pending refund, and returns what its request to VNPay needs. Secret key only.';

COMMENT ON FUNCTION "public"."cancel_charge"(uuid) IS 'Cancels a counter bill that is still open. What was paid on it is owed back.';

COMMENT ON FUNCTION "public"."capture_payment"(uuid, bigint) IS 'Confirms that a transfer has reached the bank account, also one that expired or is void. amount is the sum that came, if it is another.';

COMMENT ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) IS 'A module''s payments, by days of the payee''s time zone. Order and page it like a table.';

COMMENT ON FUNCTION "public"."order_package"(uuid, uuid, uuid, bigint) IS 'Orders a package at today''s price, unless that differs from seen_total. Returns {order_id, pay_token}.';

COMMENT ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) IS 'The sums of list_payments: {captured, refunded, revenue, pending, refund_owed, simulated}.';

COMMENT ON FUNCTION "public"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) IS 'Records cash or a transfer that has arrived, whatever the bill''s state. seen_paid is the bill''s paid sum as the caller last read it.';

COMMENT ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) IS 'Records a refund of cash or a transfer. VNPay''s go through the function vnpay-refund. With no kind, it pays back what is owed and the rest is goodwill. seen_refunded is the payment''s refunded sum as the caller last read it.';

COMMENT ON FUNCTION "public"."send_restaurant_order"(uuid, uuid, text, bigint) IS 'Sends the cart to the kitchen, unless its total differs from seen_total. Returns the order''s id.';

COMMENT ON FUNCTION "public"."write_off"(uuid, bigint, text, uuid, bigint) IS 'Gives up some or all of what is due. seen_due is what was due as the caller last read it.';

COMMENT ON TABLE "private"."bill_reductions" IS 'How far each refund of goodwill, or with no refund_id each write-off, still lowers its bill. Cancelling goods uses it up.';

COMMENT ON TABLE "public"."restaurant_tabs" IS 'What a session has ordered and paid. Its sums are copies of its bill''s, for those who cannot read bills.';

COMMENT ON TABLE "public"."write_offs" IS 'What was due and has been given up. It lowers the bill''s total, and never changes.';

COMMENT ON VIEW "public"."bill_balances" IS 'Bills as they stand now: their state, their total, and what is due or owed back.';

COMMENT ON VIEW "public"."payment_list" IS 'Payments with their bill and refunds. refund_owed is the payment''s share of what its bill owes back.';

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) TO "service_role";

REVOKE ALL ON FUNCTION "private"."bill_owed"(public.bills) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."bill_owed"(public.bills) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."bill_owed"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."bill_owed"(public.bills) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."bill_owed"(public.bills) TO "service_role";

REVOKE ALL ON FUNCTION "private"."bill_total"(public.bills) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."bill_total"(public.bills) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."bill_total"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."bill_total"(public.bills) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."bill_total"(public.bills) TO "service_role";

REVOKE ALL ON FUNCTION "private"."capture_payment"(uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."capture_payment"(uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."capture_payment"(uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."capture_payment"(uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."counted_bill"(uuid, boolean) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."counted_bill"(uuid, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."counted_bill"(uuid, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."goodwill_in"(uuid, bigint, public.refund_kind) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."goodwill_in"(uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."goodwill_in"(uuid, bigint, public.refund_kind) TO "postgres";

REVOKE ALL ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."note_bill_settled"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."note_bill_settled"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."note_bill_settled"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_refund"(public.payments, bigint, text, uuid, bigint, public.refund_kind) TO "postgres";

REVOKE ALL ON FUNCTION "private"."order_package"(uuid, uuid, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."order_package"(uuid, uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."order_package"(uuid, uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."order_package"(uuid, uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."receive"(public.bills, public.payment_method, bigint, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."receive"(public.bills, public.payment_method, bigint, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."receive"(public.bills, public.payment_method, bigint, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."recount_bill"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."recount_bill"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."recount_bill"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."refund_owed"(public.payments) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."refund_owed"(public.payments) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."refund_owed"(public.payments) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."refund_owed"(public.payments) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."refund_owed"(public.payments) TO "service_role";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reprice_bill"(uuid, bigint, timestamp WITH time zone) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."reprice_bill"(uuid, bigint, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reprice_bill"(uuid, bigint, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_seen_total"(bigint, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_seen_total"(bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_seen_total"(bigint, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."restaurant_line_reductions"(uuid[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."restaurant_line_reductions"(uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."restaurant_line_reductions"(uuid[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."send_restaurant_order"(uuid, uuid, text, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."send_restaurant_order"(uuid, uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."send_restaurant_order"(uuid, uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."send_restaurant_order"(uuid, uuid, text, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."update_restaurant_bill"(uuid, timestamp WITH time zone) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."update_restaurant_bill"(uuid, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."update_restaurant_bill"(uuid, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."write_off"(uuid, bigint, text, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."write_off"(uuid, bigint, text, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."write_off"(uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."write_off"(uuid, bigint, text, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."begin_vnpay_refund"(uuid, uuid, bigint, text, uuid, bigint, public.refund_kind) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."capture_payment"(uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."capture_payment"(uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."capture_payment"(uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."order_package"(uuid, uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."order_package"(uuid, uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."order_package"(uuid, uuid, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."record_payment"(uuid, public.payment_method, bigint, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."refund_payment"(uuid, bigint, text, uuid, bigint, public.refund_kind) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."send_restaurant_order"(uuid, uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."send_restaurant_order"(uuid, uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."send_restaurant_order"(uuid, uuid, text, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."write_off"(uuid, bigint, text, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."write_off"(uuid, bigint, text, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."write_off"(uuid, bigint, text, uuid, bigint) TO "postgres";

REVOKE ALL ON TABLE "public"."write_offs" FROM "authenticated";

GRANT SELECT ON TABLE "public"."write_offs" TO "authenticated";

REVOKE ALL ON TABLE "public"."write_offs" FROM "service_role";

GRANT SELECT ON TABLE "public"."write_offs" TO "service_role";

REVOKE ALL ON TABLE "public"."bill_balances" FROM "authenticated";

GRANT SELECT ON TABLE "public"."bill_balances" TO "authenticated";

REVOKE ALL ON TABLE "public"."bill_balances" FROM "service_role";

GRANT SELECT ON TABLE "public"."bill_balances" TO "service_role";

REVOKE ALL ON TABLE "public"."payment_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."payment_list" TO "authenticated";

REVOKE ALL ON TABLE "public"."payment_list" FROM "service_role";

GRANT SELECT ON TABLE "public"."payment_list" TO "service_role";

CREATE INDEX write_offs_business_id_created_at_idx ON public.write_offs USING btree (business_id, created_at);

-- Stored bills join the one equation. Nobody is mailed, and nothing is logged, for what happened long ago.
alter table public.bills disable trigger user;
alter table public.refunds disable trigger user;
alter table public.write_offs disable trigger user;

update public.bills b
set settled_at = coalesce((select max(captured_at) from public.payments where bill_id = b.id and amount > surplus), created_at)
where paid = amount;

-- No refund had a kind. Each bill's history is played again, as if its refunds had been made today without one.
do $$
declare
  v_bill record;
  v_event record;
  v_total bigint;
  v_kept bigint;
  v_goodwill bigint;
  v_used bigint;
begin
  for v_bill in
    select b.*, tab.session_id from public.bills b left join public.restaurant_tabs tab on tab.bill_id = b.id
    where exists (select from public.payments p join public.refunds r on r.payment_id = p.id where p.bill_id = b.id)
  loop
    v_total := case when v_bill.session_id is null then v_bill.amount else 0 end;
    v_kept := 0;
    for v_event in
      with orders as (
        select o.*, (select sum(quantity * unit_price) from public.restaurant_order_lines where order_id = o.id) as price
        from public.restaurant_orders o where session_id = v_bill.session_id
      )
      select created_at as at, 1 as rank, 'ordered' as kind, price as amount, id, null::timestamptz as since from orders
      union all select captured_at, 2, 'paid', amount, id, null from public.payments where bill_id = v_bill.id and status = 'captured'
      union all select moved_at, 3, 'cancelled', price, id, created_at from orders where status = 'cancelled'
      union all select least(v_bill.cancelled_at, case when v_bill.settled_at is null then v_bill.expires_at end), 3, 'ended', 0, null, null
      union all select r.created_at, 4, case when r.status = 'failed' and not r.is_doubted then 'failed' else 'refunded' end, r.amount, r.id, null
        from public.payments p join public.refunds r on r.payment_id = p.id where p.bill_id = v_bill.id
      order by at, rank
    loop
      if v_event.kind = 'ordered' then
        v_total := v_total + v_event.amount;
      elsif v_event.kind = 'paid' then
        v_kept := v_kept + v_event.amount;
      elsif v_event.kind = 'ended' then
        v_total := 0;
      elsif v_event.kind = 'cancelled' then
        with given as (
          select id, amount_left, sum(amount_left) over (order by id) as running
          from private.bill_reductions where bill_id = v_bill.id and created_at >= v_event.since
            and refund_id in (select id from public.refunds where status <> 'failed' or is_doubted)
        ), used as (
          update private.bill_reductions reduction set amount_left = least(given.amount_left, greatest(running - v_event.amount, 0))
          from given where reduction.id = given.id returning given.amount_left - reduction.amount_left as part
        )
        select coalesce(sum(part), 0) into v_used from used;
        v_total := v_total - (v_event.amount - v_used);
      else
        v_goodwill := greatest(v_event.amount - greatest(v_kept - v_total, 0), 0);
        update public.refunds
        set goodwill = v_goodwill, kind = case when v_goodwill = amount then 'goodwill' else 'owed' end::public.refund_kind
        where id = v_event.id;
        insert into private.bill_reductions (bill_id, refund_id, amount_left, created_at)
        select v_bill.id, v_event.id, v_goodwill, v_event.at where v_goodwill > 0;
        if v_event.kind = 'refunded' then
          v_total := v_total - v_goodwill;
          v_kept := v_kept - v_event.amount;
        end if;
      end if;
    end loop;
  end loop;
end $$;

-- A table's bill was for what had been paid and what was due. It is now for what was ordered.
update public.bills b set amount = tab.total from public.restaurant_tabs tab where tab.bill_id = b.id and b.amount <> tab.total;

select private.recount_bill(bill_id) from (
  select bill_id from public.payments where surplus > 0
  union select p.bill_id from public.payments p join public.refunds r on r.payment_id = p.id
) changed;

-- A false debt made the next round free. A party that was told so and has left owes nothing.
with given_up as (
  insert into public.write_offs (id, business_id, module, bill_id, amount, reason, created_at)
  select gen_random_uuid(), b.business_id, b.module, b.id, private.bill_due(b), 'Không thu khi đóng bàn', s.closed_at
  from public.bills b join public.restaurant_tabs tab on tab.bill_id = b.id join public.restaurant_sessions s on s.id = tab.session_id
  where s.closed_at is not null and private.bill_due(b) > 0
  returning bill_id, amount, created_at
)
insert into private.bill_reductions (bill_id, amount_left, created_at) table given_up;
select private.recount_bill(bill_id) from public.write_offs;

update public.restaurant_tabs tab set paid = b.paid, due = private.bill_due(b), owed = private.bill_owed(b)
from public.bills b where b.id = tab.bill_id;

alter table public.bills enable trigger user;
alter table public.refunds enable trigger user;
alter table public.write_offs enable trigger user;
