-- A salon's check-out as a sale. A cut and a dye come to 838.000, with a deposit of 251.400.
begin;
select plan(22);
select tests.salon_with_deposits(), set_module(tests.id('Salon'), 'shop', true), tests.shop_product('Dầu', 100000, 5, null, 'Salon');
select tests.book_with_deposit('visit', '09:00'), capture_payment(tests.kept('visit_transfer'));
select tests.travel_to('12:00'), tests.serve(tests.kept('visit_cut')), tests.serve(tests.kept('visit_dye'));
insert into salon_stamp_cards (id, business_id, name, stamps_needed, reward_amount) values (tests.id('card'), tests.id('Salon'), 'Thẻ', 2, 50000);
select adjust_salon_loyalty(id, 2, 'Quà', gen_random_uuid(), tests.id('card')), adjust_salon_loyalty(id, 20, 'Quà', gen_random_uuid()) from customer_cards;

create function pg_temp.check_out(p_key uuid default gen_random_uuid(), p_seen_total bigint default null) returns uuid language sql
return check_out_salon_bookings(
  array[tests.kept('visit_cut'), tests.kept('visit_dye')], p_key, tests.id('card'), 20, p_seen_total,
  jsonb_build_array(jsonb_build_object('source_id', tests.kept('visit_dye'), 'unit_price', 715000)) || tests.item_line('product', 'Dầu'), tests.percent_off(10)
);
grant execute on function pg_temp.check_out to authenticated;

select throws_ok($$ select pg_temp.check_out(p_seen_total => 586600) $$, 'PT409', 'total_changed', 'nobody is billed another sum than they saw');
select tests.keep('first', pg_temp.check_out(tests.id('key'), 578600));
select is(pg_temp.check_out(tests.id('key')), tests.kept('first'), 'a retry is the same check-out');
select is(tests.line_totals('first'), '[153550, 593450, 83000]', 'a changed price, a product, a discount and both rewards are on its lines');
select ok(tests.sale('first') @> '{"total": 830000, "deposit": 251400, "due": 578600, "is_closed": true}', 'the deposit is money, and lowers only what is due');
select is(jsonb_path_query_array(tests.sale('first'), '$.adjustments[*].change'), '[-100000, -50000, -20000]', 'the discount comes before the rewards');
select is(array[tests.net_sales('Salon'), tests.shop_stock('Dầu')], '{830000,4}', 'it counts before it is paid');
select throws_ok($$ select amend_sale(tests.kept('first'), '[]', gen_random_uuid(), '{}') $$, 'PT409', 'sale_closed', 'and never changes');

select undo_salon_checkout(tests.kept('first')) from generate_series(1, 2);
select is(array[tests.net_sales('Salon'), tests.shop_stock('Dầu')], '{0,5}', 'undone, even twice, it counts on no day and gives its product back');
select throws_ok($$ select tests.take_back('first', tests.line_of('first', 1, 1)) $$, 'PT409', 'sale_voided', 'nothing of it can be returned');
select tests.keep('sale', pg_temp.check_out());
select ok(tests.sale('sale') @> '{"code": "HD0002", "total": 830000, "deposit": 251400}', 'its rewards and deposit are used again');

select tests.take_back('sale', tests.line_of('sale', 3, 1));
select is(tests.balance('visit'), 'due 495600, owed 0', 'a return before paying lowers what is due');
select throws_ok($$ select undo_salon_checkout(tests.kept('sale')) $$, 'PT409', 'salon_checkout_returned', 'and rules out undoing');
select tests.pay_sale('sale');
select is(tests.earned(), 'revenue 747000, spent 747000, points 74', 'the rest earns points');

select tests.take_back('sale', tests.line_of('sale', 2, 1));
select ok(tests.sale('sale') @> '{"deposit": 153550, "owed": 495600, "deposit_owed": 97850}', 'a return larger than the bill reaches the deposit');
select is(tests.balance('visit'), 'due 0, owed 593450', 'as the ticket and Payments say too');
select is(tests.earned(), 'revenue 153550, spent 153550, points 15', 'it takes back the points that it earned, and gives none that paid for it');

select tests.sell('swap', 'Salon', tests.item_line('service', 'Dye') || tests.item_line('product', 'Dầu'), p_exchange => tests.exchange('sale', tests.line_of('sale', 1, 1)));
select is(tests.sale_sums('swap'), 'unpaid: total 753000, due 6000, owed 0', 'an exchange is paid by the deposit too');
select is(tests.balance('visit'), 'due 0, owed 0', 'which is then owed back no more');
select is(tests.net_sales('Salon'), 753000::bigint, 'and only the new sale counts');

select tests.keep('own', tests.desk('Cut by Binh', '15:00')), tests.serve(tests.kept('own')), tests.be('binh');
select throws_ok($$ select check_out_salon_bookings(array[tests.kept('own')], gen_random_uuid(), discount => tests.percent_off(5)) $$,
  '42501', 'permission_denied', 'a check-out needs the till''s keys for what the till does');
select throws_ok($$
  select check_out_salon_bookings(array[tests.kept('own')], gen_random_uuid(), lines => jsonb_build_array(jsonb_build_object('source_id', tests.kept('own'), 'quantity', 0)))
$$, 'PT422', 'sale_line_fixed', 'and cannot drop a booking');
select tests.keep('binhs', check_out_salon_bookings(array[tests.kept('own')], gen_random_uuid(), lines => tests.item_line('product', 'Dầu')));
select is(jsonb_path_query_array(tests.sale('binhs'), '$.lines[*].person'), '["Binh", "Binh"]', 'a stylist adds a product to her own');

select * from finish();
rollback;
