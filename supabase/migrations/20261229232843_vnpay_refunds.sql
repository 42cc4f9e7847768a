SET local check_function_bodies = off;

DROP TRIGGER "announce" ON "public"."refunds";

DROP TRIGGER "audit" ON "public"."refunds";

DROP TRIGGER "keep_money_record" ON "public"."refunds";

DROP TRIGGER "keep_within_payment" ON "public"."refunds";

DROP FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text);

DROP FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text);

DROP FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text);

DROP FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text);

DROP VIEW "public"."payment_list";

DROP FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text);

DROP FUNCTION "private"."settle_vnpay_refund"(uuid, boolean, text, text);

DROP FUNCTION "private"."settle_refund"(uuid, boolean, text, text);

ALTER TABLE "public"."refunds"
  ADD COLUMN "provider_status" text;

ALTER TABLE "public"."refunds"
  ADD COLUMN "accepted_at" timestamp WITH time zone;

ALTER TABLE "public"."refunds"
  ADD COLUMN "unproven_code" text;

ALTER TABLE "public"."refunds"
  ADD COLUMN "is_doubted" boolean NOT NULL DEFAULT false;

ALTER TABLE "public"."refunds"
  ADD COLUMN "settlement_note" text;

CREATE OR REPLACE FUNCTION private.amount_to_collect (
  p_bill   public.bills,
  p_amount bigint
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_due bigint := private.bill_due(p_bill);
begin
  if v_due = 0 then
    perform private.fail('PT409', 'bill_not_open');
  end if;
  if p_amount > v_due then
    perform private.fail('PT409', 'amount_exceeds_due', 'amount');
  end if;
  if p_amount < v_due and p_amount < private.least_part(p_bill) then
    perform private.fail('PT422', 'amount_too_small', 'amount');
  end if;
  return coalesce(p_amount, v_due);
end $function$;

CREATE OR REPLACE FUNCTION private.book_salon_online (
  p_business_id   uuid,
  p_items         jsonb,
  p_starts_at     timestamp with time zone,
  p_name          text,
  p_phone         text,
  p_email         text,
  p_note          text,
  p_locale        text,
  p_key           uuid,
  p_guest_address text
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_settings public.salon_settings := private.require_open_salon(p_business_id);
  v_claim record := private.claim_key('book_salon_online', p_key,
    jsonb_build_array(p_business_id, p_items, extract(epoch from p_starts_at), p_name, p_phone, p_email, p_note));
  v_shared public.appointments;
  v_places private.salon_hold[];
  v_deposit bigint;
begin
  if v_claim.is_new then
    if private.tidy_line(p_name) is null then
      perform private.fail('PT422', 'salon_name_required', 'name');
    end if;
    if private.is_phone(private.tidy_phone(p_phone)) is not true then
      perform private.fail('PT422', 'salon_phone_required', 'phone');
    end if;

    perform private.lock_salon(p_business_id);
    perform private.release_salon_holds(p_business_id);
    v_places := private.take_salon_time(p_business_id, private.salon_needs(p_business_id, p_items, true), p_starts_at, true, '{}');
    if p_guest_address is null then
      perform private.spend('appointment', private.caller()::text);
    else
      perform private.spend('salon_guest_address', p_guest_address);
      perform private.spend('salon_guest_contact', p_business_id || ' ' || private.tidy_phone(p_phone));
      perform private.spend('salon_guest_contact', p_business_id || ' ' || private.tidy_email(p_email));
      perform private.spend('salon_guests', p_business_id::text);
    end if;

    select round(sum(s.price) * private.salon_deposit_percent(v_settings) / 100) into v_deposit
    from private.salon_items(p_items) item join public.services s on s.id = item.service_id;
    if private.salon_takes_only_vnpay(p_business_id) and not private.vnpay_takes(v_deposit) then
      v_deposit := 0;
    end if;

    v_shared := jsonb_populate_record(v_shared, jsonb_build_object(
      'business_id', p_business_id, 'visit_id', v_claim.id, 'user_id', private.caller(), 'changed_by', 'customer',
      'customer_id', private.salon_customer_for(p_business_id, p_name, p_phone, p_email, private.caller()),
      'customer_name', p_name, 'customer_phone', p_phone, 'note', p_note,
      'status', case when v_deposit > 0 or v_settings.needs_confirmation then 'pending' else 'confirmed' end,
      'held_until', case when v_deposit > 0 then private.now() + make_interval(mins => v_settings.hold_minutes) end
    ));
    perform private.add_salon_visit(v_shared, p_items, v_places, v_settings.leaves_anyone_unassigned, p_email, p_locale);
    if v_deposit > 0 then
      perform private.ask_salon_deposit(v_claim.id, v_deposit, v_shared.held_until);
    end if;
    perform private.mail_salon_visit(v_claim.id, 'booked'), private.mail_salon_owner(v_claim.id, 'booked');
  end if;
  return (select token from private.salon_visits where id = v_claim.id);
end $function$;

CREATE OR REPLACE FUNCTION private.check_shop_order (
  p_shop   public.shop_settings,
  p_items  jsonb,
  p_quote  jsonb,
  p_method public.shop_payment_method
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if p_shop.is_paused then
    perform private.fail('PT409', 'shop_paused');
  elsif (p_method = any (private.shop_payment_methods(p_shop))) is not true then
    perform private.fail('PT409', 'method_not_available', 'payment_method');
  elsif jsonb_array_length(p_quote -> 'lines') < jsonb_array_length(p_items) then
    perform private.fail('PT409', 'shop_item_withdrawn', 'items');
  elsif jsonb_path_exists(p_quote, '$.lines[*] ? (@.quantity > @.available)') then
    perform private.fail('PT409', 'shop_out_of_stock', 'items');
  elsif p_quote ->> 'voucher_problem' is not null then
    perform private.fail('PT409', 'shop_voucher_refused', 'voucher_id');
  elsif (p_quote ->> 'total')::bigint > 9999999999 then
    perform private.fail('PT422', 'shop_order_too_large', 'items');
  elsif p_method = 'vnpay' and (p_quote ->> 'total')::bigint > 0 and not private.vnpay_takes((p_quote ->> 'total')::bigint) then
    perform private.fail('PT422', 'vnpay_amount_out_of_range', 'payment_method');
  end if;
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
    'due', v_due,
    'smallest_part', v_bill.smallest_part,
    'expires_at', v_bill.expires_at,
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
        'refunded', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded'),
        'refund_pending', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and (status = 'pending' or is_doubted))
      ) order by p.created_at), '[]')
      from public.payments p where p.bill_id = v_bill.id
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.least_part (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$ SELECT CASE WHEN private.may_on_bill(p_bill, 'payments_collect'::public.duty) THEN (1)::bigint ELSE LEAST((p_bill).smallest_part, private.bill_due(p_bill)) END $function$;

CREATE OR REPLACE FUNCTION private.lock_refund (
  p_refund_id uuid
)
  RETURNS public.refunds
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform from public.bills
  where id = (select p.bill_id from public.refunds r join public.payments p on p.id = r.payment_id where r.id = p_refund_id)
  for no key update;
  return (select r from public.refunds r where id = p_refund_id);
end $function$;

CREATE OR REPLACE FUNCTION private.note_vnpay_refund_code (
  p_refund_id uuid,
  p_code      text
)
  RETURNS public.refund_status
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_refund public.refunds := private.lock_refund(p_refund_id);
begin
  update public.refunds set unproven_code = p_code where id = p_refund_id and status = 'pending';
  return v_refund.status;
end $function$;

CREATE OR REPLACE FUNCTION private.open_payment (
  p_id       uuid,
  p_bill     public.bills,
  p_method   public.payment_method,
  p_amount   bigint,
  p_tendered bigint                DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_amount bigint := private.amount_to_collect(p_bill, p_amount);
begin
  if p_method <> all (private.methods_for(p_bill)) then
    perform private.fail('PT409', 'method_not_available', 'method');
  end if;
  if p_method = 'vnpay' and not private.vnpay_takes(v_amount) then
    perform private.fail('PT422', 'vnpay_amount_out_of_range', 'amount');
  end if;
  if p_tendered < v_amount then
    perform private.fail('PT422', 'tendered_too_little', 'tendered');
  end if;

  insert into public.payments (id, business_id, module, bill_id, method, amount, tendered, terminal_id, expires_at)
  values (
    p_id, p_bill.business_id, p_bill.module, p_bill.id, p_method, v_amount,
    case p_method when 'cash' then coalesce(p_tendered, v_amount) end,
    (
      select id from private.vnpay_terminals
      where p_method = 'vnpay' and tmn_code = (private.settings_of(p_bill.business_id, p_bill.module)).vnpay_tmn_code
        and business_id is not distinct from p_bill.business_id and module = p_bill.module
    ),
    least(p_bill.expires_at, case p_method when 'vnpay' then private.now() + interval '15 minutes' end)
  );
end $function$;

CREATE OR REPLACE FUNCTION private.open_refund (
  p_payment public.payments,
  p_amount  bigint,
  p_reason  text,
  p_key     uuid,
  OUT       id uuid,
  OUT       is_new boolean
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
  insert into public.refunds (id, business_id, module, payment_id, amount, reason, handled_by)
  values (open_refund.id, p_payment.business_id, p_payment.module, p_payment.id, p_amount, p_reason, private.caller());
end $function$;

CREATE OR REPLACE FUNCTION private.resolve_vnpay_refund (
  p_refund_id   uuid,
  p_succeeded   boolean,
  p_note        text,
  p_seen_status text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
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
end $function$;

CREATE OR REPLACE FUNCTION private.salon_menu (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_settings public.salon_settings := private.require_open_salon(p_business_id);
begin
  return jsonb_build_object(
    'today', (select timezone(time_zone, private.now())::date from public.businesses where id = p_business_id),
    'allows_guests', v_settings.allows_guests,
    'horizon_days', v_settings.horizon_days,
    'cutoff_hours', v_settings.cutoff_hours,
    'hold_minutes', v_settings.hold_minutes,
    'deposit_percent', private.salon_deposit_percent(v_settings),
    'deposit_amounts', case when private.salon_takes_only_vnpay(p_business_id) then private.vnpay_amounts() end,
    'services', (
      select coalesce(jsonb_agg(jsonb_build_object('id', id, 'staff_ids', staff_ids)), '[]')
      from public.services, private.salon_skilled(id) staff_ids
      where business_id = p_business_id and is_published and duration_minutes is not null and staff_ids <> '{}'
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.salon_takes_only_vnpay (
  p_business_id uuid
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN (SELECT ((settings_of.bank_bin IS NULL) AND (settings_of.vnpay_tmn_code IS
  NOT NULL)) FROM private.settings_of(salon_takes_only_vnpay.p_business_id, 'salon'::text)
  settings_of(id, business_id, module, accepts_cash, bank_bin, bank_account, bank_account_name, vnpay_tmn_code, vnpay_saved_at));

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
    update public.bills set refunded = (
      select sum(greatest(given_back - p.surplus, 0))
      from public.payments p,
        lateral (select sum(amount) from public.refunds where payment_id = p.id and status = 'succeeded') r (given_back)
      where p.bill_id = v_bill_id
    )
    where id = v_bill_id;
  end if;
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
    and (v_refund.status = 'pending' or v_refund.status = 'failed' and v_is_taken_on)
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

CREATE OR REPLACE FUNCTION private.shop_front (
  p_slug text
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business public.businesses := (select b from public.businesses b where slug = p_slug);
  v_shop public.shop_settings := private.listed_shop(v_business.id);
  v_today date := private.shop_today(v_business.id);
begin
  return jsonb_build_object(
    'id', v_business.id, 'slug', v_business.slug, 'name', v_business.name, 'description', v_business.description,
    'province_code', v_business.province_code, 'time_zone', v_business.time_zone,
    'is_paused', v_shop.is_paused, 'pause_message', v_shop.pause_message,
    'shipping_fee', v_shop.shipping_fee, 'local_shipping_fee', v_shop.local_shipping_fee, 'free_shipping_from', v_shop.free_shipping_from,
    'return_days', v_shop.return_days, 'payment_hours', v_shop.payment_hours, 'low_stock_level', least(v_shop.low_stock_level, 98),
    'methods', private.shop_payment_methods(v_shop), 'vnpay_amounts', private.vnpay_amounts(),
    'categories', (
      select coalesce(jsonb_agg(jsonb_build_object('id', c.id, 'name', c.name) order by private.fold(c.name)), '[]')
      from public.shop_categories c
      where c.business_id = v_business.id
        and exists (select from public.shop_products where category_id = c.id and is_published and not is_archived)
    ),
    'banners', (
      select coalesce(jsonb_agg(to_jsonb(b) - '{business_id,starts_on,ends_on,position,is_active}'::text[] order by position, title), '[]')
      from public.shop_banners b
      where business_id = v_business.id and is_active and v_today <@ daterange(starts_on, ends_on, '[]')
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.vnpay_amounts()
  RETURNS jsonb
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN jsonb_build_object('least', 5000, 'most', 999999999);

CREATE OR REPLACE FUNCTION private.vnpay_context (
  p_payment_id uuid
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN
  (SELECT jsonb_build_object('payment', jsonb_build_object('id', p.id, 'reference', p.reference, 'amount', p.amount, 'status', private.payment_status(p.*), 'provider_transaction',
  p.provider_transaction,
  'created_at',
  p.created_at,
  'expires_at',
  p.expires_at),
  'description',
  b.description,
  'terminal',
  to_jsonb(t.*),
  'refunds',
  (SELECT COALESCE(jsonb_agg(to_jsonb(r.*) ORDER BY r.created_at), '[]'::jsonb) AS "coalesce" FROM (SELECT refunds.id, refunds.reference, refunds.amount, refunds.status,
  refunds.provider_transaction,
  refunds.created_at,
  (refunds.accepted_at IS NOT NULL) AS is_accepted FROM public.refunds WHERE (refunds.payment_id = p.id)) r),
  'now',
  private.now()) AS jsonb_build_object FROM ((public.payments p JOIN public.bills b ON ((b.id = p.bill_id))) JOIN private.vnpay_terminals t ON ((t.id = p.terminal_id)))
  WHERE (p.id = vnpay_context.p_payment_id));

CREATE OR REPLACE FUNCTION private.vnpay_takes (
  p_amount bigint,
  p_up_to  bigint DEFAULT NULL::bigint
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN ((p_amount <= ((private.vnpay_amounts() ->> 'most'::text))::bigint) AND (COALESCE(p_up_to, p_amount) >= ((private.vnpay_amounts() ->> 'least'::text))::bigint));

CREATE OR REPLACE FUNCTION public.note_vnpay_refund_code (
  refund_id uuid,
  code      text
)
  RETURNS public.refund_status
  LANGUAGE sql
  SET search_path TO ''
RETURN private.note_vnpay_refund_code(refund_id, code);

REVOKE ALL ON FUNCTION "public"."note_vnpay_refund_code"(uuid, text) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.resolve_vnpay_refund (
  refund_id   uuid,
  succeeded   boolean,
  note        text,
  seen_status text    DEFAULT NULL::text
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.resolve_vnpay_refund(refund_id, succeeded, note, seen_status);

REVOKE ALL ON FUNCTION "public"."resolve_vnpay_refund"(uuid, boolean, text, text) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.settle_vnpay_refund (
  refund_id          uuid,
  succeeded          boolean DEFAULT NULL::boolean,
  code               text    DEFAULT NULL::text,
  transaction_no     text    DEFAULT NULL::text,
  transaction_status text    DEFAULT NULL::text
)
  RETURNS public.refund_status
  LANGUAGE sql
  SET search_path TO ''
RETURN private.settle_vnpay_refund(refund_id, succeeded, code, transaction_no, transaction_status);

REVOKE ALL ON FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text, text) FROM PUBLIC, "anon", "authenticated";

ALTER TABLE "public"."refunds"
  ADD CONSTRAINT "refunds_check1" CHECK (((NOT is_doubted) OR (status = 'failed'::public.refund_status)));

ALTER TABLE "public"."refunds"
  ADD CONSTRAINT "refunds_provider_status_check" CHECK ((length(provider_status) <= 10));

ALTER TABLE "public"."refunds"
  ADD CONSTRAINT "refunds_settlement_note_check" CHECK ((length(settlement_note) <= 300));

ALTER TABLE "public"."refunds"
  ADD CONSTRAINT "refunds_unproven_code_check" CHECK ((length(unproven_code) <= 10));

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
    GREATEST(((
        CASE
            WHEN ((p.status = 'captured'::public.payment_status) AND (b.cancelled_at IS NOT NULL)) THEN p.amount
            ELSE p.surplus
        END - r.refunded) - r.refund_pending), (0)::bigint) AS refund_owed,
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
  -- What is owed back is asked of all time, so two small indexes say which bills can owe anything.
  if p_is_owed then
    v_suspects := array(
      select id from public.bills where payee = v_payee and cancelled_at is not null and paid > 0
      union
      select bill_id from public.payments where payee = v_payee and surplus > 0
    );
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

CREATE INDEX refunds_unsettled_idx ON public.refunds USING btree (payee)
  WHERE ((status = 'pending'::public.refund_status) OR is_doubted);

CREATE TRIGGER announce
  AFTER INSERT OR UPDATE OF status, provider_status, unproven_code, is_doubted ON public.refunds
  FOR EACH ROW
  EXECUTE FUNCTION private.announce_payment();

CREATE TRIGGER audit
  AFTER INSERT OR UPDATE OF status, provider_status, is_doubted ON public.refunds
  FOR EACH ROW
  EXECUTE FUNCTION private.audit('row', 'duty:payments_read', 'payee', 'payment_id', 'handled_by');

CREATE TRIGGER keep_money_record
  BEFORE DELETE ON public.refunds
  FOR EACH ROW
  WHEN ((old.status <> 'pending'::public.refund_status))
  EXECUTE FUNCTION private.keep_money_record();

CREATE TRIGGER keep_settled
  BEFORE UPDATE ON public.refunds
  FOR EACH ROW
  WHEN (((old.status = 'succeeded'::public.refund_status) OR ((old.status = 'failed'::public.refund_status) AND (NOT (old.is_doubted OR new.is_doubted)))))
  EXECUTE FUNCTION private.keep_money_record();

CREATE CONSTRAINT TRIGGER keep_within_payment
  AFTER INSERT OR UPDATE OF amount, status ON public.refunds NOT DEFERRABLE INITIALLY IMMEDIATE
  FOR EACH ROW
  EXECUTE FUNCTION private.keep_refunds_within_payment();

CREATE TRIGGER log_settlement
  AFTER UPDATE OF status ON public.refunds
  FOR EACH ROW
  WHEN (((new.business_id IS NULL) AND (new.settlement_note IS NOT NULL)))
  EXECUTE FUNCTION private.log_activity('*');

COMMENT ON COLUMN "public"."refunds"."accepted_at" IS 'When VNPay signed that it had taken the refund on. From then on only a person can fail it.';

COMMENT ON COLUMN "public"."refunds"."is_doubted" IS 'It was recorded as failed, yet VNPay may have made it. It waits for a person, as a pending one does.';

COMMENT ON COLUMN "public"."refunds"."provider_status" IS 'The latest vnp_TransactionStatus that VNPay signed for this refund.';

COMMENT ON COLUMN "public"."refunds"."settlement_note" IS 'What the person who settled it by hand saw at VNPay.';

COMMENT ON COLUMN "public"."refunds"."unproven_code" IS 'The code of an answer that was unsigned or inconclusive. A hint for the person who settles it.';

COMMENT ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) IS 'A module''s payments, by days of the payee''s time zone. Order and page it like a table.';

COMMENT ON FUNCTION "public"."note_vnpay_refund_code"(uuid, text) IS 'Keeps the code of an answer that proves nothing about a pending refund, and returns its status. Secret key only.';

COMMENT ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) IS 'The sums of list_payments: {captured, refunded, revenue, pending, refund_owed, simulated}.';

COMMENT ON FUNCTION "public"."resolve_vnpay_refund"(uuid, boolean, text, text) IS 'Settles a pending or doubted refund by what VNPay''s portal shows. seen_status is its provider_status as the caller last read it.';

COMMENT ON FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text, text) IS 'Records VNPay''s verified word on a refund, and returns its status. Without succeeded, the word is an acceptance. Secret key only.';

COMMENT ON TABLE "public"."refunds" IS 'Money given back, by the way that it came. Once it has succeeded a refund never changes.';

COMMENT ON VIEW "public"."payment_list" IS 'Payments with their bill and refunds. refund_owed flags money that came for something already paid or cancelled.';

REVOKE ALL ON FUNCTION "private"."least_part"(public.bills) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."least_part"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."least_part"(public.bills) TO "postgres";

REVOKE ALL ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."list_payments"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_refund"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_refund"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_refund"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."note_vnpay_refund_code"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."note_vnpay_refund_code"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."note_vnpay_refund_code"(uuid, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."note_vnpay_refund_code"(uuid, text) TO "service_role";

REVOKE ALL ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."payment_totals"(uuid, text, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."resolve_vnpay_refund"(uuid, boolean, text, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."resolve_vnpay_refund"(uuid, boolean, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."resolve_vnpay_refund"(uuid, boolean, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."resolve_vnpay_refund"(uuid, boolean, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_takes_only_vnpay"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_takes_only_vnpay"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_takes_only_vnpay"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."settle_refund"(uuid, boolean, text, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."settle_refund"(uuid, boolean, text, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."settle_refund"(uuid, boolean, text, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."settle_vnpay_refund"(uuid, boolean, text, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."settle_vnpay_refund"(uuid, boolean, text, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."settle_vnpay_refund"(uuid, boolean, text, text, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."settle_vnpay_refund"(uuid, boolean, text, text, text) TO "service_role";

REVOKE ALL ON FUNCTION "private"."vnpay_amounts"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."vnpay_amounts"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."vnpay_amounts"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."vnpay_takes"(bigint, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."vnpay_takes"(bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."vnpay_takes"(bigint, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."list_payments"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "public"."note_vnpay_refund_code"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."note_vnpay_refund_code"(uuid, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."note_vnpay_refund_code"(uuid, text) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."payment_totals"(text, uuid, date, date, public.payment_method, public.payment_status, boolean, text, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."resolve_vnpay_refund"(uuid, boolean, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."resolve_vnpay_refund"(uuid, boolean, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."resolve_vnpay_refund"(uuid, boolean, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."settle_vnpay_refund"(uuid, boolean, text, text, text) TO "service_role";

REVOKE ALL ON TABLE "public"."payment_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."payment_list" TO "authenticated";

REVOKE ALL ON TABLE "public"."payment_list" FROM "service_role";

GRANT SELECT ON TABLE "public"."payment_list" TO "service_role";

-- Until now a refund that a query did not mention was failed after 15 minutes, with no word from
-- VNPay, which may well have made it. Those stay failed, so no sum changes, and wait for a person.
update public.refunds r set is_doubted = true
from public.payments p
where p.id = r.payment_id and p.method = 'vnpay' and r.status = 'failed' and r.provider_code is null
  and r.settled_at >= r.created_at + interval '15 minutes';
