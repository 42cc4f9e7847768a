SET local check_function_bodies = off;

DROP TRIGGER "follow_salon_bill" ON "public"."bills";

DROP FUNCTION "private"."book_salon_online"(uuid, jsonb, timestamp WITH time zone, text, text, text, text, text, uuid, text);

DROP FUNCTION "private"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text);

DROP FUNCTION "private"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text);

DROP FUNCTION "private"."check_out_salon_bookings"(uuid[], uuid, uuid, integer);

DROP FUNCTION "private"."drop_salon_deposit"(uuid);

DROP FUNCTION "private"."lock_salon_visit"(uuid);

DROP FUNCTION "private"."post_salon_loyalty"(uuid, uuid, uuid, public.salon_loyalty_kind, integer, text);

DROP FUNCTION "private"."release_salon_holds"(uuid);

DROP FUNCTION "private"."salon_bill_net"(uuid);

DROP FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text);

DROP FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text);

DROP FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer);

CREATE TABLE "private"."salon_deposits" (
  "bill_id"     uuid   NOT NULL,
  "business_id" uuid   NOT NULL,
  "visit_id"    uuid   NOT NULL,
  "agreed"      bigint NOT NULL,
  CONSTRAINT "salon_deposits_agreed_check" CHECK ((agreed >= 0)),
  CONSTRAINT "salon_deposits_pkey" PRIMARY KEY (bill_id)
);

ALTER TABLE "private"."salon_deposits"
  ENABLE ROW LEVEL SECURITY;

ALTER TABLE "private"."salon_visits"
  ADD COLUMN "is_deposit_moved" boolean NOT NULL DEFAULT false;

ALTER TABLE "private"."salon_visits"
  ADD COLUMN "not_taken_back" jsonb NOT NULL DEFAULT '{}'::jsonb;

CREATE OR REPLACE FUNCTION private.ask_salon_deposit (
  p_visit_id   uuid,
  p_amount     bigint,
  p_expires_at timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  -- Staff can read a bill, so its way back carries no ticket: the browser remembers that.
  with bill as (
    insert into public.bills (business_id, module, kind, description, amount, payer_id, return_path, expires_at)
    select business_id, 'salon', 'salon_deposit', 'Đặt cọc ' || reference, p_amount, user_id, '/salon/ticket', p_expires_at
    from private.salon_visits where id = p_visit_id
    returning id, business_id
  ), listed as (
    insert into private.salon_deposits (bill_id, business_id, visit_id, agreed) select id, business_id, p_visit_id, p_amount from bill
  )
  update private.salon_visits set deposit_bill_id = (select id from bill) where id = p_visit_id;
  perform private.assign_salon_deposit(p_visit_id);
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
  p_guest_address text,
  p_seen_total    bigint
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
      'customer_id', private.card_for_online(p_business_id, 'salon', p_name, p_phone, p_email, private.caller()),
      'customer_name', p_name, 'customer_phone', p_phone, 'note', p_note,
      'status', case when v_deposit > 0 or v_settings.needs_confirmation then 'pending' else 'confirmed' end,
      'held_until', case when v_deposit > 0 then private.now() + make_interval(mins => v_settings.hold_minutes) end
    ));
    perform private.add_salon_visit(v_shared, p_items, v_places, v_settings.leaves_anyone_unassigned, p_email, p_locale);
    perform private.require_seen_total(p_seen_total, (select sum(price)::bigint from public.appointments where visit_id = v_claim.id));
    if v_deposit > 0 then
      perform private.ask_salon_deposit(v_claim.id, v_deposit, v_shared.held_until);
    end if;
    perform private.mail_salon_visit(v_claim.id, 'booked'), private.mail_salon_owner(v_claim.id, 'booked');
  end if;
  return (select token from private.salon_visits where id = v_claim.id);
end $function$;

CREATE OR REPLACE FUNCTION private.book_salon_visit (
  p_business_id uuid,
  p_items       jsonb,
  p_starts_at   timestamp with time zone,
  p_name        text,
  p_phone       text,
  p_key         uuid,
  p_note        text,
  p_seen_total  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
begin
  return private.book_salon_online(
    p_business_id, p_items, p_starts_at, p_name, p_phone, (select email from public.profiles where id = v_caller), p_note, null, p_key, null,
    p_seen_total
  );
end $function$;

CREATE OR REPLACE FUNCTION private.book_salon_visit_as_guest (
  p_business_id uuid,
  p_items       jsonb,
  p_starts_at   timestamp with time zone,
  p_name        text,
  p_phone       text,
  p_email       text,
  p_key         uuid,
  p_address     text,
  p_locale      text,
  p_note        text,
  p_seen_total  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  if not (private.require_open_salon(p_business_id)).allows_guests then
    perform private.refuse('salon_guests_must_sign_in');
  end if;
  if private.is_email(private.tidy_email(p_email)) is not true then
    perform private.fail('PT422', 'salon_email_required', 'email');
  end if;
  return private.book_salon_online(
    p_business_id, p_items, p_starts_at, p_name, p_phone, p_email, p_note, p_locale, p_key, coalesce(p_address, 'unknown'), p_seen_total
  );
end $function$;

CREATE OR REPLACE FUNCTION private.check_out_salon_bookings (
  p_booking_ids uuid[],
  p_key         uuid,
  p_card_id     uuid,
  p_points      integer,
  p_seen_total  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_first public.appointments := private.require_salon_booking(p_booking_ids[1], 'salon.payments.collect', false);
  v_visit private.salon_visits := (select v from private.salon_visits v where id = v_first.visit_id);
  v_claim record := private.claim_key('check_out_salon_bookings', p_key, jsonb_build_array(p_booking_ids, p_card_id, p_points));
  v_assignee_id uuid := private.sole_salon_login(p_booking_ids);
  v_booking public.appointments;
  v_subtotal bigint := 0;
  v_sums public.salon_checkouts;
  v_bill_id uuid;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;

  for v_booking in select a.* from (select distinct unnest(p_booking_ids)) given (id) left join public.appointments a using (id) loop
    if v_booking.visit_id is distinct from v_visit.id or not private.reaches_salon_booking(v_booking, 'salon.payments.collect', false) then
      perform private.refuse('permission_denied', 'salon.payments.collect', v_visit.business_id);
    elsif v_booking.checkout_id is not null then
      perform private.fail('PT409', 'salon_booking_checked_out');
    elsif v_booking.team_member_id is null and v_booking.holder_id is not null then
      perform private.fail('PT409', 'salon_booking_unassigned');
    elsif v_booking.status not in ('arrived', 'in_progress', 'completed') then
      perform private.fail('PT409', 'salon_customer_not_here');
    end if;
    v_subtotal := v_subtotal + v_booking.price;
  end loop;

  -- A deposit that is still due must not come in on top of the whole price.
  perform private.stop_asking_salon_deposit(v_visit.id);
  v_sums := private.reckon_salon_checkout(v_visit, v_subtotal, p_card_id, coalesce(p_points, 0));
  perform private.require_seen_total(p_seen_total, v_subtotal - v_sums.discount - v_sums.deposit_used);

  insert into public.bills (business_id, module, kind, description, amount, payer_id, assignee_id)
  select v_visit.business_id, 'salon', 'salon_checkout', left(string_agg(service_name, ', ' order by starts_at), 180) || ' · ' || v_visit.reference,
    v_subtotal - v_sums.discount - v_sums.deposit_used, v_visit.user_id, v_assignee_id
  from public.appointments where id = any (p_booking_ids)
  having v_subtotal > v_sums.discount + v_sums.deposit_used
  returning id into v_bill_id;

  insert into public.salon_checkouts (id, business_id, visit_id, bill_id, assignee_id, subtotal, card_id, stamps, points, discount, deposit_used)
  values (
    v_claim.id, v_visit.business_id, v_visit.id, v_bill_id, v_assignee_id, v_subtotal, p_card_id, v_sums.stamps, coalesce(p_points, 0),
    v_sums.discount, v_sums.deposit_used
  );
  update public.appointments set checkout_id = v_claim.id, changed_by = 'salon' where id = any (p_booking_ids);
  perform private.drop_salon_deposit(v_visit.id);
  perform private.settle_salon_visit(v_visit.id);
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.drop_salon_deposit (
  p_visit_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.salon_deposit(p_visit_id);
  v_bookings record;
begin
  if v_bill.id is null or v_bill.cancelled_at is not null then
    return;
  end if;
  select bool_and(status = 'cancelled') as are_cancelled, bool_and(checkout_id is not null or status in ('cancelled', 'no_show')) as are_closed,
    coalesce(sum(price) filter (where status = 'no_show'), 0)::bigint as missed
  into v_bookings from public.appointments where visit_id = p_visit_id;

  if v_bookings.are_cancelled then
    update public.bills set cancelled_at = private.now() where id = v_bill.id;
  elsif v_bookings.are_closed then
    perform private.reprice_bill(v_bill.id, least(v_bill.amount, private.salon_deposit_used(p_visit_id) + v_bookings.missed));
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.end_salon_hold (
  p_visit_id uuid,
  p_party    public.salon_party
)
  RETURNS boolean
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.appointments a
  set held_until = null, changed_by = p_party, status = case
    when not s.needs_confirmation or p_party = 'salon' and private.reaches_salon_booking(a, 'salon.bookings.change_status', true) then 'confirmed'
    else 'pending'
  end::public.appointment_status
  from public.salon_settings s where s.business_id = a.business_id and a.visit_id = p_visit_id and a.held_until is not null;
  return found;
end $function$;

CREATE OR REPLACE FUNCTION private.follow_salon_bill()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit_id uuid := coalesce(
    (select visit_id from private.salon_deposits where bill_id = new.id), (select visit_id from public.salon_checkouts where bill_id = new.id)
  );
begin
  perform private.lock_salon(new.business_id);

  if new.kind = 'salon_deposit' and private.bill_state(new) = 'paid' and private.bill_state(old) <> 'paid' then
    if private.end_salon_hold(v_visit_id, 'system') then
      perform private.mail_salon_visit(v_visit_id, 'booked'), private.mail_salon_owner(v_visit_id, 'booked');
    end if;
    -- The hold may have lapsed, and the time gone to someone else, while this payment waited for the lock.
    if new.paid > old.paid then
      perform private.drop_salon_deposit(v_visit_id);
    end if;
  end if;

  if new.kind = 'salon_deposit' and new.paid > old.paid and (select cancelled_at is not null from public.bills where id = new.id) then
    perform private.release_salon_holds(new.business_id);
    perform private.mail_salon_visit(v_visit_id, 'late_deposit');
    -- Nobody at the salon has seen what VNPay reports.
    if private.caller() is null then
      perform private.mail_salon_owner(v_visit_id, 'late_deposit');
    end if;
  end if;

  perform private.settle_salon_visit(v_visit_id);
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.limit_salon_holds()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_settings public.salon_settings := (select s from public.salon_settings s where business_id = new.business_id);
  v_email text := (select email from private.salon_visits where id = new.visit_id);
  v_now timestamptz := private.now();
  v_held record;
begin
  -- The salon has vouched for this account.
  if exists (select from public.customer_links where id = new.customer_id and user_id = new.user_id and is_confirmed) then
    return null;
  end if;

  select count(distinct a.visit_id) as visits, sum(a.ends_at - a.starts_at) as length into v_held
  from public.appointments a
  join private.salon_visits v on v.id = a.visit_id
  left join public.bills deposit on deposit.id = v.deposit_bill_id
  where a.business_id = new.business_id and a.starts_at >= v_now and a.changed_by = 'customer'
    and (a.user_id = new.user_id or coalesce(a.user_id, new.user_id) is null and v.email = v_email)
    and private.appointment_status(a) in ('pending', 'confirmed') and (deposit.id is null or private.bill_state(deposit) <> 'paid');

  if v_held.visits > v_settings.max_open_visits then
    perform private.fail('PT409', 'salon_too_many_visits');
  elsif v_held.length > make_interval(hours => v_settings.max_open_hours) then
    perform private.fail('PT409', 'salon_too_many_hours');
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_salon_visit (
  p_visit_id      uuid,
  p_other_bill_id uuid DEFAULT NULL::uuid
)
  RETURNS private.salon_visits
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := (select v from private.salon_visits v where id = p_visit_id);
  v_deposit_id uuid := v_visit.deposit_bill_id;
begin
  -- A payment holds its bill when it reaches the salon, so we take them in the same order.
  perform from public.bills
  where id = any (array(select bill_id from public.salon_checkouts where visit_id = p_visit_id) || array[v_deposit_id, p_other_bill_id])
    and business_id = v_visit.business_id
  order by id for no key update;
  perform private.lock_salon(v_visit.business_id);
  perform private.release_salon_holds(v_visit.business_id);

  select * into v_visit from private.salon_visits where id = p_visit_id;
  -- It was given another deposit while we waited, and it is too late to wait for that bill.
  if v_visit.deposit_bill_id is not null and v_visit.deposit_bill_id is distinct from v_deposit_id then
    perform from public.bills where id = v_visit.deposit_bill_id for no key update skip locked;
    if not found then
      perform private.fail('PT409', 'in_use_just_now');
    end if;
  end if;
  return v_visit;
end $function$;

CREATE OR REPLACE FUNCTION private.mail_salon_owner (
  p_visit_id uuid,
  p_news     text
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  select private.queue_mail(
    'salon_news', owner.email,
    jsonb_build_object(
      'news', case
        when p_news not in ('booked', 'moved') then p_news when a.held_until is not null then 'held' when a.status = 'pending' then 'pending'
        else p_news
      end,
      'held_until', a.held_until, 'deposit', (
        select d.amount from private.salon_visits v join public.bills d on d.id = v.deposit_bill_id
        where v.id = p_visit_id and a.held_until is not null
      ),
      'booking_id', a.id, 'customer_name', a.customer_name, 'starts_at', a.starts_at, 'time_zone', b.time_zone, 'slug', b.slug
    ),
    b.id, 'salon'
  )
  from (select * from private.salon_visit_bookings(p_visit_id) order by starts_at limit 1) a
  join public.businesses b on b.id = a.business_id join public.profiles owner on owner.id = b.owner_id;
$function$;

CREATE OR REPLACE FUNCTION private.mail_salon_visit (
  p_visit_id uuid,
  p_news     text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits;
  v_facts jsonb;
begin
  select jsonb_build_object(
    'starts_at', min(a.starts_at), 'ends_at', max(a.ends_at),
    'status', min(private.appointment_status(a)), 'held_until', min(a.held_until),
    'services', jsonb_agg(jsonb_build_object('name', a.service_name, 'staff', m.name) order by a.starts_at)
  ) into v_facts
  from private.salon_visit_bookings(p_visit_id) a left join public.team_members m on m.id = a.team_member_id;

  update private.salon_visits v
  set revision = revision + 1, remind_at = (
    select due from public.salon_settings s,
      lateral (select (v_facts ->> 'starts_at')::timestamptz - make_interval(hours => s.reminder_hours)) reminder (due)
    where s.business_id = v.business_id and s.reminder_hours > 0 and due > private.now() and v_facts ->> 'status' = 'confirmed'
  )
  where id = p_visit_id and email is not null
  returning * into v_visit;

  perform private.queue_mail(
    'salon_visit', v_visit.email,
    v_facts || jsonb_build_object(
      'news', p_news, 'reference', v_visit.reference, 'ticket', v_visit.token, 'revision', v_visit.revision,
      'deposit_due', private.bill_due(private.salon_deposit(p_visit_id)),
      'owed', (select sum(private.bill_owed(bill)) from private.salon_visit_bills(p_visit_id) bill),
      'business_name', b.name, 'time_zone', b.time_zone, 'address', concat_ws(', ', b.street, b.ward, p.name)
    ),
    b.id, 'salon', p_locale => v_visit.locale
  )
  from public.businesses b join public.provinces p on p.code = b.province_code where b.id = v_visit.business_id;
end $function$;

CREATE OR REPLACE FUNCTION private.move_salon_deposit (
  p_bill_id    uuid,
  p_booking_id uuid,
  p_seen_total bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id and module = 'salon');
  v_visit private.salon_visits;
  v_bill public.bills;
  v_from_id uuid;
  v_amount bigint;
begin
  perform private.require(v_booking.business_id, 'salon.payments.refund');
  perform private.require(v_booking.business_id, 'salon.bookings.read');
  v_visit := private.lock_salon_visit(v_booking.visit_id, p_bill_id);
  select * into v_booking from public.appointments where id = p_booking_id;
  select * into v_bill from public.bills where id = p_bill_id;

  if v_visit.deposit_bill_id = p_bill_id and private.bill_state(v_bill) = 'paid' then
    return;
  end if;
  if p_bill_id is null or p_bill_id not in (select bill_id from private.salon_deposits_for(v_booking)) then
    perform private.fail('PT409', 'salon_deposit_not_movable');
  end if;
  if (private.counted_bill(p_bill_id, true)).refunded > v_bill.refunded then
    perform private.fail('PT409', 'refund_pending');
  end if;
  perform private.require_seen_total(p_seen_total, private.bill_owed(v_bill));

  v_from_id := (select visit_id from private.salon_deposits where bill_id = p_bill_id);
  v_amount := private.bill_owed(v_bill) + v_bill.goodwill + v_bill.written_off;
  update public.bills set cancelled_at = private.now() where id = v_visit.deposit_bill_id and cancelled_at is null;
  update private.salon_visits set deposit_bill_id = nullif(deposit_bill_id, p_bill_id), is_deposit_moved = true
  where id = v_from_id and id <> v_visit.id;
  update private.salon_visits set deposit_bill_id = p_bill_id, is_deposit_moved = false where id = v_visit.id;
  update private.salon_deposits set visit_id = v_visit.id, agreed = v_amount where bill_id = p_bill_id;
  perform private.end_salon_hold(v_visit.id, 'salon');

  -- The old ticket, payer and stylist lose it. An account has a visit of the desk's only while its card says so, and gets no bill by it.
  update public.bills
  set cancelled_at = null, expires_at = null, pay_token = gen_random_uuid(), description = 'Đặt cọc ' || v_visit.reference,
    payer_id = case when not v_visit.is_by_desk or payer_id = v_visit.user_id then v_visit.user_id end
  where id = p_bill_id;
  perform private.assign_salon_deposit(v_visit.id), private.reprice_bill(p_bill_id, v_amount, 'infinity');

  perform private.note_salon_deposit(v_visit.id, 'moved_in');
  if v_from_id <> v_visit.id then
    perform private.note_salon_deposit(v_from_id, 'moved_out'), private.mail_salon_visit(v_from_id, 'deposit_moved');
  end if;
  if v_booking.held_until is not null then
    perform private.mail_salon_visit(v_visit.id, 'booked');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.note_salon_deposit (
  p_visit_id uuid,
  p_deed     text
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  insert into public.salon_booking_history (business_id, booking_id, party, actor_id, actor_name, is_creation, changes)
  select a.business_id, a.id, 'salon', p.id, p.full_name, false, jsonb_build_object('deposit', p_deed)
  from public.appointments a left join public.profiles p on p.id = (select private.caller()) where a.visit_id = p_visit_id;
$function$;

CREATE OR REPLACE FUNCTION private.post_salon_loyalty (
  p_business_id uuid,
  p_customer_id uuid,
  p_card_id     uuid,
  p_kind        public.salon_loyalty_kind,
  p_change      integer,
  p_reason      text                      DEFAULT NULL::text
)
  RETURNS integer
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_balance bigint := coalesce((
    select balance from public.salon_loyalty_entries
    where customer_id = p_customer_id and card_id is not distinct from p_card_id order by position desc limit 1
  ), 0);
  v_change int := case p_kind when 'taken_back' then greatest(p_change, -v_balance) else p_change end;
begin
  if v_balance + v_change < 0 then
    perform private.fail('PT409', 'salon_loyalty_too_low', case when p_kind = 'adjusted' then 'change' when p_card_id is null then 'points' else 'card_id' end);
  end if;
  insert into public.salon_loyalty_entries (business_id, customer_id, card_id, kind, change, balance, reason)
  select p_business_id, p_customer_id, p_card_id, p_kind, v_change, v_balance + v_change, p_reason
  where v_change <> 0 and p_customer_id is not null;
  return v_change;
end $function$;

CREATE OR REPLACE FUNCTION private.post_salon_revenue (
  p_checkout_id uuid,
  p_total       bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  insert into private.salon_revenue (business_id, booking_id, staff_id, service_name, account_code, account_name, tax_name, tax_percent, amount)
  select a.business_id, a.id, terms.*, a.share - posted.amount
  from (
    select *, round(p_total * running / whole) - round(p_total * (running - price) / whole) as share
    from (
      select *, sum(price) over (order by starts_at, id) as running, nullif(sum(price) over (), 0) as whole
      from public.appointments where checkout_id = p_checkout_id
    ) priced
  ) a,
  lateral (select coalesce(sum(amount), 0) from private.salon_revenue where booking_id = a.id) posted (amount),
  lateral (
    (
      select staff_id, service_name, account_code, account_name, tax_name, tax_percent from private.salon_revenue
      where booking_id = a.id and posted.amount <> 0 order by id desc limit 1
    )
    union all
    select a.team_member_id, a.service_name, c.code, c.name, t.name, t.percent
    from (select) one left join public.services s on s.id = a.service_id
    left join public.salon_accounts c on c.id = s.account_id left join public.salon_tax_rates t on t.id = s.tax_rate_id
    where posted.amount = 0
  ) terms
  where a.share <> posted.amount;
$function$;

CREATE OR REPLACE FUNCTION private.receive_salon_deposit (
  p_booking_id uuid,
  p_key        uuid,
  p_seen_total bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_booking_id, 'salon.payments.capture');
  v_bill public.bills := private.salon_deposit(v_booking.visit_id);
  v_due bigint := private.bill_due(v_bill);
  v_transfer_id uuid := (
    select id from public.payments where bill_id = v_bill.id and method = 'transfer' and status = 'pending' and amount = v_due
    order by created_at desc limit 1
  );
  v_was_held boolean;
begin
  if not (private.claim_key('receive_salon_deposit', p_key, jsonb_build_array(p_booking_id))).is_new then
    return;
  end if;
  if v_due = 0 then
    perform private.fail('PT409', 'salon_deposit_not_awaited');
  end if;
  perform private.require_seen_total(p_seen_total, v_due);

  v_was_held := private.end_salon_hold(v_booking.visit_id, 'salon');
  if v_transfer_id is null then
    perform private.receive(v_bill, 'transfer', v_due);
  else
    perform private.capture(v_transfer_id);
  end if;
  if v_was_held then
    perform private.mail_salon_visit(v_booking.visit_id, 'booked');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.release_salon_holds (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit_ids uuid[];
begin
  with lapsed as (
    update public.appointments set status = 'cancelled', held_until = null, changed_by = 'system'
    where held_until <= private.now() and business_id = p_business_id
    returning visit_id
  )
  select array_agg(distinct visit_id) into v_visit_ids from lapsed where visit_id is not null;
  perform private.mail_salon_visit(id, 'lapsed'), private.mail_salon_owner(id, 'lapsed') from unnest(v_visit_ids) id;
end $function$;

CREATE OR REPLACE FUNCTION private.require_salon_money_reader (
  p_booking_id uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id);
begin
  if not private.reaches_salon_booking(v_booking, 'salon.payments.read', false) then
    perform private.refuse('permission_denied', 'salon.payments.read', v_booking.business_id);
  end if;
  return v_booking.visit_id;
end $function$;

CREATE OR REPLACE FUNCTION private.restore_salon_deposit (
  p_visit_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  select private.reprice_bill(b.id, least(d.agreed, b.amount + private.bill_owed(private.counted_bill(b.id, true))))
  from private.salon_deposit(p_visit_id) b join private.salon_deposits d on d.bill_id = b.id
  where b.cancelled_at is null;
$function$;

CREATE OR REPLACE FUNCTION private.salon_booking_bills (
  p_booking_id uuid
)
  RETURNS TABLE (
    bill_id    uuid,
    kind       text,
    is_current boolean,
    pay_token  uuid,
    state      public.bill_state,
    total      bigint,
    due        bigint,
    owed       bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit_id uuid := private.require_salon_money_reader(p_booking_id);
begin
  return query
    select b.id, b.kind, case b.kind when 'salon_deposit' then b.id is not distinct from v.deposit_bill_id else b.cancelled_at is null end,
      b.pay_token, private.bill_state(b), private.bill_total(b), private.bill_due(b), private.bill_owed(b)
    from private.salon_visit_bills(v_visit_id) b, private.salon_visits v
    where v.id = v_visit_id and private.may_on_bill(b, 'payments_read')
    order by b.created_at, b.id;
end $function$;

CREATE OR REPLACE FUNCTION private.salon_booking_deposit (
  p_booking_id uuid
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  return private.salon_deposit_left(private.require_salon_money_reader(p_booking_id));
end $function$;

CREATE OR REPLACE FUNCTION private.salon_deposit (
  p_visit_id uuid
)
  RETURNS public.bills
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN (SELECT b.*::public.bills AS b FROM (private.salon_visits v JOIN public.bills b ON ((b.id = v.deposit_bill_id))) WHERE (v.id = salon_deposit.p_visit_id));

CREATE OR REPLACE FUNCTION private.salon_deposit_used (
  p_visit_id uuid
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN (SELECT COALESCE(sum(salon_checkouts.deposit_used), (0)::numeric) AS "coalesce" FROM public.salon_checkouts
  WHERE ((salon_checkouts.visit_id = salon_deposit_used.p_visit_id) AND (salon_checkouts.cancelled_at IS NULL)));

CREATE OR REPLACE FUNCTION private.salon_deposits_for (
  p_booking public.appointments
)
  RETURNS TABLE (
    bill_id         uuid,
    amount          bigint,
    from_booking_id uuid,
    customer_name   text,
    starts_at       timestamp with time zone
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select b.id, private.bill_owed(b), first.id, first.customer_name, first.starts_at
  from public.bills b
  join private.salon_deposits d on d.bill_id = b.id,
  lateral (select * from public.appointments where visit_id = d.visit_id order by starts_at limit 1) first
  where b.payee = p_booking.business_id and b.may_owe and private.bill_state(b) in ('cancelled', 'expired')
    and (
      d.visit_id = p_booking.visit_id or first.customer_id = p_booking.customer_id or first.user_id = p_booking.user_id
      or first.customer_phone = p_booking.customer_phone
    )
    and p_booking.checkout_id is null and private.appointment_status(p_booking) not in ('cancelled', 'no_show')
    and private.salon_kept(private.salon_deposit(p_booking.visit_id)) = 0 and private.salon_deposit_used(p_booking.visit_id) = 0
  order by b.created_at desc;
$function$;

CREATE OR REPLACE FUNCTION private.salon_figures (
  p_business_id uuid,
  p_from        date,
  p_to          date
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_sees_all boolean := private.require_salon_scope(p_business_id, 'salon.reports.read') = 'all';
  v_me uuid := private.my_salon_staff_id(p_business_id);
  v_window tstzrange := private.salon_report_window(p_business_id, p_from, p_to);
  v_zone text := (select time_zone from public.businesses where id = p_business_id);
begin
  return (
    with facts as materialized (
      select timezone(v_zone, at)::date as day, staff_id, service_name, status, amount
      from (
        select starts_at, team_member_id, service_name, status, 0 from public.appointments
        where business_id = p_business_id and module = 'salon' and starts_at >= lower(v_window) and starts_at < upper(v_window)
        union all
        -- All who have left are one row, as their bookings are.
        select r.created_at, s.id, r.service_name, null, r.amount from private.salon_revenue r left join public.salon_staff s on s.id = r.staff_id
        where r.business_id = p_business_id and r.created_at >= lower(v_window) and r.created_at < upper(v_window)
      ) fact (at, staff_id, service_name, status, amount)
      where v_sees_all or staff_id = v_me
    ), totals as (
      select day, staff_id, service_name, grouping(day, staff_id, service_name) as kind, sum(amount) as takings,
        count(*) filter (where status = 'completed') as completed,
        count(*) filter (where status = 'cancelled') as cancelled,
        count(*) filter (where status = 'no_show') as no_shows
      from facts group by grouping sets (day, staff_id, service_name)
    )
    select jsonb_build_object(
      'days', (
        select jsonb_agg(jsonb_build_object(
          'day', d, 'takings', coalesce(takings, 0), 'completed', coalesce(completed, 0),
          'cancelled', coalesce(cancelled, 0), 'no_shows', coalesce(no_shows, 0)
        ) order by d)
        from private.days_of(p_from, p_to) d left join totals on day = d
      ),
      'staff', (
        select coalesce(jsonb_agg(jsonb_build_object('name', m.name, 'takings', takings, 'completed', completed) order by takings desc), '[]')
        from totals left join public.team_members m on m.id = staff_id where kind = b'101'::int and (takings <> 0 or completed > 0)
      ),
      'services', (
        select coalesce(jsonb_agg(jsonb_build_object('name', service_name, 'takings', takings, 'completed', completed) order by takings desc), '[]')
        from totals where kind = b'110'::int and (takings <> 0 or completed > 0)
      )
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.salon_kept (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN (private.bill_total(p_bill) - private.bill_due(p_bill));

CREATE OR REPLACE FUNCTION private.salon_deposit_left (
  p_visit_id uuid
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN GREATEST((private.salon_kept(private.salon_deposit(p_visit_id)) - private.salon_deposit_used(p_visit_id)), (0)::bigint);

CREATE OR REPLACE FUNCTION private.salon_movable_deposits (
  p_booking_id uuid
)
  RETURNS TABLE (
    bill_id         uuid,
    amount          bigint,
    from_booking_id uuid,
    customer_name   text,
    starts_at       timestamp with time zone
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_booking_id and module = 'salon');
begin
  perform private.require(v_booking.business_id, 'salon.payments.refund');
  perform private.require(v_booking.business_id, 'salon.bookings.read');
  return query select * from private.salon_deposits_for(v_booking);
end $function$;

CREATE OR REPLACE FUNCTION private.salon_really_kept (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN
  LEAST((private.salon_kept(p_bill))::numeric, (SELECT COALESCE(sum(((p.amount)::numeric - (SELECT COALESCE(sum(refunds.amount), (0)::numeric) AS "coalesce" FROM public.refunds
  WHERE ((refunds.payment_id = p.id) AND (refunds.status = 'succeeded'::public.refund_status))))),
  (0)::numeric) AS "coalesce" FROM public.payments p
  WHERE ((p.bill_id = (salon_really_kept.p_bill).id) AND (p.status = 'captured'::public.payment_status) AND (p.method <> 'simulated'::public.payment_method))));

CREATE OR REPLACE FUNCTION private.salon_ticket (
  p_token uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := private.salon_visit_with_token(p_token);
begin
  return jsonb_build_object(
    'reference', v_visit.reference,
    'revision', v_visit.revision,
    'changeable_until', (select cutoff from private.salon_cutoff(v_visit) cutoff where cutoff > private.now()),
    'horizon_days', (select horizon_days from public.salon_settings where business_id = v_visit.business_id),
    'business', (
      select jsonb_build_object(
        'id', b.id, 'slug', b.slug, 'name', b.name, 'phone', b.phone, 'time_zone', b.time_zone,
        'address', concat_ws(', ', b.street, b.ward, p.name)
      )
      from public.businesses b join public.provinces p on p.code = b.province_code where b.id = v_visit.business_id
    ),
    'deposit', (
      select jsonb_build_object(
        'amount', amount, 'paid', paid, 'refunded', refunded, 'state', private.bill_state(b), 'expires_at', expires_at, 'pay_token', pay_token,
        'total', private.bill_total(b), 'due', private.bill_due(b), 'owed', private.bill_owed(b)
      )
      from public.bills b where id = v_visit.deposit_bill_id
    ),
    'is_deposit_moved', v_visit.is_deposit_moved,
    'due', (select coalesce(sum(private.bill_due(b)), 0) from private.salon_visit_bills(v_visit.id) b),
    'owed', (select coalesce(sum(private.bill_owed(b)), 0) from private.salon_visit_bills(v_visit.id) b),
    'bookings', (
      select jsonb_agg(jsonb_build_object(
        'id', a.id, 'service_name', a.service_name, 'staff_name', m.name, 'price', a.price, 'starts_at', a.starts_at, 'ends_at', a.ends_at,
        'status', private.appointment_status(a), 'is_held', coalesce(a.held_until > private.now(), false), 'is_paid', a.paid_at is not null
      ) order by a.starts_at)
      from public.appointments a left join public.team_members m on m.id = a.team_member_id where a.visit_id = v_visit.id
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.salon_visit_bills (
  p_visit_id uuid
)
  RETURNS SETOF public.bills
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select * from public.bills where id = any (array(
    select bill_id from private.salon_deposits where visit_id = p_visit_id
    union all
    select bill_id from public.salon_checkouts where visit_id = p_visit_id
  ));
$function$;

CREATE OR REPLACE FUNCTION private.set_salon_booking_status (
  p_id     uuid,
  p_status public.appointment_status
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_id, 'salon.bookings.change_status');
begin
  if v_booking.status = p_status then
    return;
  end if;
  if (p_status = any (private.next_salon_statuses(v_booking.status))) is not true then
    perform private.fail('PT409', 'salon_illegal_move', 'status');
  end if;
  if p_status = 'no_show' and v_booking.starts_at > private.now() then
    perform private.fail('PT409', 'salon_not_due_yet', 'status');
  end if;
  if p_status = 'in_progress' and v_booking.team_member_id is null and v_booking.holder_id is not null then
    perform private.fail('PT409', 'salon_booking_unassigned', 'status');
  end if;
  if p_status = 'cancelled' and v_booking.checkout_id is not null then
    perform private.fail('PT409', 'salon_booking_checked_out', 'status');
  end if;

  if p_status = 'confirmed' and v_booking.held_until is not null then
    perform private.waive_salon_deposit(p_id);
    return;
  end if;

  -- Finishing early frees the rest of the time.
  update public.appointments
  set status = p_status, held_until = null, changed_by = 'salon', busy_until = case p_status
    when 'completed' then greatest(starts_at, least(busy_until, date_trunc('minute', private.now()) + (busy_until - ends_at)))
    else busy_until end
  where id = p_id;

  perform private.drop_salon_deposit(v_booking.visit_id);
  perform private.settle_salon_visit(v_booking.visit_id);
  -- One mail for a visit that is confirmed service by service.
  if p_status = 'cancelled' and v_booking.status in ('pending', 'confirmed')
    or p_status = 'confirmed' and not exists (select from public.appointments where visit_id = v_booking.visit_id and status = 'pending')
  then
    perform private.mail_salon_visit(v_booking.visit_id, case p_status when 'confirmed' then 'booked' else 'changed' end);
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.settle_salon_checkouts (
  p_visit private.salon_visits
)
  RETURNS bigint
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_deposit public.bills := private.salon_deposit(p_visit.id);
  v_checkout public.salon_checkouts;
  v_bill public.bills;
  v_used bigint := 0;
  v_from_deposit bigint;
  v_paid_at timestamptz;
  v_spent bigint := 0;
begin
  for v_checkout in select * from public.salon_checkouts where visit_id = p_visit.id and cancelled_at is null order by created_at, id loop
    select * into v_bill from public.bills where id = v_checkout.bill_id;
    v_from_deposit := least(v_checkout.deposit_used, greatest(private.salon_kept(v_deposit) - v_used, 0));
    v_paid_at := case
      when private.bill_due(v_bill) = 0 and v_from_deposit >= least(v_checkout.deposit_used, private.bill_total(v_deposit) - v_used)
      then coalesce(v_checkout.paid_at, private.now())
    end;
    if v_paid_at is distinct from v_checkout.paid_at then
      update public.salon_checkouts set paid_at = v_paid_at where id = v_checkout.id;
      update public.appointments set paid_at = v_paid_at, changed_by = 'salon' where checkout_id = v_checkout.id;
    end if;

    if v_paid_at is null then
      perform private.post_salon_revenue(v_checkout.id, 0);
    else
      v_spent := v_spent + private.salon_kept(v_bill) + v_from_deposit;
      perform private.post_salon_revenue(
        v_checkout.id, private.salon_really_kept(v_bill) + least(v_from_deposit, greatest(private.salon_really_kept(v_deposit) - v_used, 0))
      );
    end if;
    v_used := v_used + v_checkout.deposit_used;
  end loop;
  return v_spent;
end $function$;

CREATE OR REPLACE FUNCTION private.settle_salon_loyalty (
  p_visit private.salon_visits,
  p_spent bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := p_visit;
  v_stamps int := (p_spent > 0)::int - p_visit.has_stamps::int;
  v_points int;
  v_card_id uuid;
  v_key text;
  v_change int;
  v_lacking int;
  v_posted int;
begin
  if v_visit.earned_card_ids is null then
    v_visit.earning_step := (select earning_step from public.salon_point_rules where business_id = v_visit.business_id and is_active);
    v_visit.earned_card_ids := array(
      select c.id from public.salon_stamp_cards c
      where c.business_id = v_visit.business_id and c.is_active and (c.service_id is null or c.service_id in (
        select service_id from public.appointments where visit_id = v_visit.id and status = 'completed'
      ))
    );
  end if;
  v_points := coalesce(p_spent / v_visit.earning_step, 0) - v_visit.points;

  for v_card_id, v_key, v_change in
    select id, id::text, v_stamps from public.salon_stamp_cards where id = any (v_visit.earned_card_ids)
    union all
    select null, 'points', v_points
  loop
    continue when v_change = 0;
    v_lacking := coalesce((v_visit.not_taken_back ->> v_key)::int, 0);
    v_posted := private.post_salon_loyalty(
      v_visit.business_id, v_visit.customer_id, v_card_id, case when v_change > 0 then 'earned' else 'taken_back' end::public.salon_loyalty_kind,
      case when v_change > 0 then greatest(v_change - v_lacking, 0) else v_change end
    );
    v_visit.not_taken_back := jsonb_strip_nulls(v_visit.not_taken_back || jsonb_build_object(v_key, nullif(v_lacking + v_posted - v_change, 0)));
  end loop;

  update private.salon_visits
  set earned_card_ids = v_visit.earned_card_ids, earning_step = v_visit.earning_step, has_stamps = p_spent > 0, points = points + v_points,
    not_taken_back = v_visit.not_taken_back
  where id = v_visit.id;
end $function$;

CREATE OR REPLACE FUNCTION private.settle_salon_visit (
  p_visit_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := (select v from private.salon_visits v where id = p_visit_id);
  v_spent bigint := private.settle_salon_checkouts(v_visit);
  v_is_done boolean;
  v_is_paid boolean;
  v_new_day date;
begin
  select bool_and(status in ('completed', 'cancelled', 'no_show')) and bool_or(status = 'completed'),
    bool_and(status <> 'completed' or paid_at is not null),
    timezone((select time_zone from public.businesses where id = v_visit.business_id), min(starts_at))
  into v_is_done, v_is_paid, v_new_day
  from public.appointments where visit_id = p_visit_id;
  v_new_day := case when v_is_done and not v_visit.is_counted then v_new_day end;

  if v_visit.customer_id is not null and (v_new_day is not null or v_spent <> v_visit.spent) then
    insert into public.salon_customer_metrics (id, business_id) values (v_visit.customer_id, v_visit.business_id) on conflict do nothing;
    update public.salon_customer_metrics
    set visit_count = visit_count + (v_new_day is not null)::int, total_spent = greatest(total_spent + v_spent - v_visit.spent, 0),
      first_visit_on = least(first_visit_on, v_new_day), last_visit_on = greatest(last_visit_on, v_new_day)
    where id = v_visit.customer_id;
  end if;
  update private.salon_visits set is_counted = v_is_done, spent = v_spent where id = p_visit_id;

  if v_is_done and v_is_paid then
    perform private.settle_salon_loyalty(v_visit, v_spent);
  elsif v_visit.earned_card_ids is not null then
    perform private.settle_salon_loyalty(v_visit, 0);
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.stop_asking_salon_deposit (
  p_visit_id uuid
)
  RETURNS boolean
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.salon_deposit(p_visit_id);
  v_waived bigint := least(private.bill_due(v_bill), private.bill_total(v_bill) - private.salon_deposit_used(p_visit_id));
begin
  if v_waived <= 0 then
    return false;
  elsif v_waived = v_bill.amount then
    update public.bills set cancelled_at = private.now() where id = v_bill.id;
  else
    update private.salon_deposits set agreed = v_bill.amount - v_waived where bill_id = v_bill.id;
    perform private.reprice_bill(v_bill.id, v_bill.amount - v_waived, 'infinity');
  end if;
  return true;
end $function$;

CREATE OR REPLACE FUNCTION private.undo_salon_checkout (
  p_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_checkout public.salon_checkouts := (select c from public.salon_checkouts c where id = p_id);
  v_visit private.salon_visits;
  v_bill public.bills;
begin
  perform private.require_reach(v_checkout.business_id, 'salon.payments.collect', null, v_checkout.assignee_id);
  perform private.require_salon_scope(v_checkout.business_id, 'salon.payments.collect');
  v_visit := private.lock_salon_visit(v_checkout.visit_id);
  select * into v_checkout from public.salon_checkouts where id = p_id;

  if v_checkout.cancelled_at is not null then
    return;
  end if;
  select * into v_bill from public.bills where id = v_checkout.bill_id;
  if private.salon_kept(v_bill) > 0 or v_bill.goodwill > 0 then
    perform private.fail('PT409', 'salon_checkout_paid');
  end if;
  -- Billing the work again takes a write-off back, which is for those who may give one.
  if v_bill.written_off > 0 then
    perform private.require(v_checkout.business_id, 'salon.payments.refund');
  end if;

  perform private.post_salon_revenue(p_id, 0);
  update public.bills set cancelled_at = private.now() where id = v_checkout.bill_id;
  update public.salon_checkouts set cancelled_at = private.now(), paid_at = null where id = p_id;
  update public.appointments set checkout_id = null, paid_at = null, changed_by = 'salon' where checkout_id = p_id;
  perform private.post_salon_loyalty(v_visit.business_id, v_visit.customer_id, v_checkout.card_id, 'returned', v_checkout.stamps);
  perform private.post_salon_loyalty(v_visit.business_id, v_visit.customer_id, null, 'returned', v_checkout.points);
  perform private.restore_salon_deposit(v_visit.id);
  perform private.settle_salon_visit(v_visit.id);
end $function$;

CREATE OR REPLACE FUNCTION private.waive_salon_deposit (
  p_booking_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_booking_id, 'salon.bookings.change_status');
  v_was_held boolean;
begin
  if v_booking.status = 'cancelled' then
    perform private.fail('PT409', 'salon_deposit_not_awaited');
  end if;
  v_was_held := private.end_salon_hold(v_booking.visit_id, 'salon');

  if private.stop_asking_salon_deposit(v_booking.visit_id) then
    perform private.note_salon_deposit(v_booking.visit_id, 'waived');
  elsif private.bill_due(private.salon_deposit(v_booking.visit_id)) > 0 then
    perform private.fail('PT409', 'salon_deposit_used');
  end if;
  if v_was_held then
    perform private.mail_salon_visit(v_booking.visit_id, 'booked');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION public.book_salon_visit (
  business_id     uuid,
  items           jsonb,
  starts_at       timestamp with time zone,
  name            text,
  phone           text,
  idempotency_key uuid,
  note            text                     DEFAULT NULL::text,
  seen_total      bigint                   DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.book_salon_visit($1, $2, $3, $4, $5, $6, $7, $8)$function$;

REVOKE ALL ON FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.book_salon_visit_as_guest (
  business_id     uuid,
  items           jsonb,
  starts_at       timestamp with time zone,
  name            text,
  phone           text,
  email           text,
  idempotency_key uuid,
  address         text,
  locale          text                     DEFAULT 'vi'::text,
  note            text                     DEFAULT NULL::text,
  seen_total      bigint                   DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.book_salon_visit_as_guest($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)$function$;

REVOKE ALL
  ON FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint)
  FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.check_out_salon_bookings (
  booking_ids     uuid[],
  idempotency_key uuid,
  card_id         uuid    DEFAULT NULL::uuid,
  points          integer DEFAULT 0,
  seen_total      bigint  DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.check_out_salon_bookings($1, $2, $3, $4, $5)$function$;

REVOKE ALL ON FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.move_salon_deposit (
  bill_id    uuid,
  booking_id uuid,
  seen_total bigint DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.move_salon_deposit($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."move_salon_deposit"(uuid, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.receive_salon_deposit (
  booking_id      uuid,
  idempotency_key uuid,
  seen_total      bigint DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.receive_salon_deposit($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."receive_salon_deposit"(uuid, uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.salon_booking_bills (
  booking_id uuid
)
  RETURNS TABLE (
    bill_id    uuid,
    kind       text,
    is_current boolean,
    pay_token  uuid,
    state      public.bill_state,
    total      bigint,
    due        bigint,
    owed       bigint
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.salon_booking_bills($1)$function$;

REVOKE ALL ON FUNCTION "public"."salon_booking_bills"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.salon_movable_deposits (
  booking_id uuid
)
  RETURNS TABLE (
    bill_id         uuid,
    amount          bigint,
    from_booking_id uuid,
    customer_name   text,
    starts_at       timestamp with time zone
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.salon_movable_deposits($1)$function$;

REVOKE ALL ON FUNCTION "public"."salon_movable_deposits"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.waive_salon_deposit (
  booking_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.waive_salon_deposit($1)$function$;

REVOKE ALL ON FUNCTION "public"."waive_salon_deposit"(uuid) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "private"."salon_deposits"
  ADD CONSTRAINT "salon_deposits_bill_id_fkey" FOREIGN KEY (bill_id) REFERENCES public.bills(id) ON DELETE CASCADE;

ALTER TABLE "private"."salon_deposits"
  ADD CONSTRAINT "salon_deposits_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "private"."salon_deposits"
  ADD CONSTRAINT "salon_deposits_business_id_visit_id_fkey" FOREIGN KEY (business_id, visit_id) REFERENCES private.salon_visits(business_id, id) ON DELETE CASCADE;

CREATE INDEX salon_deposits_business_id_idx ON private.salon_deposits USING btree (business_id);

CREATE INDEX salon_deposits_visit_id_idx ON private.salon_deposits USING btree (visit_id);

CREATE TRIGGER follow_salon_bill
  AFTER UPDATE OF amount, paid, refunded, goodwill, written_off ON public.bills
  FOR EACH ROW
  WHEN ((new.kind = ANY (ARRAY['salon_deposit'::text, 'salon_checkout'::text])))
  EXECUTE FUNCTION private.follow_salon_bill();

COMMENT ON COLUMN "private"."salon_deposits"."agreed" IS 'The bill''s amount before its unused part was let go, for undoing a check-out.';

COMMENT ON COLUMN "private"."salon_visits"."is_deposit_moved" IS 'Its deposit was put on another visit.';

COMMENT ON COLUMN "private"."salon_visits"."not_taken_back" IS 'Stamps by card, and points, that were spent before a refund could take them back. Paying again does not earn them twice.';

COMMENT ON COLUMN "public"."salon_booking_history"."changes" IS 'The new values among status, starts_at, service, staff, note and is_paid, or what was done with the deposit.';

COMMENT ON FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp with time zone, text, text, uuid, text, bigint) IS 'Books a time that salon_slots lists, unless the prices no longer add up to seen_total. Returns the ticket''s token.';

COMMENT ON FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp with time zone, text, text, text, uuid, text, text, text, bigint) IS 'Books for someone without an account, within the rate limits for their network address. Returns the ticket''s token.';

COMMENT ON FUNCTION "public"."cancel_salon_ticket"(uuid) IS 'Cancels a whole visit, until the salon''s cut-off. A paid deposit is then owed back.';

COMMENT ON FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) IS 'Bills bookings of one visit, less a full card, the deposit and points, unless that is not seen_total. Needs salon.payments.collect, and for rewards salon.loyalty.redeem.';

COMMENT ON FUNCTION "public"."move_salon_deposit"(uuid, uuid, bigint) IS 'Makes one of those the deposit of the booking''s visit. Needs the same.';

COMMENT ON FUNCTION "public"."receive_salon_deposit"(uuid, uuid, bigint) IS 'Records what is due of the visit''s deposit as a transfer, and ends its hold. Needs salon.payments.capture.';

COMMENT ON FUNCTION "public"."salon_booking_bills"(uuid) IS 'The bills of a booking''s visit that the caller may read, undone and replaced ones too. Needs salon.payments.read.';

COMMENT ON FUNCTION "public"."salon_movable_deposits"(uuid) IS 'Deposits owed back to this customer that the visit could take. Needs salon.payments.refund and salon.bookings.read for all.';

COMMENT ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status) IS 'Makes one legal move. Confirming waives an awaited deposit, for the whole visit. Needs salon.bookings.change_status.';

COMMENT ON FUNCTION "public"."undo_salon_checkout"(uuid) IS 'Cancels a check-out whose own bill is unpaid, and returns its rewards and deposit. Needs salon.payments.collect.';

COMMENT ON FUNCTION "public"."waive_salon_deposit"(uuid) IS 'Stops asking for what is due of the visit''s deposit, and ends its hold. Needs salon.bookings.change_status.';

COMMENT ON TABLE "private"."salon_deposits" IS 'The visit of each deposit''s bill. One that another deposit replaced stays here, because its money may still come.';

COMMENT ON TABLE "public"."salon_booking_history" IS 'What happened to a booking, and who did it. No API role writes it.';

REVOKE ALL ON FUNCTION "private"."book_salon_online"(uuid, jsonb, timestamp WITH time zone, text, text, text, text, text, uuid, text, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."book_salon_online"(uuid, jsonb, timestamp WITH time zone, text, text, text, text, text, uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."book_salon_online"(uuid, jsonb, timestamp WITH time zone, text, text, text, text, text, uuid, text, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) TO "service_role";

REVOKE ALL ON FUNCTION "private"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."drop_salon_deposit"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."drop_salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."drop_salon_deposit"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."end_salon_hold"(uuid, public.salon_party) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."end_salon_hold"(uuid, public.salon_party) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."end_salon_hold"(uuid, public.salon_party) TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_salon_visit"(uuid, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_salon_visit"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_salon_visit"(uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."move_salon_deposit"(uuid, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."move_salon_deposit"(uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."move_salon_deposit"(uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."move_salon_deposit"(uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."note_salon_deposit"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."note_salon_deposit"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."note_salon_deposit"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."post_salon_loyalty"(uuid, uuid, uuid, public.salon_loyalty_kind, integer, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."post_salon_loyalty"(uuid, uuid, uuid, public.salon_loyalty_kind, integer, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."post_salon_loyalty"(uuid, uuid, uuid, public.salon_loyalty_kind, integer, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."receive_salon_deposit"(uuid, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."receive_salon_deposit"(uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."receive_salon_deposit"(uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."receive_salon_deposit"(uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."release_salon_holds"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."release_salon_holds"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."release_salon_holds"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_salon_money_reader"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_salon_money_reader"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_salon_money_reader"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."restore_salon_deposit"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."restore_salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."restore_salon_deposit"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_booking_bills"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."salon_booking_bills"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."salon_booking_bills"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_booking_bills"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_deposit"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_deposit"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_deposit_used"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_deposit_used"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_deposit_used"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_deposits_for"(public.appointments) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_deposits_for"(public.appointments) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_deposits_for"(public.appointments) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_kept"(public.bills) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_kept"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_kept"(public.bills) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_movable_deposits"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."salon_movable_deposits"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."salon_movable_deposits"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_movable_deposits"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_really_kept"(public.bills) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_really_kept"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_really_kept"(public.bills) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_visit_bills"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salon_visit_bills"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_visit_bills"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."stop_asking_salon_deposit"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."stop_asking_salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."stop_asking_salon_deposit"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."waive_salon_deposit"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."waive_salon_deposit"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."waive_salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."waive_salon_deposit"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."book_salon_visit"(uuid, jsonb, timestamp WITH time zone, text, text, uuid, text, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."book_salon_visit_as_guest"(uuid, jsonb, timestamp WITH time zone, text, text, text, uuid, text, text, text, bigint) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."check_out_salon_bookings"(uuid[], uuid, uuid, integer, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_salon_deposit"(uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."move_salon_deposit"(uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_salon_deposit"(uuid, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."receive_salon_deposit"(uuid, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."receive_salon_deposit"(uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."receive_salon_deposit"(uuid, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_booking_bills"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."salon_booking_bills"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_booking_bills"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_movable_deposits"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."salon_movable_deposits"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_movable_deposits"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."waive_salon_deposit"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."waive_salon_deposit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."waive_salon_deposit"(uuid) TO "postgres";

-- Stored visits. What check-outs brought in does not change, so nothing is settled again.
alter table public.bills disable trigger follow_salon_bill;

insert into private.salon_deposits (bill_id, business_id, visit_id, agreed)
select b.id, v.business_id, v.id, b.amount from private.salon_visits v join public.bills b on b.id = v.deposit_bill_id;

-- Confirming one booking waived the deposit, but left its bill open and the visit's other bookings to lapse.
do $$
declare
  v_visit record;
begin
  for v_visit in
    select v.id, b.id as bill_id, b.goodwill, (
      -- What came in time and was not refunded. A check-out could use it.
      select coalesce(sum(p.amount - greatest(p.surplus, (
        select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded'
      ))), 0)::bigint
      from public.payments p where p.bill_id = b.id and p.status = 'captured'
    ) as kept
    from private.salon_visits v join public.bills b on b.id = v.deposit_bill_id
    where b.settled_at is null and exists (select from public.appointments where visit_id = v.id and status <> 'cancelled' and held_until is null)
  loop
    update public.appointments a
    set held_until = null, changed_by = 'system', status = case when s.needs_confirmation then 'pending' else 'confirmed' end::public.appointment_status
    from public.salon_settings s where s.business_id = a.business_id and a.visit_id = v_visit.id and a.held_until > private.now();

    if v_visit.kept = 0 then
      update public.bills set cancelled_at = least(expires_at, private.now()) where id = v_visit.bill_id and cancelled_at is null;
    else
      update public.bills set cancelled_at = null, expires_at = null where id = v_visit.bill_id;
      update private.salon_deposits set agreed = v_visit.kept + v_visit.goodwill where bill_id = v_visit.bill_id;
      perform private.reprice_bill(v_visit.bill_id, v_visit.kept + v_visit.goodwill, 'infinity');
    end if;
  end loop;
end $$;

-- What a finished visit did not use of its deposit is owed back, less what was refunded already.
select private.drop_salon_deposit(visit_id) from private.salon_deposits d
where exists (select from public.appointments where visit_id = d.visit_id and status <> 'cancelled');

alter table public.bills enable trigger follow_salon_bill;
