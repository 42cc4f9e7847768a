begin;
select plan(27);
select tests.restaurant();

-- It is noon in Huế, which opens from 10:00 until 01:00.
select tests.travel((private.today() + time '12:00') at time zone 'Asia/Ho_Chi_Minh' - now());
update branches set opening_hours = (select jsonb_agg(jsonb_build_object('day', day, 'opens', '10:00', 'closes', '01:00')) from generate_series(1, 7) day);

create function pg_temp.ask(p_name text, p_in interval, p_party_size int) returns void language sql
return tests.keep(p_name, request_restaurant_reservation(tests.id('Huế'), private.now() + p_in, p_party_size, 'An', '0912 345 678', tests.id(p_name)));
grant execute on function pg_temp.ask to authenticated;

select tests.be('an');
select throws_ok($$ select pg_temp.ask('past', '-1 hour', 2) $$, 'PT422', 'restaurant_reservation_time', 'a reservation is for the future');
select throws_ok($$ select pg_temp.ask('shut', '13 hours', 2) $$, 'PT422', 'restaurant_closed_then', 'and for when the branch is open');
select lives_ok($$ select pg_temp.ask('late', '12 hours 30 minutes', 2) $$, 'which may be past midnight');
select pg_temp.ask('dinner', '6 hours', 4), pg_temp.ask('dinner', '6 hours', 4);
select is((select count(*) from restaurant_reservations), 2::bigint, 'asking twice with one key makes one');
select throws_ok($$ select confirm_restaurant_reservation(tests.kept('dinner'), tests.id('H2')) $$, '42501', 'permission_denied', 'a guest does not confirm her own');
select throws_ok($$ select request_restaurant_reservation(tests.id('Huế'), private.now() + '1 hour', 2, 'X', '0912345678', gen_random_uuid(), null, true) $$,
  '42501', 'permission_denied', 'or pass for staff');

select tests.be('binh');
select pg_temp.ask('rival', '7 hours', 5), pg_temp.ask('after', '7 hours 30 minutes', 5), pg_temp.ask('soon', '20 minutes', 2);
select is((select count(*) from restaurant_reservations), 3::bigint, 'a guest sees only his own');
select throws_ok($$ select cancel_restaurant_reservation(tests.kept('dinner')) $$, '42501', 'permission_denied', 'and cancels no other');

select tests.be('mai');
select results_eq($$ select name from restaurant_tables_for(tests.kept('dinner')) $$, $$ values ('H2') $$, 'staff are offered the tables that fit');
select throws_ok($$ select confirm_restaurant_reservation(tests.kept('dinner'), tests.id('H1')) $$, 'PT422', 'restaurant_table_too_small', 'and cannot pick another');
select confirm_restaurant_reservation(tests.kept('dinner'), tests.id('H2'));
select throws_ok($$ select confirm_restaurant_reservation(tests.kept('rival'), tests.id('H2')) $$, 'PT409', 'restaurant_table_not_free', 'a table is kept for 90 minutes');
select lives_ok($$ select confirm_restaurant_reservation(tests.kept('after'), tests.id('H2')) $$, 'and is free from then');
select decline_restaurant_reservation(tests.kept('rival'), 'Hết bàn lớn');
select tests.keep('walk_in', open_restaurant_session(tests.id('H1')));
select throws_ok($$ select confirm_restaurant_reservation(tests.kept('soon'), tests.id('H1')) $$, 'PT409', 'restaurant_table_not_free', 'a party that just sat down keeps its table too');
select throws_ok($$ select check_in_restaurant_reservation(tests.kept('dinner')) $$, 'PT409', 'restaurant_reservation_not_due', 'dinner is not checked in at noon');
select throws_ok($$ select mark_restaurant_no_show(tests.kept('dinner')) $$, 'PT409', 'restaurant_reservation_not_due', 'or given up on');
select is(tests.table_state('H2'), 'free', 'and its table is free for lunch');
select is((select table_name from restaurant_reservation_list where id = tests.kept('dinner')), 'H2', 'staff see which table is kept');
select tests.be('an');
select results_eq($$ select status::text, table_name from restaurant_reservation_list where id = tests.kept('dinner') $$,
  $$ values ('confirmed', null::text) $$, 'and its guest only that there is one');

select tests.be_operator();
select bag_eq($$ select recipient, data ->> 'status' from mail_outbox where template = 'restaurant_reservation' $$,
  $$ values ('an@example.test', 'confirmed'), ('binh@example.test', 'confirmed'), ('binh@example.test', 'declined') $$, 'guests are mailed each decision');
update private.clock set shift = shift + '5 hours 30 minutes';

select tests.be('kim');
select throws_ok($$ select join_restaurant_table(tests.id('H2')) $$, 'PT409', 'restaurant_table_reserved', 'in the hour before, a passer-by cannot open the table');
select tests.be('mai');
select is(tests.table_state('H2'), 'reserved', 'which the plan shows as reserved');
select tests.keep('meal', check_in_restaurant_reservation(tests.kept('dinner')));
select throws_ok($$ select check_in_restaurant_reservation(tests.kept('dinner')) $$, 'PT409', 'restaurant_reservation_decided', 'a party checks in once');
select tests.be('an');
select is(restaurant_session(tests.kept('meal')) -> 'party_size', '4', 'which opens the session with the guest in it');
select lives_ok($$ select cancel_restaurant_reservation(tests.kept('late')) $$, 'she cancels her other one');
select tests.be('lan');
select results_eq('select name, phone, email, has_account from customer_cards', $$ values ('An', '+84912345678', null, false) $$,
  'and is now a customer, whose typed phone links no account');

select tests.be_operator();
update private.clock set shift = shift + '2 hours 15 minutes';
select tests.be('mai');
select mark_restaurant_no_show(tests.kept('after'));
select mark_restaurant_no_show(tests.kept('after')); -- As after a lost answer.
select is((select status from restaurant_reservations where id = tests.kept('after')), 'no_show', 'a party that is late can be marked a no-show');
select throws_ok($$ select confirm_restaurant_reservation(tests.kept('soon'), tests.id('H1')) $$, 'PT409', 'restaurant_reservation_over', 'a request that nobody answered lapses');

select * from finish();
rollback;
