SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.bill_due (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select greatest(private.bill_total(p_bill) - (p_bill.paid - p_bill.refunded), 0);
$function$;

CREATE OR REPLACE FUNCTION private.bill_owed (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select greatest(p_bill.paid - p_bill.refunded - private.bill_total(p_bill), 0);
$function$;

CREATE OR REPLACE FUNCTION private.bill_state (
  p_bill public.bills
)
  RETURNS public.bill_state
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select case
    when p_bill.cancelled_at is not null or p_bill.amount = 0 then 'cancelled'
    when p_bill.settled_at is null and p_bill.expires_at <= private.now() then 'expired'
    when p_bill.paid - p_bill.refunded < p_bill.amount - p_bill.goodwill - p_bill.written_off then 'open'
    else 'paid'
  end::public.bill_state;
$function$;

CREATE OR REPLACE FUNCTION private.bill_total (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select case when private.bill_state(p_bill) in ('open', 'paid') then greatest(p_bill.amount - p_bill.goodwill - p_bill.written_off, 0) else 0 end;
$function$;

CREATE OR REPLACE FUNCTION private.can_manage_invitation (
  p_user_id    uuid,
  p_invitation public.invitations
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select exists (select from public.profiles where id = p_user_id and not is_suspended) and case p_invitation.kind
    when 'admin' then private.person_has_flag(p_user_id, 'canManageUsers', true)
    when 'owner' then private.person_has_flag(p_user_id, 'canManageBusinesses')
    when 'member' then private.has_team_duty(p_user_id, p_invitation.business_id, p_invitation.module, 'team_invite')
      or p_invitation.customer_link_id is not null
        and private.has_team_duty(p_user_id, p_invitation.business_id, p_invitation.module, 'customers_hire')
    when 'customer' then private.person_scope(
      p_user_id, p_invitation.business_id, private.duty_permission(p_invitation.module, 'customers_update')
    ) is not distinct from 'all'
    else false
  end;
$function$;

CREATE OR REPLACE FUNCTION private.describe_invitation (
  p_invitation public.invitations
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select jsonb_build_object(
    'kind', p_invitation.kind,
    'email', p_invitation.email,
    'admin_role', p_invitation.admin_role,
    'business_name', (select name from public.businesses where id = p_invitation.business_id),
    'roles', (
      select coalesce(jsonb_agg(jsonb_build_object('vi', name, 'en', coalesce(name_en, name)) order by name), '[]')
      from public.roles where id = any (p_invitation.role_ids)
    ),
    'expires_at', p_invitation.expires_at
  );
$function$;

CREATE OR REPLACE FUNCTION private.describe_workspace (
  p_business public.businesses
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select jsonb_build_object(
    'id', p_business.id, 'slug', p_business.slug, 'name', p_business.name, 'status', p_business.status, 'time_zone', p_business.time_zone,
    'modules', array(
      select m.key from public.business_modules bm join public.modules m on m.key = bm.module
      where bm.business_id = p_business.id and bm.is_enabled and m.is_trade order by m.position
    )
  );
$function$;

CREATE OR REPLACE FUNCTION private.is_backed (
  p_invitation public.invitations
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select case
    when p_invitation.invited_by is null then not private.has_managing_admin()
    when not private.can_manage_invitation(p_invitation.invited_by, p_invitation) then false
    when p_invitation.kind = 'owner' then
      exists (select from public.businesses where id = p_invitation.business_id and owner_id is null)
    else not exists (
      select from unnest(p_invitation.role_ids) wanted (id)
      left join public.roles r on r.id = wanted.id
      left join public.business_modules m on m.business_id = p_invitation.business_id and m.module = r.module
      where m.is_enabled is not true
        or not private.can_hand_out_role(p_invitation.invited_by, p_invitation.business_id, r.id, p_invitation.branch_id)
    )
  end;
$function$;

CREATE OR REPLACE FUNCTION private.is_member_suspended (
  p_member public.members
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select p_member.is_suspended
    or exists (select from public.profiles where id = p_member.user_id and is_suspended)
    or exists (select from public.member_seats where member_id = p_member.id and is_suspended);
$function$;

CREATE OR REPLACE FUNCTION private.is_restaurant_open_at (
  p_branch public.branches,
  p_at     timestamp with time zone
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select hours = '[]' or exists (
    select from jsonb_to_recordset(hours) period (day int, opens interval, closes interval),
      lateral (values (wall_time::date), (wall_time::date - 1)) opening (on_day)
    where extract(isodow from on_day) = period.day and wall_time >= on_day + opens
      and wall_time < on_day + closes + case when closes < opens then interval '1 day' else interval '0' end
  )
  from public.businesses b,
    lateral (select coalesce(nullif(p_branch.opening_hours, '[]'), b.opening_hours), p_at at time zone b.time_zone) here (hours, wall_time)
  where b.id = p_branch.business_id;
$function$;

CREATE OR REPLACE FUNCTION private.is_savings_early (
  p_book   public.savings_books,
  p_amount bigint,
  p_day    date
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
  select p_book.term_percent is not null and not private.is_savings_maturity(p_book, p_day)
    and coalesce(p_amount, p_book.balance) > p_book.waiting_interest;
$function$;

CREATE OR REPLACE FUNCTION private.is_savings_maturity (
  p_book public.savings_books,
  p_day  date
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
  select p_book.term_percent is not null and p_day = p_book.period_start and p_day > p_book.opened_on;
$function$;

CREATE OR REPLACE FUNCTION private.least_part (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select case when private.may_on_bill(p_bill, 'payments_collect') then 1 else least(p_bill.smallest_part, private.bill_due(p_bill)) end;
$function$;

CREATE OR REPLACE FUNCTION private.may_on_bill (
  p_bill public.bills,
  p_duty text
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select case
    when p_bill.id is null then false
    when p_bill.business_id is not null then private.reaches(p_bill.business_id, p_duty, p_bill.branch_id, p_bill.assignee_id, p_bill.module)
    -- Nothing paid to the platform is simulated, and nobody decides their own order.
    else private.has_flag('canManageOrders') and p_duty <> 'payments_simulate'
      and (p_duty = 'payments_read' or p_bill.payer_id is distinct from private.caller())
  end;
$function$;

CREATE OR REPLACE FUNCTION private.reaches_salon_booking (
  p_booking       public.appointments,
  p_permission    text,
  p_or_unassigned boolean
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select coalesce(case private.scope_in(p_booking.business_id, p_permission)
    when 'all' then true
    when 'own' then p_booking.team_member_id = private.my_salon_staff_id(p_booking.business_id)
      or p_or_unassigned and p_booking.team_member_id is null and p_booking.holder_id is not null
  end, false);
$function$;

CREATE OR REPLACE FUNCTION private.salon_booking_facts (
  p_booking public.appointments
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select jsonb_build_object(
    'status', p_booking.status, 'starts_at', p_booking.starts_at, 'service', p_booking.service_name, 'note', md5(p_booking.note),
    'staff', (select name from public.team_members where id = p_booking.team_member_id)
  );
$function$;

CREATE OR REPLACE FUNCTION private.salon_kept (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select private.bill_total(p_bill) - private.bill_due(p_bill);
$function$;

CREATE OR REPLACE FUNCTION private.salon_really_kept (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select least(private.salon_kept(p_bill), (
    select coalesce(sum(p.amount - (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded')), 0)
    from public.payments p where p.bill_id = p_bill.id and p.status = 'captured' and p.method <> 'simulated'
  ));
$function$;

CREATE OR REPLACE FUNCTION private.savings_day_of (
  p_book public.savings_books
)
  RETURNS date
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select greatest(
    private.savings_today(p_book.business_id), p_book.period_start,
    (select max(booked_on) from public.savings_entries where book_id = p_book.id)
  );
$function$;

CREATE OR REPLACE FUNCTION private.savings_move_of (
  p_entry public.savings_entries
)
  RETURNS private.savings_move
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select (p_entry.value_on, p_entry.amount + coalesce((select amount from public.savings_entries where id = p_entry.interest_id), 0))::private.savings_move;
$function$;

CREATE OR REPLACE FUNCTION private.shop_discount (
  p_voucher  public.shop_vouchers,
  p_subtotal bigint
)
  RETURNS bigint
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
  select least(
    p_subtotal, p_voucher.amount_off, p_voucher.max_discount,
    p_subtotal - round(p_subtotal * (100 - p_voucher.percent_off) / 100.0)::bigint
  );
$function$;
