-- Hiring a customer, and what is left when a person or a business goes.
begin;
select plan(18);

select tests.shop(), tests.shop_product('Ấm', 200000, 9), tests.shop_voucher('MUOI', '{"percent_off": 10}');
select tests.hire('Gốm', 'kiet', '{shop.staff}'), tests.admin('an', 'Admin');
select tests.be('kiet');
select tests.shop_order('colleague', tests.shop_cart('Ấm'));
select tests.be('han');
select tests.shop_order('open', tests.shop_cart('Ấm'), 'transfer', 'MUOI'), tests.shop_order('closed', tests.shop_cart('Ấm'));
select cancel_shop_order(tests.kept('closed'), 'Gọi tôi ở 0912'), write_to_shop(tests.id('Gốm'), 'Alo');
select tests.be('son');
select tests.keep(lower(name), id) from shop_customer_list;
select set_member_permission(tests.member('thao'), 'shop.customers.manage_roles', 'all');

select tests.be('thao');
select throws_ok($$ select invite_member(tests.id('Gốm'), 'han@example.test', tests.roles('shop.staff')) $$, '42501', 'permission_denied', 'manage_roles invites no address');
select hire_shop_customer(tests.kept('han'));
select is(shop_customer_standing(tests.kept('han')), 'invited', 'but invites a customer');
select tests.be('han');
select is(tests.my_scope('Gốm', 'shop.orders.view'), null, 'who holds nothing');
select accept_invitation(tests.token('han'));
select is(tests.my_scope('Gốm', 'shop.orders.view'), 'all', 'until they accept');
select is(export_my_data() -> 'customer_links', '[]', 'a card that the shop has not confirmed is not in the download');
select tests.be('son'), tests.keep('paper', save_customer(tests.id('Gốm'), 'shop', 'Chị Hân', '0987000001'));
select merge_customers(tests.kept('paper'), tests.kept('han')), tests.keep('han', tests.kept('paper'));
select results_eq($$ select orders, user_id, shop_customer_standing(id)::text from shop_customer_list where id = tests.kept('han') $$,
  $$ values (2, tests.id('han'), 'hired') $$, 'a merge takes along the orders, the account and the hiring');
select save_customer(tests.id('Gốm'), 'shop', 'Bích', null, 'bich@example.test', link_id => tests.kept('kiet'));
select throws_ok($$ select hire_shop_customer(tests.kept('kiet')) $$, 'PT409', 'customer_account_differs', 'a card rewritten for somebody else does not hire its typist');
select tests.be('thao');
select throws_ok($$ select dismiss_shop_customer(tests.kept('kiet')) $$, 'PT409', 'shop_customer_not_hired', 'it removes no colleague who once bought something');
select dismiss_shop_customer(tests.kept('han'));
select tests.be('han');
select is(tests.my_scope('Gốm', 'shop.orders.view'), null, 'but takes back what it gave');

select tests.be('son');
select set_member_permission(tests.member('thao'), 'shop.orders.cancel', 'deny');
select tests.be('thao');
select throws_ok($$ select hire_shop_customer(tests.kept('han')) $$, '42501', 'beyond_own_rights', 'and gives no more than its holder has');

select tests.be('han');
select is(jsonb_path_query_array(export_my_data(), '$.shop_order_exports[*].lines[*].name') || (export_my_data() #> '{shop_messages,0,body}'),
  '["Ấm", "Ấm", "Alo"]', 'a customer''s download has their orders and messages');
select delete_my_account();
select tests.be('son');
select is_empty('select from shop_messages', 'their conversation goes with their account');
select bag_eq('select id from shop_orders where phone is null', array[tests.kept('closed')], 'a closed order forgets them, and an open one can still be delivered');
select is_empty('select from shop_order_steps where note is not null', 'what they typed goes too');
select cancel_shop_order(tests.kept('open'));
select is((select count(phone) from shop_orders), 1::bigint, 'the open one forgets them when it closes');

select tests.be('kiet');
select adjust_shop_stock(tests.id('Ấm'), 1, 'received', gen_random_uuid()), assign_shop_order(tests.kept('colleague'), tests.id('kiet'));
select lives_ok('select delete_my_account()', 'a member who is in the ledger can leave');

select tests.be_service();
select lives_ok($$ delete from businesses where name = 'Gốm' $$, 'a shop that never took money can be deleted');
select is_empty($$
  select from (
    select business_id from shop_orders union all select business_id from shop_products union all select business_id from shop_stock_moves
  ) kept where business_id = tests.id('Gốm')
$$, 'with all that it had');

select * from finish();
rollback;
