begin;
select plan(28);

select tests.shop(), tests.shop_product('Ấm', 200000, 5, 80000);
select tests.be('son');
select tests.keep('bowl', create_shop_product(tests.id('Gốm'), ' Bát  cơm ', '{"label": "Nâu", "sku": "bat nau", "price": 45000, "cost": 20000, "stock": 12}'));
select row_eq($$ select name, skus, stock from shop_product_list where id = tests.kept('bowl') $$, row('Bát cơm'::text, 'BATNAU'::text, 12::bigint),
  'a product starts with a variant and its opening stock');
select throws_ok($$ select save_shop_variant(tests.kept('bowl'), '{"sku": "am", "price": 1}') $$, 'PT409', 'shop_sku_taken', 'a SKU is used once');
select throws_ok($$ select delete_shop_variant(tests.id('Ấm')) $$, 'PT409', 'shop_last_variant', 'a product keeps one variant');

select tests.be('thao');
select throws_ok('select cost from shop_variants', '42501', null, 'staff cannot read a cost');
select throws_ok($$ select shop_costs(tests.id('Ấm')) $$, '42501', 'permission_denied', 'by either way');
select throws_ok($$ select save_shop_variant(tests.id('Ấm'), '{"sku": "AM", "price": 1, "cost": 1}', tests.id('Ấm')) $$, '42501', 'permission_denied', 'or set one');
select save_shop_variant(tests.id('Ấm'), '{"sku": "AM", "price": 210000, "stock": 999}', tests.id('Ấm'));
select throws_ok('update shop_variants set stock = 999', '42501', null, 'stock is not typed over');
select throws_ok('update shop_products set is_archived = true', '42501', null, 'and editing is not deleting');
select adjust_shop_stock(tests.id('Ấm'), 10, 'received', tests.id('key')), adjust_shop_stock(tests.id('Ấm'), 10, 'received', tests.id('key'));
select adjust_shop_stock(tests.id('Ấm'), -2, 'corrected', gen_random_uuid(), 'Vỡ');
select results_eq($$ select stock_after from shop_stock_ledger where sku = 'AM' order by id $$, array[5, 15, 13], 'it moves through the ledger, once for each key');
select throws_ok($$ select adjust_shop_stock(tests.id('Ấm'), -14, 'corrected', gen_random_uuid()) $$, 'PT409', 'shop_stock_out_of_range', 'never below zero');
select throws_ok($$ select adjust_shop_stock(tests.id('Ấm'), 1, 'returned', gen_random_uuid()) $$, 'PT422', 'shop_stock_change_invalid', 'and never as an order');
select is_empty('select from shop_product_list where is_low', 'nothing is low');

select tests.be('son');
select is((select cost from shop_costs(tests.id('Ấm'))), 80000::bigint, 'the edit by staff left the cost alone');
update shop_settings set low_stock_level = 12;
select save_shop_variant(tests.id('Ấm'), '{"sku": "AM", "price": 210000, "cost": 87654}', tests.id('Ấm'));
select set_member_permission(tests.member('thao'), 'shop.audit.view', 'all');
select isnt_empty($$ select from audit_log where after ->> 'cost' = '87654' $$, 'a new cost is in the audit log');
select tests.be('thao');
select is_empty($$ select from audit_log where after ? 'cost' or before ? 'cost' $$, 'but not for a reader who may not see costs');
select bag_eq('select name from shop_product_list where is_low', array['Bát cơm'], 'the low-stock level decides what is low');
select throws_ok($$ insert into shop_pictures (business_id, product_id, path) values (tests.id('Gốm'), tests.id('Ấm'), tests.id('Gốm') || '/banners/a.webp') $$,
  '23514', null, 'a product cannot name a banner''s file');
insert into shop_pictures (business_id, product_id, path) select tests.id('Gốm'), tests.kept('bowl'), tests.id('Gốm') || '/products/' || n || '.webp' from generate_series(1, 8) n;
select throws_ok($$ insert into shop_pictures (business_id, product_id, path) values (tests.id('Gốm'), tests.kept('bowl'), tests.id('Gốm') || '/products/9.webp') $$,
  'PT422', 'shop_too_many_pictures', 'or have a ninth picture');
select throws_ok($$ update shop_pictures set variant_id = tests.id('Ấm') $$, '23503', null, 'a picture shows no other product''s variant');
select is((select label from audit_log where entity = 'shop_pictures' order by id desc limit 1), (select name from shop_products where id = tests.kept('bowl')),
  'the audit log names a picture by its product');
update shop_pictures set variant_id = (select id from shop_variants where sku = 'BATNAU') where path like '%/3.webp';
select matches(quote_shop_cart(business_id, jsonb_build_array(jsonb_build_object('variant_id', id, 'quantity', 1))) #>> '{lines,0,picture_path}',
  '/3.webp$', 'and the cart shows a variant''s own picture before the cover') from shop_variants where sku = 'BATNAU';

select tests.be('han');
select tests.shop_order('sold', tests.shop_cart('Ấm'));
select tests.be('son');
select results_eq($$ values (delete_shop_product(tests.id('Ấm'))), (delete_shop_product(tests.kept('bowl'))) $$, array[true, false], 'deleting archives what was sold');
select bag_eq('select name from shop_products', array['Ấm'], 'and removes what was not');
select is_empty($$ select from browse_shop(tests.id('Gốm')) $$, 'neither is on sale');
select lives_ok($$ select cancel_shop_order(tests.kept('sold')) $$, 'the archived product''s order goes on');
select restore_shop_product(tests.id('Ấm'));
select row_eq('select is_archived, is_published, stock from shop_product_list', row(false, false, 13::bigint), 'and it can come back, hidden');

select tests.be_operator();
select is((select count(*) from private.file_removals where bucket = 'shop-pictures' and starts_with(path, tests.id('Gốm')::text)), 8::bigint, 'a deleted product''s files are to be removed');
select throws_ok('delete from shop_stock_moves', '42501', 'append_only', 'not even the database owner rewrites the ledger');

select * from finish();
rollback;
