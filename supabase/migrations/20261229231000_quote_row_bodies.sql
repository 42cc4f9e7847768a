-- Postgres 17.12 adds no column with a default to a table whose row goes into a function with a parsed
-- body (`return …`). The next migrations add such columns, so these get the same bodies in quotes.

create or replace function private.bill_state(p_bill public.bills) returns public.bill_state
language sql stable set search_path = '' as $$
  select case
    when p_bill.cancelled_at is not null then 'cancelled'
    when p_bill.paid = p_bill.amount then 'paid'
    when p_bill.expires_at <= private.now() then 'expired'
    else 'open'
  end::public.bill_state;
$$;

create or replace function private.bill_due(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select case private.bill_state(p_bill) when 'open' then p_bill.amount - p_bill.paid else 0 end;
$$;

create or replace function private.may_on_bill(p_bill public.bills, p_duty public.duty) returns boolean
language sql stable set search_path = '' as $$
  select case
    when p_bill.id is null then false
    when p_bill.business_id is not null then private.reaches(
      p_bill.business_id, private.duty_permission(p_bill.module, p_duty), p_bill.branch_id, p_bill.assignee_id
    ) and not exists (
      select from public.module_duties
      where module = p_bill.module and duty = p_duty and beyond_own is not null
        and p_bill.assignee_id is distinct from private.caller() and private.scope_in(p_bill.business_id, beyond_own) is null
    )
    -- Nothing paid to the platform is simulated, and nobody decides their own order.
    else private.has_flag('canManageOrders') and p_duty <> 'payments_simulate'
      and (p_duty = 'payments_read' or p_bill.payer_id is distinct from private.caller())
  end;
$$;

create or replace function private.methods_for(p_bill public.bills) returns public.payment_method[]
language sql stable set search_path = '' as $$
  select array(
    select method::public.payment_method
    from private.settings_of(p_bill.business_id, p_bill.module) settings,
      lateral (values
        ('cash', coalesce(settings.accepts_cash, true)),
        ('transfer', settings.bank_bin is not null),
        ('vnpay', settings.vnpay_tmn_code is not null),
        ('simulated', exists (select from public.test_modes where business_id = p_bill.business_id))
      ) way (method, is_on)
    where is_on and (p_bill.business_id is null or exists (
      select from public.business_modules where business_id = p_bill.business_id and module = p_bill.module and is_enabled
    ))
  );
$$;

create or replace function private.salon_deposit_percent(p_settings public.salon_settings) returns int
language sql stable set search_path = '' as $$
  select case when coalesce(bank_bin, vnpay_tmn_code) is null then 0 else p_settings.deposit_percent end
  from private.settings_of(p_settings.business_id, 'salon');
$$;

create or replace function private.salon_cutoff(p_visit private.salon_visits) returns timestamptz
language sql stable set search_path = '' as $$
  select greatest(min(a.starts_at) - make_interval(hours => min(s.cutoff_hours)), min(a.held_until))
  from private.salon_visit_bookings(p_visit.id) a, public.salon_settings s
  where s.business_id = p_visit.business_id and private.is_salon(s.business_id)
  having bool_and(private.appointment_status(a) in ('pending', 'confirmed'));
$$;

create or replace function private.savings_day_of(p_book public.savings_books) returns date
language sql stable set search_path = '' as $$
  select greatest(
    private.savings_today(p_book.business_id), p_book.period_start,
    (select max(value_on) from public.savings_entries where book_id = p_book.id)
  );
$$;

create or replace function private.is_savings_maturity(p_book public.savings_books, p_day date) returns boolean
language sql immutable set search_path = '' as $$
  select p_day = p_book.period_start and p_day > p_book.opened_on;
$$;

create or replace function private.shop_payment_methods(p_shop public.shop_settings) returns public.shop_payment_method[]
language sql stable set search_path = '' as $$
  select array(
    select method::public.shop_payment_method
    from private.settings_of(p_shop.business_id, 'shop') payee,
      lateral (values
        ('cod', p_shop.offers_cod and coalesce(payee.accepts_cash, true)),
        ('transfer', p_shop.offers_transfer and payee.bank_bin is not null),
        ('vnpay', p_shop.offers_vnpay and payee.vnpay_tmn_code is not null)
      ) way (method, is_on)
    where is_on
  );
$$;
