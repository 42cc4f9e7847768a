-- What one guest may hold before the kitchen starts on it.
begin;
select plan(9);
select tests.restaurant();

select tests.be('an');
select tests.keep('meal', (join_restaurant_table(tests.id('H1')) ->> 'session_id')::uuid);
select tests.keep('second', (join_restaurant_table(tests.id('H2')) ->> 'session_id')::uuid);
select tests.order_dish('order', 'meal', 'Phở', 99);
select throws_ok($$ select add_restaurant_cart_item(tests.kept('second'), tests.id('Chả'), 52) $$, 'PT409', 'restaurant_too_many_portions',
  'sent orders and carts count together, at all of a guest''s tables');
select lives_ok($$ select tests.keep('line', add_restaurant_cart_item(tests.kept('meal'), tests.id('Chả'), 51)) $$, 'up to 150');
select throws_ok($$ select set_restaurant_cart_item(tests.kept('meal'), tests.kept('line'), 52) $$, 'PT409', 'restaurant_too_many_portions',
  'raising a line counts too');

select tests.be('mai');
select lives_ok($$ select add_restaurant_cart_item(tests.kept('meal'), tests.id('Trà'), 20) $$, 'staff have no limit');
select tests.be('an');
select lives_ok($$ select set_restaurant_cart_item(tests.kept('meal'), tests.kept('line'), 50) $$, 'and a guest can always ask for less');

select tests.be('lan');
select save_restaurant_settings(tests.id('Quán'), 15, 15, 90, 6, max_guest_tables => 2);
select save_restaurant_settings(tests.id('Quán'), 10, 15, 90, 6);
select is(read_restaurant_settings(tests.id('Quán')) ->> 'max_guest_tables', '2', 'saving only the timings keeps the limits');
select tests.be('an');
select throws_ok($$ select join_restaurant_table(tests.id('V1')) $$, 'PT409', 'restaurant_too_many_tables', 'a guest holds only so many tables');

select tests.be('bep');
select move_restaurant_order(order_id => tests.kept('order'), from_status => 'new', to_status => 'preparing');
select tests.be('an');
select lives_ok($$ select join_restaurant_table(tests.id('V1')) $$, 'the kitchen''s start makes room for a table');
select lives_ok($$ select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), 50) $$, 'and for portions');

select * from finish();
rollback;
