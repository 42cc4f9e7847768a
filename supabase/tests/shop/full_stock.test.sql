-- The limit on stock must not keep an order from ending.
begin;
select plan(6);

select tests.shop(), tests.shop_product('Chén', 50000, 1000000), tests.be('han');
select tests.shop_order('unpaid', tests.shop_cart('Chén'), 'transfer'), tests.shop_order('cod', tests.shop_cart('Chén', 2));
select tests.be('son');
select import_shop_products(tests.id('Gốm'), jsonb_build_array(jsonb_build_object('sku', sku, 'stock', '1000000')))
from shop_variants where id = tests.id('Chén');

select tests.be_service(), tests.travel('2 days');
select is(run_job('shop_orders', tests.id('Gốm')), 'done', 'an unpaid order lapses into a full shelf');
select tests.be('son');
select lives_ok($$ select cancel_shop_order(tests.kept('cod'), 'Khách đổi ý') $$, 'another is cancelled into it');
select is(tests.shop_stock('Chén'), 1000003, 'and all of it is counted');
select is_empty($$
  select from export_shop_products(tests.id('Gốm')) e, check_shop_import(tests.id('Gốm'), jsonb_build_array(to_jsonb(e)))
$$, 'the shop can import its own export');
select throws_ok($$ select adjust_shop_stock(tests.id('Chén'), 1, 'received', gen_random_uuid()) $$, 'PT409', 'shop_stock_out_of_range',
  'no more can be entered');
select lives_ok($$ select adjust_shop_stock(tests.id('Chén'), -1, 'corrected', gen_random_uuid()) $$, 'but it can be lowered');

select * from finish();
rollback;
