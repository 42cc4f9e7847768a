begin;
select plan(25);
select tests.restaurant();

create function pg_temp.tab() returns int[] language sql
return (select array[b ->> 'total', b ->> 'due', b ->> 'owed']::int[] from restaurant_bill(tests.kept('meal')) b);
grant execute on function pg_temp.tab to authenticated;

select tests.be('mai');
select is(tests.table_state('H1'), 'free', 'a table starts free');
select tests.keep('meal', open_restaurant_session(tests.id('H1'), 2));
select throws_ok($$ select open_restaurant_session(tests.id('H1')) $$, 'PT409', 'restaurant_table_taken', 'it seats one party');
select throws_ok($$ select request_restaurant_bill(tests.kept('meal')) $$, 'PT409', 'restaurant_nothing_due', 'there is no bill before an order');
select tests.order_dish('tea', 'meal', 'Trà', 2);
select is(tests.bill_of('meal'), null, 'nor for what is free');
select tests.order_dish('soup', 'meal', 'Phở', 2), request_restaurant_bill(tests.kept('meal'));
select is(tests.table_state('H1'), 'paying', 'asking for the bill shows on the plan');
select tests.order_dish('rolls', 'meal', 'Chả', 1);
select is(tests.table_state('H1'), 'seated', 'until the party orders more');

select move_restaurant_session(tests.kept('meal'), tests.id('H2'));
select is(array[tests.table_state('H1'), tests.table_state('H2')], '{free,seated}', 'a party moves');
select tests.keep('other', open_restaurant_session(tests.id('H1')));
select throws_ok($$ select move_restaurant_session(tests.kept('meal'), tests.id('H1')) $$, 'PT409', 'restaurant_table_taken', 'but not onto another');
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'PT409', 'restaurant_bill_unpaid', 'a session with an unpaid bill does not close');

select tests.be('lan');
select throws_ok($$ select move_restaurant_session(tests.kept('meal'), tests.id('V1')) $$, 'PT422', 'restaurant_table_elsewhere', 'nobody moves it to another branch');
select throws_ok($$ select simulate_payment(tests.bill_of('meal'), gen_random_uuid()) $$, '42501', 'not_in_test_mode', 'or simulates its payment outside test mode');
select throws_ok($$ select remove_restaurant_table(tests.id('H2')) $$, 'PT409', 'restaurant_table_taken', 'or removes its table');

select tests.be('thu');
select results_eq('select description, amount::int from bills', $$ values ('H2 · Huế', 165000) $$, 'one bill has every round, and the new table''s name');
select collect_cash(tests.bill_of('meal'), gen_random_uuid(), 100000, 200000);
select is(restaurant_unpaid_bills(tests.id('Huế')) #> '{0,due}', '65000', 'a part leaves the rest due');
select tests.be('son');
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'PT409', 'restaurant_bill_unpaid', 'and the table open');
select tests.keep('rest', collect_cash(tests.bill_of('meal'), gen_random_uuid()));

select cancel_restaurant_order(tests.kept('rolls'), 'Hết lá lốt');
select is(pg_temp.tab(), '{120000,0,45000}', 'an order that is cancelled after payment is owed back');
select refund_payment(tests.kept('rest'), 55000, 'Huỷ chả, và xin lỗi khách', gen_random_uuid());
select is(pg_temp.tab(), '{120000,0,0}', 'a refund settles that, and its goodwill makes nothing due');
select tests.order_dish('more', 'meal', 'Phở', 1);
select is(pg_temp.tab(), '{180000,60000,0}', 'the next round costs its own price');
select is((select due from bill_balances), 60000::bigint, 'on the bill too');
select collect_cash(tests.bill_of('meal'), gen_random_uuid());
select is(restaurant_takings(tests.id('Huế'), private.today()) -> 'methods', '[{"method": "cash", "payments": 3, "taken": 225000, "refunded": 55000}]',
  'the day''s takings add up');
select is(restaurant_takings(tests.id('Huế'), private.today() - 1) -> 'methods', '[]', 'on that day alone');

select tests.order_dish('mistake', 'other', 'Phở', 1), cancel_restaurant_order(tests.kept('mistake'), 'Nhầm bàn');
select tests.be('mai');
select close_restaurant_session(tests.kept('meal')), close_restaurant_session(tests.kept('other'));
select is(array[tests.table_state('H1'), tests.table_state('H2')], '{free,free}', 'paid, or with every order cancelled, a session closes');

select tests.be('lan');
insert into test_modes (business_id) values (tests.id('Quán'));
select tests.keep('trial', open_restaurant_session(tests.id('H1')));
select tests.order_dish('pretend', 'trial', 'Phở', 1);
select simulate_payment(tests.bill_of('trial'), gen_random_uuid());
select lives_ok($$ select close_restaurant_session(tests.kept('trial')) $$, 'in test mode, the admin''s simulated payment settles a table');

select tests.be('son');
select throws_ok($$ update restaurant_tables set x = 0 where name = 'H2' $$, '23505', null, 'two tables do not stand in one place');
select remove_restaurant_table(tests.id('H2'));
select is(tests.table_state('H2'), null, 'a removed table leaves the plan');

select * from finish();
rollback;
