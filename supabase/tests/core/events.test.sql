-- Who may hear of what. Delivery across transactions is tested through the API.
begin;
select plan(10);

select tests.business('Tiệm', 'lan', '{salon,restaurant}'), tests.branch('Tiệm', 'Huế'), tests.branch('Tiệm', 'Vinh');
select tests.hire('Tiệm', 'mai', '{salon.staff}'), tests.hire('Tiệm', 'tu', '{restaurant.kitchen}', 'Huế');
select tests.admin('an', 'Admin'), tests.admin('minh', 'Moderator');

delete from events;
insert into events (business_id, topic, module, permission, branch_id, assignee_id, is_unassigned, recipient_id)
select tests.id('Tiệm'), topic, split_part(permission, '.', 1), permission, tests.id(branch), tests.id(assignee), topic = 'unassigned', tests.id(recipient)
from (values
  ('hers', 'salon.bookings.read', null, 'mai', 'guest'),
  ('a colleague''s', 'salon.bookings.read', null, 'hoa', null),
  ('unassigned', 'salon.bookings.read', null, null, null),
  ('in Huế', 'restaurant.kitchen.queue.read', 'Huế', null, null),
  ('in Vinh', 'restaurant.kitchen.queue.read', 'Vinh', null, null),
  ('a bill in Huế', 'restaurant.cashier.unpaid.read', 'Huế', null, null)
) event (topic, permission, branch, assignee, recipient);

select tests.be('lan');
select is((select count(*) from events), 6::bigint, 'the owner hears everything');
select throws_ok($$ select poll_events(tests.id('Tiệm'), 'yesterday') $$, 'PT422', 'invalid_cursor', 'a malformed cursor is named');
select set_config('tests.cursor', poll_events(tests.id('Tiệm')) ->> 'cursor', true), tests.travel('25 hours');
select is(poll_events(tests.id('Tiệm'), current_setting('tests.cursor')) -> 'reset', 'true', 'a stale one asks the page to start over');

select tests.be('mai');
select bag_eq('select topic from events', array['hers', 'unassigned'], 'own reaches what is hers or nobody''s');
select tests.be('tu');
select bag_eq('select topic from events', array['in Huế'], 'branch reaches that permission in that branch');
select tests.be('guest');
select bag_eq('select topic from events', array['hers'], 'a customer hears of their own');
select tests.be('an');
select open_support_session(tests.id('Tiệm'), 'Hỗ trợ');
select bag_eq('select topic from events', array['hers', 'a colleague''s', 'unassigned'], 'an Admin in a support session hears the salon and not the restaurant');
select tests.be('minh');
select is_empty('select from events', 'a Moderator hears nothing');

select tests.be('lan');
select set_module(tests.id('Tiệm'), 'salon', false);
select tests.be('mai');
select is_empty('select from events', 'off silences the module for staff');
select tests.be('an');
select is_empty('select from events', 'and for the platform');

select * from finish();
rollback;
