-- Words for the stories in sales/, which take their casts from the trades.

create function tests.free_line(p_name text, p_price bigint, p_quantity numeric default 1) returns jsonb
language sql return jsonb_build_array(jsonb_build_object('name', p_name, 'unit_price', p_price, 'quantity', p_quantity));

-- Lines join with ||.
create function tests.item_line(p_kind text, p_name text, p_quantity numeric default 1, p_more jsonb default '{}') returns jsonb
language sql return jsonb_build_array(jsonb_build_object('item_kind', p_kind, 'item_id', tests.id(p_name), 'quantity', p_quantity) || p_more);

create function tests.percent_off(p_percent numeric) returns jsonb
language sql return jsonb_build_object('percent', p_percent, 'reason', 'Khách quen');

create function tests.amount_off(p_amount bigint) returns jsonb
language sql return jsonb_build_object('amount', p_amount, 'reason', 'Khách quen');

-- The current person sells at the till of one of the three casts. tests.kept(name) is the sale afterwards.
create function tests.sell(
  p_name text, p_business text, p_lines jsonb, p_discount jsonb default null, p_customer uuid default null, p_exchange jsonb default null
) returns void
language sql return tests.keep(p_name, public.create_sale(
  tests.id(p_business), case p_business when 'Salon' then 'salon' when 'Quán' then 'restaurant' else 'shop' end, p_lines, gen_random_uuid(),
  p_discount, customer_id => p_customer, exchange => p_exchange
));

create function tests.sale(p_name text) returns jsonb language sql return public.read_sale(tests.kept(p_name));

-- 'paid: total 90000, due 0, owed 0'
create function tests.sale_sums(p_name text) returns text
language sql return (select format('%s: total %s, due %s, owed %s', s ->> 'state', s -> 'total', s -> 'due', s -> 'owed') from tests.sale(p_name) s);

create function tests.line_totals(p_name text) returns jsonb language sql return jsonb_path_query_array(tests.sale(p_name), '$.lines[*].total');

-- A line that is there, by its place from 1, for a return or a change.
create function tests.line_of(p_name text, p_position int, p_quantity numeric default null, p_more jsonb default '{}') returns jsonb
language sql security definer return (
  select jsonb_build_array(jsonb_build_object('id', id, 'quantity', p_quantity) || p_more)
  from public.sale_lines where sale_id = tests.kept(p_name) and position = p_position
);

create function tests.take_back(p_name text, p_lines jsonb) returns uuid
language sql return public.return_sale_lines(tests.kept(p_name), p_lines, 'Không vừa', gen_random_uuid());

create function tests.exchange(p_name text, p_lines jsonb) returns jsonb
language sql return jsonb_build_object('sale_id', tests.kept(p_name), 'lines', p_lines, 'reason', 'Đổi cỡ');

create function tests.sale_bill(p_name text) returns uuid
language sql security definer return (select bill_id from public.sales where id = tests.kept(p_name));

create function tests.pay_sale(p_name text, p_amount bigint default null) returns uuid
language sql return public.collect_cash(tests.sale_bill(p_name), gen_random_uuid(), p_amount);

-- The reported sales of all days near the clock.
create function tests.net_sales(p_business text) returns bigint
language sql return (select coalesce(sum(net), 0) from public.sales_report(tests.id(p_business), private.today() - 30, private.today() + 30));

grant execute on all functions in schema tests to anon, authenticated, service_role;

select plan(1);
select has_function('tests', 'sell', 'the helpers for sales are installed');
select * from finish();
