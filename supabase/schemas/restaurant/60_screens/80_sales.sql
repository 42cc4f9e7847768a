-- Each line's share of its bill's goodwill and write-offs, by price. Rounding the running sum loses no đồng.
create function private.restaurant_line_reductions(p_session_ids uuid[]) returns table (order_id uuid, "position" int, amount bigint)
language sql stable set search_path = '' as $$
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
$$;

-- Orders that were not cancelled, less goodwill and write-offs, on the day they were sent, in the branches that the caller reaches.
create function private.restaurant_sales(p_business_id uuid, p_from date, p_to date, p_branch_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_reached uuid[] := private.branches_with('restaurant.reports.read');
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
end $$;

grant execute on function private.restaurant_sales to authenticated;
