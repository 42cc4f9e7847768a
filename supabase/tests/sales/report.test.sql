-- Lan's salon also runs a shop. Prices include tax: 8% on a cut, 10% on shampoo, and none on the rest.
begin;
select plan(22);

select tests.salon(), tests.branch('Salon', 'Huế'), tests.branch('Salon', 'Vinh');
insert into business_modules (business_id, module) values (tests.id('Salon'), 'shop');
select tests.shop_product('Shampoo', 110000, 20, 60000, 'Salon'), tests.shop_product('Comb', 33333, 20, null, 'Salon');

create function pg_temp.sell(p_name text, p_module text, p_branch text, p_lines jsonb, p_discount jsonb default null) returns void language sql as $$
  select tests.keep(p_name, create_sale(tests.id('Salon'), p_module, p_lines, gen_random_uuid(), p_discount, branch_id => tests.id(p_branch)));
$$;
create function pg_temp.item(p_kind text, p_name text, p_quantity int, p_person text default null) returns jsonb language sql return jsonb_build_array(
  jsonb_strip_nulls(jsonb_build_object('item_kind', p_kind, 'item_id', tests.id(p_name), 'quantity', p_quantity, 'person_id', tests.id(p_person)))
);
create function pg_temp.take_back(p_sale text, p_name text, p_restock boolean) returns void language sql as $$
  select return_sale_lines(sale_id, jsonb_build_array(jsonb_build_object('id', id, 'quantity', 1, 'restock', p_restock)), 'Lỗi', gen_random_uuid())
  from sale_lines where sale_id = tests.kept(p_sale) and name = p_name;
$$;
create function pg_temp.march(p_by sales_grouping, p_module text default null) returns setof sales_report_row language sql as $$
  select * from sales_report(tests.id('Salon'), '2026-03-01', '2026-03-31', p_by, p_module);
$$;
create function pg_temp.nets(p_by sales_grouping, p_module text default null) returns text language sql return (
  select string_agg(coalesce(name, key, 'none') || ' ' || net, ', ' order by net desc) from pg_temp.march(p_by, p_module)
);
grant execute on function pg_temp.sell, pg_temp.item, pg_temp.take_back, pg_temp.march, pg_temp.nets to authenticated;

select tests.be('lan');
insert into tax_rates (id, business_id, name, percent) values (tests.id('8'), tests.id('Salon'), 'VAT 8', 8), (tests.id('10'), tests.id('Salon'), 'VAT 10', 10);
insert into salon_accounts (business_id, code, name) values (tests.id('Salon'), '5113', 'Dịch vụ');
update services set tax_rate_id = tests.id('8'), account_id = (select id from salon_accounts) where id = tests.id('Cut');
update shop_products set tax_rate_id = tests.id('10') where id = tests.id('Shampoo');

select tests.travel_to('2026-03-10 10:00');
select pg_temp.sell('visit', 'salon', 'Huế', pg_temp.item('service', 'Cut', 1, 'Binh') || pg_temp.item('service', 'Dye', 1, 'An'), '{"percent": 10, "reason": "Quen"}');
select pg_temp.sell('goods', 'shop', 'Vinh', pg_temp.item('product', 'Shampoo', 4) || pg_temp.item('product', 'Comb', 3));
select pg_temp.sell('mistake', 'shop', 'Vinh', pg_temp.item('product', 'Comb', 1)), cancel_charge(tests.kept('mistake'));
insert into test_modes (business_id) values (tests.id('Salon'));
select pg_temp.sell('practice', 'shop', 'Vinh', pg_temp.item('product', 'Comb', 1)), simulate_payment(tests.kept('practice'), gen_random_uuid());

select results_eq($$ select sales, quantity, gross, adjusted, net, tax from pg_temp.march('total') $$,
  $$ values (2::bigint, 9::numeric, 1539999::bigint, -100000::bigint, 1439999::bigint, 53333::bigint) $$,
  'unpaid sales count, and those that were called off or simulated do not');
select results_eq($$ select cost, margin from pg_temp.march('total') $$, $$ values (240000::bigint, 160000::bigint) $$,
  'the margin is without tax, and leaves out lines with no cost');

select tests.travel_to('2026-03-12 10:00');
select pg_temp.take_back('goods', 'Shampoo', true), pg_temp.take_back('goods', 'Shampoo', false), write_off(tests.kept('visit'), 9000, 'Lẻ', gen_random_uuid());

select results_eq($$ select key, sales, returned, given_up, net from pg_temp.march('day') order by key $$,
  $$ values ('2026-03-10', 2::bigint, 0::bigint, 0::bigint, 1439999::bigint), ('2026-03-12', 0, 220000, 9000, -229000) $$,
  'a return and a write-off count on their own day, and leave the sale''s as it was');
select results_eq($$ select quantity, net, cost, margin from pg_temp.march('item') where name = 'Shampoo' $$,
  $$ values (2::numeric, 220000::bigint, 180000::bigint, 20000::bigint) $$, 'a return that is not restocked keeps its cost');
select results_eq(
  $$ select distinct sum(net), sum(gross + adjusted - returned - given_up) from unnest(enum_range(null::sales_grouping)) grouped, pg_temp.march(grouped)
     where grouped <> 'account' group by grouped $$,
  $$ values (1210999::numeric, 1210999::numeric) $$, 'every grouping adds up to the same total, and each row''s parts to its own');
select is(pg_temp.nets('person'), 'An 712800, Lan 319999, Binh 178200', 'a line is its performer''s, or else its seller''s');
select is(pg_temp.nets('branch'), 'Huế 891000, Vinh 319999', 'by branch');
select is(pg_temp.nets('tax'), 'none 812799, 10 220000, 8 178200', 'by tax rate');
select is(pg_temp.nets('account', 'salon') || '; ' || pg_temp.nets('channel', 'salon'), 'none 712800, Dịch vụ 178200; counter 891000', 'by account, within one trade');
select is((select net from sales_report(tests.id('Salon'), '2026-03-01', '2026-03-31', 'total', branch_id => tests.id('Vinh'))), 319999::bigint, 'for one branch');
select results_eq(
  $$ select count(distinct id) = count(*), sum(amount), sum(cost) from export_sales(tests.id('Salon'), '2026-03-01', '2026-03-31') $$,
  $$ values (true, 1210999::numeric, 180000::numeric) $$, 'the export adds up to the report, and each row has its own id');
select throws_ok($$ select sales_report(tests.id('Salon'), '2025-03-01', '2026-03-02') $$, 'PT422', 'invalid_period', 'a period is a year at most');

select tests.be('binh');
select is(pg_temp.nets('item'), 'Cut 178200', 'a stylist sees their own lines of a shared sale, and nothing of the shop');
select pg_temp.sell('walk_in', 'salon', 'Huế', pg_temp.item('service', 'Cut', 1, 'Binh'));
select results_eq($$ select name, amount from export_sales(tests.id('Salon'), '2026-03-01', '2026-03-31') $$,
  $$ values ('Cut', 200000::bigint) $$, 'and exports only lines of sales that they may open');
select throws_ok($$ select pg_temp.nets('account') $$, '42501', 'permission_denied', 'accounts are closed to them');
select throws_ok($$ select pg_temp.nets('day', 'shop') $$, '42501', 'permission_denied', 'and so is another trade');

select tests.hire('Salon', 'thao', '{shop.staff}'), tests.be('thao');
select results_eq($$ select net, cost, margin from pg_temp.march('total') $$, $$ values (319999::bigint, null::bigint, null::bigint) $$,
  'shop staff see the shop''s sales, and no cost');
select throws_ok($$ select pg_temp.nets('item') $$, '42501', 'permission_denied', 'nor the best sellers');
select throws_ok($$ select export_sales(tests.id('Salon'), '2026-03-01', '2026-03-31') $$, '42501', 'permission_denied', 'nor the export');

select tests.be('lan'), set_member_permission(tests.member('thao'), 'shop.reports.export', 'all'), tests.be('thao');
select throws_ok($$ select export_sales(tests.id('Salon'), '2026-03-01', '2026-03-31') $$, '42501', 'permission_denied', 'which names items, so exporting is not enough');
select tests.be('lan'), set_member_permission(tests.member('thao'), 'shop.analytics.view_advanced', 'all'), tests.be('thao');
select is((select margin from pg_temp.march('item') where name = 'Shampoo'), 20000::bigint, 'one more key opens items and costs');

select tests.be('stranger');
select throws_ok($$ select pg_temp.nets('total') $$, '42501', 'permission_denied', 'a stranger gets no report');

select * from finish();
rollback;
