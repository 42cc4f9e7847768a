create function private.restaurant_bill_title(p_session_id uuid) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (
    select t.name || ' · ' || b.name
    from public.restaurant_sessions s join public.restaurant_tables t on t.id = s.table_id join public.branches b on b.id = s.branch_id
    where s.id = p_session_id
  );
end $$;

-- Puts an order of a locked session on its sale. The first order opens the sale.
create function private.sell_restaurant_order(p_session public.restaurant_sessions, p_order_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_sale public.sales := (select s from public.sales s where id = p_session.id);
  -- What a guest orders counts for nobody.
  v_waiter_id uuid := case when private.reaches(p_session.business_id, 'restaurant.ops.orders.create', p_session.branch_id, null) then private.caller() end;
begin
  if v_sale.id is null then
    v_sale := private.open_sale(p_session.id, p_session.business_id, 'restaurant', 'table', p_session.branch_id, null, null);
  end if;
  perform from public.bills where id = v_sale.bill_id for no key update;
  perform private.add_sale_line(v_sale, jsonb_build_object(
    'item_kind', 'dish', 'item_id', l.dish_id, 'source_id', p_order_id, 'name', private.restaurant_line_name(l.name, l.options), 'category', c.name,
    'quantity', l.quantity, 'unit_price', l.unit_price, 'tax_rate_id', d.tax_rate_id,
    'user_id', v_waiter_id
  ))
  from public.restaurant_order_lines l join public.restaurant_dishes d on d.id = l.dish_id join public.restaurant_categories c on c.id = d.category_id
  where l.order_id = p_order_id order by l.position;
  perform private.rebill_sale(v_sale.id);
end $$;

-- A table has a bill from when there is first something to pay, whether an order brought it or the till.
create function private.bill_restaurant_sale() returns trigger
language plpgsql set search_path = '' as $$
declare
  v_bill public.bills := private.bill_sale(new.id, jsonb_build_object(
    'kind', 'restaurant_meal', 'description', private.restaurant_bill_title(new.id), 'smallest_part', 10000,
    'return_path', '/restaurant/meals/' || new.id || '?tab=bill'
  ));
begin
  update public.restaurant_tabs set bill_id = v_bill.id, total = v_bill.amount, due = v_bill.amount where session_id = new.id;
  return null;
end $$;

create trigger bill_restaurant_sale after update of total on public.sales
  for each row when (new.channel = 'table' and new.bill_id is null and new.total > 0) execute function private.bill_restaurant_sale();

-- Once the table has closed, so has its sale, and a cancelled order is a return.
create function private.unsell_restaurant_order(p_order public.restaurant_orders, p_reason text) returns void
language plpgsql set search_path = '' as $$
declare
  v_sale public.sales := (select s from public.sales s where id = p_order.session_id);
begin
  perform from public.bills where id = v_sale.bill_id for no key update;
  if v_sale.closed_at is null then
    update public.sale_lines set cancelled_at = private.now() where sale_id = v_sale.id and source_id = p_order.id;
    perform private.rebill_sale(v_sale.id, p_order.created_at);
  else
    perform private.take_back(
      gen_random_uuid(), v_sale, private.rest_of_source(v_sale.id, p_order.id, p_order.status <> 'served'), p_reason, p_order.created_at
    );
  end if;
end $$;

-- The till changes a tab without an order, and the floor and the party's phones have to hear of that too.
create function private.announce_restaurant_total() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform private.announce_restaurant_event(new.business_id, new.branch_id, new.session_id, 'bill_changed');
  return null;
end $$;

create trigger announce after update of total on public.restaurant_tabs
  for each row when (new.total <> old.total) execute function private.announce_restaurant_total();

create function private.follow_restaurant_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_session_id uuid;
begin
  update public.restaurant_tabs set total = new.amount, paid = new.paid, due = private.bill_due(new), owed = private.bill_owed(new)
  where bill_id = new.id returning session_id into v_session_id;

  perform private.record_restaurant_event(new.business_id, new.branch_id, v_session_id, kind, jsonb_build_object('amount', amount), null)
  from (values
    ('bill_paid', new.paid - old.paid), ('bill_refunded', new.refunded - old.refunded), ('bill_written_off', new.written_off - old.written_off)
  ) change (kind, amount)
  where amount > 0;
  return null;
end $$;

create trigger follow_restaurant_bill after update of amount, paid, refunded, goodwill, written_off on public.bills
  for each row when (new.kind = 'restaurant_meal') execute function private.follow_restaurant_bill();
