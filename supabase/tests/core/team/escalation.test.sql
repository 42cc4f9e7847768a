-- Sơn manages the shop's staff, but may not refund. He tries every way to more.
begin;
select plan(23);

select tests.business('Tiệm', 'lan', '{shop,savings}');
select tests.hire('Tiệm', 'son', '{shop.admin}'), tests.hire('Tiệm', 'mai', '{shop.staff}'), tests.hire('Tiệm', 'hoa', '{shop.admin}');
select tests.be('lan');
select set_member_permission(tests.member(name), 'shop.orders.refund', 'deny') from unnest('{son,hoa}'::text[]) name;
select save_role(tests.id('Tiệm'), 'shop', 'His', '{"shop.chat.view": "all"}');
select set_member_roles(tests.member('son'), 'shop', tests.roles('shop.admin', 'His'));

select tests.be('son');
select throws_ok(statement, '42501', key, 'he cannot ' || description) from (values
  ($$ select set_member_permission(tests.member('son'), 'shop.orders.refund', 'inherit') $$, 'own_rights', 'lift his own denial'),
  ($$ select set_member_roles(tests.member('son'), 'shop', '{}') $$, 'own_rights', 'change his own roles'),
  ($$ select save_role(tests.id('Tiệm'), 'shop', 'His', '{"shop.chat.respond": "all"}', (tests.roles('His'))[1]) $$, 'own_rights', 'edit a role that he holds'),
  ($$ select invite_member(tests.id('Tiệm'), 'son2@example.test', tests.roles('shop.admin')) $$, 'beyond_own_rights', 'invite his second address to more than he has'),
  ($$ select save_role(tests.id('Tiệm'), 'shop', 'Refunds', '{"shop.orders.refund": "all"}') $$, 'beyond_own_rights', 'put it in a new role'),
  ($$ select set_member_permission(tests.member('mai'), 'shop.orders.refund', 'all') $$, 'beyond_own_rights', 'grant it to a colleague'),
  ($$ select set_member_roles(tests.member('mai'), 'shop', tests.roles('shop.admin')) $$, 'beyond_own_rights', 'give a role that has it'),
  ($$ select set_member_permission(tests.member('hoa'), 'shop.orders.refund', 'inherit') $$, 'beyond_own_rights', 'lift a colleague''s denial of it'),
  ($$ select invite_member(tests.id('Tiệm'), 'son2@example.test', tests.roles('savings.teller')) $$, 'permission_denied', 'invite to another module'),
  ($$ select invite_member(tests.id('Tiệm'), 'son2@example.test', tests.roles('shop.staff', 'savings.teller')) $$, 'permission_denied', 'slip one in beside his own'),
  ($$ select set_member_permission(tests.member('mai'), 'savings.books.read', 'all') $$, 'permission_denied', 'grant in another module'),
  ($$ select save_role(tests.id('Tiệm'), 'savings', 'Books', '{"savings.books.read": "all"}') $$, 'permission_denied', 'define a role there'),
  ($$ select delete_role((tests.roles('shop.staff'))[1]) $$, 'permission_denied', 'delete a preset'),
  ($$ select offer_business(tests.member('son')) $$, 'permission_denied', 'offer himself the business'),
  ($$ update member_overrides set is_denied = false $$, 'permission denied for table member_overrides', 'write the tables')
) attempt (statement, key, description);

select throws_ok($$ select save_role(tests.id('Tiệm'), 'shop', 'Mixed', '{"savings.books.read": "all"}') $$,
  'PT422', 'unknown_permission', 'a role has one module''s permissions');
select throws_ok($$ select save_role(tests.id('Tiệm'), 'shop', 'Staff', '{"shop.chat.view": "all"}', (tests.roles('shop.staff'))[1]) $$,
  'PT404', 'role_not_found', 'a preset is not his to edit');
select throws_ok($$ select invite_member(tests.id('Tiệm'), 'lan@example.test', tests.roles('shop.staff')) $$,
  'PT409', 'already_member', 'the owner cannot be given roles');

select lives_ok($$ select set_member_permission(tests.member('mai'), 'shop.products.delete', 'all') $$, 'he grants what he holds');
select save_role(tests.id('Tiệm'), 'shop', 'Banners', '{"shop.banners.view": "all"}');
select invite_member(tests.id('Tiệm'), 'tu@example.test', tests.roles('Banners'));
select bag_eq($$ select jsonb_array_elements_text(grantable(tests.id('Tiệm')) -> 'role_ids')::uuid $$,
  tests.roles('shop.staff', 'His', 'Banners'), 'and is offered just the roles that he may give');

select tests.be('lan');
select save_role(tests.id('Tiệm'), 'shop', 'Banners', '{"shop.orders.refund": "all"}', (tests.roles('Banners'))[1]);
select tests.be('tu');
select throws_ok($$ select accept_invitation(tests.token('tu')) $$, 'PT409', 'invitation_void', 'his invitation dies when its role outgrows him');

select tests.be('lan');
select set_member_roles(tests.member('mai'), 'shop', tests.roles('Banners'));
select set_member_suspended(tests.member('mai'), true, 'shop');
select throws_ok($$ select delete_role((tests.roles('Banners'))[1]) $$, 'PT409', 'role_in_use', 'a role in use stays');
select tests.be('son');
select throws_ok($$ select set_member_suspended(tests.member('mai'), false, 'shop') $$, '42501', 'beyond_own_rights',
  'and he cannot reinstate someone to more than he has');

select * from finish();
rollback;
