begin;
select plan(30);

select tests.shop(), tests.shop_product('Ấm', 200000, 10);
select tests.be('han');
select tests.shop_order(name, tests.shop_cart('Ấm'), method::shop_payment_method)
from (values ('cod', 'cod'), ('prepaid', 'transfer'), ('refused', 'cod'), ('kept', 'cod')) wanted (name, method);
select throws_ok($$ select tests.shop_move('cod', 'confirmed') $$, '42501', 'permission_denied', 'a buyer does not move their own order');
select throws_ok($$ select request_shop_return(tests.kept('cod'), 'Vỡ') $$, 'PT409', 'shop_return_closed', 'or return what has not come');

select tests.be('thao');
select throws_ok($$ select tests.shop_move('cod', 'shipping') $$, 'PT409', 'shop_illegal_move', 'no step is skipped');
select throws_ok($$ select tests.shop_move('cod', 'cancelled') $$, 'PT409', 'shop_illegal_move', 'and cancelling is not a way round its permission');
select tests.shop_move('cod', 'confirmed', 'shipping');
select throws_ok($$ select tests.shop_move('cod', 'confirmed') $$, 'PT409', 'shop_illegal_move', 'no step is taken back');
select tests.be('han');
select throws_ok($$ select cancel_shop_order(tests.kept('cod')) $$, 'PT409', 'shop_illegal_move', 'after shipment it is too late to cancel');
select tests.be('thao');
select tests.shop_move('cod', 'delivered');
select throws_ok($$ select tests.shop_move('cod', 'completed') $$, 'PT409', 'shop_order_unpaid', 'an order is not complete until it is paid');
select collect_cash(tests.shop_bill('cod'), gen_random_uuid());
select is(tests.shop_state('cod'), 'delivered, paid', 'money changes the payment state alone');
select tests.shop_move('cod', 'completed');
select throws_ok($$ select tests.shop_move('cod', 'returned') $$, 'PT409', 'shop_illegal_move', 'the shop cannot reopen a completed order');

select tests.be('vy');
select throws_ok($$ select request_shop_return(tests.kept('cod'), 'Vỡ') $$, '42501', 'permission_denied', 'nor can a stranger');
select tests.be('han');
select throws_ok($$ select request_shop_return(tests.kept('cod'), ' ') $$, 'PT422', 'reason_required', 'the buyer needs a reason');
select request_shop_return(tests.kept('cod'), 'Sứt vòi');
select tests.be('thao');
select move_shop_order(tests.kept('cod'), 'returned', restock => false);
select is(tests.shop_state('cod') || ' ' || tests.shop_stock('Ấm'), 'returned, refund_due 6', 'broken goods come back without going on sale');
select is((select spent from shop_customer_list), 30000::bigint, 'of a returned order only the shipping counts as spent');
select tests.be('son');
select refund_payment(tests.shop_payment('cod'), 200000, 'Trả hàng', gen_random_uuid());
select is(tests.shop_state('cod'), 'returned, partly_refunded', 'with the goods refunded, the shipping fee is not owed');

select tests.be('han');
select results_eq($$ select step::text from shop_order_steps where order_id = tests.kept('cod') order by id $$,
  array['placed', 'confirmed', 'shipping', 'delivered', 'paid', 'completed', 'return_requested', 'returned', 'refunded'], 'the buyer sees every step');
select tests.be_operator();
select bag_eq($$ select data ->> 'step' from mail_outbox where recipient = 'han@example.test' and data ->> 'order_id' = tests.kept('cod')::text $$,
  $$ select step::text from shop_order_steps where order_id = tests.kept('cod') $$, 'and is mailed at each');
select bag_eq($$ select data ->> 'step' from mail_outbox where recipient = 'shop@example.test' and data ->> 'order_id' = tests.kept('cod')::text $$,
  array['placed', 'return_requested'], 'the shop is mailed at the buyer''s own');

select tests.be('thao');
select throws_ok($$ select tests.shop_move('prepaid', 'confirmed') $$, 'PT409', 'shop_order_unpaid', 'an order paid in advance waits for its money');
select capture_payment(tests.shop_payment('prepaid'));
select tests.shop_move('prepaid', 'confirmed');
select cancel_shop_order(tests.kept('prepaid'), 'Hết hàng');
select is(tests.shop_state('prepaid') || ' ' || tests.shop_stock('Ấm'), 'cancelled, refund_due 7', 'staff cancel a paid order, and its stock comes back');
select is((select spent from shop_customer_list), 30000::bigint, 'and of a cancelled one nothing, though it is not yet refunded');
select throws_ok($$ select cancel_shop_order(tests.kept('prepaid')) $$, 'PT409', 'shop_illegal_move', 'once');
select throws_ok($$ select refund_payment(tests.shop_payment('prepaid'), 230000, 'Huỷ', gen_random_uuid()) $$, '42501', 'permission_denied', 'it then waits for an admin');
select is(shop_workload(tests.id('Gốm')), '{"pending": 2, "confirmed": 0, "shipping": 0, "delivered": 0, "returns": 0, "refunds": 1}', 'in a queue of its own');
select tests.be('son');
select refund_payment(tests.shop_payment('prepaid'), 230000, 'Huỷ', gen_random_uuid());
select is(tests.shop_state('prepaid'), 'cancelled, refunded', 'who refunds it');

select tests.shop_move('refused', 'confirmed', 'shipping', 'returned');
select is(tests.shop_state('refused') || ' ' || tests.shop_stock('Ấm'), 'returned, unpaid 8', 'a parcel that nobody took is restocked');
select throws_ok($$ select collect_cash(tests.shop_bill('refused'), gen_random_uuid()) $$, 'PT409', 'bill_not_open', 'and nothing is due on it');

select tests.shop_move('kept', 'confirmed', 'shipping', 'delivered'), collect_cash(tests.shop_bill('kept'), gen_random_uuid());
select tests.be('han');
select request_shop_return(tests.kept('kept'), 'Đổi ý');
select tests.be('thao');
select throws_ok($$ select tests.shop_move('kept', 'completed') $$, 'PT409', 'shop_return_unanswered', 'a request for a return must be answered');
select decline_shop_return(tests.kept('kept'), 'Hàng đã dùng');
select lives_ok($$ select tests.shop_move('kept', 'completed') $$, 'if only with a no');
select tests.be('han');
select throws_ok($$ select request_shop_return(tests.kept('kept'), 'Lần nữa') $$, 'PT409', 'shop_return_closed', 'which stands');

select tests.be_operator();
select is(tests.shop_stock('Ấm'), (select sum(change)::int from shop_stock_moves where variant_id = tests.id('Ấm')),
  'through all of it, the stock is the sum of its ledger');

select * from finish();
rollback;
