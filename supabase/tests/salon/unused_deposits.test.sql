-- What a visit does not use of its deposit is owed back.
begin;
select plan(23);

select tests.salon_with_deposits();
create function pg_temp.paid_visit(p_name text, p_time text) returns void language sql as $$
  select tests.book_with_deposit(p_name, p_time);
  select capture_payment(tests.kept(p_name || '_transfer'));
$$;
create function pg_temp.check_out(p_name text) returns void language sql as $$
  select tests.keep(p_name || '_checkout', check_out_salon_bookings(array[tests.kept(p_name || '_cut')], gen_random_uuid()));
$$;
grant execute on function pg_temp.paid_visit, pg_temp.check_out to authenticated;

select pg_temp.paid_visit('a', '09:00'), set_salon_booking_status(tests.kept('a_dye'), 'cancelled'), tests.serve(tests.kept('a_cut'));
select throws_ok($$ select check_out_salon_bookings(array[tests.kept('a_cut')], gen_random_uuid(), seen_total => 185000) $$, 'PT409', 'total_changed',
  'a page that knows of no deposit checks nothing out');
select pg_temp.check_out('a');
select is(tests.balance('a'), 'due 0, owed 66400', 'of 251.400, a check-out of 185.000 leaves 66.400 owed back');
select is(tests.earned(), 'revenue 185000, spent 185000, points 18', 'which earns nothing');
select undo_salon_checkout(tests.kept('a_checkout'));
select is(tests.balance('a'), 'due 0, owed 0', 'undoing the check-out');
select is(salon_booking_deposit(tests.kept('a_cut')), 251400::bigint, 'restores the deposit');
select is(tests.earned(), 'revenue 0, spent 0, points 0', 'and takes back what it earned');

select pg_temp.check_out('a'), refund_payment(tests.kept('a_transfer'), 66400, 'Cọc dư', gen_random_uuid());
select is(tests.balance('a') || '; ' || tests.earned(), 'due 0, owed 0; revenue 185000, spent 185000, points 18', 'paying it back lowers no revenue');
select undo_salon_checkout(tests.kept('a_checkout'));
select is(tests.balance('a'), 'due 0, owed 0', 'and an undo then makes nothing fall due');
select pg_temp.check_out('a');

select refund_payment(tests.kept('a_transfer'), 185000, 'Nhầm', gen_random_uuid(), kind => 'mistake');
select is(tests.balance('a') || '; ' || tests.earned(), 'due 185000, owed 0; revenue 0, spent 0, points 0', 'a used deposit that never came is due');
select is((select paid_at from salon_bookings where id = tests.kept('a_cut')), null, 'and its booking unpaid');
select throws_ok($$ select waive_salon_deposit(tests.kept('a_cut')) $$, 'PT409', 'salon_deposit_used', 'it cannot be waived');
select tests.travel_to('2026-03-09 12:00'), collect_cash(tests.kept('a_bill'), gen_random_uuid());
select is(tests.balance('a') || '; ' || tests.earned(), 'due 0, owed 0; revenue 185000, spent 185000, points 18', 'but can be paid, long after the hold');

select pg_temp.paid_visit('b', '12:00'), tests.serve(tests.kept('b_cut')), pg_temp.check_out('b');
select is(tests.balance('b'), 'due 0, owed 0', 'the rest of a deposit waits for the other service');
select set_salon_booking_status(tests.kept('b_dye'), 'cancelled');
select is(tests.balance('b'), 'due 0, owed 66400', 'and is owed back when that is cancelled');
select refund_payment(tests.kept('b_transfer'), 100000, 'Xin lỗi', gen_random_uuid());
select is(tests.balance('b') || '; ' || tests.earned(), 'due 0, owed 0; revenue 336400, spent 336400, points 33', 'a larger refund is 33.600 of goodwill');

select pg_temp.paid_visit('c', '15:00'), tests.serve(tests.kept('c_cut')), pg_temp.check_out('c');
select refund_payment(tests.kept('c_transfer'), 66400, 'Cọc dư', gen_random_uuid()), set_salon_booking_status(tests.kept('c_dye'), 'cancelled');
select is(tests.balance('c') || '; ' || tests.earned(), 'due 0, owed 0; revenue 521400, spent 521400, points 51', 'refunding before cancelling ends the same');

select pg_temp.paid_visit('d', '2026-03-11 09:00'), pg_temp.paid_visit('e', '2026-03-11 12:00'), pg_temp.paid_visit('f', '2026-03-11 15:00');
select tests.travel_to('2026-03-11 19:00'), tests.serve(tests.kept('d_cut')), pg_temp.check_out('d'), set_salon_booking_status(tests.kept('d_dye'), 'no_show');
select is(tests.balance('d'), 'due 0, owed 0', 'a no-show leaves the rest with the salon');
select set_salon_booking_status(tests.kept('e_dye'), 'cancelled'), set_salon_booking_status(tests.kept('e_cut'), 'no_show');
select is(tests.balance('e'), 'due 0, owed 66400', 'but never more than its price');

select record_payment(tests.kept('f_bill'), 'transfer', 251400, gen_random_uuid());
select is(tests.balance('f'), 'due 0, owed 251400', 'a deposit paid twice is owed back once');
select is(salon_booking_deposit(tests.kept('f_cut')), 251400::bigint, 'and counts once');
select tests.serve(tests.kept('f_cut')), pg_temp.check_out('f'), tests.be('an');
select throws_ok($$ select undo_salon_checkout(tests.kept('f_checkout')) $$, '42501', 'permission_denied', 'a colleague undoes no check-out');
select tests.be('binh');
select lives_ok($$ select undo_salon_checkout(tests.kept('f_checkout')) $$, 'its stylist does');
select tests.be('lan');
select is(salon_booking_deposit(tests.kept('f_cut')), 251400::bigint, 'which adds no overpayment to the deposit');

select * from finish();
rollback;
