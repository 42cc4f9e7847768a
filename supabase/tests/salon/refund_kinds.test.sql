-- Revenue, a customer's figures and loyalty count what the salon keeps of a paid check-out.
begin;
select plan(24);

select tests.salon_with_deposits();
insert into salon_stamp_cards (business_id, name, stamps_needed, reward_amount) values (tests.id('Salon'), 'Any', 5, 100000);
create function pg_temp.check_out(p_booking_id uuid) returns void language plpgsql as $$
begin
  perform tests.keep('booking', p_booking_id), tests.keep('checkout', check_out_salon_bookings(array[p_booking_id], gen_random_uuid(), seen_total => 185000));
  perform tests.keep('bill', bill_id) from salon_checkouts where id = tests.kept('checkout');
end $$;
create function pg_temp.cut(p_time text) returns void language sql as $$
  select tests.serve(tests.desk('Cut by Binh', p_time));
  select pg_temp.check_out(tests.booking(p_time));
$$;
create function pg_temp.take(p_amount bigint default null) returns void language sql as $$
  select tests.keep('payment', collect_cash(tests.kept('bill'), gen_random_uuid(), p_amount));
$$;
create function pg_temp.refund(p_amount bigint, p_kind refund_kind) returns uuid language sql
return refund_payment(tests.kept('payment'), p_amount, 'Lý do', gen_random_uuid(), kind => p_kind);
create function pg_temp.bill() returns text language sql return (
  select format('due %s, owed %s, %s', due, owed, case when paid_at is null then 'unpaid' else 'paid' end)
  from salon_bookings a, salon_booking_bills(a.id) where id = tests.kept('booking') and bill_id = tests.kept('bill')
);
create function pg_temp.stamps() returns numeric language sql return (select balance from salon_loyalty_balances where card_id is not null);
grant execute on function pg_temp.check_out, pg_temp.cut, pg_temp.take, pg_temp.refund, pg_temp.bill, pg_temp.stamps to authenticated;

select pg_temp.cut('09:00'), pg_temp.take(100000), pg_temp.refund(100000, 'mistake');
select is(pg_temp.bill(), 'due 185000, owed 0, unpaid', '100.000 taken by mistake leaves 185.000 due');
select pg_temp.take();
select is(tests.earned(), 'revenue 185000, spent 185000, points 18', 'paying it earns');
select pg_temp.refund(185000, 'mistake');
select is(pg_temp.bill(), 'due 185000, owed 0, unpaid', 'a whole payment by mistake makes it unpaid again');
select is(tests.earned() || ', stamps ' || pg_temp.stamps(), 'revenue 0, spent 0, points 0, stamps 0', 'and takes all of that back');
select pg_temp.take();
select is(tests.earned() || ', stamps ' || pg_temp.stamps(), 'revenue 185000, spent 185000, points 18, stamps 1', 'until it is paid');
select is((select visit_count from salon_customer_metrics), 1, 'as one visit');

select adjust_salon_loyalty(id, -15, 'Đổi quà', gen_random_uuid()) from salon_customer_metrics;
select pg_temp.refund(185000, 'mistake'), pg_temp.take();
select is(tests.earned(), 'revenue 185000, spent 185000, points 3', 'points that were spent meanwhile are not earned twice');

select tests.keep('payment', record_payment(tests.kept('bill'), 'transfer', 50000, gen_random_uuid()));
select is(pg_temp.bill(), 'due 0, owed 50000, paid', 'an overpayment is owed back');
select is(tests.earned(), 'revenue 185000, spent 185000, points 3', 'and is no revenue and no points');
select pg_temp.refund(50000, 'owed');
select is(tests.earned(), 'revenue 185000, spent 185000, points 3', 'so paying it back takes none');

select pg_temp.cut('11:00'), pg_temp.take(), pg_temp.refund(35000, 'goodwill');
select is(pg_temp.bill(), 'due 0, owed 0, paid', 'goodwill makes nothing due');
select is(tests.earned(), 'revenue 335000, spent 335000, points 18', 'and leaves 150.000 as revenue');
select pg_temp.refund(150000, 'goodwill');
select throws_ok($$ select undo_salon_checkout(tests.kept('checkout')) $$, 'PT409', 'salon_checkout_paid', 'work that was refunded is not billed again');

select pg_temp.cut('13:00'), pg_temp.take(180000), write_off(tests.kept('bill'), 5000, 'Tiền lẻ', gen_random_uuid());
select is(pg_temp.bill(), 'due 0, owed 0, paid', 'a write-off settles a check-out');
select is(tests.earned(), 'revenue 365000, spent 365000, points 21', 'at the 180.000 that came');

select pg_temp.cut('15:00'), write_off(tests.kept('bill'), 185000, 'Bấm nhầm', gen_random_uuid()), tests.be('binh');
select throws_ok($$ select undo_salon_checkout(tests.kept('checkout')) $$, '42501', 'permission_denied', 'staff undo no write-off');
select tests.be('lan'), undo_salon_checkout(tests.kept('checkout'));
select tests.keep('payment', record_payment(tests.kept('bill'), 'transfer', 185000, gen_random_uuid()));
select is(pg_temp.bill(), 'due 0, owed 185000, unpaid', 'the owner does, and money for the undone bill is owed back');
select is(tests.earned(), 'revenue 365000, spent 365000, points 21', 'and earns nothing');

-- The booking is finished and unpaid when its stylist goes.
select tests.keep('started', tests.desk('Cut by Binh', '17:00')), set_salon_booking_status(tests.kept('started'), 'arrived');
select tests.keep('waiting', tests.desk('Cut', '18:00', true)), set_salon_booking_status(tests.kept('waiting'), 'arrived');
select throws_ok($$ select pg_temp.check_out(tests.kept('waiting')) $$, 'PT409', 'salon_booking_unassigned', 'work that nobody has picked is not billed');
select tests.travel_to('19:30');
delete from team_members where name = 'Binh';
select results_eq($$ select status::text, staff_id, is_unassigned from salon_bookings where id = tests.kept('booking') $$,
  $$ values ('completed', null::uuid, false) $$, 'a deleted stylist''s work stays');
select pg_temp.check_out(tests.kept('booking')), pg_temp.take();
select is(pg_temp.bill(), 'due 0, owed 0, paid', 'and can be billed');
select lives_ok($$ select tests.serve(tests.kept('started')) $$, 'or finished');
select is(salon_figures(tests.id('Salon'), '2026-03-01', '2026-03-31') -> 'staff', '[{"name": null, "takings": 550000, "completed": 5}]', 'in one row of the report');

insert into test_modes (business_id) values (tests.id('Salon'));
select pg_temp.check_out(tests.kept('started')), tests.keep('payment', simulate_payment(tests.kept('bill'), gen_random_uuid()));
select pg_temp.refund(185000, 'mistake'), pg_temp.take();
select matches(tests.earned(), '^revenue 735000,', 'cash that replaces a simulated payment is revenue');

select * from finish();
rollback;
