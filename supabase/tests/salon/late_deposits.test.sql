-- Money that comes for a visit that is gone is owed back, or put on the next one.
begin;
select plan(29);

select tests.salon_with_deposits(), tests.book_with_deposit('late', '09:00'), tests.book_with_deposit('cancelled', '12:00');
select cancel_salon_ticket(tests.kept('cancelled')), tests.new_mail(), capture_payment(tests.kept('cancelled_transfer'));
select is(tests.balance('cancelled'), 'due 0, owed 251400', 'a transfer seen after cancelling is owed back');
select is(tests.new_mail(), 'hoa: late_deposit', 'as the customer is told');
select tests.travel_to('2026-03-09 08:31'), capture_payment(tests.kept('late_transfer'));
select is(tests.balance('late'), 'due 0, owed 251400', 'so is one seen at 31 minutes');
select is(tests.new_mail(), 'hoa: lapsed, hoa: late_deposit, lan: lapsed', 'which is news of a lapse too');
select is(tests.statuses('late') || ', ' || tests.statuses('cancelled'), 'cancelled, cancelled, cancelled, cancelled', 'neither revives anything');

select refund_payment(tests.kept('cancelled_transfer'), 251400, 'Đến muộn', gen_random_uuid(), kind => 'owed');
select is(tests.balance('cancelled'), 'due 0, owed 0', 'a refund settles one');

select tests.book_with_deposit('again', '15:00'), tests.keep('old_token', pay_token) from bills where id = tests.kept('late_bill');
select results_eq($$ select bill_id, amount from salon_movable_deposits(tests.kept('again_cut')) $$,
  $$ values (tests.kept('late_bill'), 251400::bigint) $$, 'the other is offered to her next visit');
select tests.keep('other', create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), tests.at('19:00'), name => 'Mai', phone => '0987654321'));
select throws_ok($$ select move_salon_deposit(tests.kept('late_bill'), tests.kept('other')) $$, 'PT409', 'salon_deposit_not_movable', 'and to nobody else''s');
select throws_ok($$ select move_salon_deposit(tests.kept('late_bill'), tests.kept('cancelled_cut')) $$, 'PT409', 'salon_deposit_not_movable', 'nor to a cancelled one');
select throws_ok($$ select move_salon_deposit(tests.kept('late_bill'), tests.kept('again_cut'), 200000) $$, 'PT409', 'total_changed', 'at the sum that was shown');
select tests.be('binh');
select throws_ok($$ select move_salon_deposit(tests.kept('late_bill'), tests.kept('again_cut')) $$, '42501', 'permission_denied', 'staff move none');
select throws_ok($$ select from salon_movable_deposits(tests.kept('again_cut')) $$, '42501', 'permission_denied', 'and list none');

select tests.be('lan'), tests.new_mail();
select move_salon_deposit(tests.kept('late_bill'), tests.kept('again_cut'), 251400) from generate_series(1, 2);
select is(tests.new_mail(), 'hoa: booked, hoa: deposit_moved', 'the owner moves it, once');
select is(tests.balance('late') || '; ' || tests.balance('again'), 'due 0, owed 0; due 0, owed 0', 'nothing is due or owed on either visit');
select is((select array[t -> 'deposit', t -> 'is_deposit_moved'] from salon_ticket(tests.kept('late')) t), '{"null",true}'::jsonb[], 'the old ticket says where it went');
select throws_ok($$ select checkout(tests.kept('old_token')) $$, 'PT404', 'bill_not_found', 'and its link to the bill is dead');
select tests.travel_to('2026-03-09 12:00');
select is(tests.statuses('again'), 'confirmed, confirmed', 'the new visit is confirmed for good');
select is(salon_booking_deposit(tests.kept('again_cut')), 251400::bigint, 'with the deposit');
select tests.keep('desk', tests.desk('Cut by An', '2026-03-11 09:00'));
select throws_ok($$ select move_salon_deposit(tests.kept('late_bill'), tests.kept('desk')) $$, 'PT409', 'salon_deposit_not_movable', 'which an old page cannot use twice');

select capture_payment(tests.kept('again_transfer'));
select is(tests.balance('again'), 'due 0, owed 251400', 'if she pays the replaced deposit too, that is owed back');
select throws_ok($$ select move_salon_deposit(tests.kept('again_bill'), tests.kept('again_cut')) $$, 'PT409', 'salon_deposit_not_movable', 'a visit has one deposit');

select refund_payment(tests.kept('again_transfer'), 51400, 'Một phần', gen_random_uuid()), move_salon_deposit(tests.kept('again_bill'), tests.kept('desk'));
select is(salon_booking_deposit(tests.kept('desk')), 200000::bigint, 'a visit takes what the bill still holds');
select tests.be('an');
select is((select array_agg(id) from bills), array[tests.kept('again_bill')], 'its one stylist now reads the bill');
select tests.be('hoa');
select is_empty($$ select from bills where id = tests.kept('again_bill') $$, 'an account that does not have the visit no longer does');
select isnt_empty($$ select from bills where id = tests.kept('late_bill') $$, 'but keeps that of its own');

select tests.be('lan'), tests.serve(tests.kept('again_cut')), tests.serve(tests.kept('again_dye'));
select check_out_salon_bookings(array[tests.kept('again_cut'), tests.kept('again_dye')], gen_random_uuid());
select is(tests.balance('again'), 'due 586600, owed 0', 'check-out takes a moved deposit off');

select tests.book_with_deposit('waived', '2026-03-12 09:00'), waive_salon_deposit(tests.kept('waived_cut')), capture_payment(tests.kept('waived_transfer'));
select is(tests.balance('waived'), 'due 0, owed 251400', 'a waived deposit that comes is owed back');
select move_salon_deposit(tests.kept('waived_bill'), tests.kept('waived_dye'));
select is(tests.balance('waived'), 'due 0, owed 0', 'unless it is put on its own visit');
select is(salon_booking_deposit(tests.kept('waived_cut')), 251400::bigint, 'which can then use it');

select * from finish();
rollback;
