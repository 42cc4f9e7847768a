begin;
select plan(32);

select tests.shop(), tests.shop_product('Ấm', 200000, 5, 80000), tests.shop_product('Chén', 50000, 2);
select tests.be('son');
select save_customer(tests.id('Gốm'), 'shop', 'Khách sỉ', '0912345678', notes => 'Riêng tư');

select tests.be('han');
create temp view attempt as select place_shop_order(
  tests.id('Gốm'), jsonb_build_array(jsonb_build_object('variant_id', tests.id('Ấm'), 'quantity', 2, 'price', 1, 'total', 2)),
  tests.shop_address() || '{"total": 2, "subtotal": 2, "shipping_fee": 0, "discount": 399999, "paid": 430000, "status": "completed"}',
  'cod', tests.id('key')
) as id;
select tests.keep('first', id) from attempt;
select row_eq($$ select subtotal, discount, shipping_fee, total, paid from shop_orders $$, row(400000::bigint, 0::bigint, 30000::bigint, 430000::bigint, 0::bigint),
  'a price or total in the request is ignored');
select is((select amount from bills), 430000::bigint, 'and the bill is for the real total');
select is((select id from attempt), tests.kept('first'), 'the same key returns the first order');
select is(tests.shop_stock('Ấm'), 3, 'which reserved its stock once');
select throws_ok($$ select place_shop_order(tests.id('Gốm'), tests.shop_cart('Chén'), tests.shop_address(), 'cod', tests.id('key')) $$,
  'PT409', 'idempotency_key_reused', 'the key is refused with another cart');

select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Ấm') || tests.shop_cart('Chén', 3)) $$, 'PT409', 'shop_out_of_stock', 'more than is left is refused');
select is(tests.shop_stock('Ấm'), 3, 'and takes nothing of the rest');
select throws_ok(format($$ select tests.shop_order('x', %L) $$, cart), 'PT422', 'shop_cart_invalid', 'a cart with ' || fault || ' is refused')
from (values
  (tests.shop_cart('Ấm', 0), 'none'), (tests.shop_cart('Ấm', -1), 'less than none'), (tests.shop_cart('Ấm', 100), 'too many'),
  (tests.shop_cart('Ấm') || tests.shop_cart('Ấm'), 'a line twice'), ('[]', 'no lines'), ('{}', 'no list'), ('[{"variant_id": "x", "quantity": 1}]', 'no id')
) bad (cart, fault);
select throws_ok($$ select place_shop_order(tests.id('Gốm'), tests.shop_cart('Ấm'), tests.shop_address() || '{"phone": "12"}', 'cod', gen_random_uuid()) $$,
  'PT422', 'shop_address_invalid', 'so is a phone that is none');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Ấm'), 'vnpay') $$, 'PT409', 'method_not_available', 'and a way to pay that is not set up');
select throws_ok('update shop_orders set paid = total', '42501', null, 'a buyer cannot write to their order');
select throws_ok('select cost from shop_order_lines', '42501', null, 'or read its cost');

select tests.be('son');
select bag_eq('select name, phone, user_id from shop_customer_list',
  $$ values ('Khách sỉ', '+84912345678', null), ('Han', '+84912345678', tests.id('han')) $$, 'the buyer gets a card, and typing a phone does not give them another''s');
select save_shop_variant(tests.id('Ấm'), '{"sku": "AM", "price": 250000}', tests.id('Ấm'));
select is((select price from shop_order_lines), 200000::bigint, 'a new price does not reach an old order');

update shop_settings set shipping_fee = 35000, local_shipping_fee = 15000, free_shipping_from = 500000, offers_cod = false;
select is(quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Ấm'), '48') -> 'shipping_fee', '35000', 'shipping has one fee for the country');
select is(quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Ấm'), '01') -> 'shipping_fee', '15000', 'one for the shop''s province');
select is(quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Ấm', 2), '48') -> 'shipping_fee', '0', 'and none from the threshold on');
select tests.be('han');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Chén')) $$, 'PT409', 'method_not_available', 'cash on delivery can be switched off');

select tests.be('son');
select pause_shop(tests.id('Gốm'), true, 'Nghỉ Tết');
select tests.be('han');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Chén'), 'transfer') $$, 'PT409', 'shop_paused', 'a paused shop takes no order');
select tests.be('son');
select lives_ok($$ select tests.shop_move('first', 'confirmed') $$, 'but goes on with those that it has');
select pause_shop(tests.id('Gốm'), false), block_shop_customer(tests.id('Gốm'), tests.id('han'), 'Bom hàng');
select throws_ok($$ select block_shop_customer(tests.id('Gốm'), tests.person('stranger'), '?') $$, 'PT404', 'customer_not_found', 'only a customer can be blocked');

select tests.be('han');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Chén'), 'transfer') $$, '42501', 'shop_customer_blocked', 'a blocked customer cannot order');
select throws_ok($$ select write_to_shop(tests.id('Gốm'), 'Alo') $$, '42501', 'shop_customer_blocked', 'or write');
select is(tests.shop_state('first'), 'confirmed, unpaid', 'and still follows their order');
select tests.be('son');
delete from shop_blocks;
update shop_products set is_published = false where name = 'Ấm';
select tests.be('han');
select lives_ok($$ select tests.shop_order('second', tests.shop_cart('Chén'), 'transfer') $$, 'unblocked, they can');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Ấm'), 'transfer') $$, 'PT409', 'shop_item_withdrawn', 'though not what was taken off sale');

select * from finish();
rollback;
