begin;
select plan(3);

select tests.shop(), tests.shop_product('Tăm', 2500, 9);
select tests.be_service();
select save_vnpay_terminal(tests.id('son'), 'shop', 'SHOP0001', 'sealed', tests.id('Gốm'));
select tests.be('son');
update shop_settings set free_shipping_from = 1;

select tests.be('han');
select throws_ok($$ select tests.shop_order('small', tests.shop_cart('Tăm'), 'vnpay') $$, 'PT422', 'vnpay_amount_out_of_range', 'an order that VNPay would not take is refused');
select lives_ok($$ select tests.shop_order('small', tests.shop_cart('Tăm'), 'cod') $$, 'it can be paid another way');
select lives_ok($$ select tests.shop_order('enough', tests.shop_cart('Tăm', 2), 'vnpay') $$, 'or grow');

select * from finish();
rollback;
