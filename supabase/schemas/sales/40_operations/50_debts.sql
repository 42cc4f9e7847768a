-- What is due stays due, under the customer's name. A trade may let an open sale end once it is on account.
create function private.put_sale_on_account(p_sale_id uuid, p_customer_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_sale public.sales := private.lock_sale(private.require_sale(p_sale_id, 'sales_sell'), '[]', p_customer_id);
begin
  perform private.check_sale_stands(v_sale);
  if v_sale.closed_at is null and not (select is_amended_at_till from public.sale_channels where key = v_sale.channel) then
    perform private.fail('PT409', 'sale_still_open');
  elsif coalesce(p_customer_id, v_sale.customer_id) is null then
    perform private.fail('PT422', 'sale_customer_required', 'customer_id');
  elsif p_customer_id <> v_sale.customer_id then
    perform private.fail('PT409', 'sale_has_other_customer', 'customer_id');
  elsif not v_sale.has_due then
    perform private.fail('PT409', 'bill_not_open');
  end if;
  update public.sales set customer_id = coalesce(customer_id, p_customer_id), is_on_account = true where id = p_sale_id;
end $$;

create view public.sale_debts with (security_invoker) as
  select s.business_id, s.module, s.customer_id, c.name as customer_name, c.phone as customer_phone,
    count(*)::int as sales, sum(private.bill_due(b))::bigint as due, min(s.day) as since
  from public.sales s join public.bills b on b.id = s.bill_id left join public.customer_links c on c.id = s.customer_id
  where s.has_due and (s.closed_at is not null or s.is_on_account) and private.bill_due(b) > 0
  group by 1, 2, 3, 4, 5;
comment on view public.sale_debts is 'What each customer owes on sales that are closed or on account. Those with no customer are one row.';

grant select on public.sale_debts to authenticated, service_role;

-- Pays a customer's debts, the oldest first. Only those that the caller may read count.
create function private.collect_debt(
  p_customer_id uuid, p_method public.payment_method, p_amount bigint, p_key uuid, p_tender_id uuid, p_seen_due bigint
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid;
  v_module text;
  v_duty text := private.duty_to_record(p_method);
  v_bills public.bills[];
  v_bill public.bills;
  v_due bigint;
  v_left bigint := p_amount;
begin
  select business_id, module into v_business_id, v_module from public.customer_links where id = p_customer_id
  union all select business_id, module from private.customer_merges where merged_id = p_customer_id;
  perform private.require_any_scope(v_business_id, private.duty_permission(v_module, v_duty));
  if not (private.claim_key('collect_debt', p_key, jsonb_build_array(p_customer_id, p_method, p_amount, p_tender_id))).is_new then
    return;
  end if;

  -- Merging the card changes the same sales, in another order.
  perform private.lock_team(v_business_id);
  if not exists (select from public.customer_links where id = p_customer_id) then
    perform private.fail('PT404', 'customer_not_found', 'customer_id');
  end if;

  with locked as (
    select b as bill, s.number from public.sales s join public.bills b on b.id = s.bill_id
    where s.customer_id = p_customer_id and s.has_due and (s.closed_at is not null or s.is_on_account) and private.may_on_bill(b, 'payments_read')
    order by b.id for no key update of b
  )
  select array_agg(bill order by number), coalesce(sum(private.bill_due(bill)), 0) into v_bills, v_due from locked where private.bill_due(bill) > 0;

  if p_seen_due <> v_due then
    perform private.fail('PT409', 'due_changed', v_due::text);
  elsif (p_amount > 0) is not true then
    perform private.fail('PT422', 'amount_too_small', 'amount');
  elsif p_amount > v_due then
    perform private.fail('PT409', 'amount_exceeds_due', 'amount');
  end if;

  foreach v_bill in array v_bills loop
    exit when v_left <= 0;
    perform private.receive(private.require_bill(v_bill.id, v_duty), p_method, least(v_left, private.bill_due(v_bill)), p_tender_id => p_tender_id);
    v_left := v_left - private.bill_due(v_bill);
  end loop;
end $$;

grant execute on function private.put_sale_on_account, private.collect_debt to authenticated;
