-- An order's money off the main path. Each order is 200.000 of goods and 30.000 of shipping.
begin;
select plan(38);

select tests.shop(), tests.shop_product('Ấm', 200000, 50, 80000);

-- "due / owed" as the order, its bill and the list of payments have them.
create function pg_temp.sums(p_name text) returns text
language sql return (
  select case when (o.due, o.owed, o.owed) = (b.due, b.owed, (select coalesce(sum(refund_owed), 0) from payment_list where bill_id = b.id))
    then o.due || ' / ' || o.owed else 'they disagree' end
  from shop_order_list o, bill_balances b where o.id = tests.kept(p_name) and b.id = tests.shop_bill(p_name)
);
create function pg_temp.pay(p_name text, p_amount bigint) returns uuid
language sql return record_payment(tests.shop_bill(p_name), 'cash', p_amount, gen_random_uuid());
create function pg_temp.refund(p_name text, p_amount bigint, p_kind refund_kind) returns uuid
language sql return refund_payment(tests.shop_payment(p_name), p_amount, 'Hoàn', gen_random_uuid(), kind => p_kind);
create function pg_temp.mails(p_to text, p_name text) returns text
language sql security definer return (
  select string_agg(concat_ws(' ', data ->> 'step', nullif(data ->> 'owed', '0')), ', ' order by data ->> 'step')
  from mail_outbox where recipient = p_to || '@example.test' and data ->> 'order_id' = tests.kept(p_name)::text
);
create function pg_temp.sales() returns jsonb
language sql return shop_report_totals(tests.id('Gốm'), 'days', current_date - 2, current_date + 2) - '{orders,subtotal,discount}'::text[];
create function pg_temp.place(p_seen bigint) returns uuid
language sql return place_shop_order(tests.id('Gốm'), tests.shop_cart('Ấm'), tests.shop_address(), 'cod', tests.id('key'), seen_total => p_seen);
grant execute on function pg_temp.place, pg_temp.sums, pg_temp.pay, pg_temp.refund, pg_temp.mails, pg_temp.sales to authenticated;

select tests.be('son');
update shop_settings set max_open_orders = 50 where business_id = tests.id('Gốm');
select tests.be('han');
select tests.shop_order(name, tests.shop_cart('Ấm')) from unnest('{returned,collected,later,part,soothed}'::text[]) name;
select tests.be('son');
select tests.shop_move(name, 'confirmed', 'shipping', 'delivered') from unnest('{returned,collected,later,part,soothed}'::text[]) name;

select pg_temp.pay('returned', 230000), tests.shop_move('returned', 'returned');
select is(pg_temp.sums('returned'), '0 / 200000', 'a return is owed back without its shipping');
select pg_temp.refund('returned', 200000, 'owed'), pg_temp.refund('returned', 30000, 'goodwill');
select is(pg_temp.sums('returned') || ', ' || tests.shop_state('returned'), '0 / 0, returned, refunded', 'which can go back as goodwill');

select move_shop_order(tests.kept('collected'), 'returned', cash_collected => true);
select is(pg_temp.sums('collected'), '0 / 200000', 'the courier''s cash is recorded with the return');
select throws_ok($$ select move_shop_order(tests.kept('collected'), 'returned', cash_collected => true) $$, 'PT409', 'shop_illegal_move', 'once');
select tests.shop_move('later', 'returned');
select is(pg_temp.sums('later'), '0 / 0', 'without it nothing is due');
select pg_temp.pay('later', 230000);
select is(pg_temp.sums('later'), '0 / 200000', 'and recording it afterwards comes to the same');
select pg_temp.refund('later', 230000, 'mistake');
select is(pg_temp.sums('later'), '0 / 0', 'as does taking it back');
select pg_temp.pay('part', 100000), tests.shop_move('part', 'returned');
select is(pg_temp.sums('part'), '0 / 70000', 'a part payment covers the shipping first');
select pg_temp.pay('soothed', 230000), pg_temp.refund('soothed', 50000, 'goodwill');
select move_shop_order(tests.kept('soothed'), 'returned', cash_collected => true);
select is(pg_temp.sums('soothed'), '0 / 150000', 'goodwill is not given twice, nor cash recorded that already was');

select tests.be('han');
select tests.shop_order('gift', tests.shop_cart('Ấm'), 'transfer');
select tests.be('son');
select capture_payment(tests.shop_payment('gift')), tests.shop_move('gift', 'confirmed'), pg_temp.refund('gift', 20000, 'goodwill');
select is(pg_temp.sales(), '{"sales": 180000, "given_up": 20000, "shipping": 30000}', 'goodwill comes off the sales');
select pg_temp.refund('gift', 210000, 'goodwill');
select throws_ok($$ select move_shop_order(tests.kept('gift'), 'shipping', even_if_refunded => false) $$, 'PT409', 'shop_order_refunded',
  'a page that has not seen a full refund does not ship');
select tests.shop_move('gift', 'shipping');
select is(pg_temp.sales(), '{"sales": 0, "given_up": 200000, "shipping": 0}', 'shipped all the same, it sells for nothing');
select is(shop_report_totals(tests.id('Gốm'), 'products', current_date - 2, current_date + 2) -> 'margin', '-80000', 'and loses its cost');

select tests.be('han');
select tests.shop_order('mistaken', tests.shop_cart('Ấm'), 'transfer'), tests.shop_order('short', tests.shop_cart('Ấm'));
select tests.be('son');
select capture_payment(tests.shop_payment('mistaken')), tests.shop_move('mistaken', 'confirmed'), pg_temp.refund('mistaken', 230000, 'mistake');
select is(pg_temp.sums('mistaken') || ', ' || tests.shop_state('mistaken'), '230000 / 0, confirmed, unpaid', 'a payment by mistake is due again');
select is(pg_temp.mails('han', 'mistaken'), 'confirmed, paid, payment_reversed, placed', 'its buyer is not told of a refund');
select throws_ok($$ select tests.shop_move('mistaken', 'shipping') $$, 'PT409', 'shop_order_unpaid', 'and the goods stay');
select pg_temp.pay('mistaken', 250000);
select is(pg_temp.sums('mistaken') || ', ' || tests.shop_state('mistaken'), '0 / 20000, confirmed, refund_due', 'what is paid over is owed back');
select is(pg_temp.sales() -> 'sales', '400000', 'and is no sale');

select tests.shop_move('short', 'confirmed', 'shipping', 'delivered'), pg_temp.pay('short', 220000);
select write_off(tests.shop_bill('short'), 10000, 'Thiếu tiền lẻ', gen_random_uuid());
select is(pg_temp.sales() -> 'sales', '390000', 'nor is a write-off');

select tests.be('han');
select tests.shop_order(name, tests.shop_cart('Ấm'), 'transfer') from unnest('{late,cancelled,half}'::text[]) name;
select tests.shop_order(name, tests.shop_cart('Ấm')) from unnest('{unconfirmed,confirmed,deposit}'::text[]) name;
select tests.keep('void', tests.shop_payment('cancelled')), cancel_shop_order(tests.kept('cancelled'));
select tests.be('son');
select capture_payment(tests.kept('void')), pg_temp.pay('half', 100000), pg_temp.pay('deposit', 1000), tests.shop_move('confirmed', 'confirmed');
select is(pg_temp.sums('cancelled') || ', ' || tests.shop_state('cancelled'), '0 / 230000, cancelled, refund_due', 'a transfer for a cancelled order is owed back');

select tests.keep('expired', tests.shop_payment('late')), tests.travel('25 hours');
select is(pg_temp.sums('half') || ', ' || tests.shop_state('half'), '0 / 100000, cancelled, refund_due', 'so is a part payment once time is up, with no job run');
select is(shop_workload(tests.id('Gốm')) -> 'refunds', '6', 'and it is in the queue');
select capture_payment(tests.kept('expired'));
select is(pg_temp.sums('late') || ', ' || tests.shop_state('late'), '0 / 230000, cancelled, refund_due', 'and a transfer that is seen at 25 hours');
select is(pg_temp.mails('han', 'late'), 'paid_late 230000, placed', 'the buyer is told');
select throws_ok($$ select tests.shop_move('late', 'confirmed') $$, 'PT409', 'shop_order_not_paid_in_time', 'it revives nothing');
select pg_temp.refund('late', 230000, 'owed');
select is(tests.shop_state('late') || '; ' || pg_temp.mails('han', 'late'), 'cancelled, refunded; paid_late 230000, placed, refunded', 'and told again of the refund');

select tests.travel('73 hours');
select throws_ok($$ select collect_cash(tests.shop_bill('unconfirmed'), gen_random_uuid()) $$, 'PT409', 'bill_not_open', 'no cash is asked for an order that lapsed unconfirmed');
select throws_ok($$ select tests.shop_move('unconfirmed', 'confirmed') $$, 'PT409', 'shop_order_not_confirmed_in_time', 'confirming it names the cause');
select throws_ok($$ select cancel_shop_order(tests.kept('unconfirmed')) $$, 'PT409', 'shop_order_not_confirmed_in_time', 'as does cancelling it');
select is(pg_temp.sums('confirmed') || ', ' || pg_temp.sums('deposit'), '230000 / 0, 229000 / 0', 'a bill that was confirmed or paid into stays open');

select tests.be_service(), tests.travel('8 days');
select prune();
select tests.be('son');
select is(pg_temp.mails('shop', 'unconfirmed'), 'placed, unconfirmed', 'the shop is told of the lapse');
select is(pg_temp.mails('shop', 'half') || '; ' || pg_temp.mails('shop', 'late'), 'expired 100000, placed; placed', 'and of an unpaid one only if it owes for it');
select is(tests.shop_state('short'), 'completed, paid', 'an order whose rest was written off completes');

select save_shop_variant(tests.id('Ấm'), '{"sku": "AM", "price": 400000}', tests.id('Ấm'));
select tests.be_operator();
update businesses set email = null where id = tests.id('Gốm');
select tests.be('han');
select throws_ok('select pg_temp.place(230000)', 'PT409', 'total_changed', 'a checkout stops at a new price');
select throws_ok('select pg_temp.place(500000)', 'PT409', 'total_changed', 'a lower one too');
select tests.keep('seen', pg_temp.place(430000));
select is((select total from shop_order_list where id = tests.kept('seen')), 430000::bigint, 'and goes through once that is seen');
select is(pg_temp.place(1), tests.kept('seen'), 'a retry finds its order, whatever the page shows by then');

select is(pg_temp.mails('son', 'seen'), 'placed', 'a shop without an address is told at its owner''s');

select * from finish();
rollback;
