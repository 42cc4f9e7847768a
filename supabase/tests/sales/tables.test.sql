-- A table's sale, which the till can change until the table closes.
begin;
select plan(20);
select tests.restaurant(), tests.past_noon('0'), tests.be('lan'), set_module(tests.id('Quán'), 'shop', true), tests.shop_product('Mắm', 80000, 5, null, 'Quán');

create function pg_temp.amend(p_lines jsonb, p_discount jsonb default null, p_key uuid default gen_random_uuid()) returns void language sql
return amend_sale(tests.kept('meal'), p_lines, p_key, p_discount);
create function pg_temp.tab() returns int[] language sql
return (select array[b ->> 'total', b ->> 'adjusted', b ->> 'due', b ->> 'owed']::int[] from restaurant_bill(tests.kept('meal')) b);
create function pg_temp.news() returns bigint language sql return (select count(*) from events where topic = 'restaurant_session');
grant execute on function pg_temp.amend, pg_temp.tab, pg_temp.news to authenticated;

select tests.be('hoa'), tests.keep('meal', (join_restaurant_table(tests.id('H1')) ->> 'session_id')::uuid), tests.order_dish('tea', 'meal', 'Trà', 1);
select throws_ok($$ select pg_temp.amend('[]', tests.percent_off(5)) $$, '42501', 'permission_denied', 'a guest does not change the sale');
select set_config('tests.news', pg_temp.news()::text, true);
select tests.be('son'), pg_temp.amend(tests.item_line('product', 'Mắm', 2), p_key => tests.id('key')) from generate_series(1, 2);
select is(pg_temp.tab() || tests.shop_stock('Mắm'), '{160000,160000,160000,0,3}', 'the till adds a product, once, to a table that had nothing to pay');
select tests.be('hoa');
select cmp_ok(pg_temp.news(), '>', current_setting('tests.news')::bigint, 'and the party''s phones hear of it');

select tests.be('son'), pg_temp.amend('[]', tests.percent_off(10));
select tests.be('mai'), tests.order_dish('soup', 'meal', 'Phở', 2), tests.order_dish('rolls', 'meal', 'Chả', 1), tests.be('son');
select is(tests.line_totals('meal'), '[0, 144000, 108000, 40500]', 'a percent covers what is ordered later');
select is(jsonb_path_query_array(tests.sale('meal'), '$.lines[*].person'), '[null, "Son", "Mai", "Mai"]', 'each line counts for who brought it, and a guest''s for nobody');
select throws_ok($$ select amend_sale(tests.kept('meal'), '[]', gen_random_uuid(), '{}', seen_total => 160000) $$, 'PT409', 'total_changed', 'a till that lacks those orders is told');
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 3, 0)) $$, 'PT422', 'sale_line_fixed', 'only the kitchen''s screen takes an order off');
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 2, 1)) $$, 'PT422', 'sale_line_fixed', 'a quantity does not change');
select throws_ok($$ select tests.take_back('meal', tests.line_of('meal', 2, 1)) $$, 'PT409', 'sale_still_open', 'and nothing is returned yet');

select tests.pay_sale('meal'), pg_temp.amend(tests.line_of('meal', 2, 0)), cancel_restaurant_order(tests.kept('rolls'), 'Nhầm');
select is(pg_temp.tab() || tests.shop_stock('Mắm'), '{108000,-12000,0,184500,5}', 'what goes off after paying is owed back, at its discounted price');
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 2, 0)) $$, 'PT409', 'sale_line_gone', 'an old page cannot take it off again');
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 4, null, '{"unit_price": 1}')) $$, 'PT409', 'sale_line_gone', 'or price a cancelled order');

select close_restaurant_session(tests.kept('meal'));
select throws_ok($$ select pg_temp.amend(tests.item_line('dish', 'Phở')) $$, 'PT409', 'sale_closed', 'the sale closes with the table');
select tests.take_back('meal', tests.line_of('meal', 3, 1)), cancel_restaurant_order(tests.kept('soup'), 'Nguội');
select is(jsonb_path_query_array(tests.sale('meal'), '$.returns[*].lines[*].amount'), '[54000, 54000]', 'cancelling an order then returns what is left of it');
select is(tests.sale_sums('meal'), 'owed: total 108000, due 0, owed 292500', 'and all the money is owed back');

select tests.be('lan'), tests.keep('meal', open_restaurant_session(tests.id('H2'))), tests.order_dish('soup', 'meal', 'Phở', 1);
select is(tests.net_sales('Quán'), 60000::bigint, 'a table''s first order counts at once');
select pg_temp.amend('[]', tests.percent_off(100));
select is(tests.sale_sums('meal'), 'paid: total 0, due 0, owed 0', 'a meal on the house is not called off');
select pg_temp.amend('[]', tests.amount_off(5000));
select is(tests.sale_sums('meal'), 'open: total 55000, due 55000, owed 0', 'and a smaller discount brings its bill back');
select cancel_restaurant_order(tests.kept('soup'), 'Nhầm');
select is(tests.sale_sums('meal'), 'void: total 0, due 0, owed 0', 'one with no orders left is');

select tests.be('lan'), tests.keep('meal', open_restaurant_session(tests.id('H1'))), tests.order_dish('soup', 'meal', 'Phở', 1);
select pg_temp.amend('[]', tests.percent_off(10)), cancel_restaurant_order(tests.kept('soup'), 'Nhầm');
select is(jsonb_path_query_array(tests.sale('meal'), '$.adjustments[*].percent'), '[10]', 'the till still sees a discount whose orders are all cancelled');

select * from finish();
rollback;
