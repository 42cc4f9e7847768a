begin;
select plan(18);

select tests.salon();
select tests.be('lan');
update salon_settings set deposit_percent = 25;
select tests.be('hoa');
select tests.keep('free', tests.book('Cut by Binh', '19:00'));
select is(salon_ticket(tests.kept('free')) -> 'deposit', 'null', 'a salon that takes only cash asks for no deposit');
select tests.be_service();
select save_vnpay_terminal(tests.id('lan'), 'salon', 'SALON001', 'sealed', tests.id('Salon'));
select tests.be('lan');
update salon_settings set deposit_percent = 2;
select tests.be('hoa'), tests.keep('small', tests.book('Cut by Binh', '11:00')), tests.keep('enough', tests.book('Dye by An', '18:00'));
select is(salon_ticket(tests.kept('small')) -> 'deposit', 'null', 'nor does one with only VNPay, below what that takes');
select is(salon_menu(tests.id('Salon')) #> '{deposit_amounts,least}', '5000', 'which the booking page is told');
select is(salon_ticket(tests.kept('enough')) #> '{deposit,amount}', '16000', 'above it, it does');
select cancel_salon_ticket(tests.kept('small')), cancel_salon_ticket(tests.kept('enough'));
select tests.be('lan');
update salon_settings set deposit_percent = 25;
select save_payment_settings('salon', true, tests.id('Salon'), '000000', '0000000000', 'LAN');

create function pg_temp.deposit(p_ticket text) returns jsonb language sql return salon_ticket(tests.kept(p_ticket)) -> 'deposit';
create function pg_temp.pay(p_ticket text) returns void language sql return capture_payment(start_transfer((pg_temp.deposit(p_ticket) ->> 'pay_token')::uuid));
grant execute on function pg_temp.deposit, pg_temp.pay to authenticated;

select tests.be('hoa'), tests.keep('lapsing', tests.book('Cut by An', '10:00'));
select is((pg_temp.deposit('lapsing') -> 'amount')::int, 50000, 'the deposit is a share of the price');
select throws_ok($$ select tests.book('Cut by An', '10:00') $$, 'PT409', 'salon_time_not_free', 'and holds the time');
select tests.travel_to('2026-03-09 08:31');
select is(tests.slots('Cut by An') @> '{10:00}', true, 'until it expires, with no job run');
select is(salon_ticket(tests.kept('lapsing')) #>> '{bookings,0,status}', 'cancelled', 'as the ticket then says');
select tests.keep('paid', tests.book('Dye by An', '10:00'));
select tests.be('lan');
select throws_ok($$ select pg_temp.pay('lapsing') $$, 'PT409', 'bill_not_open', 'the lapsed one can no longer be paid');

select pg_temp.pay('paid'), tests.travel_to('2026-03-09 12:00');
select is((select status::text from salon_bookings where id = tests.booking('10:00')), 'confirmed', 'a paid deposit confirms the booking for good');
select tests.be('binh');
select is_empty('select from bills', 'a colleague sees no deposit of hers');
select tests.be('an');
select is(salon_booking_deposit(tests.booking('10:00')), 200000::bigint, 'she does');
select throws_ok($$ select check_out_salon_bookings(array[tests.booking('10:00')], gen_random_uuid()) $$, 'PT409', 'salon_customer_not_here', 'check-out waits for the customer');
select tests.serve(tests.booking('10:00')), check_out_salon_bookings(array[tests.booking('10:00')], gen_random_uuid());
select is((select amount from bills where kind = 'salon_checkout'), 600000::bigint, 'and bills the rest');
select throws_ok($$ select check_out_salon_bookings(array[tests.booking('10:00')], gen_random_uuid()) $$, 'PT409', 'salon_booking_checked_out', 'once');

select tests.be('hoa'), tests.keep('cancelled', tests.book('Cut by An', '15:00')), tests.keep('missed', tests.book('Cut by Binh, Cut by An', '16:00'));
select tests.be('lan'), pg_temp.pay('cancelled'), pg_temp.pay('missed'), cancel_salon_ticket(tests.kept('cancelled'));
select tests.travel_to('18:00'), set_salon_booking_status(tests.booking('16:00'), 'no_show'), set_salon_booking_status(tests.booking('17:00'), 'no_show');
select is((select refund_owed from payment_list where amount = 50000), 50000::bigint, 'cancelling flags the deposit as owed back');
select is((select refund_owed from payment_list where amount = 100000), 0::bigint, 'a no-show does not');
select tests.be('an');
select is_empty('select from bills where amount = 100000', 'the deposit of a shared visit is neither person''s');

select * from finish();
rollback;
