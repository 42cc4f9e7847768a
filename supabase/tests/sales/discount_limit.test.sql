begin;
select plan(17);
select tests.restaurant();

create function pg_temp.soup(p_on_line jsonb, p_on_sale jsonb) returns void language sql
return tests.sell('x', 'Quán', tests.item_line('dish', 'Phở', 1, jsonb_build_object('discount', p_on_line)) || tests.free_line('Tiệc', 940000), p_on_sale);
create function pg_temp.amend(p_lines jsonb, p_discount jsonb default null) returns void language sql
return amend_sale(tests.kept('meal'), p_lines, gen_random_uuid(), p_discount);
grant execute on function pg_temp.soup, pg_temp.amend to authenticated;

select tests.be('son');
select lives_ok($$ select pg_temp.soup(null, tests.percent_off(10)) $$, 'the limit is 10 percent');
select lives_ok($$ select pg_temp.soup(null, tests.amount_off(100000)) $$, 'or as much in đồng');
select lives_ok($$ select pg_temp.soup(tests.percent_off(5), tests.percent_off(5)) $$, 'also in two steps');
select throws_ok(statement, 'PT422', 'sale_discount_over_limit', description) from (values
  ($$ select pg_temp.soup(null, tests.percent_off(10.01)) $$, 'and no more'),
  ($$ select pg_temp.soup(null, tests.amount_off(100001)) $$, 'not by one đồng'),
  ($$ select pg_temp.soup(tests.amount_off(6001), null) $$, 'not on one line of a large sale'),
  ($$ select pg_temp.soup(tests.percent_off(6), tests.percent_off(5)) $$, 'not in two steps')
) attempt (statement, description);
select throws_ok($$ insert into till_settings values (tests.id('Quán'), 'restaurant', 100) $$, '42501', null, 'a manager does not set it');

select tests.be('lan');
select lives_ok($$ select pg_temp.soup(tests.percent_off(100), tests.percent_off(90)) $$, 'the owner has none');
select throws_ok($$ select pg_temp.soup(tests.amount_off(60001), null) $$, 'PT422', 'sale_discount_too_large', 'but takes off no more than there is');
insert into till_settings values (tests.id('Quán'), 'restaurant', 20);
select tests.be('son');
select lives_ok($$ select pg_temp.soup(null, tests.percent_off(20)) $$, 'she sets another');

select tests.keep('meal', open_restaurant_session(tests.id('H1'))), tests.order_dish('a', 'meal', 'Phở', 1), tests.order_dish('b', 'meal', 'Chả', 1);
select pg_temp.amend(tests.free_line('Tiệc', 895000), tests.amount_off(100000));
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 3, 0)) $$, 'PT422', 'sale_discount_over_limit', 'taking a line from under an amount is no way round it');
select lives_ok($$ select pg_temp.amend(tests.line_of('meal', 3, 0), '{}') $$, 'the discount has to go too');

select tests.be('lan'), pg_temp.amend(tests.line_of('meal', 1, null, jsonb_build_object('discount', tests.percent_off(50)))), tests.be('son');
select pg_temp.amend(tests.line_of('meal', 2, null, jsonb_build_object('discount', tests.percent_off(20))));
select is(tests.line_totals('meal'), '[30000, 36000]', 'what the owner gave on one line does not stop a manager on another');
select throws_ok($$ select pg_temp.amend(tests.line_of('meal', 2, null, '{"discount": {}}'), tests.percent_off(1)) $$,
  'PT422', 'sale_discount_over_limit', 'but he cannot add to it');
select tests.be('lan'), pg_temp.amend('[]', tests.percent_off(50)), tests.be('thu');
select pg_temp.amend(tests.item_line('dish', 'Chả'), tests.percent_off(50));
select is(tests.line_totals('meal'), '[15000, 18000, 22500]', 'a cashier adds a line under the owner''s discount, and sends that back unchanged');
select throws_ok($$ select pg_temp.amend('[]', '{}') $$, '42501', 'permission_denied', 'she cannot take it off');

select * from finish();
rollback;
