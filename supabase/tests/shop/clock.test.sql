-- What time does to orders, before upkeep has run and after.
begin;
select plan(15);

select tests.shop(), tests.shop_product('Bình', 300000, 1), tests.shop_product('Chén', 50000, 9);
select tests.shop_voucher('MOTLAN', '{"amount_off": 5000, "max_uses": 1}');
select tests.be('son');
update shop_settings set payment_hours = 2, return_days = 3;

select tests.be('han');
select tests.shop_order('unpaid', tests.shop_cart('Bình'), 'transfer', 'MOTLAN'), tests.shop_order('paid', tests.shop_cart('Chén'), 'transfer');
select tests.shop_order('cod', tests.shop_cart('Chén'));
select tests.be('thao');
select capture_payment(tests.shop_payment('paid'));

select tests.be('vy'), tests.travel('119 minutes');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Bình')) $$, 'PT409', 'shop_out_of_stock', 'an unpaid order holds its stock');
select tests.travel('2 hours');
select ok((select is_in_stock from browse_shop(tests.id('Gốm'), 'binh')), 'until its time is up, with no job run');
select is(quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Bình'), '48', tests.id('MOTLAN')) -> 'discount', '5000', 'its voucher likewise');
select tests.be('thao');
select is(concat_ws('; ', tests.shop_state('unpaid'), tests.shop_state('paid'), tests.shop_state('cod')),
  'cancelled, unpaid; pending, paid; pending, unpaid', 'it reads as cancelled, unlike one that is paid or is to be paid on delivery');
select capture_payment(tests.shop_payment('unpaid'));
select alike(tests.shop_state('unpaid'), 'cancelled%', 'and money that is seen late does not revive it');
select tests.be('son');
select refund_payment(id, amount, 'Đơn đã huỷ', gen_random_uuid()) from payments where id = tests.shop_payment('unpaid');

select tests.be('vy');
select lives_ok($$ select tests.shop_order('next', tests.shop_cart('Bình'), 'transfer', 'MOTLAN') $$, 'the next customer gets both');
select tests.be_service(), tests.travel('5 hours');
select prune(), prune();
select tests.be('thao');
select results_eq($$ select change from shop_stock_moves where variant_id = tests.id('Bình') order by id $$, array[1, -1, 1, -1, 1],
  'upkeep writes a lapse down too, and each gives its stock back once');
select is((select used from shop_vouchers), 0, 'and its voucher');
select is((select count(*) from shop_order_steps where step = 'expired'), 2::bigint, 'with one step on its timeline');

select tests.shop_move('paid', 'confirmed', 'shipping', 'delivered'), tests.shop_move('cod', 'confirmed', 'shipping', 'delivered');
select tests.be_service(), tests.travel('3 days');
select prune();
select tests.be('han');
select ok((select is_returnable from shop_order_list where id = tests.kept('paid')), 'a return can be asked for until the last hour');
select tests.travel('3 days 5 hours');
select throws_ok($$ select request_shop_return(tests.kept('paid'), 'Muộn') $$, 'PT409', 'shop_return_closed', 'and not after');
select write_to_shop(tests.id('Gốm'), 'Cảm ơn');
select tests.be_service();
select prune();
select tests.be('son');
select is(tests.shop_state('paid') || '; ' || tests.shop_state('cod'), 'completed, paid; delivered, unpaid', 'then upkeep completes what is paid');

select set_shop_chat_closed(id, true) from shop_conversations;
select tests.be_service(), tests.travel('200 days');
select prune();
select tests.be('son');
select is((select count(street) from shop_orders) + (select count(*) from shop_messages), 5::bigint, 'without retention periods, all is kept');
select set_shop_retention(tests.id('Gốm'), 30, 90);
select tests.be_service();
select prune();
select tests.be('son');
select is_empty('select from shop_messages', 'with them, an old closed conversation goes');
select bag_eq('select id from shop_orders where num_nonnulls(recipient_name, phone, ward, street) > 0', array[tests.kept('cod')],
  'and only the open order keeps its address');

select * from finish();
rollback;
