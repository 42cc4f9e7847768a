begin;
select plan(28);
select tests.restaurant();

select tests.be('an');
select tests.keep('meal', (join_restaurant_table(tests.id('H1')) ->> 'session_id')::uuid);
select matches(restaurant_session(tests.kept('meal')) ->> 'join_code', '^\d{6}$', 'the first guest opens the table, and sees its code');
select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), 1, note => ' Không  hành ');

select tests.be('binh');
select is(join_restaurant_table(tests.id('H1')), '{"outcome": "code_required"}', 'the QR alone lets nobody else in');
select is(join_restaurant_table(tests.id('H1'), 'wrong'), '{"outcome": "wrong_code"}', 'nor does a wrong code');
select throws_ok($$ select restaurant_session(tests.kept('meal')) $$, '42501', 'permission_denied', 'a stranger cannot see the session');
select throws_ok($$ select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở')) $$, '42501', 'permission_denied', 'add to its cart');
select throws_ok($$ select send_restaurant_order(tests.kept('meal'), gen_random_uuid()) $$, '42501', 'permission_denied', 'or send it');
select is_empty('select from restaurant_sessions union all select from restaurant_cart_items union all select from restaurant_tabs', 'or read its rows');

select is(join_restaurant_table(tests.id('H1'), ' ' || tests.join_code('meal')), jsonb_build_object('outcome', 'joined', 'session_id', tests.kept('meal')),
  'the party''s code lets him in');
select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), 2, note => 'Không hành');
select results_eq('select quantity, note from restaurant_cart_items', $$ values (3, 'Không hành') $$, 'to the one cart that they share');
select throws_ok($$ select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở'), -1, note => 'Không hành') $$,
  'PT422', 'restaurant_cart_quantity', 'a quantity is positive');
select tests.keep('round', send_restaurant_order(tests.kept('meal'), tests.id('key'), 'Ra cùng lúc'));
select is(send_restaurant_order(tests.kept('meal'), tests.id('key'), 'Ra cùng lúc'), tests.kept('round'), 'sending again with the key gives the same order');
select throws_ok($$ select send_restaurant_order(tests.kept('meal'), gen_random_uuid()) $$, 'PT409', 'restaurant_cart_empty', 'and with another, none');

select tests.be('an');
select results_eq('select number, status::text, note from restaurant_orders', $$ values (1, 'new', 'Ra cùng lúc') $$, 'everybody at the table follows the order');
select isnt_empty($$ select from events where topic = 'restaurant_session' $$, 'and is told when it changes');
select throws_ok($$ select move_restaurant_order(tests.kept('round'), 'new', 'preparing') $$, '42501', 'permission_denied', 'a guest cannot move it');
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, '42501', 'permission_denied', 'or close the table');
select throws_ok($$ select collect_cash(tests.bill_of('meal'), gen_random_uuid()) $$, '42501', 'permission_denied', 'or say that it is paid');

select tests.be('mai');
select renew_restaurant_join_code(tests.kept('meal'));
select tests.be('binh');
select throws_ok($$ select restaurant_session(tests.kept('meal')) $$, '42501', 'permission_denied', 'a new code puts every phone out');
select tests.be('an');
select is(join_restaurant_table(tests.id('H1'), tests.join_code('meal')) ->> 'outcome', 'joined', 'until it is given that code');

select tests.be('son');
select collect_cash(tests.bill_of('meal'), gen_random_uuid());
select close_restaurant_session(tests.kept('meal'));
select tests.keep('later', open_restaurant_session(tests.id('H1')));
select tests.order_dish('theirs', 'later', 'Chả', 1);

select tests.be('an');
select throws_ok($$ select add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở')) $$, 'PT409', 'restaurant_session_closed', 'nothing is added once it closes');
select is((restaurant_bill(tests.kept('meal')) ->> 'total')::int, 180000, 'though her receipt stays');
select is(join_restaurant_table(tests.id('H1'), tests.join_code('meal')) ->> 'outcome', 'wrong_code', 'her photo of the QR and her old code do not reach later guests');
select results_eq('select name from restaurant_order_lines', $$ values ('Phở') $$, 'whose orders she does not see');

select tests.be('kim');
select is((select count(*) from generate_series(1, 10) n where join_restaurant_table(tests.id('H1'), n::text) ->> 'outcome' = 'wrong_code'), 10::bigint,
  'somebody may try ten codes');
select throws_ok($$ select join_restaurant_table(tests.id('H1'), tests.join_code('later')) $$, 'PT429', 'rate_limited', 'and then not even the right one');

select tests.be('son');
select replace_restaurant_qr(tests.id('H2'));
select tests.keep('qr', (select qr_code from restaurant_tables where name = 'H2'));
select tests.be('an');
select throws_ok($$ select join_restaurant_table(tests.id('H2')) $$, 'PT404', 'restaurant_qr_unknown', 'a replaced QR is dead');
select is(join_restaurant_table(tests.kept('qr')) ->> 'outcome', 'opened', 'and the new one works');
select is(jsonb_array_length(my_restaurant_visits() -> 'meals'), 2, 'a guest finds her meals again');

select * from finish();
rollback;
