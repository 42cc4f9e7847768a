-- What one buyer may hold unconfirmed, and for how long.
begin;
select plan(15);
select tests.shop(), tests.shop_product('Ly', 10000, 100), tests.shop_product('Bát', 10000, 200);

select tests.be('han');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Ly', 99) || tests.shop_cart('Bát', 2)) $$, 'PT409', 'shop_too_many_units',
  'one order takes no more than 100 items');
select tests.shop_order('big', tests.shop_cart('Ly', 96));
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Bát', 5), 'transfer') $$, 'PT409', 'shop_too_many_units', 'nor do several, however they are to be paid');
select lives_ok($$ select tests.shop_order(name, tests.shop_cart('Bát')) from unnest('{confirmed,paid,late,left}'::text[]) name $$, 'five orders may wait');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Bát')) $$, 'PT409', 'shop_too_many_orders', 'and no sixth');
select tests.be('kim');
select lives_ok($$ select tests.shop_order('other', tests.shop_cart('Bát')) $$, 'another buyer has their own');

select tests.be('son');
select tests.shop_move('confirmed', 'confirmed'), collect_cash(tests.shop_bill('paid'), gen_random_uuid());
update shop_settings set max_open_units = 150, confirm_hours = 200 where business_id = tests.id('Gốm');
select tests.be('han');
select lives_ok($$ select tests.shop_order(name, tests.shop_cart('Bát', 26)) from unnest('{a,b}'::text[]) name $$,
  'confirming, paying and the owner''s settings make room');

select tests.travel('71 hours');
select is(tests.shop_state('big'), 'pending, unpaid', 'cash on delivery waits for three days');
select tests.travel('73 hours');
select is(array(select tests.shop_state(name) from unnest('{big,confirmed,paid,a}'::text[]) name),
  array['cancelled, unpaid', 'confirmed, unpaid', 'pending, paid', 'pending, unpaid'], 'and then lapses, by the terms that it was placed under');
select is(quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Ly')) #>> '{lines,0,available}', '99', 'its stock is on sale');

select tests.be('son');
select record_payment(tests.shop_bill('late'), 'cash', 40000, gen_random_uuid());
select is(split_part(tests.shop_state('late'), ',', 1), 'cancelled', 'late money revives nothing');
select throws_ok($$ select tests.shop_move('left', 'confirmed') $$, 'PT409', 'shop_order_not_confirmed_in_time', 'nor does a late confirmation');

select tests.be_service();
select prune();
select tests.be('han');
select is(tests.shop_stock('Ly'), 100, 'upkeep puts the stock back');
select is(tests.shop_state('late'), 'cancelled, refund_due', 'the late money is owed back');
select results_eq($$ select step::text from shop_order_steps where order_id = tests.kept('big') order by id $$, '{placed,unconfirmed}'::text[],
  'and the buyer sees why');
select is(tests.rows_changed('update shop_settings set max_open_orders = 1000'), 0, 'a buyer raises no limit');

select * from finish();
rollback;
