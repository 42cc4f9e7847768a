SET local check_function_bodies = off;

DROP TRIGGER "follow_shop_bill" ON "public"."bills";

DROP TRIGGER "announce" ON "public"."shop_orders";

DROP TRIGGER "audit" ON "public"."shop_orders";

DROP TRIGGER "time_confirmation" ON "public"."shop_orders";

DROP INDEX "public"."shop_orders_refund_idx";

DROP VIEW "private"."expired_shop_addresses";

DROP VIEW "private"."finished_shop_orders";

DROP VIEW "public"."shop_customer_list";

DROP VIEW "public"."shop_office_orders";

DROP FUNCTION "private"."export_shop_orders"(uuid, date, date);

DROP FUNCTION "private"."shop_sales"(uuid, date, date);

DROP FUNCTION "public"."export_shop_orders"(uuid, date, date);

DROP VIEW "public"."shop_order_list";

DROP FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean);

DROP FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean);

DROP FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid);

DROP FUNCTION "private"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid);

ALTER TABLE "public"."shop_orders"
  DROP COLUMN "payment_state";

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "written_off" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "due" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "owed" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "payment_state" public.shop_payment_state GENERATED ALWAYS AS (
CASE
    WHEN (owed > 0) THEN 'refund_due'::public.shop_payment_state
    WHEN ((due = 0) AND (refunded > 0) AND (refunded = paid)) THEN 'refunded'::public.shop_payment_state
    WHEN ((due = 0) AND (((paid - refunded) + written_off) >= ((subtotal - discount) + shipping_fee))) THEN 'paid'::public.shop_payment_state
    WHEN ((due = 0) AND (refunded > 0)) THEN 'partly_refunded'::public.shop_payment_state
    WHEN (paid > refunded) THEN 'partly_paid'::public.shop_payment_state
    ELSE 'unpaid'::public.shop_payment_state
END) STORED NOT NULL;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "goodwill" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "refund_pending" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "may_owe" boolean GENERATED ALWAYS AS (((owed > 0) OR ((paid > refunded) AND (COALESCE(pay_by, confirm_by) IS NOT NULL)))) STORED NOT NULL;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "is_refunded" boolean GENERATED ALWAYS AS (((paid > 0) AND (due = 0) AND ((refunded + refund_pending) = paid))) STORED NOT NULL;

ALTER TYPE "public"."shop_step" ADD VALUE 'paid_late' AFTER 'unconfirmed';


SET local check_function_bodies = off;

ALTER TYPE "public"."shop_step" ADD VALUE 'payment_reversed' AFTER 'paid_late';


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.cancel_shop_order (
  p_order_id uuid,
  p_note     text
)
  RETURNS void
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  select private.change_shop_status(private.require_not_lapsed(private.require_shop_order(p_order_id, 'shop.orders.cancel', true)), 'cancelled', p_note);
$function$;


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.change_shop_status (
  p_order   public.shop_orders,
  p_status  public.shop_order_status,
  p_note    text,
  p_restock boolean                  DEFAULT true,
  p_step    public.shop_step         DEFAULT NULL::public.shop_step
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.shop_orders o
  set status = p_status, pay_by = null,
    return_state = case when p_status = 'returned' and return_state is not null then 'accepted' else return_state end,
    return_by = case when p_status = 'delivered' then private.now() + make_interval(days => s.return_days) else return_by end,
    closed_at = case when p_status >= 'completed' then private.now() end
  from public.shop_settings s where o.id = p_order.id and s.business_id = o.business_id;

  if p_status in ('cancelled', 'returned') then
    insert into public.shop_stock_moves (business_id, variant_id, kind, change, order_id)
    select business_id, variant_id, case p_status when 'cancelled' then 'released' else 'returned' end::public.shop_stock_kind,
      quantity, order_id
    from public.shop_order_lines where order_id = p_order.id and p_restock;
  end if;
  if p_status = 'cancelled' then
    update public.shop_vouchers set used = used - 1 where id = p_order.voucher_id;
    update public.bills set cancelled_at = private.now() where id = p_order.bill_id and cancelled_at is null;
  elsif p_status = 'returned' and p_order.bill_id is not null then
    perform private.reprice_bill(p_order.bill_id, p_order.shipping_fee);
    perform private.charge_returned_shipping(p_order.bill_id);
  end if;
  perform private.record_shop_step(p_order.id, coalesce(p_step, p_status::text::public.shop_step), p_note);
end $function$;

CREATE OR REPLACE FUNCTION private.charge_returned_shipping (
  p_bill_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  select private.reprice_bill(b.id, charged, 'infinity')
  from public.bills b join public.shop_orders o on o.bill_id = b.id,
    least(o.shipping_fee, b.paid - b.refunded + b.goodwill + b.written_off) charged
  where b.id = p_bill_id and o.status = 'returned' and b.amount <> charged;
$function$;

CREATE OR REPLACE FUNCTION private.copy_shop_bill (
  p_bill_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  update public.shop_orders o
  set paid = b.paid, refunded = b.refunded, goodwill = b.goodwill, written_off = b.written_off,
    due = private.bill_due(b), owed = private.bill_owed(b), refund_pending = pending.amount,
    pay_by = case when b.settled_at is null then o.pay_by end,
    is_test = exists (select from public.payments where bill_id = b.id and method = 'simulated')
  from public.bills b, lateral (select (private.counted_bill(b.id, true)).refunded - b.refunded) pending (amount)
  where b.id = p_bill_id and o.bill_id = b.id
    and (o.paid, o.refunded, o.goodwill, o.written_off, o.due, o.owed, o.refund_pending)
      <> (b.paid, b.refunded, b.goodwill, b.written_off, private.bill_due(b), private.bill_owed(b), pending.amount);
$function$;

CREATE OR REPLACE FUNCTION private.follow_shop_bill()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.charge_returned_shipping(new.id);
  perform private.copy_shop_bill(new.id);
  if new.paid > old.paid then
    perform private.record_shop_step(id, case when new.cancelled_at is null then 'paid' else 'paid_late' end::public.shop_step, null, new.paid - old.paid)
    from public.shop_orders where bill_id = new.id;
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.follow_shop_refund()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := (select o from public.shop_orders o join public.payments p using (bill_id) where p.id = new.payment_id);
begin
  if v_order.id is null then
    return null;
  elsif new.status = 'succeeded' and old.status is distinct from 'succeeded' then
    perform private.recount_bill(v_order.bill_id); -- Now, so that the mail tells of what is left.
    perform private.record_shop_step(
      v_order.id, case new.kind when 'mistake' then 'payment_reversed' else 'refunded' end::public.shop_step, null, new.amount
    );
  else
    perform private.copy_shop_bill(v_order.bill_id);
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.keep_shop_bill_open()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.bills set expires_at = null where id = new.bill_id;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.keep_shop_moves_legal()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if new.status <> all (case old.status
    when 'pending' then '{confirmed,cancelled}'
    when 'confirmed' then '{shipping,cancelled}'
    when 'shipping' then '{delivered,returned}'
    when 'delivered' then '{completed,returned}'
    when 'completed' then case when old.return_state = 'requested' then '{returned}' else '{}' end
    else '{}'
  end::public.shop_order_status[]) then
    perform private.fail('PT409', 'shop_illegal_move', 'status');
  end if;

  if old.due > 0 and (new.status = 'completed' or new.status in ('confirmed', 'shipping') and old.payment_method <> 'cod') then
    perform private.fail('PT409', 'shop_order_unpaid');
  end if;
  if new.status = 'completed' and old.return_state = 'requested' then
    perform private.fail('PT409', 'shop_return_unanswered');
  end if;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.limit_shop_holds()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_held record;
begin
  for v_held in
    select count(distinct o.id) > s.max_open_orders as has_many_orders, sum(l.quantity) > s.max_open_units as has_many_units
    from (select distinct business_id, buyer_id from public.shop_orders where id in (select order_id from added)) buyer
    join public.shop_orders o using (business_id, buyer_id)
    join public.shop_order_lines l on l.order_id = o.id
    join public.shop_settings s on s.business_id = o.business_id
    where o.closed_at is null and private.shop_order_status(o) = 'pending' and o.due > 0
      or o.confirm_by > (select private.now())
    group by s.business_id, o.buyer_id
  loop
    if v_held.has_many_orders then
      perform private.fail('PT409', 'shop_too_many_orders');
    elsif v_held.has_many_units then
      perform private.fail('PT409', 'shop_too_many_units');
    end if;
  end loop;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.move_shop_order (
  p_order_id         uuid,
  p_status           public.shop_order_status,
  p_note             text,
  p_restock          boolean,
  p_cash_collected   boolean,
  p_even_if_refunded boolean
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := private.require_not_lapsed(private.require_shop_order(p_order_id, 'shop.orders.update_status'));
begin
  if p_status is null or p_status = 'cancelled' then -- Cancelling has a permission of its own.
    perform private.fail('PT409', 'shop_illegal_move', 'status');
  elsif p_status = 'shipping' and v_order.status = 'confirmed' and v_order.is_refunded and not p_even_if_refunded then
    perform private.fail('PT409', 'shop_order_refunded');
  elsif p_status = 'returned' and p_cash_collected and v_order.due > 0 then
    perform private.receive(private.require_bill(v_order.bill_id, 'payments_collect'), 'cash', v_order.due);
  end if;
  perform private.change_shop_status(v_order, p_status, p_note, p_restock is not false);
end $function$;

CREATE OR REPLACE FUNCTION private.place_shop_order (
  p_business_id uuid,
  p_items       jsonb,
  p_delivery    jsonb,
  p_method      public.shop_payment_method,
  p_key         uuid,
  p_voucher_id  uuid,
  p_seen_total  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_buyer_id uuid := private.require_shop_customer(p_business_id);
  v_to public.shop_orders := private.read_shop_delivery(p_delivery);
  v_claim record := private.claim_key('place_shop_order', p_key, jsonb_build_array(p_business_id, p_items, p_delivery, p_method, p_voucher_id));
  v_reference text := private.new_reference('MH');
  v_shop public.shop_settings;
  v_quote jsonb;
  v_is_prepaid boolean;
  v_lapses_at timestamptz;
  v_bill public.bills;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;
  perform private.settle_shop(p_business_id);
  perform private.spend('shop_order', v_buyer_id::text);

  v_shop := private.listed_shop(p_business_id);
  v_quote := private.quote_shop_cart(p_business_id, p_items, v_to.province_code, p_voucher_id);
  perform private.check_shop_order(v_shop, p_items, v_quote, p_method);
  perform private.require_seen_total(p_seen_total, (v_quote ->> 'total')::bigint);

  v_is_prepaid := p_method <> 'cod' and (v_quote ->> 'total')::bigint > 0;
  v_lapses_at := private.now() + make_interval(hours => case when v_is_prepaid then v_shop.payment_hours else v_shop.confirm_hours end);

  insert into public.bills (business_id, module, kind, description, amount, payer_id, return_path, expires_at)
  select p_business_id, 'shop', 'shop_order', v_reference, total, v_buyer_id, '/account/purchases/' || v_claim.id, v_lapses_at
  from jsonb_to_record(v_quote) quote (total bigint) where total > 0
  returning * into v_bill;

  insert into public.shop_orders (
    id, business_id, reference, buyer_id, customer_link_id, recipient_name, phone, province_code, ward, street, note,
    summary, subtotal, discount, shipping_fee, voucher_id, voucher_code, payment_method, bill_id, pay_token, due, pay_by, confirm_by
  )
  select
    v_claim.id, p_business_id, v_reference, v_buyer_id, private.shop_card_of(p_business_id, v_buyer_id, v_to.recipient_name, v_to.phone),
    v_to.recipient_name, v_to.phone, v_to.province_code, v_to.ward, v_to.street, v_to.note,
    (
      select string_agg(format('%s × %s', line ->> 'quantity', line ->> 'name'), ', ' order by place)
      from jsonb_array_elements(v_quote -> 'lines') with ordinality quoted (line, place)
    ),
    subtotal, discount, shipping_fee, p_voucher_id, voucher_code, p_method, v_bill.id, v_bill.pay_token, coalesce(v_bill.amount, 0),
    case when v_is_prepaid then v_lapses_at end, case when not v_is_prepaid then v_lapses_at end
  from jsonb_to_record(v_quote) quote (subtotal bigint, discount bigint, shipping_fee bigint, voucher_code text);

  insert into public.shop_order_lines (business_id, order_id, variant_id, position, name, label, sku, price, cost, quantity)
  select p_business_id, v_claim.id, v.id, place, line ->> 'name', v.label, v.sku, (line ->> 'price')::bigint, v.cost, (line ->> 'quantity')::int
  from jsonb_array_elements(v_quote -> 'lines') with ordinality quoted (line, place)
  join public.shop_variants v on v.id = (line ->> 'variant_id')::uuid;

  insert into public.shop_stock_moves (business_id, variant_id, kind, change, order_id)
  select business_id, variant_id, 'ordered', -quantity, order_id from public.shop_order_lines where order_id = v_claim.id;
  update public.shop_vouchers set used = used + 1 where id = p_voucher_id;

  if p_method = 'transfer' and v_bill.id is not null then
    perform private.start_transfer(v_bill.pay_token, null);
  end if;
  perform private.record_shop_step(v_claim.id, 'placed');
  return v_claim.id;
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

  if v_business.email is not null and (
    p_step in ('placed', 'cancelled', 'return_requested') and v_order.buyer_id = private.caller()
    or p_step = 'unconfirmed' or p_step = 'expired' and v_order.owed > 0 or p_step = 'paid_late' and private.caller() is null
  ) then
    -- Any customer's checkout may write a lapse down, so the caller's language says nothing.
    perform private.queue_mail('shop_alert', v_business.email, v_facts, v_order.business_id, 'shop', p_locale => coalesce(
      (select locale from public.profiles where email = v_business.email limit 1), (select locale from public.profiles where id = v_business.owner_id)
    ));
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_not_lapsed (
  p_order public.shop_orders
)
  RETURNS public.shop_orders
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if not exists (select from public.shop_order_steps where order_id = p_order.id and step in ('expired', 'unconfirmed'))
    and not exists (select from public.bills where id = p_order.bill_id and cancelled_at is not null and p_order.status = 'pending')
  then
    return p_order;
  elsif p_order.payment_method = 'cod' or p_order.bill_id is null then
    perform private.fail('PT409', 'shop_order_not_confirmed_in_time');
  end if;
  perform private.fail('PT409', 'shop_order_not_paid_in_time');
end $function$;

CREATE OR REPLACE FUNCTION private.shop_sales (
  p_business_id uuid,
  p_from        date,
  p_to          date
)
  RETURNS TABLE (
    id             uuid,
    day            date,
    buyer_id       uuid,
    payment_method public.shop_payment_method,
    voucher_code   text,
    province_code  text,
    subtotal       bigint,
    discount       bigint,
    given_up       bigint,
    shipping_fee   bigint,
    sales          bigint
  )
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_period record := private.shop_period(p_business_id, p_from, p_to);
begin
  return query
    select o.id, (o.created_at at time zone v_period.zone)::date, o.buyer_id, o.payment_method, o.voucher_code, o.province_code,
      o.subtotal, o.discount, off_goods, greatest(o.shipping_fee - (o.goodwill + o.written_off - off_goods), 0), o.subtotal - o.discount - off_goods
    from public.shop_order_list o, lateral (select least(o.goodwill + o.written_off, o.subtotal - o.discount)) reduced (off_goods)
    where o.business_id = p_business_id and o.created_at >= v_period.starts and o.created_at < v_period.ends
      and not o.is_test and o.status < 'cancelled';
end $function$;

CREATE OR REPLACE FUNCTION private.shop_sales_report (
  p_business_id uuid,
  p_report      public.shop_report,
  p_from        date,
  p_to          date
)
  RETURNS SETOF public.shop_report_row
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select key, null, jsonb_strip_nulls(jsonb_build_object(
    'orders', count(*), 'subtotal', sum(subtotal), 'discount', sum(discount), 'given_up', nullif(sum(given_up), 0),
    'sales', sum(sales), 'shipping', sum(shipping_fee)
  ))
  from private.shop_sales(p_business_id, p_from, p_to), lateral (select case p_report
    when 'days' then day::text when 'methods' then payment_method::text when 'vouchers' then voucher_code else province_code
  end) chosen (key)
  where key is not null group by key;
$function$;

CREATE OR REPLACE FUNCTION private.shop_workload (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_has_all boolean := p_business_id = any (private.shops_with_all_orders());
begin
  return (
    with work as not materialized (
      select * from public.shop_office_orders where business_id = p_business_id and (v_has_all or assignee_id = v_caller)
    )
    select jsonb_build_object(
      'pending', count(*) filter (where status = 'pending'),
      'confirmed', count(*) filter (where status = 'confirmed'),
      'shipping', count(*) filter (where status = 'shipping'),
      'delivered', count(*) filter (where status = 'delivered'),
      'returns', (select count(*) from work where return_state = 'requested'),
      'refunds', (select count(*) from work where may_owe and owed > 0)
    )
    from work where closed_at is null
  );
end $function$;

CREATE OR REPLACE FUNCTION private.tidy_shop (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders;
begin
  perform private.settle_shop(p_business_id);
  for v_order in
    select (locked).* from (select id from private.finished_shop_orders where business_id = p_business_id limit 20) due,
      private.lock_shop_order(due.id) locked
  loop
    continue when v_order.return_state = 'requested' or v_order.due > 0;
    perform private.change_shop_status(v_order, 'completed', null);
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.time_shop_confirmation()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if new.status <> 'pending' or new.due < old.due and old.confirm_by > private.now() then
    new.confirm_by := null;
  end if;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION public.move_shop_order (
  order_id         uuid,
  status           public.shop_order_status,
  note             text                     DEFAULT NULL::text,
  restock          boolean                  DEFAULT true,
  cash_collected   boolean                  DEFAULT false,
  even_if_refunded boolean                  DEFAULT true
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.move_shop_order(order_id, status, note, restock, cash_collected, even_if_refunded);

REVOKE ALL ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.place_shop_order (
  business_id     uuid,
  items           jsonb,
  delivery        jsonb,
  payment_method  public.shop_payment_method,
  idempotency_key uuid,
  voucher_id      uuid                       DEFAULT NULL::uuid,
  seen_total      bigint                     DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.place_shop_order(business_id, items, delivery, payment_method, idempotency_key, voucher_id, seen_total);

REVOKE ALL ON FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE VIEW "private"."expired_shop_addresses" WITH (security_invoker=true) AS  SELECT o.id,
    s.business_id
   FROM (public.shop_settings s
     JOIN public.shop_orders o USING (business_id))
  WHERE ((s.address_retention_days IS NOT NULL) AND (o.recipient_name IS NOT NULL) AND (o.closed_at < (( SELECT private.now() AS now) - make_interval(days => s.address_retention_days))) AND (o.payment_state <> 'refund_due'::public.shop_payment_state) AND (o.return_state IS DISTINCT FROM 'requested'::public.shop_return_state));

CREATE VIEW "private"."finished_shop_orders" WITH (security_invoker=true) AS  SELECT id,
    business_id
   FROM public.shop_orders
  WHERE ((status = 'delivered'::public.shop_order_status) AND (return_by <= ( SELECT private.now() AS now)) AND (due = 0) AND (return_state IS DISTINCT FROM 'requested'::public.shop_return_state));

CREATE VIEW "public"."shop_customer_list" WITH (security_invoker=true) AS  SELECT l.id,
    l.business_id,
    l.user_id,
    l.name,
    l.phone,
    ('0'::text || substr(l.phone, 4)) AS local_phone,
    l.email,
    l.notes,
    l.tags,
    l.created_at,
    bought.orders,
    bought.spent,
    bought.last_order_at,
    l.is_confirmed
   FROM public.customer_links l,
    LATERAL ( SELECT (count(*))::integer AS orders,
            max(o.created_at) AS last_order_at,
            (COALESCE(sum(((o.paid - o.refunded) - o.owed)) FILTER (WHERE ((NOT o.is_test) AND (private.shop_order_status(o.*) <> 'cancelled'::public.shop_order_status))), (0)::numeric))::bigint AS spent
           FROM public.shop_orders o
          WHERE (o.customer_link_id = l.id)) bought
  WHERE (l.module = 'shop'::text);

REVOKE ALL ON TABLE "public"."shop_customer_list" FROM "anon", "service_role";

CREATE VIEW "public"."shop_order_list" WITH (security_invoker=true) AS  SELECT o.id,
    o.business_id,
    o.reference,
        CASE
            WHEN lapse.is_lapsed THEN 'cancelled'::public.shop_order_status
            ELSE o.status
        END AS status,
    o.return_state,
    o.payment_method,
        CASE
            WHEN (lapse.is_lapsed AND (o.paid > o.refunded)) THEN 'refund_due'::public.shop_payment_state
            WHEN (lapse.is_lapsed AND (o.paid > 0)) THEN 'refunded'::public.shop_payment_state
            ELSE o.payment_state
        END AS payment_state,
    o.buyer_id,
    o.customer_link_id,
    o.assignee_id,
    o.recipient_name,
    o.phone,
    ('0'::text || substr(o.phone, 4)) AS local_phone,
    o.province_code,
    o.ward,
    o.street,
    o.note,
    o.subtotal,
    o.discount,
    o.shipping_fee,
    o.total,
    o.paid,
    o.refunded,
    o.voucher_code,
    o.pay_token,
    o.pay_by,
    o.is_test,
    o.created_at,
    o.return_by,
    o.closed_at,
    (((o.status = ANY (ARRAY['delivered'::public.shop_order_status, 'completed'::public.shop_order_status])) AND (o.return_state IS NULL) AND (( SELECT private.now() AS now) < o.return_by)) IS TRUE) AS is_returnable,
    o.summary,
    b.name AS business_name,
    b.slug AS business_slug,
    b.time_zone,
    o.confirm_by,
    o.goodwill,
    o.written_off,
        CASE
            WHEN lapse.is_lapsed THEN (0)::bigint
            ELSE o.due
        END AS due,
        CASE
            WHEN lapse.is_lapsed THEN (o.paid - o.refunded)
            ELSE o.owed
        END AS owed,
    o.refund_pending,
    o.may_owe,
    o.is_refunded
   FROM (public.shop_orders o
     LEFT JOIN public.businesses b ON ((b.id = o.business_id))),
    LATERAL ( SELECT ((COALESCE(o.pay_by, o.confirm_by) IS NOT NULL) AND (private.shop_order_status(o.*) = 'cancelled'::public.shop_order_status)) AS "?column?") lapse(is_lapsed);

CREATE OR REPLACE FUNCTION private.export_shop_orders (
  p_business_id uuid,
  p_from        date,
  p_to          date
)
  RETURNS SETOF public.shop_order_list
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_period record;
begin
  perform private.require(p_business_id, 'shop.reports.export');
  v_period := private.shop_period(p_business_id, p_from, p_to);
  return query
    select * from public.shop_order_list where business_id = p_business_id and created_at >= v_period.starts and created_at < v_period.ends;
end $function$;

CREATE OR REPLACE FUNCTION public.export_shop_orders (
  business_id uuid,
  from_day    date,
  to_day      date
)
  RETURNS SETOF public.shop_order_list
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$ select * from private.export_shop_orders(business_id, from_day, to_day) $function$;

REVOKE ALL ON FUNCTION "public"."export_shop_orders"(uuid, date, date) FROM PUBLIC, "anon", "service_role";

CREATE VIEW "public"."shop_office_orders" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    reference,
    status,
    return_state,
    payment_method,
    payment_state,
    buyer_id,
    customer_link_id,
    assignee_id,
    recipient_name,
    phone,
    local_phone,
    province_code,
    ward,
    street,
    note,
    subtotal,
    discount,
    shipping_fee,
    total,
    paid,
    refunded,
    voucher_code,
    pay_token,
    pay_by,
    is_test,
    created_at,
    return_by,
    closed_at,
    is_returnable,
    summary,
    business_name,
    business_slug,
    time_zone,
    confirm_by,
    goodwill,
    written_off,
    due,
    owed,
    refund_pending,
    may_owe,
    is_refunded
   FROM public.shop_order_list
  WHERE (business_id = ANY (( SELECT private.my_businesses_with('{shop.orders.view}'::text[]) AS my_businesses_with)::uuid[]));

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "anon", "service_role";

REVOKE ALL ON TABLE "public"."shop_order_list" FROM "anon", "service_role";

CREATE INDEX shop_orders_refund_idx ON public.shop_orders USING btree (business_id)
  WHERE may_owe;

CREATE TRIGGER follow_shop_bill
  AFTER UPDATE OF amount, paid, refunded, goodwill, written_off, cancelled_at ON public.bills
  FOR EACH ROW
  WHEN ((new.kind = 'shop_order'::text))
  EXECUTE FUNCTION private.follow_shop_bill();

CREATE TRIGGER follow_shop_refund
  AFTER INSERT OR UPDATE OF status, is_doubted ON public.refunds
  FOR EACH ROW
  WHEN ((new.module = 'shop'::text))
  EXECUTE FUNCTION private.follow_shop_refund();

CREATE TRIGGER announce
  AFTER INSERT OR UPDATE OF status, return_state, assignee_id, paid, refunded, due, owed, refund_pending ON public.shop_orders
  FOR EACH ROW
  EXECUTE FUNCTION private.announce_shop_order();

CREATE TRIGGER audit
  AFTER UPDATE OF status, return_state, assignee_id ON public.shop_orders
  FOR EACH ROW
  EXECUTE FUNCTION private.audit('shop', 'shop.orders.view_all', 'recipient_name', 'phone', 'ward', 'street', 'note', 'pay_by', 'confirm_by', 'return_by', 'closed_at', 'may_owe');

CREATE TRIGGER keep_bill_open
  AFTER UPDATE OF status, due ON public.shop_orders
  FOR EACH ROW
  WHEN (((old.confirm_by IS NOT NULL) AND (new.confirm_by IS NULL) AND (new.status <> 'cancelled'::public.shop_order_status)))
  EXECUTE FUNCTION private.keep_shop_bill_open();

CREATE TRIGGER time_confirmation
  BEFORE UPDATE OF status, due ON public.shop_orders
  FOR EACH ROW
  WHEN ((old.confirm_by IS NOT NULL))
  EXECUTE FUNCTION private.time_shop_confirmation();

COMMENT ON COLUMN "public"."shop_orders"."bill_id" IS 'Null when there is nothing to pay. paid, refunded, goodwill, written_off, due, owed and refund_pending are copies of the bill''s, for whoever may see the order and not its bill.';

COMMENT ON COLUMN "public"."shop_orders"."is_refunded" IS 'All its money has gone back or is on its way back, and none is due.';

COMMENT ON COLUMN "public"."shop_orders"."may_owe" IS 'False if nothing is owed back even once it lapses. It spares the queue of refunds a look at every order.';

COMMENT ON FUNCTION "public"."export_shop_orders"(uuid, date, date) IS 'The period''s orders, one by one. Needs shop.reports.export.';

COMMENT ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) IS 'Moves an order on. The buyer sees the note. On a return, restock says whether the goods can be sold again, and cash_collected records what was due as cash. With even_if_refunded false, an order that was refunded in full is not shipped.';

COMMENT ON FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) IS 'Reserves the stock and the voucher, and bills the order, unless its total differs from seen_total. delivery: recipient_name, phone, province_code, ward, street, note.';

COMMENT ON VIEW "private"."expired_shop_addresses" IS 'Closed orders whose address their shop no longer keeps.';

COMMENT ON VIEW "private"."finished_shop_orders" IS 'Orders that upkeep completes.';

COMMENT ON VIEW "public"."shop_customer_list" IS 'The shop''s customers, with the sums of those orders that the reader may see. spent leaves out what is owed back.';

COMMENT ON VIEW "public"."shop_office_orders" IS 'shop_order_list, for the shops whose orders the caller handles. Page through a shop''s orders here.';

COMMENT ON VIEW "public"."shop_order_list" IS 'Orders as they stand now, for their buyer and for the shop. One that was not paid or confirmed in time is cancelled.';

REVOKE ALL ON FUNCTION "private"."charge_returned_shipping"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."charge_returned_shipping"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."charge_returned_shipping"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."copy_shop_bill"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."copy_shop_bill"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."copy_shop_bill"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."export_shop_orders"(uuid, date, date) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."export_shop_orders"(uuid, date, date) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."export_shop_orders"(uuid, date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."export_shop_orders"(uuid, date, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."follow_shop_refund"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."follow_shop_refund"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."follow_shop_refund"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."keep_shop_bill_open"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."keep_shop_bill_open"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."keep_shop_bill_open"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_not_lapsed"(public.shop_orders) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_not_lapsed"(public.shop_orders) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_not_lapsed"(public.shop_orders) TO "postgres";

REVOKE ALL ON FUNCTION "private"."shop_sales"(uuid, date, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."shop_sales"(uuid, date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."shop_sales"(uuid, date, date) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."export_shop_orders"(uuid, date, date) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."export_shop_orders"(uuid, date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."export_shop_orders"(uuid, date, date) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."place_shop_order"(uuid, jsonb, jsonb, public.shop_payment_method, uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON TABLE "public"."shop_customer_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_customer_list" TO "authenticated";

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_office_orders" TO "authenticated";

REVOKE ALL ON TABLE "public"."shop_order_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_order_list" TO "authenticated";

-- Orders and their bills are brought in line. Nothing happens to them, so nobody is told.
alter table public.bills disable trigger user;
alter table public.refunds disable trigger user;
alter table public.shop_orders disable trigger user;

-- The bill of an order that waits for its confirmation lapses with it.
update public.bills b set expires_at = o.confirm_by from public.shop_orders o where o.bill_id = b.id and o.confirm_by is not null;

-- A return left a paid bill at its full price, and cancelled any other, which made its shipping a debt.
update public.bills b set cancelled_at = null from public.shop_orders o where o.bill_id = b.id and o.status = 'returned';
select private.reprice_bill(bill_id, shipping_fee) from public.shop_orders where status = 'returned' and bill_id is not null;
select private.charge_returned_shipping(bill_id) from public.shop_orders where status = 'returned';

-- So what was refunded for the goods passed for goodwill.
update public.refunds r
set goodwill = reduction.amount_left, kind = case when reduction.amount_left = r.amount then 'goodwill' else 'owed' end::public.refund_kind
from private.bill_reductions reduction join public.shop_orders o using (bill_id)
where reduction.refund_id = r.id and o.status = 'returned' and r.created_at >= o.closed_at;

select private.copy_shop_bill(bill_id) from public.shop_orders where bill_id is not null;

alter table public.bills enable trigger user;
alter table public.refunds enable trigger user;
alter table public.shop_orders enable trigger user;
