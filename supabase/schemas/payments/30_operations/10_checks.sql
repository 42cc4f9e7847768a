-- Every operation locks the bill first and then reads what it needs, so that those on one bill take
-- turns and none can deadlock with another.

create function private.may_on_bill(p_bill public.bills, p_duty text) returns boolean
language sql stable set search_path = '' as $$
  select case
    when p_bill.id is null then false
    when p_bill.business_id is not null then private.reaches(p_bill.business_id, p_duty, p_bill.branch_id, p_bill.assignee_id, p_bill.module)
    -- Nothing paid to the platform is simulated, and nobody decides their own order.
    else private.has_flag('canManageOrders') and p_duty <> 'payments_simulate'
      and (p_duty = 'payments_read' or p_bill.payer_id is distinct from private.caller())
  end;
$$;

create function private.require_bill(p_bill_id uuid, p_duty text) returns public.bills
language plpgsql set search_path = '' as $$
declare
  v_bill public.bills;
begin
  select * into v_bill from public.bills where id = p_bill_id for no key update;
  if private.may_on_bill(v_bill, p_duty) then
    return v_bill;
  end if;

  if v_bill.id is not null and v_bill.business_id is null then
    perform private.require_flag('canManageOrders');
    if p_duty = 'payments_simulate' then
      perform private.refuse('not_in_test_mode');
    end if;
    perform private.refuse('own_order');
  end if;
  perform private.refuse('permission_denied', private.duty_permission(v_bill.module, p_duty), v_bill.business_id);
end $$;

create function private.require_payment(p_payment_id uuid, p_duty text) returns public.payments
language plpgsql set search_path = '' as $$
begin
  perform private.require_bill((select bill_id from public.payments where id = p_payment_id), p_duty);
  return (select p from public.payments p where id = p_payment_id);
end $$;

-- The token is the permission.
create function private.require_pay_token(p_token uuid) returns public.bills
language plpgsql set search_path = '' as $$
declare
  v_bill public.bills;
begin
  select * into v_bill from public.bills where pay_token = p_token for no key update;
  if not found then
    perform private.fail('PT404', 'bill_not_found');
  end if;
  return v_bill;
end $$;

-- Nobody is charged a sum that they were not shown. The error's details are the new total.
create function private.require_seen_total(p_seen bigint, p_total bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_seen <> p_total then
    perform private.fail('PT409', 'total_changed', p_total::text);
  end if;
end $$;

-- The business may take any part. The payer may choose one only where the bill allows it.
create function private.least_part(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select case when private.may_on_bill(p_bill, 'payments_collect') then 1 else least(p_bill.smallest_part, private.bill_due(p_bill)) end;
$$;

-- The amount to collect: what was asked for, or all that is due.
create function private.amount_to_collect(p_bill public.bills, p_amount bigint) returns bigint
language plpgsql stable set search_path = '' as $$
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
end $$;

-- The ways in which a bill can be paid now. A module that is switched off takes no new money.
create function private.methods_for(p_bill public.bills) returns public.payment_method[]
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
