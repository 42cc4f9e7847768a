begin;
select plan(7);
select tests.restaurant();

select tests.be('lan');
select adjust_restaurant_stock(tests.id('Huế'), tests.id('Phở'), 'delivery', 9, gen_random_uuid());
select save_restaurant_options(tests.id('Chả'), '[{"name": "Thêm", "is_required": false, "max_choices": 1, "options": [{"name": "Bún", "price": 5000}]}]');

select tests.be('an');
select tests.keep('meal', (join_restaurant_table(tests.id('H1')) ->> 'session_id')::uuid);
select tests.order_dish('order', 'meal', 'Phở', 1), add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'));
select tests.keep('booking', request_restaurant_reservation(tests.id('Huế'), private.now() + '1 day', 2, 'An', '0912345678', gen_random_uuid(), 'Dị ứng tôm'));
select tests.be('mai');
select confirm_restaurant_reservation(tests.kept('booking'), tests.id('H2'));

select tests.be('an');
select is(export_my_data() #>> '{restaurant_reservations,0,note}', 'Dị ứng tôm', 'a guest''s download has her reservations');
select is(export_my_data() #>> '{restaurant_guests,0,session_id}', tests.kept('meal')::text, 'and her visits');
select delete_my_account();

select tests.be('lan');
select results_eq('select status::text, num_nonnulls(user_id, name, phone, note) from restaurant_reservations', $$ values ('cancelled', 0) $$,
  'deleting her account frees her table, and takes her name with it');
select is_empty($$
  select from restaurant_events where actor_id = tests.id('an') union all select from restaurant_operations where actor_id = tests.id('an')
  union all select from restaurant_stock_movements where actor_id = tests.id('an')
$$, 'the logs forget her');
select is((select due from restaurant_tabs), 60000::bigint, 'and the bill stays');

select throws_ok($$ delete from branches where name = 'Huế' $$, '23503', null, 'a branch that has served guests stays');
select tests.be_service();
delete from businesses where name = 'Quán';
select is_empty($$
  select from (
    select business_id from restaurant_dishes union all select business_id from restaurant_sessions
    union all select business_id from restaurant_order_lines union all select business_id from restaurant_stock_movements
    union all select business_id from restaurant_events union all select business_id from restaurant_reservations
  ) kept where business_id = tests.id('Quán')
$$, 'a business that has taken no money goes with all of this');

select * from finish();
rollback;
