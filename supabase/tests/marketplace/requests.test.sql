-- Appointments and support tickets: two conversations, each with two sides.
begin;
select plan(20);

select tests.business('Spa', 'lan'), tests.business('Khác', 'vy'), tests.admin('minh', 'Moderator'), tests.admin('em', 'Editor');
update private_settings set alert_email = 'desk@example.test';
insert into services (id, business_id, name, price) values (tests.id('Theirs'), tests.id('Khác'), 'Gội', 1);

select tests.be('hoa');
select throws_ok($$ select request_appointment(tests.id('Spa'), private.now() - interval '1 minute', 'Hoa', '0912345678', gen_random_uuid()) $$,
  'PT422', 'time_out_of_range', 'a time in the past is refused');
select throws_ok($$ select request_appointment(tests.id('Spa'), private.now() + '1 day', 'Hoa', '0912345678', gen_random_uuid(), tests.id('Theirs')) $$,
  'PT422', 'unknown_service', 'as is another business''s service');
select request_appointment(tests.id('Spa'), private.now() + '1 day', 'Hoa', '0912 345 678', tests.id('key')) from generate_series(1, 2);
select is((select count(*) from appointments), 1::bigint, 'a request sent twice is one');
select is(tests.rows_changed($$ update appointments set status = 'confirmed' $$), 0, 'which she cannot confirm');
select tests.keep('appointment', id) from appointments;

select tests.be('vy');
select is_empty('select from appointments', 'another owner does not see it');
select throws_ok($$ select cancel_my_appointment(tests.kept('appointment')) $$, 'PT404', 'appointment_not_found', 'or cancel it');
select tests.be('lan');
update appointments set status = 'confirmed';
select throws_ok($$ update appointments set service_id = tests.id('Theirs') $$, '23503', null, 'the owner cannot point it at another''s service');
select results_eq($$ select views, bookings from business_figures(tests.id('Spa'), 1) $$, $$ values (0::bigint, 1::bigint) $$, 'it counts as today''s booking');
select tests.be('hoa');
select cancel_my_appointment(tests.kept('appointment')), count_page_view(tests.id('Spa')), count_page_view(tests.id('Spa'));
select tests.be_visitor(), count_page_view(tests.id('Spa'));
select tests.be('lan'), count_page_view(tests.id('Spa'));
select results_eq($$ select views, bookings from business_figures(tests.id('Spa'), 1) $$, $$ values (2::bigint, 0::bigint) $$,
  'until it is cancelled; and each visitor is one view, the owner none');

select tests.keep('ticket', open_ticket(tests.id('Spa'), 'Đổi tên', 'Xin giúp'));
select throws_ok($$ select set_ticket_status(tests.kept('ticket'), 'in_progress') $$, '42501', 'permission_denied', 'only the platform takes a ticket in hand');
select tests.be('vy');
select throws_ok($$ select answer_ticket(tests.kept('ticket'), 'X') $$, '42501', 'permission_denied', 'another owner cannot join it');
select tests.be('em');
select is_empty('select from support_tickets union all select from ticket_messages', 'an Editor does not see it');

select tests.be('minh');
select throws_ok($$ select open_ticket(tests.id('Spa'), 'X', 'X') $$, '42501', 'permission_denied', 'a Moderator opens no ticket for a business');
select is(tests.rows_changed('delete from support_tickets'), 0, 'and deletes none');
select answer_ticket(tests.kept('ticket'), 'Đã đổi');
select results_eq($$ select status::text, awaits_platform from support_tickets where id = tests.kept('ticket') $$, $$ values ('in_progress', false) $$, 'his answer takes it in hand');
select set_ticket_status(tests.kept('ticket'), 'closed');
select bag_eq($$ select entity from activity_log where actor_id = tests.id('minh') $$, '{ticket_messages,support_tickets,support_tickets}'::text[], 'all of which is logged');

select tests.be('lan'), tests.travel('1 minute');
select answer_ticket(tests.kept('ticket'), 'Chưa thấy');
select is((select status from support_tickets), 'open', 'the owner''s word opens it again');
select bag_eq('select author_name, is_from_platform from ticket_messages', $$ values ('Lan', false), ('Minh', true), ('Lan', false) $$, 'each message names its side');
select throws_ok($$ update ticket_messages set body = 'X' $$, '42501', null, 'and stays as it was written');

select tests.be_service();
select bag_eq($$ select split_part(recipient, '@', 1), template, data ->> 'status' from mail_outbox where recipient like '%@example.test' $$, $$ values
  ('lan', 'appointment', 'pending'), ('hoa', 'appointment', 'confirmed'), ('lan', 'appointment', 'cancelled'),
  ('desk', 'platform_alert', null), ('lan', 'ticket_answered', null)
$$, 'each step mails the other side');

select * from finish();
rollback;
