SET local check_function_bodies = off;

DROP VIEW "public"."shop_customer_list";

ALTER TABLE "public"."customer_links"
  DROP CONSTRAINT "customer_links_business_id_customer_id_module_key";

DROP FUNCTION "private"."file_restaurant_customer"(public.restaurant_reservations);

DROP FUNCTION "private"."salon_customer_for"(uuid, text, text, text, uuid);

DROP FUNCTION "private"."search_customers"(uuid, text, text);

DROP FUNCTION "private"."shop_card_of"(uuid, uuid, text, text);

DROP FUNCTION "public"."search_customers"(uuid, text, text);

DROP VIEW "public"."customer_cards";

CREATE TABLE "private"."customer_locks" (
  "business_id" uuid   NOT NULL,
  "module"      text   NOT NULL,
  "link_ids"    uuid[] NOT NULL,
  CONSTRAINT "customer_locks_pkey" PRIMARY KEY (business_id, module)
);

ALTER TABLE "private"."customer_locks"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."customer_merges" (
  "merged_id"   uuid NOT NULL,
  "kept_id"     uuid NOT NULL,
  "business_id" uuid NOT NULL,
  "module"      text NOT NULL,
  CONSTRAINT "customer_merges_pkey" PRIMARY KEY (merged_id)
);

ALTER TABLE "private"."customer_merges"
  ENABLE ROW LEVEL SECURITY;

ALTER TABLE "private"."personal_data"
  ADD COLUMN "private_view" text;

ALTER TABLE "private"."salon_visits"
  ADD COLUMN "is_by_desk" boolean NOT NULL DEFAULT false;

ALTER TABLE "public"."customer_links"
  ADD COLUMN "is_confirmed" boolean NOT NULL DEFAULT true;

CREATE OR REPLACE FUNCTION private.add_salon_visit (
  p_shared            public.appointments,
  p_items             jsonb,
  p_places            private.salon_hold[],
  p_leaves_unassigned boolean,
  p_email             text,
  p_locale            text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  insert into private.salon_visits (id, business_id, user_id, customer_id, email, locale, is_by_desk)
  values (
    p_shared.visit_id, p_shared.business_id, p_shared.user_id, p_shared.customer_id, private.tidy_email(p_email), p_locale,
    p_shared.changed_by = 'salon'
  );

  insert into public.appointments (
    module, business_id, visit_id, user_id, customer_id, customer_name, customer_phone, note, status, held_until, changed_by,
    service_id, service_name, price, starts_at, ends_at, busy_until, holder_id, team_member_id, is_person_chosen
  )
  select
    'salon', p_shared.business_id, p_shared.visit_id, p_shared.user_id, p_shared.customer_id, p_shared.customer_name,
    p_shared.customer_phone, p_shared.note, p_shared.status, p_shared.held_until, p_shared.changed_by,
    s.id, s.name, s.price, lower(h.service), upper(h.service), upper(h.busy), h.holder_id,
    case when item.staff_id is not null or not p_leaves_unassigned then h.holder_id end, item.staff_id is not null
  from private.salon_items(p_items) item
  join unnest(p_places) with ordinality h on h.ordinality = item.place
  join public.services s on s.id = item.service_id;
  set constraints public.appointments_overlap immediate;
end $function$;

CREATE OR REPLACE FUNCTION private.add_up_cards (
  p_kept   public.customer_links,
  p_merged public.customer_links
)
  RETURNS public.customer_links
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_first public.customer_links := case when p_merged.is_confirmed and not p_kept.is_confirmed then p_merged else p_kept end;
  v_second public.customer_links := case v_first.id when p_kept.id then p_merged else p_kept end;
  v_sum public.customer_links := p_kept;
begin
  v_sum.is_confirmed := v_first.is_confirmed;
  v_sum.user_id := coalesce(v_first.user_id, v_second.user_id);
  v_sum.phone := coalesce(v_first.phone, v_second.phone);
  -- Of two unconfirmed cards, the address stays that of the account.
  v_sum.email := case when not v_first.is_confirmed and v_second.user_id is not null then v_second.email else coalesce(v_first.email, v_second.email) end;
  v_sum.created_at := least(p_kept.created_at, p_merged.created_at);
  v_sum.tags := array(select distinct tag from unnest(p_kept.tags || p_merged.tags) tag order by tag);
  v_sum.notes := concat_ws(e'\n', p_kept.notes, nullif(p_merged.notes, p_kept.notes), nullif(concat_ws(' · ',
    nullif(p_merged.name, p_kept.name), nullif(v_second.phone, v_sum.phone),
    nullif(v_first.email, v_sum.email), nullif(v_second.email, v_sum.email)
  ), ''));
  return v_sum;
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
      'customer_id', private.card_for_online(p_business_id, 'salon', p_name, p_phone, p_email, private.caller()),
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

CREATE OR REPLACE FUNCTION private.card_for_online (
  p_business_id uuid,
  p_module      text,
  p_name        text,
  p_phone       text,
  p_email       text,
  p_user_id     uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_link_id uuid;
begin
  if p_user_id is not null then
    select id into v_link_id from public.customer_links
    where user_id = p_user_id and business_id = p_business_id and module = p_module for key share;
  else
    select l.id into v_link_id from public.customers c join public.customer_links l on l.customer_id = c.id
    where c.business_id = p_business_id and c.phone = private.tidy_phone(p_phone)
      and l.module = p_module and l.email = private.tidy_email(p_email)
    order by l.is_confirmed desc, l.created_at limit 1 for key share of l;
  end if;

  if v_link_id is null then
    insert into public.customer_links (business_id, customer_id, module, name, email, user_id, is_confirmed)
    values (p_business_id, private.customer_with_phone(p_business_id, p_phone), p_module, p_name, p_email, p_user_id, false)
    returning id into v_link_id;
  end if;
  return v_link_id;
end $function$;

CREATE OR REPLACE FUNCTION private.card_for_phone (
  p_business_id uuid,
  p_module      text,
  p_name        text,
  p_phone       text,
  p_email       text
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_customer_id uuid := private.customer_with_phone(p_business_id, p_phone);
begin
  insert into public.customer_links (business_id, customer_id, module, name, email)
  values (p_business_id, v_customer_id, p_module, p_name, p_email)
  on conflict (business_id, customer_id, module) where is_confirmed do nothing;
  return (
    select id from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module and is_confirmed
  );
end $function$;

CREATE OR REPLACE FUNCTION private.check_in_restaurant_reservation (
  p_reservation_id uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations :=
    private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.checkin', '{confirmed}');
  v_table public.restaurant_tables := private.require_restaurant_table(v_reservation.table_id, 'restaurant.reservations.checkin');
  v_session public.restaurant_sessions;
begin
  if v_reservation.starts_at > private.now() + interval '2 hours' then
    perform private.fail('PT409', 'restaurant_reservation_not_due');
  elsif v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  end if;

  v_session := private.seat_restaurant_party(v_table, v_reservation.party_size);
  insert into public.restaurant_guests (business_id, branch_id, session_id, user_id)
  select v_session.business_id, v_session.branch_id, v_session.id, v_reservation.user_id where v_reservation.user_id is not null;
  update public.restaurant_reservations set status = 'seated', session_id = v_session.id where id = p_reservation_id;
  -- A guest who came is a customer. Their account gets nothing of the card.
  perform private.card_for_phone(v_reservation.business_id, 'restaurant', v_reservation.name, v_reservation.phone, null);

  perform private.record_in_restaurant_session(v_session, 'session_opened', null, jsonb_build_object('party_size', v_reservation.party_size));
  perform private.record_restaurant_reservation(p_reservation_id, v_started);
  return v_session.id;
end $function$;

CREATE OR REPLACE FUNCTION private.check_salon_customer_import (
  p_business_id uuid,
  p_rows        jsonb
)
  RETURNS TABLE (
    row_number integer,
    field      text,
    problem    text
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, 'salon.customers.create');
  if (case jsonb_typeof(p_rows) when 'array' then jsonb_array_length(p_rows) between 1 and 10000 end) is not true then
    perform private.fail('PT422', 'import_size', 'rows');
  end if;

  return query
    with sheet as materialized (
      select r.ordinality::int as number, private.tidy_line(r.name) as name, private.tidy_phone(r.phone) as phone,
        private.tidy_email(r.email) as email, private.tidy_text(r.notes) as notes, r.tags
      from rows from (jsonb_to_recordset(p_rows) as (name text, phone text, email text, notes text, tags text[])) with ordinality r
    )
    select s.number, fault.field, fault.problem
    from (select *, row_number() over (partition by phone order by number) as nth from sheet) s,
      lateral (values
        ('name', case when s.name is null then 'required' when length(s.name) > 120 then 'too_long' end),
        -- The phone is what tells a file that is sent twice from a new one.
        ('phone', case
          when s.phone is null then 'required'
          when not private.is_phone(s.phone) then 'invalid'
          when s.nth > 1 then 'repeated'
          when exists (
            select from public.customers c join public.customer_links l on l.business_id = c.business_id and l.customer_id = c.id
            where c.business_id = p_business_id and c.phone = s.phone and l.module = 'salon' and l.is_confirmed
          ) then 'already_listed'
        end),
        ('email', case when not private.is_email(s.email) then 'invalid' end),
        ('notes', case when length(s.notes) > 2000 then 'too_long' end),
        ('tags', case when s.tags is not null and not private.is_tag_list(s.tags) then 'too_long' end)
      ) fault (field, problem)
    where fault.problem is not null
    order by s.number;
end $function$;

CREATE OR REPLACE FUNCTION private.close_salon_request (
  p_request_id uuid,
  p_booking_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_request public.appointments := (select a from public.appointments a where id = p_request_id and module = 'marketplace');
  v_email text := (select email from public.profiles where id = v_request.user_id);
  v_card_id uuid;
  v_visit_id uuid := (select visit_id from public.appointments where id = p_booking_id and business_id = v_request.business_id);
begin
  if private.require_salon_scope(v_request.business_id, 'salon.bookings.change_status') <> 'all' then
    perform private.refuse('permission_denied', 'salon.bookings.change_status', v_request.business_id);
  end if;
  if p_booking_id is null then
    update public.appointments set status = 'cancelled' where id = p_request_id;
    return;
  end if;
  if v_visit_id is null then
    perform private.fail('PT404', 'appointment_not_found', 'booking_id');
  end if;

  perform private.lock_salon_visit(v_visit_id);
  delete from public.appointments where id = p_request_id;
  update private.salon_visits set is_by_desk = false where id = v_visit_id and user_id = v_request.user_id;
  update private.salon_visits set user_id = v_request.user_id, email = v_email, is_by_desk = false
  where id = v_visit_id and user_id is null and is_by_desk and v_request.user_id is not null
  returning customer_id into v_card_id;
  if not found then
    return;
  end if;

  -- The phone is still only what the account typed, so the visit goes on its own card, unless it has counted on another.
  if not exists (select from public.appointments where visit_id = v_visit_id and (status = 'completed' or checkout_id is not null)) then
    v_card_id := private.card_for_online(
      v_request.business_id, 'salon', v_request.customer_name, v_request.customer_phone, v_email, v_request.user_id
    );
    update private.salon_visits set customer_id = v_card_id where id = v_visit_id;
  end if;
  update public.appointments
  set user_id = v_request.user_id, customer_id = v_card_id, customer_phone = coalesce(customer_phone, v_request.customer_phone)
  where visit_id = v_visit_id;
  perform private.mail_salon_visit(v_visit_id, 'booked');
end $function$;

CREATE OR REPLACE FUNCTION private.confirm_customer (
  p_link_id uuid,
  p_email   text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.email is distinct from private.tidy_email(p_email) then
    perform private.fail('PT409', 'customer_changed');
  end if;
  perform private.require_known_account(v_link), private.require_free_phone(v_link);
  update public.customer_links set is_confirmed = true where id = p_link_id and not is_confirmed;
end $function$;

CREATE OR REPLACE FUNCTION private.export_my_data()
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
  v_source private.personal_data;
  v_rows jsonb;
  v_data jsonb := '{}';
begin
  for v_source in table private.personal_data loop
    execute format(
      'select coalesce(jsonb_agg(to_jsonb(t) - $2), ''[]'') from %I.%I t where %I = $1',
      case when v_source.private_view is null then 'public' else 'private' end, coalesce(v_source.private_view, v_source.table_name),
      v_source.user_column
    ) into v_rows using v_caller, v_source.left_out;
    v_data := v_data || jsonb_build_object(v_source.table_name, v_rows);
  end loop;
  return v_data;
end $function$;

CREATE OR REPLACE FUNCTION private.follow_salon_account()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit_id uuid;
begin
  -- The account could read these tickets, so each gets a new token. A deleted account has forget_in_salon().
  for v_visit_id in
    update private.salon_visits v set user_id = null, token = gen_random_uuid(), email = nullif(nullif(v.email, p.email), old.email)
    from public.profiles p
    where p.id = old.user_id and p.id is distinct from new.user_id and v.user_id = p.id and v.customer_id = new.id and v.is_by_desk
    returning v.id
  loop
    update public.appointments set user_id = null where visit_id = v_visit_id;
    update public.bills set payer_id = null where id in (select bill_id from public.salon_checkouts where visit_id = v_visit_id);
    if exists (select from public.appointments where visit_id = v_visit_id and status = 'confirmed' and starts_at > private.now()) then
      perform private.mail_salon_visit(v_visit_id, 'changed');
    end if;
  end loop;

  -- A visit with somebody else's address stays theirs alone.
  with given as (
    update private.salon_visits v set user_id = p.id
    from public.profiles p
    where p.id = new.user_id and new.is_confirmed and v.customer_id = new.id and v.is_by_desk and v.user_id is null
      and (v.email is null or v.email in (p.email, new.email))
    returning v.id
  )
  update public.appointments set user_id = new.user_id where visit_id in (table given);
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.hire_shop_customer (
  p_link_id uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_shop_card(p_link_id);
  v_role_ids uuid[] := array(select id from public.roles where key = 'shop.staff');
begin
  perform private.lock_team(v_link.business_id);
  v_link := private.require_shop_card(p_link_id); -- It may have been merged or parted while we waited.
  if v_link.user_id is null then
    perform private.fail('PT409', 'shop_customer_has_no_account');
  end if;
  perform private.require_known_account(v_link);
  perform private.require_new_seats(v_link.business_id, v_link.user_id, v_role_ids);
  return private.send_invitation(jsonb_build_object(
    'kind', 'member', 'email', (select email from public.profiles where id = v_link.user_id), 'business_id', v_link.business_id,
    'module', 'shop', 'role_ids', v_role_ids, 'customer_link_id', p_link_id
  ));
end $function$;

CREATE OR REPLACE FUNCTION private.invite_customer (
  p_link_id uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.email is null then
    perform private.fail('PT422', 'customer_has_no_email', 'email');
  end if;
  if v_link.user_id is not null and v_link.is_confirmed then
    perform private.fail('PT409', 'customer_already_linked');
  end if;
  perform private.require_free_phone(v_link);

  update public.invitations set revoked_at = private.now()
  where business_id = v_link.business_id and customer_link_id = p_link_id and accepted_at is null and revoked_at is null;

  return private.send_invitation(jsonb_build_object(
    'kind', 'customer', 'email', v_link.email, 'business_id', v_link.business_id, 'module', v_link.module,
    'customer_link_id', p_link_id
  ));
end $function$;

CREATE OR REPLACE FUNCTION private.join_as_customer (
  p_invitation public.invitations,
  p_user_id    uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links;
  v_other public.customer_links;
begin
  perform private.lock_cards(p_invitation.business_id, p_invitation.module, array[p_invitation.customer_link_id]);
  select * into v_other from public.customer_links
  where user_id = p_user_id and business_id = p_invitation.business_id and module = p_invitation.module and id <> p_invitation.customer_link_id;
  if v_other.is_confirmed then
    perform private.fail('PT409', 'customer_already_linked');
  end if;

  -- A card whose address was corrected since no longer belongs to whoever got the mail.
  select * into v_link from public.customer_links
  where id = p_invitation.customer_link_id and email = p_invitation.email and (user_id is null or user_id = p_user_id or not is_confirmed);
  if not found then
    perform private.fail('PT409', 'invitation_void');
  end if;
  perform private.require_free_phone(v_link);

  -- The card that the account made online is left for staff to merge: the invitation did not vouch for what is on it.
  update public.customer_links set user_id = null where id = v_other.id;
  update public.customer_links set user_id = p_user_id, is_confirmed = true where id = v_link.id;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_cards (
  p_business_id uuid,
  p_module      text,
  p_link_ids    uuid[]
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform private.lock_team(p_business_id);
  insert into private.customer_locks (business_id, module, link_ids) values (p_business_id, p_module, p_link_ids)
  on conflict (business_id, module) do update set link_ids = excluded.link_ids;
  perform from public.customers
  where business_id = p_business_id and id in (select customer_id from public.customer_links where id = any (p_link_ids))
  order by id for update;
  perform from public.customer_links where business_id = p_business_id and id = any (p_link_ids) order by id for update;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_salon_cards()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  -- Parting a card from its account changes these bills, and bills come before the salon's lock.
  perform from public.bills
  where id in (
    select c.bill_id from private.salon_visits v join public.salon_checkouts c on c.visit_id = v.id
    where v.business_id = new.business_id and v.customer_id = any (new.link_ids) and v.is_by_desk and v.user_id is not null
  )
  order by id for no key update;
  perform private.lock_salon(new.business_id);
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_shop_cards()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform private.lock_shop(new.business_id);
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.merge_customers (
  p_kept_id   uuid,
  p_merged_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid;
  v_module text;
  v_kept public.customer_links;
  v_merged public.customer_links;
  v_sum public.customer_links;
begin
  select business_id, module into v_business_id, v_module from public.customer_links where id = p_kept_id
  union all select business_id, module from private.customer_merges where merged_id = p_kept_id;
  perform private.require_duty(v_business_id, v_module, 'customers_update');
  if p_kept_id = p_merged_id then
    perform private.fail('PT422', 'customer_same_card', 'merged_id');
  end if;

  perform private.lock_cards(v_business_id, v_module, array[p_kept_id, p_merged_id]);
  if exists (select from private.customer_merges where merged_id = p_merged_id and kept_id = p_kept_id) then
    return;
  end if;
  select * into v_kept from public.customer_links where id = p_kept_id;
  select * into v_merged from public.customer_links where id = p_merged_id and business_id = v_business_id and module = v_module;
  if v_kept.id is null or v_merged.id is null then
    perform private.fail('PT404', 'customer_not_found');
  elsif v_kept.user_id <> v_merged.user_id then
    perform private.fail('PT409', 'customer_two_accounts');
  end if;
  v_sum := private.add_up_cards(v_kept, v_merged);
  if length(v_sum.notes) > 2000 or not private.is_tag_list(v_sum.tags) then
    perform private.fail('PT409', 'customer_card_full');
  end if;

  insert into private.customer_merges (merged_id, kept_id, business_id, module) values (p_merged_id, p_kept_id, v_business_id, v_module);
  delete from public.customer_links where id = p_merged_id;
  v_sum.customer_id := private.customer_with_phone(v_business_id, v_sum.phone);
  if v_sum.is_confirmed then
    perform private.require_known_account(v_kept), private.require_known_account(v_merged), private.require_free_phone(v_sum);
  end if;
  update public.customer_links
  set customer_id = v_sum.customer_id, email = v_sum.email, notes = v_sum.notes, tags = v_sum.tags, user_id = v_sum.user_id,
    is_confirmed = v_sum.is_confirmed, created_at = v_sum.created_at
  where id = p_kept_id;
end $function$;

CREATE OR REPLACE FUNCTION private.merge_invitations()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.invitations set customer_link_id = new.kept_id where business_id = new.business_id and customer_link_id = new.merged_id;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.merge_salon_cards()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update private.salon_visits set customer_id = new.kept_id where customer_id = new.merged_id;
  update public.appointments set customer_id = new.kept_id where customer_id = new.merged_id;

  update public.salon_loyalty_entries e set customer_id = new.kept_id, balance = running.balance
  from (
    select id, sum(change) over (partition by card_id order by position) as balance
    from public.salon_loyalty_entries where customer_id in (new.kept_id, new.merged_id)
  ) running
  where e.id = running.id;

  insert into public.salon_customer_metrics as kept (id, business_id, visit_count, total_spent, first_visit_on, last_visit_on, adjusted_at)
  select new.kept_id, business_id, visit_count, total_spent, first_visit_on, last_visit_on, adjusted_at
  from public.salon_customer_metrics where id = new.merged_id
  on conflict (id) do update
  set visit_count = kept.visit_count + excluded.visit_count, total_spent = kept.total_spent + excluded.total_spent,
    first_visit_on = least(kept.first_visit_on, excluded.first_visit_on, kept.last_visit_on, excluded.last_visit_on),
    last_visit_on = greatest(kept.last_visit_on, excluded.last_visit_on, kept.first_visit_on, excluded.first_visit_on);
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.merge_shop_cards()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.shop_orders set customer_link_id = new.kept_id where customer_link_id = new.merged_id;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.my_salon_loyalty()
  RETURNS TABLE (
    business_name text,
    slug          text,
    card_id       uuid,
    card_name     text,
    stamps_needed integer,
    reward_amount bigint,
    balance       bigint,
    point_value   bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
begin
  return query
    select b.name, b.slug, c.id, c.name, c.stamps_needed, c.reward_amount, sum(held.balance)::bigint, r.point_value
    from private.salon_account_loyalty held
    join public.businesses b on b.id = held.business_id and private.is_salon(b.id)
    left join public.salon_stamp_cards c on c.id = held.card_id
    left join public.salon_point_rules r on r.business_id = b.id
    where held.user_id = v_caller
    group by b.id, c.id, r.point_value
    order by b.name, c.name;
end $function$;

CREATE OR REPLACE FUNCTION private.require_card (
  p_link_id uuid
)
  RETURNS public.customer_links
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := (select l from public.customer_links l where id = p_link_id);
begin
  perform private.require_duty(v_link.business_id, v_link.module, 'customers_update');
  perform private.lock_cards(v_link.business_id, v_link.module, array[p_link_id]);
  select * into v_link from public.customer_links where id = p_link_id;
  if not found then
    perform private.fail('PT404', 'customer_not_found');
  end if;
  return v_link;
end $function$;

CREATE OR REPLACE FUNCTION private.require_free_phone (
  p_link public.customer_links
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if exists (
    select from public.customer_links
    where business_id = p_link.business_id and customer_id = p_link.customer_id and module = p_link.module
      and is_confirmed and id <> p_link.id
  ) then
    perform private.fail('PT409', 'customer_phone_taken');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_known_account (
  p_link public.customer_links
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if not p_link.is_confirmed and exists (select from public.profiles where id = p_link.user_id and email is distinct from p_link.email) then
    perform private.fail('PT409', 'customer_account_differs');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_salon_customer (
  p_customer_id uuid,
  p_permission  text
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := (select business_id from public.customer_links where id = p_customer_id and module = 'salon');
begin
  perform private.require(v_business_id, p_permission);
  perform private.lock_salon(v_business_id);
  perform from public.customer_links where id = p_customer_id for key share;
  if not found then
    perform private.fail('PT404', 'customer_not_found', 'customer_id');
  end if;
  return v_business_id;
end $function$;

CREATE OR REPLACE FUNCTION private.salon_desk_customer (
  p_business_id uuid,
  p_customer_id uuid,
  p_name        text,
  p_phone       text,
  p_email       text,
  OUT           id uuid,
  OUT           name text,
  OUT           phone text,
  OUT           email text,
  OUT           user_id uuid
)
  RETURNS record
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_card public.customer_links;
begin
  if p_customer_id is null and private.tidy_line(p_name) is null then
    perform private.fail('PT422', 'salon_name_required', 'name');
  end if;
  if p_customer_id is null and (private.tidy_phone(p_phone) is null or private.scope_in(p_business_id, 'salon.customers.create') is null) then
    select p_name, p_phone, p_email into name, phone, email;
    return;
  end if;

  perform private.require(p_business_id, 'salon.customers.read');
  id := coalesce(p_customer_id, private.card_for_phone(p_business_id, 'salon', p_name, p_phone, p_email));
  select * into v_card from public.customer_links l
  where l.id = salon_desk_customer.id and l.business_id = p_business_id and l.module = 'salon' for key share;
  if not found then
    perform private.fail('PT404', 'customer_not_found', 'customer_id');
  end if;

  name := coalesce(private.tidy_line(p_name), v_card.name);
  phone := coalesce(private.tidy_phone(p_phone), v_card.phone);
  email := private.tidy_email(p_email);
  -- Under another name it may be a relative, or a mistyped digit. Then the card's owner is told nothing.
  if v_card.is_confirmed and private.fold(name) = private.fold(v_card.name) then
    email := coalesce(email, v_card.email);
    user_id := v_card.user_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.save_customer (
  p_business_id uuid,
  p_module      text,
  p_name        text,
  p_phone       text,
  p_email       text,
  p_notes       text,
  p_tags        text[],
  p_link_id     uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_tags text[] := array(
    select distinct tag from unnest(p_tags) typed, private.tidy_line(typed) tag where tag is not null order by tag
  );
  v_customer_id uuid;
  v_link_id uuid;
begin
  perform private.require_duty(
    p_business_id, p_module, case when p_link_id is null then 'customers_create' else 'customers_update' end::public.duty
  );

  v_customer_id := private.customer_with_phone(p_business_id, p_phone);
  if exists (
    select from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module
      and is_confirmed and id is distinct from p_link_id
  ) and not exists (select from public.customer_links where id = p_link_id and business_id = p_business_id and not is_confirmed) then
    perform private.fail('PT409', 'customer_exists', 'phone');
  end if;

  if p_link_id is null then
    insert into public.customer_links (business_id, customer_id, module, name, email, notes, tags)
    values (p_business_id, v_customer_id, p_module, p_name, p_email, p_notes, v_tags)
    returning id into v_link_id;
  else
    update public.customer_links
    set customer_id = v_customer_id, name = p_name, email = p_email, notes = p_notes, tags = v_tags
    where id = p_link_id and business_id = p_business_id and module = p_module
    returning id into v_link_id;
    if not found then
      perform private.fail('PT404', 'customer_not_found');
    end if;
  end if;
  return v_link_id;
end $function$;

CREATE OR REPLACE FUNCTION private.shop_card_of (
  p_business_id uuid,
  p_user_id     uuid,
  p_name        text,
  p_phone       text
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN
  (SELECT private.card_for_online(shop_card_of.p_business_id, 'shop'::text, COALESCE(profiles.full_name, shop_card_of.p_name), COALESCE(profiles.phone, shop_card_of.p_phone), CASE
  WHEN private.is_email(profiles.email) THEN profiles.email ELSE NULL::text END, profiles.id) AS card_for_online FROM public.profiles WHERE (profiles.id = shop_card_of.p_user_id));

CREATE OR REPLACE FUNCTION private.unlink_customer_account (
  p_link_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_card(p_link_id);
  update public.customer_links l set user_id = null, email = case when l.is_confirmed then l.email else nullif(l.email, p.email) end
  from public.profiles p where l.id = p_link_id and p.id = l.user_id;
end $function$;

CREATE OR REPLACE FUNCTION public.confirm_customer (
  link_id uuid,
  email   text DEFAULT NULL::text
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.confirm_customer(link_id, email);

REVOKE ALL ON FUNCTION "public"."confirm_customer"(uuid, text) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.merge_customers (
  kept_id   uuid,
  merged_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.merge_customers(kept_id, merged_id);

REVOKE ALL ON FUNCTION "public"."merge_customers"(uuid, uuid) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "private"."customer_locks"
  ADD CONSTRAINT "customer_locks_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "private"."customer_merges"
  ADD CONSTRAINT "customer_merges_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

CREATE VIEW "private"."confirmed_customer_links" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    customer_id,
    module,
    name,
    phone,
    email,
    notes,
    tags,
    user_id,
    created_at,
    is_confirmed
   FROM public.customer_links
  WHERE is_confirmed;

CREATE VIEW "private"."salon_account_loyalty" WITH (security_invoker=true) AS  SELECT l.business_id,
    l.id AS customer_id,
    l.user_id,
    e.card_id,
    sum(e.change) AS balance
   FROM (public.customer_links l
     JOIN public.salon_loyalty_entries e ON ((e.customer_id = l.id)))
  WHERE l.is_confirmed
  GROUP BY l.business_id, l.id, l.user_id, e.card_id
UNION ALL
 SELECT v.business_id,
    v.customer_id,
    v.user_id,
    own.card_id,
    LEAST(GREATEST(sum(own.change), (0)::bigint), ( SELECT COALESCE(sum(e.change), (0)::bigint) AS "coalesce"
           FROM public.salon_loyalty_entries e
          WHERE ((e.customer_id = v.customer_id) AND (NOT (e.card_id IS DISTINCT FROM own.card_id))))) AS balance
   FROM ((private.salon_visits v
     JOIN public.customer_links l ON (((l.id = v.customer_id) AND (NOT (l.is_confirmed AND (NOT (l.user_id IS DISTINCT FROM v.user_id)))))))
     CROSS JOIN LATERAL ( SELECT c.id,
            1 AS "?column?"
           FROM public.salon_stamp_cards c
          WHERE (v.has_stamps AND (c.id = ANY (v.earned_card_ids)))
        UNION ALL
         SELECT NULL::uuid AS uuid,
            v.points
        UNION ALL
         SELECT k.card_id,
            (- k.stamps)
           FROM public.salon_checkouts k
          WHERE ((k.visit_id = v.id) AND (k.cancelled_at IS NULL) AND (k.card_id IS NOT NULL))
        UNION ALL
         SELECT NULL::uuid AS uuid,
            (- k.points)
           FROM public.salon_checkouts k
          WHERE ((k.visit_id = v.id) AND (k.cancelled_at IS NULL))) own(card_id, change))
  WHERE (own.change <> 0)
  GROUP BY v.business_id, v.customer_id, v.user_id, own.card_id;

CREATE VIEW "public"."customer_cards" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    module,
    customer_id,
    name,
    phone,
    email,
    notes,
    tags,
    (user_id IS NOT NULL) AS has_account,
    created_at,
    is_confirmed
   FROM public.customer_links
  WHERE (name >= ( SELECT ''::text AS text));

CREATE OR REPLACE FUNCTION private.search_customers (
  p_business_id uuid,
  p_module      text,
  p_query       text
)
  RETURNS SETOF public.customer_cards
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  SET plan_cache_mode TO 'force_generic_plan'
  AS $function$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_digits text := substring(regexp_replace(v_words, '[ .()-]', '', 'g') from '^\+?[0-9]+$');
begin
  return query
    select * from public.customer_cards card
    where card.business_id = p_business_id and card.module = p_module and (
      v_words is null
      or strpos(private.fold(concat_ws(' ', card.name, card.email, array_to_string(card.tags, ' '))), v_words) > 0
      or strpos(card.phone, v_digits) > 0
      or strpos(replace(card.phone, '+84', '0'), v_digits) > 0
    );
end $function$;

CREATE OR REPLACE FUNCTION public.search_customers (
  business_id uuid,
  module      text,
  query       text DEFAULT NULL::text
)
  RETURNS SETOF public.customer_cards
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.search_customers($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."search_customers"(uuid, text, text) FROM PUBLIC, "anon", "service_role";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "anon";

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
            (COALESCE(sum(
                CASE private.shop_order_status(o.*)
                    WHEN 'cancelled'::public.shop_order_status THEN (0)::bigint
                    WHEN 'returned'::public.shop_order_status THEN LEAST((o.paid - o.refunded), o.shipping_fee)
                    ELSE (o.paid - o.refunded)
                END) FILTER (WHERE (NOT o.is_test)), (0)::numeric))::bigint AS spent
           FROM public.shop_orders o
          WHERE (o.customer_link_id = l.id)) bought
  WHERE (l.module = 'shop'::text);

REVOKE ALL ON TABLE "public"."shop_customer_list" FROM "anon", "service_role";

CREATE INDEX customer_merges_business_id_idx ON private.customer_merges USING btree (business_id);

CREATE INDEX customer_links_customer_id_idx ON public.customer_links USING btree (customer_id);

CREATE UNIQUE INDEX customer_links_one_per_phone ON public.customer_links USING btree (business_id, customer_id, module)
  WHERE is_confirmed;

CREATE TRIGGER lock_salon
  BEFORE INSERT ON private.customer_locks
  FOR EACH ROW
  WHEN ((new.module = 'salon'::text))
  EXECUTE FUNCTION private.lock_salon_cards();

CREATE TRIGGER lock_shop
  BEFORE INSERT ON private.customer_locks
  FOR EACH ROW
  WHEN ((new.module = 'shop'::text))
  EXECUTE FUNCTION private.lock_shop_cards();

CREATE TRIGGER merge_in_salon
  AFTER INSERT ON private.customer_merges
  FOR EACH ROW
  WHEN ((new.module = 'salon'::text))
  EXECUTE FUNCTION private.merge_salon_cards();

CREATE TRIGGER merge_in_shop
  AFTER INSERT ON private.customer_merges
  FOR EACH ROW
  WHEN ((new.module = 'shop'::text))
  EXECUTE FUNCTION private.merge_shop_cards();

CREATE TRIGGER merge_invitations
  AFTER INSERT ON private.customer_merges
  FOR EACH ROW
  EXECUTE FUNCTION private.merge_invitations();

CREATE TRIGGER follow_salon_account
  AFTER UPDATE OF user_id, is_confirmed ON public.customer_links
  FOR EACH ROW
  WHEN ((new.module = 'salon'::text))
  EXECUTE FUNCTION private.follow_salon_account();

COMMENT ON COLUMN "private"."personal_data"."private_view" IS 'Read in place of the table, where not all that names a person is theirs to see.';

COMMENT ON COLUMN "private"."salon_visits"."is_by_desk" IS 'Made by the salon, so an account has it only through a confirmed card.';

COMMENT ON COLUMN "public"."customer_links"."is_confirmed" IS 'False while the card is only what somebody typed online. Then its phone does not find it, and its address and account get nothing from it.';

COMMENT ON FUNCTION "public"."confirm_customer"(uuid, text) IS 'Vouches for a card that was made online, and so links its account. email is the address on the card.';

COMMENT ON FUNCTION "public"."merge_customers"(uuid, uuid) IS 'Moves all that is on one card to another of the same module, and removes the first.';

COMMENT ON FUNCTION "public"."search_customers"(uuid, text, text) IS 'A module''s customers by name, phone, e-mail or tag. Order and page it like a table.';

COMMENT ON TABLE "private"."customer_locks" IS 'Written before cards are merged, linked or parted. A trade takes its own locks in a BEFORE INSERT trigger, and so ahead of any row.';

COMMENT ON TABLE "private"."customer_merges" IS 'Which card went into which. A trade moves its rows in an AFTER INSERT trigger. Kept for good, to answer a merge that is sent again.';

COMMENT ON VIEW "private"."confirmed_customer_links" IS 'For "download my data". An unconfirmed card may hold what staff wrote of somebody else.';

COMMENT ON VIEW "private"."salon_account_loyalty" IS 'The stamps and points that each account may know of, by the customer card that they are on.';

COMMENT ON VIEW "public"."customer_cards" IS 'A customer as one module sees them. id is that of the link.';

COMMENT ON VIEW "public"."shop_customer_list" IS 'The shop''s customers, with the sums of those orders that the reader may see. spent leaves out what is owed back.';

REVOKE ALL ON FUNCTION "private"."add_up_cards"(public.customer_links, public.customer_links) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."add_up_cards"(public.customer_links, public.customer_links) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."add_up_cards"(public.customer_links, public.customer_links) TO "postgres";

REVOKE ALL ON FUNCTION "private"."card_for_online"(uuid, text, text, text, text, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."card_for_online"(uuid, text, text, text, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."card_for_online"(uuid, text, text, text, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."card_for_phone"(uuid, text, text, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."card_for_phone"(uuid, text, text, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."card_for_phone"(uuid, text, text, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."confirm_customer"(uuid, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."confirm_customer"(uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."confirm_customer"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."confirm_customer"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."follow_salon_account"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."follow_salon_account"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."follow_salon_account"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_cards"(uuid, text, uuid[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_cards"(uuid, text, uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_cards"(uuid, text, uuid[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_salon_cards"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_salon_cards"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_salon_cards"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_shop_cards"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_shop_cards"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_shop_cards"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."merge_customers"(uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."merge_customers"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."merge_customers"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."merge_customers"(uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."merge_invitations"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."merge_invitations"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."merge_invitations"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."merge_salon_cards"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."merge_salon_cards"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."merge_salon_cards"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."merge_shop_cards"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."merge_shop_cards"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."merge_shop_cards"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_card"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_card"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_card"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_free_phone"(public.customer_links) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_free_phone"(public.customer_links) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_free_phone"(public.customer_links) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_known_account"(public.customer_links) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_known_account"(public.customer_links) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_known_account"(public.customer_links) TO "postgres";

REVOKE ALL ON FUNCTION "private"."search_customers"(uuid, text, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."search_customers"(uuid, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."search_customers"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."search_customers"(uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."shop_card_of"(uuid, uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."shop_card_of"(uuid, uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."shop_card_of"(uuid, uuid, text, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_customer"(uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."confirm_customer"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_customer"(uuid, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."merge_customers"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."merge_customers"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."merge_customers"(uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_customers"(uuid, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."search_customers"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_customers"(uuid, text, text) TO "postgres";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "authenticated";

GRANT SELECT ON TABLE "public"."customer_cards" TO "authenticated";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "service_role";

GRANT SELECT ON TABLE "public"."customer_cards" TO "service_role";

REVOKE ALL ON TABLE "public"."shop_customer_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_customer_list" TO "authenticated";

update private.personal_data set private_view = 'confirmed_customer_links'
where table_name = 'customer_links' and user_column = 'user_id';

update private.personal_data set private_view = 'salon_account_loyalty'
where table_name = 'salon_loyalty_balances' and user_column = 'user_id';

-- Stored cards and visits. Nobody made these changes, so the audit log and the live pages are not told.
alter table public.customer_links disable trigger user;

update private.salon_visits v set is_by_desk = true
where exists (
  select from public.appointments a join public.salon_booking_history h on h.booking_id = a.id
  where a.visit_id = v.id and h.is_creation
  group by a.visit_id having bool_and(h.party = 'salon')
);

-- Without an accepted invitation, a card is unconfirmed if it has an account, or was made in the same
-- transaction as an online visit or an order and staff have not given it another address since.
update public.customer_links l set is_confirmed = false
where not exists (
  select from public.invitations i
  where i.business_id = l.business_id and i.customer_link_id = l.id and i.kind = 'customer' and i.accepted_at is not null
) and (
  l.user_id is not null
  or exists (
    select from private.salon_visits v join public.appointments a on a.visit_id = v.id
    where v.customer_id = l.id and not v.is_by_desk and a.created_at = l.created_at and (v.email <> l.email) is not true
  )
  or exists (select from public.shop_orders o where o.customer_link_id = l.id and o.created_at = l.created_at)
);

alter table public.customer_links enable trigger user;

-- A visit that the desk booked is in an account without a link where it answered that account's request.
update private.salon_visits v set is_by_desk = false
where is_by_desk and user_id is not null
  and not exists (select from public.customer_links l where l.id = v.customer_id and l.user_id = v.user_id and l.is_confirmed);

-- The desk's visits took their address from the card. Those still to come stop going to one that nobody confirmed.
update private.salon_visits v set email = null, remind_at = null, token = gen_random_uuid()
from public.customer_links l
where l.id = v.customer_id and not l.is_confirmed and v.is_by_desk and v.email = l.email
  and exists (select from public.appointments a where a.visit_id = v.id and a.status in ('pending', 'confirmed') and a.starts_at > private.now());
