-- A table's money, off the main path.
begin;
select plan(19);

select tests.restaurant(), tests.past_noon('0');
insert into restaurant_dishes (id, business_id, category_id, name, price)
values (tests.id('Nghìn'), tests.id('Quán'), tests.id('Món chính'), 'Nghìn', 1000), (tests.id('Chục'), tests.id('Quán'), tests.id('Món chính'), 'Chục', 10000);
create function pg_temp.tab() returns text language sql as $$
  select format('due %s, owed %s', b -> 'due', b -> 'owed') from restaurant_bill(tests.kept('meal')) b;
$$;
create function pg_temp.seat(p_minute int) returns void language sql as $$
  select tests.past_noon(make_interval(mins => p_minute)), tests.keep('meal', open_restaurant_session(tests.id('H1')));
$$;
create function pg_temp.cash(p_amount bigint default null) returns void language sql as $$
  select tests.keep('cash', collect_cash(tests.bill_of('meal'), gen_random_uuid(), p_amount));
$$;
create function pg_temp.sales() returns int language sql as $$
  select (restaurant_sales(tests.id('Quán'), private.today(), private.today()) #> '{days,0,sales}')::int;
$$;
create function pg_temp.owed_in_payments() returns int language sql as $$
  select (payment_totals('restaurant', tests.id('Quán')) -> 'refund_owed')::int;
$$;
grant execute on function pg_temp.tab, pg_temp.seat, pg_temp.cash, pg_temp.sales, pg_temp.owed_in_payments to authenticated;
select tests.be('lan');
select save_payment_settings('restaurant', true, tests.id('Quán'), '970436', '0000000000', 'Lan');

select pg_temp.seat(0), tests.order_dish('first', 'meal', 'Chục', 21), pg_temp.cash(200000);
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'PT409', 'restaurant_bill_unpaid', 'a table that is 10.000 short does not close');
select write_off(tests.bill_of('meal'), 10000, 'Khách đã về', gen_random_uuid());
select lives_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'until that is written off');
select is(pg_temp.sales(), 200000, 'and the sale is what was taken');

select pg_temp.seat(10), tests.order_dish('first', 'meal', 'Phở', 1), pg_temp.cash();
select refund_payment(tests.kept('cash'), 60000, 'Phở nguội', gen_random_uuid()), cancel_restaurant_order(tests.kept('first'), 'Phở nguội');
select is(pg_temp.tab(), 'due 0, owed 0', 'an order that was refunded and is then cancelled is not owed again');
select tests.order_dish('second', 'meal', 'Chục', 3);
select is(pg_temp.tab(), 'due 30000, owed 0', 'and the next round costs its price');
select pg_temp.cash(), refund_payment(tests.kept('cash'), 30000, 'Xin lỗi', gen_random_uuid());
select tests.past_noon('11 minutes'), tests.order_dish('third', 'meal', 'Chục', 2), cancel_restaurant_order(tests.kept('third'), 'Đổi ý');
select is(pg_temp.tab(), 'due 0, owed 0', 'an order that came after the goodwill comes off whole');
select close_restaurant_session(tests.kept('meal'));
select is(pg_temp.sales(), 200000, 'what was given away is no sale');

select pg_temp.seat(20), tests.order_dish('first', 'meal', 'Phở', 5), tests.order_dish('second', 'meal', 'Chục', 1), pg_temp.cash();
select cancel_restaurant_order(tests.kept('second'), 'Hết món');
select is(pg_temp.tab(), 'due 0, owed 10000', 'of 310.000, a cancelled order is owed back at the table');
select is(pg_temp.owed_in_payments(), 10000, 'in Payments');
select is(checkout((restaurant_bill(tests.kept('meal')) ->> 'pay_token')::uuid) #> '{payments,0,refund_owed}', '10000', 'and in the refund''s form');
select refund_payment(tests.kept('cash'), 10000, 'Hết món', gen_random_uuid(), kind => 'owed'), close_restaurant_session(tests.kept('meal'));

select pg_temp.seat(30), tests.order_dish('first', 'meal', 'Nghìn', 65), tests.order_dish('second', 'meal', 'Nghìn', 32);
select tests.keep('qr', start_transfer((restaurant_bill(tests.kept('meal')) ->> 'pay_token')::uuid));
select cancel_restaurant_order(tests.kept('second'), 'Hết món'), capture_payment(tests.kept('qr'));
select is(pg_temp.tab(), 'due 0, owed 32000', 'a transfer of 97.000 is recorded after the bill was lowered');
select close_restaurant_session(tests.kept('meal'));
select is(restaurant_unpaid_bills(tests.id('Huế')) #> '{0,owed}', '32000', 'and the till keeps it after the party has left');

select pg_temp.seat(40), tests.order_dish('first', 'meal', 'Phở', 1);
select tests.keep('qr', start_transfer((restaurant_bill(tests.kept('meal')) ->> 'pay_token')::uuid));
select cancel_restaurant_order(tests.kept('first'), 'Hết món'), capture_payment(tests.kept('qr'));
select is(pg_temp.tab(), 'due 0, owed 60000', 'or after its only order was cancelled');
select tests.order_dish('second', 'meal', 'Chả', 2);
select is(pg_temp.tab(), 'due 30000, owed 0', 'and pays for the next');

select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), 2);
update restaurant_dishes set price = 160000 where id = tests.id('Phở');
select throws_ok($$ select send_restaurant_order(tests.kept('meal'), tests.id('key'), seen_total => 120000) $$, 'PT409', 'total_changed',
  'a cart whose price has changed is not sent');
select is(pg_temp.tab(), 'due 30000, owed 0', 'and not billed');
select tests.keep('sent', send_restaurant_order(tests.kept('meal'), tests.id('key'), seen_total => 320000));
select is(pg_temp.tab(), 'due 350000, owed 0', 'until its new total has been seen');
select is(send_restaurant_order(tests.kept('meal'), tests.id('key'), seen_total => 320000), tests.kept('sent'), 'a retry gives the same order');
select is(
  (select sum((dish -> 'sales')::int)::int from jsonb_array_elements(restaurant_sales(tests.id('Quán'), private.today(), private.today()) -> 'dishes') dish),
  pg_temp.sales(), 'the dishes add up to the day');

select * from finish();
rollback;
