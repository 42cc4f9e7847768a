-- Sơn runs the shop and Vy the savings desk. Mai works in both; Thu is only a teller.
begin;
select plan(21);

select tests.business('Tiệm', 'lan', '{salon,shop,savings}'), tests.branch('Tiệm', 'Huế'), tests.admin('an', 'Admin');
select tests.hire('Tiệm', 'son', '{shop.admin}'), tests.hire('Tiệm', 'vy', '{savings.admin}'), tests.hire('Tiệm', 'hoa', '{salon.staff}');
select tests.hire('Tiệm', 'mai', '{shop.staff,savings.teller}'), tests.hire('Tiệm', 'thu', '{savings.teller}');

select tests.be('son');
select bag_eq('select full_name, modules from team', $$ values ('Son', '{shop}'::text[]), ('Mai', '{shop}') $$, 'he sees the shop''s seats alone');
select throws_ok($$ select set_member_suspended(tests.member('thu'), true, 'savings') $$, '42501', 'permission_denied', 'he cannot suspend a teller');
select throws_ok($$ select set_member_suspended(tests.member('thu'), true, 'shop') $$, 'PT404', 'member_not_found', 'not through the shop');
select throws_ok($$ select set_member_suspended(tests.member('mai'), true) $$, '42501', 'permission_denied', 'and not as a whole');
select set_member_suspended(tests.member('mai'), true, 'shop'), set_member_branch(tests.member('mai'), tests.id('Huế'), 'shop');
select results_eq('select distinct module from audit_log', array['shop'], 'he reads the shop''s audit entries alone');

select tests.be('mai');
select is(array[tests.my_scope('Tiệm', 'shop.orders.view'), tests.my_scope('Tiệm', 'savings.transactions.deposit')], '{null,all}',
  'suspended in the shop, she is still a teller');
select is(array(select branch_id from member_seats where module = 'savings'), '{null}', 'who was not moved');

select tests.be('son');
select remove_member(tests.member('mai'), 'shop');
select invite_member(tests.id('Tiệm'), 'thu@example.test', tests.roles('shop.staff'));
select tests.be('mai');
select is(tests.my_scope('Tiệm', 'savings.transactions.deposit'), 'all', 'and still one when removed from it');

select tests.be('lan');
select set_member_suspended(tests.member('thu'), true);
select tests.be('thu');
select accept_invitation(tests.token('thu'));
select is(my_access() -> 'businesses', '[]', 'a manager''s invitation does not lift the owner''s suspension');
select throws_ok($$ select leave_business(tests.id('Tiệm')) $$, 'PT404', 'member_not_found', 'nor does leaving, to be invited again');

select tests.be('vy');
select results_eq('select distinct module from audit_log', array['savings'], 'the savings admin reads her own module''s entries');
select is_empty('select from invitations', 'and none of the shop''s invitations');
select lives_ok($$ select invite_member(tests.id('Tiệm'), 'tu@example.test', tests.roles('savings.teller')) $$, 'she appoints tellers');
select throws_ok($$ select set_member_permission(tests.member('mai'), 'savings.transactions.withdraw', 'all') $$,
  '42501', 'beyond_own_rights', 'by the role, and in no other way');

select tests.be('lan');
select set_member_roles(tests.member('vy'), 'savings', tests.roles('savings.accountant'));
select set_member_permission(tests.member('vy'), 'savings.employees.manage', 'all');
select tests.be('tu');
select throws_ok($$ select accept_invitation(tests.token('tu')) $$, 'PT409', 'invitation_void', 'and only while she is the admin');

select tests.be('an');
select open_support_session(tests.id('Tiệm'), 'Hỗ trợ');
select is(tests.my_scope('Tiệm', 'salon.staff.manage'), 'all', 'an Admin in a support session works in the salon');
select results_eq('select full_name from team where business_id = tests.id(''Tiệm'')', array['Hoa'], 'and sees its staff alone');
select is_empty($$ select from jsonb_object_keys(my_access(tests.id('Tiệm')) #> '{businesses,0,permissions}') key where key ~ '^(core|shop|savings)\.' $$,
  'but holds nothing of the owner, the shop or the savings desk');
select throws_ok(statement, '42501', 'permission_denied', 'and hands out nothing by ' || description) from (values
  ($$ select invite_member(tests.id('Tiệm'), 'an2@example.test', tests.roles('salon.staff')) $$, 'invitation'),
  ($$ select set_member_roles(tests.member('hoa'), 'salon', tests.roles('salon.owner')) $$, 'role'),
  ($$ select remove_member(tests.member('hoa'), 'salon') $$, 'removal')
) attempt (statement, description);

select * from finish();
rollback;
