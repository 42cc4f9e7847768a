-- What a member holds follows from roles, grants, denials, branch, suspension and the module switch.
begin;
select plan(28);

select tests.business('Quán', 'lan', '{restaurant,savings}'), tests.branch('Quán', 'Huế'), tests.branch('Quán', 'Vinh');
select tests.hire('Quán', 'mai', '{restaurant.staff,restaurant.kitchen,savings.teller}');
create function pg_temp.why(p_permission text) returns text
return (select coalesce(scope::text, obstacle::text) from member_rights(tests.member('mai')) where permission = p_permission);
grant execute on function pg_temp.why to authenticated;

select tests.be('lan');
select is(tests.my_scope('Quán', 'savings.books.open'), 'all', 'the owner holds the top role');
select is(tests.my_scope('Quán', 'savings.transactions.deposit'), null, 'which moves no money');
select is(tests.my_scope('Quán', 'shop.orders.view'), null, 'and nothing of a module that is off');
select is(pg_temp.why('restaurant.ops.tables.read'), 'no_branch', 'the team page explains a branch scope with no branch');
select tests.be('mai');
select is(tests.my_scope('Quán', 'restaurant.ops.tables.read'), null, 'which gives nothing');
select is(private.branches_with('restaurant.ops.tables.read'), '{}', 'to policies either');

select tests.be('lan');
select set_member_branch(tests.member('mai'), tests.id('Huế'));
select set_member_permission(tests.member('mai'), 'restaurant.orders.status.change', 'deny');
select set_member_permission(tests.member('mai'), 'restaurant.ops.tables.read', 'all');
select results_eq(
  $$ select scope::text, role_ids, personal::text from member_rights(tests.member('mai')) where permission = 'restaurant.ops.tables.read' $$,
  $$ values ('all', tests.roles('restaurant.staff'), 'all') $$, 'each source of a right is shown');
select is(pg_temp.why('restaurant.orders.status.change'), 'denied', 'and each denial');
select throws_ok($$ select set_member_permission(tests.member('mai'), 'restaurant.staff.manage', 'own') $$,
  'PT422', 'scope_not_allowed', 'a permission takes only the scopes that mean something for it');
select throws_ok($$ select set_member_permission(tests.member('mai'), 'core.team.manage', 'all') $$,
  'PT422', 'module_not_enabled', 'the owner''s own powers cannot be given');
select throws_ok($$ select set_member_permission(tests.member('mai'), 'manage_users', 'all') $$,
  'PT422', 'unknown_permission', 'nor can the platform''s');
select throws_ok($$ delete from branches where name = 'Huế' $$, '23503', null, 'a branch with staff is not deleted');

select tests.be('mai');
select is(tests.my_scope('Quán', 'restaurant.kitchen.queue.read'), 'branch', 'roles add up');
select is(private.branches_with('restaurant.kitchen.queue.read'), array[tests.id('Huế')], 'in her branch');
select is(my_access() #>> '{businesses,0,branch_id}', tests.id('Huế')::text, 'which my_access() names');
select is(tests.my_scope('Quán', 'restaurant.orders.status.change'), null, 'a denial wins over a role');
select is(tests.my_scope('Quán', 'restaurant.ops.tables.read'), 'all', 'and the widest scope wins');
select throws_ok($$ select set_module(tests.id('Quán'), 'shop', true) $$, '42501', 'permission_denied', 'a member switches no module');

select tests.be('lan');
select set_module(tests.id('Quán'), 'restaurant', false);
select throws_ok($$ select set_module(tests.id('Quán'), 'core', false) $$, 'PT422', 'unknown_module', 'only trades switch');
select is(pg_temp.why('restaurant.ops.tables.read'), 'module_off', 'off is explained');
select tests.be('mai');
select is(array[tests.my_scope('Quán', 'restaurant.ops.tables.read'), tests.my_scope('Quán', 'savings.books.read')], '{null,all}',
  'off closes that module alone');
select tests.be('lan');
select set_module(tests.id('Quán'), 'restaurant', true);
select is(pg_temp.why('restaurant.ops.tables.read'), 'all', 'and kept everything');

select set_member_suspended(tests.member('mai'), true);
select tests.be('mai');
select is(my_access() -> 'businesses', '[]', 'suspended by the owner, she has no place in the business');
select is(my_access() #>> '{suspended_in,0,name}', 'Quán', 'and is told so');
select tests.be('lan');
select set_member_suspended(tests.member('mai'), false);
select throws_ok($$ select leave_business(tests.id('Quán')) $$, 'PT404', 'member_not_found', 'an owner cannot leave');

select tests.be('mai');
select is(tests.my_scope('Quán', 'savings.books.read'), 'all', 'reinstated, the member is back');
select leave_business(tests.id('Quán'));
select is(my_access() -> 'businesses', '[]', 'until she leaves');
select tests.be('lan');
select results_eq($$ select actor_email, label from audit_log where entity = 'members' and action = 'delete' $$,
  $$ values ('mai@example.test', 'Mai') $$, 'which the audit log records');

select * from finish();
rollback;
