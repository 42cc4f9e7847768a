-- Sơn runs the Huế branch, and was also trusted with managing staff.
begin;
select plan(14);

select tests.business('Quán', 'lan', '{restaurant}'), tests.branch('Quán', 'Huế'), tests.branch('Quán', 'Vinh');
select tests.hire('Quán', 'son', '{restaurant.manager}', 'Huế'), tests.hire('Quán', 'mai', '{restaurant.staff}', 'Huế');
select tests.be('lan');
select save_role(tests.id('Quán'), 'restaurant', 'Runner', '{"restaurant.ops.tables.read": "branch"}');
select tests.hire('Quán', 'hoa', '{Runner}', 'Vinh');

select tests.be('mai');
select results_eq('select full_name from team', array['Mai'], 'a waiter sees herself');
select results_eq('select name from branches', array['Huế'], 'and her branch');
select is_empty($$ select from member_rights(tests.member('son')) $$, 'and no colleague''s rights');
select is(tests.rows_changed($$ update branches set name = 'X' $$), 0, 'branches are the owner''s to keep');

select tests.be('son');
select bag_eq('select full_name from team', array['Son', 'Mai'], 'a manager sees his branch''s staff');
select throws_ok($$ select set_member_suspended(tests.member('mai'), true, 'restaurant') $$, '42501', 'permission_denied', 'and only sees them');

select tests.be('lan');
select set_member_permission(tests.member('son'), 'restaurant.staff.manage', 'all');
select tests.be('son');
select lives_ok($$ select invite_member(tests.id('Quán'), 'tu@example.test', tests.roles('restaurant.kitchen'), tests.id('Huế')) $$,
  'now he invites a cook to his branch');
select throws_ok(statement, '42501', 'beyond_own_rights', 'but cannot ' || description) from (values
  ($$ select invite_member(tests.id('Quán'), 'vy@example.test', tests.roles('restaurant.kitchen'), tests.id('Vinh')) $$, 'invite to another'),
  ($$ select set_member_permission(tests.member('mai'), 'restaurant.inventory.read', 'all') $$, 'grant a wider scope'),
  ($$ select set_member_branch(tests.member('mai'), tests.id('Vinh'), 'restaurant') $$, 'move his waiter''s rights to another'),
  ($$ select save_role(tests.id('Quán'), 'restaurant', 'Runner', '{"restaurant.inventory.read": "branch"}', (tests.roles('Runner'))[1]) $$,
    'extend a role that is held in another')
) attempt (statement, description);
select throws_ok($$ select set_member_branch(tests.member('son'), tests.id('Vinh'), 'restaurant') $$, '42501', 'own_rights', 'or move himself');

select tests.be('lan');
select set_member_branch(tests.member('son'), tests.id('Vinh'));
select tests.be('tu');
select throws_ok($$ select accept_invitation(tests.token('tu')) $$, 'PT409', 'invitation_void', 'his invitation dies when he is moved');
select tests.be('lan');
select resend_invitation(tests.invitation('tu'));
select tests.be('tu');
select accept_invitation(tests.token('tu'));
select is(private.branches_with('restaurant.kitchen.queue.read'), array[tests.id('Huế')], 'until the owner sends it in her name');

select * from finish();
rollback;
