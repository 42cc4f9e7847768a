SET local check_function_bodies = off;

DROP FUNCTION "private"."add_savings_type"(uuid, integer, numeric, text);

DROP FUNCTION "private"."adjust_salon_metrics"(uuid, integer, bigint, date, date);

DROP FUNCTION "private"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean);

DROP FUNCTION "private"."decide_salon_time_off"(uuid, boolean, text);

DROP FUNCTION "private"."import_salon_customers"(uuid, jsonb);

DROP FUNCTION "private"."invite_salon_staff"(uuid, text, boolean);

DROP FUNCTION "private"."link_salon_staff"(uuid, uuid);

DROP FUNCTION "private"."require_salon_ticket"(uuid);

DROP FUNCTION "private"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean);

DROP FUNCTION "private"."set_salon_booking_status"(uuid, public.appointment_status);

DROP FUNCTION "private"."set_savings_rate"(uuid, numeric, date);

DROP FUNCTION "private"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text);

DROP FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text);

DROP FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date);

DROP FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean);

DROP FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text);

DROP FUNCTION "public"."import_salon_customers"(uuid, jsonb);

DROP FUNCTION "public"."invite_salon_staff"(uuid, text, boolean);

DROP FUNCTION "public"."link_salon_staff"(uuid, uuid);

DROP FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean);

DROP FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status);

DROP FUNCTION "public"."set_savings_rate"(uuid, numeric, date);

DROP FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean);

DROP FUNCTION "public"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text);

CREATE OR REPLACE FUNCTION private.add_savings_type (
  p_business_id uuid,
  p_term_months integer,
  p_percent     numeric,
  p_name        text,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_type public.savings_types;
  v_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require(p_business_id, 'savings.types.manage');
  if p_key is not null then
    select id, is_new into v_id, v_is_new
    from private.claim_key('add_savings_type', p_key, jsonb_build_array(p_business_id, p_term_months, p_percent, p_name));
  end if;
  if v_is_new then
    insert into public.savings_types (id, business_id, term_months, name) values (v_id, p_business_id, p_term_months, p_name)
    returning * into v_type;
    perform private.add_savings_rate(v_type, p_percent, null);
  end if;
  return v_id;
end $function$;

CREATE OR REPLACE FUNCTION private.adjust_salon_metrics (
  p_customer_id    uuid,
  p_visit_count    integer,
  p_total_spent    bigint,
  p_first_visit_on date,
  p_last_visit_on  date,
  p_seen           jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := private.require_salon_customer(p_customer_id, 'salon.customers.adjust_metrics');
begin
  insert into public.salon_customer_metrics (id, business_id) values (p_customer_id, v_business_id) on conflict do nothing;
  perform private.require_still(to_jsonb(m), p_seen) from public.salon_customer_metrics m where id = p_customer_id;
  update public.salon_customer_metrics
  set visit_count = p_visit_count, total_spent = p_total_spent, first_visit_on = p_first_visit_on, last_visit_on = p_last_visit_on,
    adjusted_at = private.now()
  where id = p_customer_id;
end $function$;

CREATE OR REPLACE FUNCTION private.cancel_salon_ticket (
  p_token uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := private.lock_salon_visit((private.salon_visit_with_token(p_token)).id);
begin
  if not exists (select from public.appointments where visit_id = v_visit.id and status <> 'cancelled') then
    return;
  end if;
  perform private.require_before_salon_cutoff(v_visit);
  update public.appointments set status = 'cancelled', held_until = null, changed_by = 'customer'
  where visit_id = v_visit.id and status <> 'cancelled';
  perform private.drop_salon_deposit(v_visit.id);
  perform private.mail_salon_visit(v_visit.id, 'changed'), private.mail_salon_owner(v_visit.id, 'cancelled');
end $function$;

CREATE OR REPLACE FUNCTION private.cancel_savings_request (
  p_book_id           uuid,
  p_seen_requested_at timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_request public.savings_request := (select request from public.savings_books where id = p_book_id);
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
  v_book public.savings_books := private.require_savings_book(p_book_id, case
    when v_request = 'void' or v_request is null and private.savings_caller_holds(v_business_id, 'savings.books.delete') then 'savings.books.delete'
    else 'savings.books.close'
  end);
begin
  -- Serving would have ended the book, so the request that was seen has been taken back already.
  if p_seen_requested_at is not null and v_book.request is null and v_book.status = 'open' then
    return;
  end if;
  update public.savings_books set request = null, requested_at = null, void_reason = null
  where id = p_book_id and request = v_request and request <> 'open' and requested_at = coalesce(p_seen_requested_at, requested_at);
  if not found then
    perform private.fail('PT409', 'savings_not_in_queue');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.create_salon_booking (
  p_business_id       uuid,
  p_items             jsonb,
  p_key               uuid,
  p_starts_at         timestamp with time zone,
  p_customer_id       uuid,
  p_name              text,
  p_phone             text,
  p_email             text,
  p_note              text,
  p_leaves_unassigned boolean,
  p_request_id        uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_items jsonb := case private.require_any_scope(p_business_id, 'salon.bookings.create')
    when 'all' then p_items else private.own_salon_items(p_business_id, p_items) end;
  v_claim record := private.claim_key('create_salon_booking', p_key, jsonb_build_array(
    p_business_id, p_items, extract(epoch from p_starts_at), p_customer_id, p_name, p_phone, p_email, p_note, p_leaves_unassigned
  ) || to_jsonb(array_remove(array[p_request_id], null)));
  v_is_walk_in boolean := p_starts_at is null;
  v_places private.salon_hold[];
  v_customer record;
begin
  if v_claim.is_new then
    perform private.lock_salon(p_business_id);
    perform private.release_salon_holds(p_business_id);
    if p_request_id is not null then
      perform from public.appointments
      where id = p_request_id and business_id = p_business_id and module = 'marketplace' and status <> 'cancelled' for update;
      if not found then
        perform private.fail('PT409', 'salon_request_closed');
      end if;
    end if;
    v_places := private.take_salon_time(
      p_business_id, private.salon_needs(p_business_id, v_items, false, v_is_walk_in),
      date_trunc('minute', coalesce(p_starts_at, private.now())), false, '{}'
    );
    v_customer := private.salon_desk_customer(p_business_id, p_customer_id, p_name, p_phone, p_email);

    perform private.add_salon_visit(
      jsonb_populate_record(null::public.appointments, jsonb_build_object(
        'business_id', p_business_id, 'visit_id', v_claim.id, 'user_id', v_customer.user_id, 'changed_by', 'salon',
        'customer_id', v_customer.id, 'customer_name', v_customer.name, 'customer_phone', v_customer.phone, 'note', p_note,
        'status', case when v_is_walk_in then 'arrived' else 'confirmed' end
      )),
      v_items, v_places, coalesce(p_leaves_unassigned, false), v_customer.email, null
    );
    if not v_is_walk_in then
      perform private.mail_salon_visit(v_claim.id, 'booked');
    end if;
    if p_request_id is not null then
      perform private.close_salon_request(p_request_id, (select id from public.appointments where visit_id = v_claim.id limit 1));
    end if;
  end if;
  return (select id from public.appointments where visit_id = v_claim.id order by starts_at limit 1);
end $function$;

CREATE OR REPLACE FUNCTION private.decide_salon_time_off (
  p_id          uuid,
  p_is_approved boolean,
  p_answer      text,
  p_seen        jsonb
)
  RETURNS uuid[]
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := (select business_id from public.salon_time_off where id = p_id);
  v_status public.salon_time_off_status := case when p_is_approved then 'approved' else 'rejected' end;
  v_leave public.salon_time_off;
begin
  perform private.require(v_business_id, 'salon.time_off.approve');
  perform private.lock_salon(v_business_id);
  select * into v_leave from public.salon_time_off where id = p_id for no key update;
  -- The same decision again is no clash, and keeps the answer that it does not replace.
  perform private.require_still(to_jsonb(v_leave), case v_leave.status when v_status then p_seen - 'status' else p_seen end);
  update public.salon_time_off
  set status = v_status, answer = coalesce(p_answer, case when status = v_status and p_seen is not null then answer end)
  where id = p_id;
  return array(select private.salon_time_off_conflicts(p_id) where p_is_approved);
end $function$;

CREATE OR REPLACE FUNCTION private.import_salon_customers (
  p_business_id uuid,
  p_rows        jsonb,
  p_key         uuid
)
  RETURNS integer
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, 'salon.customers.create');
  perform pg_advisory_xact_lock(hashtextextended('tiem.import_salon_customers.' || p_business_id, 0));
  if p_key is not null then
    if not (private.claim_key('import_salon_customers', p_key, jsonb_build_array(p_business_id, p_rows))).is_new then
      return jsonb_array_length(p_rows);
    end if;
  end if;
  if exists (select from private.check_salon_customer_import(p_business_id, p_rows)) then
    perform private.fail('PT422', 'import_has_errors', 'rows');
  end if;

  insert into public.customer_links (business_id, customer_id, module, name, email, notes, tags)
  select p_business_id, private.customer_with_phone(p_business_id, phone), 'salon', name, email, notes, coalesce(tags, '{}')
  from jsonb_to_recordset(p_rows) sheet (name text, phone text, email text, notes text, tags text[]);

  -- Until autovacuum notices, the list of customers would be planned for a handful of rows, and time out.
  if jsonb_array_length(p_rows) > 200 then
    analyze (skip_locked) public.customers, public.customer_links;
  end if;
  return jsonb_array_length(p_rows);
end $function$;

CREATE OR REPLACE FUNCTION private.invite_salon_staff (
  p_staff_id    uuid,
  p_email       text,
  p_is_co_owner boolean,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_staff public.salon_staff := private.require_salon_login_giver(p_staff_id);
  v_role text := case when p_is_co_owner then 'salon.owner' else 'salon.staff' end;
  v_invitation_id uuid;
begin
  -- A retry must not void the link that the first try has mailed.
  if p_key is not null then
    if not (private.claim_key('invite_salon_staff', p_key, jsonb_build_array(p_staff_id, p_email, p_is_co_owner))).is_new then
      return (select invitation_id from public.salon_staff where id = p_staff_id);
    end if;
  end if;
  if v_staff.user_id is not null then
    perform private.fail('PT409', 'salon_staff_has_login');
  end if;
  -- An invitation to a mistyped address must not stay open.
  update public.invitations set revoked_at = private.now()
  where id = v_staff.invitation_id and accepted_at is null and revoked_at is null;

  v_invitation_id := private.invite_member(v_staff.business_id, p_email, array(select id from public.roles where key = v_role), null);
  update public.salon_staff set invitation_id = v_invitation_id where id = p_staff_id;
  return v_invitation_id;
end $function$;

CREATE OR REPLACE FUNCTION private.is_within_salon_hours (
  p_booking public.appointments,
  p_zone    text,
  p_opening jsonb,
  p_weekly  jsonb,
  p_day     date,
  p_periods jsonb
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  with near as (
    select d.day, case when d.day = p_day then p_periods else o.periods end as periods
    from (select timezone(p_zone, p_booking.starts_at)::date + n from generate_series(-1, 1) n) d (day)
    left join public.salon_day_overrides o on o.staff_id = p_booking.holder_id and o.day = d.day
  )
  select coalesce(
    (select range_agg(period) from near, unnest(private.salon_periods(p_opening, day, p_zone)) period) * (
      select range_agg(period) from near, unnest(private.salon_periods(
        case when periods is null then coalesce(p_weekly, p_opening) else private.salon_hours_on(day, periods) end, day, p_zone
      )) period
    ) @> tstzrange(p_booking.starts_at, p_booking.ends_at),
    false
  );
$function$;

CREATE OR REPLACE FUNCTION private.link_salon_staff (
  p_staff_id uuid,
  p_user_id  uuid,
  p_seen     jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_staff public.salon_staff := private.require_salon_login_giver(p_staff_id);
begin
  if p_user_id is not null and not exists (
    select from private.team_rights where user_id = p_user_id and business_id = v_staff.business_id and module = 'salon'
  ) then
    perform private.fail('PT404', 'member_not_found', 'user_id');
  end if;
  select * into v_staff from public.salon_staff where id = p_staff_id for no key update;
  if v_staff.user_id is distinct from p_user_id then
    perform private.require_still(jsonb_build_object('user_id', v_staff.user_id), p_seen);
  end if;
  update public.salon_staff set user_id = p_user_id, invitation_id = null where id = p_staff_id;
end $function$;

CREATE OR REPLACE FUNCTION private.move_salon_ticket (
  p_token     uuid,
  p_starts_at timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit private.salon_visits := private.lock_salon_visit((private.salon_visit_with_token(p_token)).id);
  v_moving record := private.salon_visit_needs(v_visit.id);
  v_settings public.salon_settings;
  v_places private.salon_hold[];
begin
  -- A repeat sends no second mail, and uses up no move.
  if (select min(starts_at) = p_starts_at and bool_and(status in ('pending', 'confirmed')) from private.salon_visit_bookings(v_visit.id)) then
    return;
  end if;
  perform private.require_before_salon_cutoff(v_visit);
  v_settings := private.require_open_salon(v_visit.business_id);
  v_places := private.take_salon_time(v_visit.business_id, v_moving.needs, p_starts_at, true, v_moving.booking_ids);

  perform private.spend('salon_move', v_visit.id::text);
  perform private.place_salon_booking(
    a.id, v_places[array_position(v_moving.booking_ids, a.id)], a.is_person_chosen and a.team_member_id is not null or not v_settings.leaves_anyone_unassigned, 'customer'
  )
  from public.appointments a where a.id = any (v_moving.booking_ids);
  set constraints public.appointments_overlap immediate;

  update public.appointments set status = 'pending', changed_by = 'customer'
  where id = any (v_moving.booking_ids) and v_settings.needs_confirmation;
  perform private.assign_salon_deposit(v_visit.id);
  perform private.mail_salon_visit(v_visit.id, 'changed'), private.mail_salon_owner(v_visit.id, 'moved');
end $function$;

CREATE OR REPLACE FUNCTION private.pick_salon_booking (
  p_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_id and module = 'salon');
  v_me uuid := private.my_salon_staff_id(v_booking.business_id);
  v_need private.salon_need;
begin
  perform private.require(v_booking.business_id, 'salon.bookings.self_pick');
  if v_me is null then
    perform private.refuse('salon_not_a_team_member', 'salon.bookings.self_pick', v_booking.business_id);
  end if;

  perform private.lock_salon_visit(v_booking.visit_id);
  select * into v_booking from public.appointments where id = p_id;
  if v_booking.team_member_id = v_me then
    return;
  end if;
  if v_booking.team_member_id is not null then
    perform private.fail('PT409', 'salon_booking_taken');
  end if;
  perform private.require_movable_salon_booking(v_booking);
  if v_me <> all (private.salon_skilled(v_booking.service_id)) then
    perform private.refuse('salon_you_lack_skill', 'salon.bookings.self_pick', v_booking.business_id);
  end if;

  v_need := private.salon_need_of(v_booking, v_me);
  v_need.ignores_shifts := v_booking.status = 'arrived';
  perform private.place_salon_booking(
    p_id, (private.take_salon_time(v_booking.business_id, array[v_need], v_booking.starts_at, false, array[p_id]))[1], true, 'salon'
  );
  set constraints public.appointments_overlap immediate;
  perform private.assign_salon_deposit(v_booking.visit_id);
end $function$;

CREATE OR REPLACE FUNCTION private.reopen_salon_time_off()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if new.starts_at < old.starts_at or new.ends_at > old.ends_at or old.status = 'rejected' then
    new.status := 'pending';
    new.answer := null;
  end if;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.require_before_salon_cutoff (
  p_visit private.salon_visits
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if (private.salon_cutoff(p_visit) > private.now()) is not true then
    perform private.refuse('salon_past_cutoff');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.salon_hours_conflicts (
  p_business_id uuid,
  p_hours       jsonb,
  p_staff_ids   uuid[],
  p_day         date
)
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select a.id from public.appointments a
  join public.businesses b on b.id = a.business_id
  join public.salon_staff s on s.id = a.holder_id
  where a.business_id = p_business_id and (p_staff_ids is null or a.holder_id = any (p_staff_ids))
    and a.starts_at > (select private.now()) - interval '1 day' and a.ends_at > (select private.now())
    and (p_day is null or timezone(b.time_zone, a.starts_at)::date between p_day - 1 and p_day + 1)
    and private.appointment_status(a) in ('pending', 'confirmed', 'arrived', 'in_progress')
    and not private.is_within_salon_hours(
      a, b.time_zone,
      case when p_staff_ids is null and p_day is null then p_hours else b.opening_hours end,
      case when p_staff_ids is not null and p_day is null then p_hours else s.weekly_hours end,
      p_day, p_hours
    )
    and private.is_within_salon_hours(a, b.time_zone, b.opening_hours, s.weekly_hours, null, null)
  order by a.starts_at;
$function$;

CREATE OR REPLACE FUNCTION private.save_salon_staff (
  p_business_id uuid,
  p_id          uuid,
  p_name        text,
  p_title       text,
  p_phone       text,
  p_email       text,
  p_color       text,
  p_is_bookable boolean,
  p_seen        jsonb,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_id uuid := coalesce(p_id, gen_random_uuid());
  v_is_new boolean := true;
  v_staff public.salon_staff;
begin
  if p_id is null then
    perform private.require(p_business_id, 'salon.staff.manage');
    if p_key is not null then
      select id, is_new into v_id, v_is_new
      from private.claim_key('save_salon_staff', p_key, jsonb_build_array(p_business_id, p_name, p_title, p_phone, p_email, p_is_bookable));
    end if;
    if not v_is_new then
      return v_id;
    end if;
    insert into public.team_members (id, business_id, name, title, position)
    select v_id, p_business_id, p_name, p_title, coalesce(max(position), 0) + 1 from public.team_members where business_id = p_business_id;
  else
    v_staff := private.require_salon_staff(p_id, 'salon.staff.update');
    if v_staff.business_id is distinct from p_business_id then
      perform private.fail('PT404', 'member_not_found');
    end if;
    perform from public.team_members where id = p_id for no key update;
    perform private.require_still(to_jsonb(t), p_seen) from public.salon_team t where id = p_id;
    if private.scope_in(p_business_id, 'salon.staff.update') = 'all' then
      update public.team_members set name = p_name, title = p_title where id = p_id;
    elsif p_is_bookable <> v_staff.is_bookable or exists (
      select from public.team_members
      where id = p_id and (name, title) is distinct from (private.tidy_line(p_name), private.tidy_line(p_title))
    ) then
      perform private.refuse('salon_own_details_only', 'salon.staff.update', p_business_id);
    end if;
  end if;

  update public.salon_staff
  set color = coalesce(lower(p_color), color), is_bookable = coalesce(p_is_bookable, is_bookable)
  where id = v_id;
  insert into public.team_member_contacts (team_member_id, business_id, phone, email) values (v_id, p_business_id, p_phone, p_email)
  on conflict (team_member_id) do update set phone = excluded.phone, email = excluded.email;
  return v_id;
end $function$;

CREATE OR REPLACE FUNCTION private.set_salon_booking_status (
  p_id             uuid,
  p_status         public.appointment_status,
  p_seen_status    public.appointment_status,
  p_seen_starts_at timestamp with time zone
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
  if p_seen_status <> v_booking.status or p_seen_starts_at <> v_booking.starts_at then
    perform private.fail('PT409', 'changed_meanwhile');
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

CREATE OR REPLACE FUNCTION private.set_savings_rate (
  p_type_id      uuid,
  p_percent      numeric,
  p_effective_on date,
  p_key          uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_type public.savings_types := (select t from public.savings_types t where id = p_type_id);
begin
  perform private.require_savings_regulator(v_type.business_id);
  if p_key is not null then
    if not (private.claim_key('set_savings_rate', p_key, jsonb_build_array(p_type_id, p_percent, p_effective_on))).is_new then
      return;
    end if;
  end if;
  perform private.add_savings_rate(v_type, p_percent, p_effective_on);
end $function$;

CREATE OR REPLACE FUNCTION private.set_savings_regulations (
  p_business_id             uuid,
  p_min_opening             bigint,
  p_min_top_up              bigint,
  p_days_before_withdrawal  integer,
  p_allows_early_withdrawal boolean
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_savings_regulator(p_business_id);
  insert into public.savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal, actor_id)
  select p_business_id, wanted.*, private.caller()
  from private.savings_rules(p_business_id) r, lateral (
    select coalesce(p_min_opening, r.min_opening), coalesce(p_min_top_up, r.min_top_up),
      coalesce(p_days_before_withdrawal, r.days_before_withdrawal), coalesce(p_allows_early_withdrawal, r.allows_early_withdrawal)
  ) wanted (opening, top_up, days, is_early)
  where (r.min_opening, r.min_top_up, r.days_before_withdrawal, r.allows_early_withdrawal) <> (opening, top_up, days, is_early);

  -- A shorter wait helps every book that is still waiting.
  update public.savings_books set withdrawable_on = opened_on + p_days_before_withdrawal
  where business_id = p_business_id and p_days_before_withdrawal is not null
    and withdrawable_on > greatest(opened_on + p_days_before_withdrawal, private.savings_today(p_business_id));
end $function$;

CREATE OR REPLACE FUNCTION private.update_salon_booking (
  p_id         uuid,
  p_starts_at  timestamp with time zone,
  p_staff_id   uuid,
  p_unassigns  boolean,
  p_service_id uuid,
  p_note       text,
  p_seen       jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_id, 'salon.bookings.update');
  v_staff_id uuid := case when p_unassigns is not true then coalesce(p_staff_id, v_booking.team_member_id) end;
  v_starts_at timestamptz := date_trunc('minute', coalesce(p_starts_at, v_booking.starts_at));
  v_is_handed boolean := v_staff_id is distinct from v_booking.team_member_id;
  v_is_other_service boolean := p_service_id is not null and p_service_id is distinct from v_booking.service_id;
  v_is_refitted boolean := v_is_handed or v_is_other_service or v_starts_at <> v_booking.starts_at;
  v_need private.salon_need;
  v_place private.salon_hold;
begin
  if v_is_handed and private.scope_in(v_booking.business_id, 'salon.bookings.update') <> 'all' then
    perform private.refuse('salon_own_bookings_only', 'salon.bookings.update', v_booking.business_id);
  end if;
  -- A repeat changes nothing, and so cannot undo anybody's change.
  if v_is_refitted or p_note is not null and private.tidy_text(p_note) is distinct from v_booking.note then
    perform private.require_still(to_jsonb(b), p_seen) from public.salon_bookings b where id = p_id;
  end if;
  if p_note is not null then
    update public.appointments set note = p_note, changed_by = 'salon' where id = p_id;
  end if;
  if not v_is_refitted then
    return;
  end if;

  perform private.require_movable_salon_booking(v_booking);
  if v_is_other_service then
    v_need := private.salon_need(v_booking.business_id, p_service_id, v_staff_id, false);
    update public.appointments a set service_id = s.id, service_name = s.name, price = s.price, changed_by = 'salon'
    from public.services s where a.id = p_id and s.id = p_service_id;
  else
    v_need := private.salon_need_of(v_booking, v_staff_id);
  end if;
  v_need.ignores_shifts := v_booking.status = 'arrived' and v_staff_id is not null;

  v_place := (private.take_salon_time(v_booking.business_id, array[v_need], v_starts_at, false, array[p_id]))[1];
  perform private.place_salon_booking(p_id, v_place, v_staff_id is not null, 'salon');
  set constraints public.appointments_overlap immediate;

  perform private.assign_salon_deposit(v_booking.visit_id);
  -- A move into the past puts the salon's records right, and invites nobody.
  if v_booking.status <> 'arrived' and v_starts_at >= date_trunc('minute', private.now())
    and (v_starts_at <> v_booking.starts_at or v_is_other_service or v_booking.is_person_chosen)
  then
    perform private.mail_salon_visit(v_booking.visit_id, 'changed');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION public.add_savings_type (
  business_id     uuid,
  term_months     integer,
  percent         numeric,
  name            text    DEFAULT NULL::text,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.add_savings_type($1, $2, $3, $4, $5)$function$;

REVOKE ALL ON FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.adjust_salon_metrics (
  customer_id    uuid,
  visit_count    integer,
  total_spent    bigint,
  first_visit_on date    DEFAULT NULL::date,
  last_visit_on  date    DEFAULT NULL::date,
  seen           jsonb   DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.adjust_salon_metrics($1, $2, $3, $4, $5, $6)$function$;

REVOKE ALL ON FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.create_salon_booking (
  business_id       uuid,
  items             jsonb,
  idempotency_key   uuid,
  starts_at         timestamp with time zone DEFAULT NULL::timestamp WITH time zone,
  customer_id       uuid                     DEFAULT NULL::uuid,
  name              text                     DEFAULT NULL::text,
  phone             text                     DEFAULT NULL::text,
  email             text                     DEFAULT NULL::text,
  note              text                     DEFAULT NULL::text,
  leaves_unassigned boolean                  DEFAULT false,
  request_id        uuid                     DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.create_salon_booking($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)$function$;

REVOKE ALL ON FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.decide_salon_time_off (
  time_off_id uuid,
  is_approved boolean,
  answer      text    DEFAULT NULL::text,
  seen        jsonb   DEFAULT NULL::jsonb
)
  RETURNS uuid[]
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.decide_salon_time_off($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.import_salon_customers (
  business_id     uuid,
  rows            jsonb,
  idempotency_key uuid  DEFAULT NULL::uuid
)
  RETURNS integer
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
  AS $function$select private.import_salon_customers($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."import_salon_customers"(uuid, jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.invite_salon_staff (
  staff_id        uuid,
  email           text,
  is_co_owner     boolean DEFAULT false,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.invite_salon_staff($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."invite_salon_staff"(uuid, text, boolean, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.link_salon_staff (
  staff_id uuid,
  user_id  uuid  DEFAULT NULL::uuid,
  seen     jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.link_salon_staff($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."link_salon_staff"(uuid, uuid, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.salon_hours_conflicts (
  business_id uuid,
  hours       jsonb  DEFAULT NULL::jsonb,
  staff_ids   uuid[] DEFAULT NULL::uuid[],
  day         date   DEFAULT NULL::date
)
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.salon_hours_conflicts($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_salon_staff (
  business_id     uuid,
  staff_id        uuid    DEFAULT NULL::uuid,
  name            text    DEFAULT NULL::text,
  title           text    DEFAULT NULL::text,
  phone           text    DEFAULT NULL::text,
  email           text    DEFAULT NULL::text,
  color           text    DEFAULT NULL::text,
  is_bookable     boolean DEFAULT NULL::boolean,
  seen            jsonb   DEFAULT NULL::jsonb,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.save_salon_staff($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)$function$;

REVOKE ALL ON FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_salon_booking_status (
  booking_id     uuid,
  status         public.appointment_status,
  seen_status    public.appointment_status DEFAULT NULL::public.appointment_status,
  seen_starts_at timestamp with time zone  DEFAULT NULL::timestamp WITH time zone
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.set_salon_booking_status($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_savings_rate (
  type_id         uuid,
  percent         numeric,
  effective_on    date    DEFAULT NULL::date,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
  AS $function$select private.set_savings_rate($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."set_savings_rate"(uuid, numeric, date, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_savings_regulations (
  business_id             uuid,
  min_opening             bigint  DEFAULT NULL::bigint,
  min_top_up              bigint  DEFAULT NULL::bigint,
  days_before_withdrawal  integer DEFAULT NULL::integer,
  allows_early_withdrawal boolean DEFAULT NULL::boolean
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
  AS $function$select private.set_savings_regulations($1, $2, $3, $4, $5)$function$;

REVOKE ALL ON FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.update_salon_booking (
  booking_id uuid,
  starts_at  timestamp with time zone DEFAULT NULL::timestamp WITH time zone,
  staff_id   uuid                     DEFAULT NULL::uuid,
  unassigns  boolean                  DEFAULT false,
  service_id uuid                     DEFAULT NULL::uuid,
  note       text                     DEFAULT NULL::text,
  seen       jsonb                    DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.update_salon_booking($1, $2, $3, $4, $5, $6, $7)$function$;

REVOKE ALL ON FUNCTION "public"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text, uuid) IS 'Adds a term with its first rate. Needs savings.types.manage.';

COMMENT ON FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) IS 'Corrects a customer''s figures, unless they no longer have the values in seen. Needs salon.customers.adjust_metrics.';

COMMENT ON FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp with time zone, uuid, text, text, text, text, boolean, uuid) IS 'Books a visit, or with no time a walk-in, and returns its first booking. Needs salon.bookings.create. With request_id it also does close_salon_request, and books nothing if that request is cancelled or gone.';

COMMENT ON FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text, jsonb) IS 'Approves or rejects leave, unless it no longer has the values in seen, and returns the bookings that fall in it. Needs salon.time_off.approve.';

COMMENT ON FUNCTION "public"."import_salon_customers"(uuid, jsonb, uuid) IS 'Adds up to 10,000 customers, all or none. Needs salon.customers.create.';

COMMENT ON FUNCTION "public"."invite_salon_staff"(uuid, text, boolean, uuid) IS 'Invites the login of a person. Needs salon.staff.manage from the business itself.';

COMMENT ON FUNCTION "public"."link_salon_staff"(uuid, uuid, jsonb) IS 'Ties a person to someone who is in the salon already, or to nobody, unless they no longer have the user_id in seen. Needs the same.';

COMMENT ON FUNCTION "public"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) IS 'The coming bookings that would no longer fit if hours were the opening hours; with staff_ids, those people''s weekly hours; with day too, their periods on that date.';

COMMENT ON FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) IS 'Adds a person (salon.staff.manage) or replaces their details (salon.staff.update), unless salon_team no longer has the values in seen.';

COMMENT ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp with time zone) IS 'Makes one legal move, unless the booking no longer has seen_status or seen_starts_at. Confirming waives an awaited deposit, for the whole visit. Needs salon.bookings.change_status.';

COMMENT ON FUNCTION "public"."set_savings_rate"(uuid, numeric, date, uuid) IS 'Sets a yearly rate from now, or from a later day. Needs savings.regulations.update.';

COMMENT ON FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean) IS 'Adds a version of the rules, in which a rule that is not given stays as it is. Needs savings.regulations.update.';

COMMENT ON FUNCTION "public"."update_salon_booking"(uuid, timestamp with time zone, uuid, boolean, uuid, text, jsonb) IS 'Changes what is given of one booking; a blank note clears it. Needs salon.bookings.update. seen holds columns of salon_bookings as they were read, and a booking that has changed in them is refused.';

REVOKE ALL ON FUNCTION "private"."add_savings_type"(uuid, integer, numeric, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."add_savings_type"(uuid, integer, numeric, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."add_savings_type"(uuid, integer, numeric, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."add_savings_type"(uuid, integer, numeric, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."decide_salon_time_off"(uuid, boolean, text, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."decide_salon_time_off"(uuid, boolean, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."decide_salon_time_off"(uuid, boolean, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."decide_salon_time_off"(uuid, boolean, text, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."import_salon_customers"(uuid, jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."import_salon_customers"(uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."import_salon_customers"(uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."import_salon_customers"(uuid, jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."invite_salon_staff"(uuid, text, boolean, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invite_salon_staff"(uuid, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invite_salon_staff"(uuid, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invite_salon_staff"(uuid, text, boolean, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."is_within_salon_hours"(public.appointments, text, jsonb, jsonb, date, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."is_within_salon_hours"(public.appointments, text, jsonb, jsonb, date, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."is_within_salon_hours"(public.appointments, text, jsonb, jsonb, date, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_within_salon_hours"(public.appointments, text, jsonb, jsonb, date, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."link_salon_staff"(uuid, uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."link_salon_staff"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."link_salon_staff"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."link_salon_staff"(uuid, uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_before_salon_cutoff"(private.salon_visits) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_before_salon_cutoff"(private.salon_visits) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_before_salon_cutoff"(private.salon_visits) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."salon_periods"(jsonb, date, text) FROM "authenticated";

GRANT EXECUTE ON FUNCTION "private"."salon_periods"(jsonb, date, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_savings_rate"(uuid, numeric, date, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_savings_rate"(uuid, numeric, date, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_savings_rate"(uuid, numeric, date, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_savings_rate"(uuid, numeric, date, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."add_savings_type"(uuid, integer, numeric, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."adjust_salon_metrics"(uuid, integer, bigint, date, date, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_salon_booking"(uuid, jsonb, uuid, timestamp WITH time zone, uuid, text, text, text, text, boolean, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."decide_salon_time_off"(uuid, boolean, text, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."import_salon_customers"(uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."import_salon_customers"(uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."import_salon_customers"(uuid, jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_salon_staff"(uuid, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."invite_salon_staff"(uuid, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_salon_staff"(uuid, text, boolean, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."link_salon_staff"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."link_salon_staff"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."link_salon_staff"(uuid, uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."salon_hours_conflicts"(uuid, jsonb, uuid[], date) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_salon_staff"(uuid, uuid, text, text, text, text, text, boolean, jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_salon_booking_status"(uuid, public.appointment_status, public.appointment_status, timestamp WITH time zone) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_rate"(uuid, numeric, date, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_savings_rate"(uuid, numeric, date, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_rate"(uuid, numeric, date, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_regulations"(uuid, bigint, bigint, integer, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."update_salon_booking"(uuid, timestamp WITH time zone, uuid, boolean, uuid, text, jsonb) TO "postgres";

REVOKE ALL ("id") ON TABLE "public"."salon_accounts" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."salon_accounts" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."salon_day_overrides" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."salon_day_overrides" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."salon_stamp_cards" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."salon_stamp_cards" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."salon_tax_rates" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."salon_tax_rates" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."salon_time_off" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."salon_time_off" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."savings_depositors" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."savings_depositors" TO "authenticated";
