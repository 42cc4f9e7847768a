-- A deposit is received or waived for the whole visit, and nothing lapses in silence.
begin;
select plan(32);

select tests.salon_with_deposits(), tests.book_with_deposit('a', '09:00');
select is(tests.balance('a'), 'due 251400, owed 0', 'a visit of 838.000 awaits 251.400');
select is(tests.new_mail(), 'hoa: booked, lan: held', 'and the owner is told');
select set_salon_booking_status(tests.kept('a_cut'), 'confirmed');
select is(tests.balance('a'), 'due 0, owed 0', 'confirming one booking waives the deposit');
select is(tests.new_mail(), 'hoa: booked', 'with one mail');
select is((select changes ->> 'deposit' from salon_booking_history where booking_id = tests.kept('a_dye') order by id desc limit 1), 'waived',
  'and a line in each history');
select lives_ok($$ select waive_salon_deposit(tests.kept('a_dye')) $$, 'waiving again changes nothing');
select throws_ok($$ select receive_salon_deposit(tests.kept('a_cut'), gen_random_uuid()) $$, 'PT409', 'salon_deposit_not_awaited',
  'and an old page receives nothing');

select tests.book_with_deposit('b', '12:00'), tests.new_mail();
select tests.be('an');
select throws_ok($$ select receive_salon_deposit(tests.kept('b_dye'), gen_random_uuid()) $$, '42501', 'permission_denied', 'staff confirm no transfer');
select throws_ok($$ select waive_salon_deposit(tests.kept('b_cut')) $$, '42501', 'permission_denied', 'nor waive through a colleague''s booking');
select is_empty($$ select from salon_booking_bills(tests.kept('b_dye')) $$, 'and get no token of a shared deposit');
select throws_ok($$ select from salon_booking_bills(tests.kept('b_cut')) $$, '42501', 'permission_denied', 'or a colleague''s bills');
select tests.be('lan');
update salon_settings set needs_confirmation = true;
select throws_ok($$ select receive_salon_deposit(tests.kept('b_cut'), gen_random_uuid(), 250000) $$, 'PT409', 'total_changed', 'only the sum shown is received');
select receive_salon_deposit(tests.kept('b_cut'), tests.id('key'), 251400) from generate_series(1, 2);
select results_eq($$ select id, status::text, amount from payments where bill_id = tests.kept('b_bill') $$,
  $$ values (tests.kept('b_transfer'), 'captured', 251400::bigint) $$, 'receiving captures the customer''s transfer, once');
select is(tests.statuses('b'), 'confirmed, confirmed', 'and confirms the visit');
select is(tests.new_mail(), 'hoa: booked', 'with one mail');
select throws_ok($$ select waive_salon_deposit(tests.kept('b_cut')) $$, 'PT409', 'salon_deposit_not_awaited', 'waiving from an old page is refused');
select is(salon_booking_deposit(tests.kept('b_cut')), 251400::bigint, 'and leaves a paid deposit alone');

select tests.book_with_deposit('c', '15:00'), tests.be('an'), set_salon_booking_status(tests.kept('c_dye'), 'confirmed');
select is(tests.statuses('c'), 'pending, confirmed', 'staff confirm only their own part');

select tests.book_with_deposit('part', '2026-03-11 09:00');
select collect_cash(tests.kept('part_bill'), gen_random_uuid(), 100000), waive_salon_deposit(tests.kept('part_cut'));
select tests.book_with_deposit('forgiven', '2026-03-11 12:00'), write_off(tests.kept('forgiven_bill'), 251400, 'Khách quen', gen_random_uuid());
select tests.book_with_deposit('lapsed', '2026-03-11 15:00'), tests.new_mail();

select tests.travel_to('2026-03-09 08:31'), tests.be_service();
select run_job('salon_visits', tests.id('Salon')), tests.be('lan');
select is(tests.statuses('a'), 'confirmed, confirmed', 'after the hold, the waived visit stands whole');
select is(tests.statuses('c'), 'pending, confirmed', 'the colleague''s part too');
select is(tests.statuses('forgiven'), 'pending, pending', 'and one whose deposit was written off');
select is(tests.balance('part'), 'due 0, owed 0', 'waiving the rest of a deposit');
select is(salon_booking_deposit(tests.kept('part_cut')), 100000::bigint, 'keeps the part that came');
select is(tests.statuses('lapsed'), 'cancelled, cancelled', 'an unpaid one lapses');
select is(tests.new_mail(), 'hoa: lapsed, lan: lapsed', 'and both sides are told');
select throws_ok($$ select waive_salon_deposit(tests.kept('lapsed_cut')) $$, 'PT409', 'salon_deposit_not_awaited', 'it is too late to waive');
select throws_ok($$ select receive_salon_deposit(tests.kept('lapsed_cut'), gen_random_uuid()) $$, 'PT409', 'salon_deposit_not_awaited', 'or to confirm it');

select refund_payment(tests.kept('b_transfer'), 251400, 'Nhầm', gen_random_uuid(), kind => 'mistake');
select is(tests.balance('b'), 'due 251400, owed 0', 'a deposit recorded by mistake is due again');
select is(tests.statuses('b'), 'confirmed, confirmed', 'and its visit stands');
select tests.serve(tests.kept('b_cut')), check_out_salon_bookings(array[tests.kept('b_cut')], gen_random_uuid());
select is(tests.balance('b'), 'due 185000, owed 0', 'check-out asks for the price, and no deposit on top');

select tests.be('hoa');
select throws_ok($$ select book_salon_visit(tests.id('Salon'), tests.items('Cut'), tests.at('2026-03-12 09:00'), 'Hoa', '0912345678', tests.id('k'), seen_total => 120000) $$,
  'PT409', 'total_changed', 'a price that changed under the customer books nothing');
select lives_ok($$ select book_salon_visit(tests.id('Salon'), tests.items('Cut'), tests.at('2026-03-12 09:00'), 'Hoa', '0912345678', tests.id('k'), seen_total => 185000) $$,
  'until they have seen the new one');

select * from finish();
rollback;
