-- Stock at the till.
begin;
select plan(27);
select tests.salon(), tests.restaurant(), tests.shop(), tests.shop_product('Bát', 50000, 3), tests.admin('quan', 'Admin');
select tests.be('lan'), set_module(tests.id('Salon'), 'shop', true), set_module(tests.id('Quán'), 'shop', true);
select tests.shop_product('Dầu', 120000, 5, null, 'Salon'), tests.shop_product('Mắm', 80000, 5, null, 'Quán');

select tests.be('thao');
select throws_ok($$ select tests.sell('x', 'Gốm', tests.item_line('product', 'Bát', 2) || tests.item_line('product', 'Bát', 2)) $$,
  'PT409', 'sale_out_of_stock', 'two lines of one product count together');
select tests.sell('bowls', 'Gốm', tests.item_line('product', 'Bát', 2));
select results_eq($$ select kind::text, change, note from shop_stock_moves where kind <> 'received' $$, $$ values ('sold', -2, 'HD0001') $$, 'the ledger names the sale');
select tests.be('han'), tests.shop_order('web', tests.shop_cart('Bát'), 'transfer'), tests.be('thao');
select throws_ok($$ select tests.sell('x', 'Gốm', tests.item_line('product', 'Bát')) $$, 'PT409', 'sale_out_of_stock', 'a web order holds the last one');
select tests.travel_to('2026-03-15 12:00');
select is((select stock from till_items(tests.id('Gốm'), 'shop', code => ' bat ')), 1, 'until it lapses');
select lives_ok($$ select tests.sell('last', 'Gốm', tests.item_line('product', 'Bát')) $$, 'and then the till sells it');
select is(tests.sale_sums('web'), 'void: total 80000, due 0, owed 0', 'while the order''s sale is called off');

select tests.be('son'), tests.take_back('bowls', tests.line_of('bowls', 1, 1, '{"restock": false}'));
select is(tests.shop_stock('Bát'), 0, 'a broken bowl does not go back into stock');
select is(delete_shop_product(tests.id('Bát')), true, 'a product that was sold is archived');
select throws_ok($$ select tests.sell('x', 'Gốm', tests.item_line('product', 'Bát')) $$, 'PT409', 'sale_item_withdrawn', 'an old cart cannot sell it');
select tests.take_back('bowls', tests.line_of('bowls', 1, 1));
select is(tests.shop_stock('Bát'), 1, 'but it can come back');

select tests.be('an');
select results_eq($$ select name from till_items(tests.id('Salon'), 'salon') $$, '{Cut,Dye,Dầu}'::text[], 'a stylist''s till has the shop''s products, after the services');
select tests.sell('oil', 'Salon', tests.item_line('service', 'Cut') || tests.item_line('product', 'Dầu', 2));
select is(tests.shop_stock('Dầu'), 3, 'and they leave the shop''s stock');
select tests.be('lan');
select throws_ok($$ select create_sale(tests.id('Salon'), 'shop', tests.item_line('service', 'Cut'), gen_random_uuid()) $$,
  'PT409', 'sale_item_withdrawn', 'the shop sells no service');

select tests.be('quan'), open_support_session(tests.id('Salon'), 'Chủ tiệm nhờ bán thử');
select results_eq($$ select name from till_items(tests.id('Salon'), 'salon') $$, '{Cut,Dye}'::text[], 'a support session opens the salon alone');
select throws_ok($$ select tests.sell('x', 'Salon', tests.item_line('product', 'Dầu')) $$, 'PT409', 'sale_item_withdrawn', 'and sells no product');

select tests.be('lan'), set_module(tests.id('Salon'), 'shop', false);
select throws_ok($$ select tests.sell('x', 'Salon', tests.item_line('product', 'Dầu')) $$, 'PT409', 'sale_item_withdrawn', 'nor does anyone while the shop is off');
select tests.take_back('oil', tests.line_of('oil', 2, 1));
select is(tests.shop_stock('Dầu'), 4, 'though a return still counts');

select adjust_restaurant_stock(tests.id('Huế'), tests.id('Phở'), 'delivery', 3, gen_random_uuid());
select tests.keep('meal', open_restaurant_session(tests.id('H1'))), add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), 2);
select tests.be('thu');
select throws_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở', 2)) $$, 'PT409', 'sale_out_of_stock', 'the till leaves what a table''s cart holds');
select tests.sell('takeaway', 'Quán', tests.item_line('dish', 'Phở') || tests.item_line('dish', 'Chả', 50) || tests.item_line('product', 'Mắm'));
select is(array[tests.portions_left('Phở'), tests.shop_stock('Mắm')], '{0,4}', 'it sells a counted dish, an uncounted one and a product');
select tests.be('lan');
select lives_ok($$ select send_restaurant_order(tests.kept('meal'), gen_random_uuid()) $$, 'and the table gets its own');
delete from restaurant_dishes where name = 'Chả';
select tests.take_back('takeaway', tests.line_of('takeaway', 1, 1) || tests.line_of('takeaway', 2, 50) || tests.line_of('takeaway', 3, 1));
select is(array[tests.portions_left('Phở'), tests.shop_stock('Mắm')], '{1,5}', 'each comes back to its stock, even beside a dish that is deleted');
select set_restaurant_branch_dish(tests.id('Vinh'), tests.id('Phở'), true, 70000), set_restaurant_branch_dish(tests.id('Huế'), tests.id('Phở'), false, null);
select throws_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở')) $$, 'PT409', 'sale_item_withdrawn', 'a branch does not sell what it has taken off');
select tests.keep('far', create_sale(tests.id('Quán'), 'restaurant', tests.item_line('dish', 'Phở'), gen_random_uuid(), branch_id => tests.id('Vinh')));
select is(tests.sale('far') -> 'total', '70000', 'and another sells it at its own price');

select save_restaurant_options(tests.id('Trà'), '[{"name": "Cỡ", "is_required": true, "max_choices": 1, "options": [{"name": "Lớn", "price": 15000}]}]');
select tests.keep('large', id) from restaurant_options;
prepare large_tea as select tests.sell('tea', 'Quán', tests.item_line('dish', 'Trà', 2, jsonb_build_object('choice_ids', array[tests.kept('large')])));
select throws_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Trà')) $$, 'PT422', 'restaurant_choice_invalid', 'a dish needs its choices');
execute large_tea;
select ok(tests.sale('tea') @> '{"lines": [{"name": "Trà (Lớn)", "total": 30000}]}', 'which name and price its line');
select save_restaurant_options(tests.id('Trà'), '[]');
select throws_ok('large_tea', 'PT422', 'restaurant_choice_invalid', 'while they exist');

insert into services (id, business_id, name, price, duration_minutes) values (tests.id('Wash'), tests.id('Salon'), 'Wash', 1, 15);
delete from services where name = 'Wash';
select throws_ok($$ select tests.sell('x', 'Salon', tests.item_line('service', 'Wash')) $$, 'PT409', 'sale_item_withdrawn', 'a deleted service is not sold');

select * from finish();
rollback;
