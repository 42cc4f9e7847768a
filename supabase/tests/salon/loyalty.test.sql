begin;
select plan(24);

select tests.salon();
select tests.be('lan');
insert into salon_point_rules values (tests.id('Salon'), 10000, 1000);
insert into salon_stamp_cards (business_id, name, stamps_needed, reward_amount, service_id)
values (tests.id('Salon'), 'Any', 2, 150000, null), (tests.id('Salon'), 'Dyes', 5, 300000, tests.id('Dye'));
select tests.keep('card', id) from salon_stamp_cards where name = 'Any';

create function pg_temp.held() returns text language sql return (
  select coalesce(string_agg(coalesce(c.name, 'points') || ' ' || balance, ', ' order by c.name), '')
  from salon_loyalty_balances left join salon_stamp_cards c on c.id = card_id
);
create function pg_temp.check_out(p_time text, p_card uuid default null, p_points int default 0) returns uuid language sql
return check_out_salon_bookings(array[tests.booking(p_time)], gen_random_uuid(), p_card, p_points);
create function pg_temp.pay(p_checkout uuid) returns uuid language sql
return collect_cash((select bill_id from salon_checkouts where id = p_checkout), gen_random_uuid());
grant execute on function pg_temp.held, pg_temp.check_out, pg_temp.pay to authenticated;

select tests.desk('Cut by An, Cut by Binh', '09:00');
select tests.keep('hoa', id) from customer_cards;
select tests.serve(tests.booking('09:00'));
select is(pg_temp.held(), '', 'completing alone earns nothing');
select pg_temp.pay(pg_temp.check_out('09:00')), set_salon_booking_status(tests.booking('10:00'), 'arrived');
select tests.keep('payment', pg_temp.pay(pg_temp.check_out('10:00')));
select is(pg_temp.held(), '', 'nor does paying for a visit that is not over');
select tests.serve(tests.booking('10:00'));
select is(pg_temp.held(), 'Any 1, points 40', 'a paid, completed visit earns once, for two services too');
select set_salon_booking_status(tests.booking('10:00'), 'completed');
select results_eq('select visit_count, total_spent, first_visit_on from salon_customer_metrics', $$ values (1, 400000::bigint, date '2026-03-10') $$, 'and counts once');

update salon_point_rules set earning_step = 1000;
select refund_payment(tests.kept('payment'), 55000, 'Lỗi', gen_random_uuid());
select is(pg_temp.held(), 'Any 1, points 34', 'a part refund takes points back, on the terms of the day');
update salon_point_rules set earning_step = 10000;

select tests.serve(tests.desk('Dye by An', '12:00'));
select tests.be('an');
select throws_ok($$ select pg_temp.check_out('12:00', tests.kept('card')) $$, 'PT409', 'salon_loyalty_too_low', 'a card that is not full buys nothing');
select throws_ok($$ select pg_temp.check_out('12:00', null, 35) $$, 'PT409', 'salon_loyalty_too_low', 'nor do points that she lacks');
select throws_ok($$ select pg_temp.check_out('12:00', null, -5) $$, 'PT422', 'salon_no_such_reward', 'or fewer than none');
select tests.keep('checkout', pg_temp.check_out('12:00', null, 30));
select is(pg_temp.held(), 'Any 1, points 4', 'staff redeem points at check-out');
select undo_salon_checkout(tests.kept('checkout')), undo_salon_checkout(tests.kept('checkout'));
select is(pg_temp.held(), 'Any 1, points 34', 'undoing it returns them, once');
select tests.keep('checkout', pg_temp.check_out('12:00', null, 30)), tests.keep('payment', pg_temp.pay(tests.kept('checkout')));
select is((select amount from payments where id = tests.kept('payment')), 770000::bigint, 'they come off the bill');
select is(pg_temp.held(), 'Any 2, Dyes 1, points 81', 'and what was paid earns again, on the service''s own card too');
select throws_ok($$ select undo_salon_checkout(tests.kept('checkout')) $$, 'PT409', 'salon_checkout_paid', 'a paid check-out stays');

select tests.serve(tests.desk('Cut', '15:00'));
select throws_ok($$ select pg_temp.check_out('15:00', tests.kept('card'), 51) $$, 'PT422', 'salon_points_exceed_due', 'points never make a bill negative');
select pg_temp.check_out('15:00', tests.kept('card'), 50);
select isnt((select paid_at from appointments where id = tests.booking('15:00')), null, 'rewards that cover all of it settle it');
select is(pg_temp.held(), 'Any 0, Dyes 1, points 31', 'and earn nothing');

select throws_ok($$ select adjust_salon_loyalty(tests.kept('hoa'), 5, 'Quà', gen_random_uuid()) $$, '42501', 'permission_denied', 'staff adjust no points');
select throws_ok($$ select adjust_salon_metrics(tests.kept('hoa'), 9, 9) $$, '42501', 'permission_denied', 'and no metric');
select throws_ok($$ update salon_customer_metrics set visit_count = 9 $$, '42501', null, 'directly either');

select tests.be('lan'), refund_payment(tests.kept('payment'), 770000, 'Lỗi', gen_random_uuid());
select is(pg_temp.held(), 'Any 0, Dyes 0, points 0', 'a whole refund takes back all that is left, and stops at zero');
select is((select total_spent from salon_customer_metrics), 345000::bigint, 'and no longer counts as spent');
select throws_ok($$ select adjust_salon_loyalty(tests.kept('hoa'), 5, ' ', gen_random_uuid()) $$, 'PT422', 'reason_required', 'the owner adjusts with a reason');
select adjust_salon_loyalty(tests.kept('hoa'), 5, 'Quà', tests.id('key')) from generate_series(1, 2);
select throws_ok($$ select adjust_salon_loyalty(tests.kept('hoa'), -6, 'Nhầm', gen_random_uuid()) $$, 'PT409', 'salon_loyalty_too_low', 'once per key, and not below zero');
select tests.be_service();
select throws_ok('delete from salon_loyalty_entries', '42501', null, 'not even the secret key erases the ledger');

select * from finish();
rollback;
