begin;
select plan(20);
select tests.restaurant(), tests.business('Quán khác', 'khoa', '{restaurant}');

create function pg_temp.task(p_task restaurant_task, p_is_preview boolean) returns text[] language sql
return array(
  select concat_ws(' ', f ->> 'subject', f ->> 'outcome', f ->> 'count', f ->> 'ledger')
  from jsonb_array_elements(run_restaurant_maintenance(tests.id('Quán'), p_task, p_is_preview)) f order by 1
);
grant execute on function pg_temp.task to authenticated;

-- Half past midnight in Vietnam, when UTC still has the day before.
select tests.travel('2026-03-10 00:30+07' - now()), tests.be('lan');
select adjust_restaurant_stock(tests.id('Huế'), tests.id('Phở'), 'delivery', 9, gen_random_uuid());
select tests.keep('idle', open_restaurant_session(tests.id('H1'))), tests.keep('owing', open_restaurant_session(tests.id('H2')));
select tests.keep('busy', open_restaurant_session(tests.id('V1')));
select add_restaurant_cart_item(tests.kept('idle'), tests.id('Phở'), 2);
select tests.order_dish('a', 'owing', 'Phở', 3), tests.order_dish('b', 'owing', 'Chả', 1), tests.order_dish('c', 'busy', 'Chả', 2);
select cancel_restaurant_order(tests.kept('b'), 'Nhầm');

select is(restaurant_sales(tests.id('Quán'), '2026-03-09', '2026-03-10') -> 'days',
  '[{"day": "2026-03-09", "sales": 0, "orders": 0}, {"day": "2026-03-10", "sales": 270000, "orders": 2}]',
  'sales fall on the business''s day, without what was cancelled');
select is(jsonb_path_query_array(restaurant_sales(tests.id('Quán'), '2026-03-10', '2026-03-10'), '$.dishes[*].portions'), '[3, 2]', 'and add up by dish');
select is(jsonb_path_query_array(restaurant_sales(tests.id('Quán'), '2026-03-10', '2026-03-10'), '$.branches[*].sales'), '[180000, 90000]', 'and by branch');
select throws_ok($$ select restaurant_sales(tests.id('Quán'), '2025-01-01', '2026-03-10') $$, 'PT422', 'restaurant_sales_period', 'for a year at most');

select is(pg_temp.task('expire_holds', false), '{}', 'maintenance leaves a live hold');
select tests.travel('2026-03-10 07:00+07' - now());
select add_restaurant_cart_item(tests.kept('busy'), tests.id('Trà'));
select is(pg_temp.task('expire_holds', true), '{"Phở released 2"}', 'a preview finds an expired one');
select is(pg_temp.task('expire_holds', false), '{"Phở released 2"}', 'and leaves it for the run');
select is_empty('select from restaurant_holds', 'which removes it');

select is(pg_temp.task('close_stale_sessions', true), '{"H1 closed","H2 unpaid"}', 'sessions that were silent for six hours are stale');
select is(pg_temp.task('close_stale_sessions', false), '{"H1 closed","H2 unpaid"}', 'the run closes');
select is(array[tests.table_state('H1'), tests.table_state('H2')], '{free,seated}', 'only the one that owes nothing');

select is(pg_temp.task('check_stock', true), '{}', 'stock agrees with its ledger');
select tests.be_operator();
update restaurant_stock set on_hand = 50;
select tests.be('lan');
select is(pg_temp.task('check_stock', true) || pg_temp.task('check_stock', false), '{"Phở corrected 50 6","Phở corrected 50 6"}', 'until an operator edits it');
select is((select on_hand from restaurant_stock), 6, 'and the check puts it right');

select results_eq($$ select calls::int, median_ms > 0, max_ms >= p95_ms from restaurant_operation_times(tests.id('Quán')) where operation = 'order_sent' $$,
  $$ values (3, true, true) $$, 'each order was timed');
select results_eq($$
  select kind, (state ->> 'total')::int from replay_restaurant_events(
    tests.id('Huế'), (select min(id) from restaurant_events where kind = 'order_sent'), tests.kept('owing')
  )
$$, $$ values ('order_sent', 180000), ('cart_changed', 180000), ('order_sent', 225000), ('order_cancelled', 180000) $$,
  'a session replays from a chosen event, with its state after each');
select tests.be('bep');
select set_config('tests.heard', (select count(*) from events)::text, true);
select tests.be('lan');
select count(*) from replay_restaurant_events(tests.id('Huế'), 0);
select tests.be('bep');
select cmp_ok((select count(*) from events), '>', current_setting('tests.heard')::bigint, 'and a branch''s replay reaches its kitchen again');

select tests.be('khoa');
select is_empty('select from restaurant_operations union all select from restaurant_events', 'another restaurant''s admin sees none of this');
select throws_ok($$ select pg_temp.task('check_stock', true) $$, '42501', 'permission_denied', 'and runs nothing here');

select tests.be('lan'), tests.travel('2026-04-10 07:00+07' - now());
select pg_temp.task('check_stock', false);
select tests.be_service();
select private.prune();
select results_eq($$ select operation from restaurant_operations where business_id = tests.id('Quán') $$, $$ values ('check_stock') $$,
  'upkeep trims the log to 30 days');

select * from finish();
rollback;
