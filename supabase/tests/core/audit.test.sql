begin;
select plan(25);

select tests.business('Tiệm', 'lan', '{shop}'), tests.hire('Tiệm', 'mai', '{shop.staff}'), tests.hire('Tiệm', 'son', '{shop.admin}');
select tests.admin('an', 'Admin');

select tests.be('lan');
insert into services (business_id, name, price) values (tests.id('Tiệm'), 'Gội đầu', 50000);
update services set price = 60000;
update services set price = 60000;
select tests.be('an');
update services set price = 70000 where business_id = tests.id('Tiệm');
select results_eq($$ select label, before, after from activity_log where entity = 'services' and actor_id = tests.id('an') $$,
  $$ values ('Tiệm', null::jsonb, null::jsonb) $$, 'the platform logs its work in a business, without the values');
select is_empty('select from audit_log', 'and does not read the business''s log');

select tests.be('lan');
select results_eq($$ select actor_name, actor_email, by_platform, label, before, after from audit_log where entity = 'services' and action = 'update' order by id $$,
  $$ values
    ('Lan', 'lan@example.test', false, 'Gội đầu', '{"price": 50000}'::jsonb, '{"price": 60000}'::jsonb),
    ('An', null, true, 'Gội đầu', '{"price": 60000}', '{"price": 70000}') $$,
  'each real change has who, before and after, and whether it was the platform');
select throws_ok('delete from audit_entries', '42501', 'permission denied for table audit_entries', 'the owner cannot erase it');

select set_member_permission(tests.member('mai'), 'shop.orders.cancel', 'deny');
select tests.be('mai');
select is_empty('select from audit_entries union all select from audit_values', 'staff read no log');
select tests.be('lan');
select set_member_permission(tests.member('mai'), 'shop.audit.view', 'all');
select tests.be('mai');
select results_eq($$ select distinct has_values, label from audit_log where entity = 'member_overrides' $$, $$ values (false, null::text) $$,
  'a reader of the log sees that rights changed, but not whose');
select throws_ok($$ select export_audit(tests.id('Tiệm')) $$, '42501', 'permission_denied', 'and exporting is another permission');
select tests.be('son');
select results_eq($$ select label, after ->> 'permission' from export_audit(tests.id('Tiệm')) where entity = 'member_overrides' order by id $$,
  $$ values ('Mai', 'shop.orders.cancel'), ('Mai', 'shop.audit.view') $$, 'who may see the team sees the values');

create temp view logs with (security_invoker) as select distinct business_id, module from audit_entries;
grant select on logs to authenticated;
select bag_eq('table logs', $$ values (tests.id('Tiệm'), 'shop') $$, 'a module''s admin reads that module''s log alone');
select tests.be_operator();
select tests.business('Quán', 'son', '{shop}');
select tests.be('son');
select bag_eq($$ select module from logs where business_id = tests.id('Tiệm') $$, array['shop'], 'though he owns another business');
select tests.be('lan');
select bag_eq('select module from logs', array['core', 'marketplace', 'shop'], 'an owner reads all of her own, and no other');
select set_module(tests.id('Tiệm'), 'shop', false);
select bag_eq('select module from logs', array['core', 'marketplace'], 'but not that of a module that is off');
select set_module(tests.id('Tiệm'), 'shop', true);
select isnt_empty($$ select from logs where module = 'shop' $$, 'until it is on again');

select tests.be_operator();
select throws_ok('update audit_values set after = null', '42501', 'append_only', 'not even the database owner edits it');
select throws_ok('delete from audit_entries', '42501', 'append_only', 'or deletes from it');

select tests.be('mai');
select is(report_refusal('shop.orders.view', '/orders', tests.id('Tiệm')), false, 'a refusal is not believed of someone who holds the permission');
select is(report_refusal('made.up', '/orders', tests.id('Tiệm')), false, 'or for a permission that does not exist');
select is(report_refusal('shop.orders.refund', '/refund', tests.id('Tiệm')), true, 'a real one is recorded');
select is_empty('select from refusals', 'where she cannot read it');
select tests.be('stranger');
select report_refusal('shop.staff.view', '/team', tests.id('Tiệm')), report_refusal('manage_users', '/admin');
select lives_ok($$ select report_refusal('core.team.manage', '/team', tests.id('Tiệm')) from generate_series(1, 58) $$, 'sixty reports an hour are taken');
select throws_ok($$ select report_refusal('manage_users', '/admin') $$, 'PT429', 'rate_limited', 'and no more');

select tests.be('son');
select results_eq('select action, user_email from refusals order by id', $$ values ('/refund', 'mai@example.test'), ('/team', null) $$,
  'the shop reviews its own refusals, without a stranger''s address');
select tests.be('an');
select results_eq($$ select action from refusals where user_id in (tests.id('stranger'), tests.id('mai')) $$, array['/admin'], 'and the platform its own');

select tests.be('stranger'), tests.travel('1 hour');
select is(report_refusal('manage_users', '/admin'), true, 'the limit ends with its hour, with no job run');
select tests.be_service(), tests.travel('181 days');
select prune();
select is_empty($$ select from refusals union all select from events where business_id = tests.id('Tiệm') $$,
  'upkeep prunes old refusals and events');

select * from finish();
rollback;
