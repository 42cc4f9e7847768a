begin;
select plan(30);

-- With the demo loaded there would be another Admin to fall back on.
select tests.admin('an', 'Admin'), tests.admin('minh', 'Moderator', '{"canManageUsers": true}'), tests.admin('em', 'Editor');
delete from admin_users where email like '%@tiem.test';

select tests.be('em');
select results_eq($$ select email from admin_users $$, array['em@example.test'], 'an Editor reads her own row alone');
select is(tests.rows_changed($$ update admin_users set role = 'Admin' $$), 0, 'she promotes nobody');
select throws_ok($$ insert into admin_users (user_id, role) values (tests.id('em'), 'Admin') $$,
  '42501', 'permission denied for table admin_users', 'and inserts nothing');

select tests.be('minh');
select is((select count(*) from admin_users), 3::bigint, 'a Moderator with canManageUsers sees the team');
select is(tests.rows_changed($$ update admin_users set is_locked = true $$), 0, 'but changing it needs the role Admin');
select is(tests.rows_changed($$ delete from admin_users $$), 0, 'as does removing');

select tests.be('an');
select is(tests.rows_changed($$ update admin_users set is_locked = true where user_id = tests.id('an') $$), 0, 'an Admin cannot change her own row');
select is(tests.rows_changed($$ delete from admin_users where user_id = tests.id('an') $$), 0, 'or remove it');
select is(tests.rows_changed($$
  update admin_users set permissions = permissions || '{"canViewActivityLog": true}' where user_id = tests.id('em')
$$), 1, 'she gives the Editor a flag');

select tests.be('em');
select is(my_access() #>> '{capabilities,view_activity_log}', 'all', 'which the Editor has at once');
select results_eq(
  $$ select actor_email, action::text, before #> '{permissions,canViewActivityLog}', after #> '{permissions,canViewActivityLog}'
     from activity_log where label = 'em@example.test' order by id desc limit 1 $$,
  $$ values ('an@example.test', 'update', 'false'::jsonb, 'true'::jsonb) $$, 'and finds in the activity log');

select tests.be('an');
select set_user_suspended(tests.id('em'), true);
select tests.be('em');
select is_empty('select from activity_log', 'suspended, she has no flag');
select tests.be('an');
select set_user_suspended(tests.id('em'), false);
select tests.be('em');
select isnt_empty('select from activity_log', 'until she is let back');

select tests.be('an');
update admin_users set is_locked = true where user_id = tests.id('em');
select tests.be('em');
select is(my_access() -> 'admin', 'null', 'locked, she is an ordinary user');
select is_empty('select from activity_log union all select from admin_users', 'who reads nothing of the platform');

select tests.be_service();
select throws_ok(format($$ update admin_users set permissions = %s where user_id = tests.id('em') $$, typed), '23514',
  'new row for relation "admin_users" violates check constraint "admin_users_permissions_check"', 'the dashboard cannot store ' || description)
from (values
  ($$permissions - 'canManageUsers'$$, 'a missing flag'),
  ($$permissions || '{"canFly": true}'$$, 'an unknown flag'),
  ($$permissions || '{"canManageUsers": "true"}'$$, 'a flag as text'),
  ($$permissions || '{"canManageUsers": null}'$$, 'a null flag'),
  ($$'[]'$$, 'a list'),
  ($$to_jsonb(permissions::text)$$, 'JSON inside a string')
) sample (typed, description);

insert into admin_users (user_id, role) values (tests.person('hai'), 'Editor');
select is((select permissions from admin_users where email = 'hai@example.test'),
  (select permissions from admin_presets where role = 'Editor'), 'a row added there gets its address and its preset');

select throws_ok(statement, 'PT409', 'last_admin', 'the last Admin cannot be ' || description) from (values
  ($$ update admin_users set is_locked = true $$, 'locked'),
  ($$ update admin_users set permissions = permissions || '{"canManageUsers": false}' $$, 'stripped of the flag'),
  ($$ delete from admin_users $$, 'removed'),
  ($$ update profiles set is_suspended = true where id = tests.id('an') $$, 'suspended')
) attempt (statement, description);

select tests.be_operator();
update auth.users set email = 'New@example.test' where id = tests.id('an');
update auth.users set email = 'an@example.test' where id = tests.person('mallory');
select throws_ok($$ update activity_log set actor_email = null $$, '42501', 'append_only', 'not even the database owner edits the log');
select throws_ok($$ truncate activity_log $$, '42501', 'append_only', 'or empties it');

select tests.be('an');
select isnt_empty($$ select from admin_users where email = 'new@example.test' $$, 'rights stay with the account when its address changes');
select tests.be('mallory');
select is(my_access() -> 'admin', 'null', 'and whoever takes the old address gains nothing');

select * from finish();
rollback;
