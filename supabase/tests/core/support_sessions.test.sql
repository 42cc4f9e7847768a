-- A salon's records open to a platform Admin for an hour, with a reason, in sight of its owner.
begin;
select plan(44);

select tests.salon(), tests.admin('quan', 'Admin'), tests.admin('thu', 'Admin'), tests.admin('mod', 'Moderator');
select tests.admin('binh2', 'Admin', '{"canManageBusinesses": false}'), tests.business('Spa', 'ba', '{salon}');
select tests.be('lan');
select set_module(tests.id('Salon'), 'shop', true), tests.keep('booking', tests.desk('Cut by An', '10:00'));
select collect_cash(create_charge(tests.id('Salon'), 'salon', 'Gội', 50000, gen_random_uuid()), gen_random_uuid());
select save_salon_staff(tests.id('Salon'), tests.id('An'), 'An', phone => '0912000111');
select tests.business('Nail', 'tu', '{}');
select tests.be('tu'), tests.keep('listed', save_team_member(tests.id('Nail'), 'Tú', phone => '0912000222'));

create temp view seen with (security_invoker) as
  select distinct kind from (
    select 'booking', business_id from appointments union all select 'bill', business_id from bills
    union all select 'payment', business_id from payments union all select 'card', business_id from customer_links
    union all select 'staff', business_id from salon_staff union all select 'settings', business_id from salon_settings
    union all select 'news', business_id from events where module = 'salon' or topic = 'appointments'
    union all select 'contact', business_id from team_member_contacts
    union all select 'shop', business_id from shop_settings union all select 'audit', business_id from audit_entries
  ) readable (kind, business_id) where business_id in (tests.id('Salon'), tests.id('Spa'));
grant select on seen to authenticated;
prepare opening as select open_support_session(tests.id('Salon'), 'Chủ tiệm nhờ dời lịch');

select tests.be('quan');
select is_empty('table seen', 'with no session an Admin reads no record of a salon');
select is((select sum(bookings) from business_figures(tests.id('Salon'))), 0::numeric, 'nor how many bookings it takes');
select is(tests.my_scope('Salon', 'manage_services'), 'all', 'though its listing is theirs to edit');
select lives_ok($$ select save_team_member(tests.id('Salon'), 'An', 'Thợ chính', team_member_id => tests.id('An')) $$, 'with the people shown on it');
select throws_ok($$ select save_team_member(tests.id('Salon'), 'An', phone => '0912000999', team_member_id => tests.id('An')) $$,
  '42501', 'permission_denied', 'but not their phones');
select results_eq($$ select phone from team_member_contacts where business_id = tests.id('Nail') $$, array['+84912000222'], 'as it may in a mere listing');
select save_team_member(tests.id('Nail'), 'Tú', team_member_id => tests.kept('listed'));
select is_empty($$ select from team_member_contacts where business_id = tests.id('Nail') and phone is not null $$, 'where it can clear one too');
select throws_ok($$ select set_salon_booking_status(tests.kept('booking'), 'cancelled') $$, '42501', 'permission_denied',
  'and the listing''s manage_appointments changes no booking');
select throws_ok($$ select open_support_session(tests.id('Salon'), ' ') $$, 'PT422', 'reason_required', 'a session needs a reason');
select throws_ok($$ select open_support_session(gen_random_uuid(), 'Thử') $$, 'PT404', 'business_not_found', 'and a business');
select tests.be('mod');
select throws_ok('opening', '42501', 'permission_denied', 'a Moderator opens none');
select tests.be('binh2');
select throws_ok('opening', '42501', 'permission_denied', 'nor an Admin without the flag');
select tests.be('lan');
select throws_ok('opening', '42501', 'permission_denied', 'nor the owner');

select tests.be('quan');
select tests.keep('session', open_support_session(tests.id('Salon'), 'Chủ tiệm nhờ dời lịch'));
select results_eq('opening', array[tests.kept('session')], 'opening again gives the one that runs');
select bag_eq('table seen', '{booking,bill,payment,card,staff,settings,news,contact}'::text[], 'it opens the salon, and not the shop or the audit log');
select is((select sum(bookings) from business_figures(tests.id('Salon'))), 1::numeric, 'with its figures');
select results_eq($$ select phone from team_member_contacts where team_member_id = tests.id('An') $$, array['+84912000111'], 'and a phone that the edit left alone');
select is_empty($$ select from salon_settings where business_id = tests.id('Spa') $$, 'and no other salon');
select is(tests.my_scope('Salon', 'salon.payments.configure'), null, 'nor payment credentials');
select throws_ok($$ select invite_member(tests.id('Salon'), 'x@example.test', tests.roles('salon.staff')) $$, '42501', 'permission_denied',
  'it hands out no rights');
select is(grantable(tests.id('Salon')), '{"role_ids": [], "permissions": {}}', 'and offers none');
select is(my_access(tests.id('Salon')) #>> '{businesses,0,support_session,id}', tests.kept('session')::text, 'my_access() names the session');
select lives_ok($$ select update_salon_booking(tests.kept('booking'), tests.at('15:00')) $$, 'the Admin moves a booking');
select tests.be('thu');
select is_empty('table seen', 'another Admin gains nothing');
select is_empty('select from support_sessions', 'does not see the session');
select throws_ok($$ select end_support_session(tests.kept('session')) $$, '42501', 'permission_denied', 'and cannot end it');
select tests.be('an');
select throws_ok($$ select end_support_session(tests.kept('session')) $$, '42501', 'permission_denied', 'nor can a stylist');

select tests.be('lan');
select throws_ok($$ select link_salon_staff(tests.id('Binh'), tests.id('quan')) $$, 'PT404', 'member_not_found', 'a session makes nobody a colleague');
select results_eq('select reason from support_sessions', array['Chủ tiệm nhờ dời lịch'], 'the owner reads the reason');
select set_has($$ select entity from audit_log where support_session_id = tests.kept('session') and by_platform $$,
  $$ values ('support_sessions'), ('appointments') $$, 'and, in the audit log, the session with what was changed in it');
select end_support_session(tests.kept('session'));
select lives_ok($$ select end_support_session(tests.kept('session')) $$, 'she ends it, twice to no harm');
select tests.be('quan');
select is_empty('table seen', 'which closes the salon at once');

select tests.keep('second', open_support_session(tests.id('Salon'), 'Lần nữa'));
select isnt(tests.kept('second'), tests.kept('session'), 'the next one is a new session');
select tests.be_operator();
select is((select count(*) from mail_outbox where template = 'support_session' and recipient = 'lan@example.test'), 2::bigint, 'the owner is mailed of each');
update private.clock set shift = shift + '59 minutes';
select tests.be('quan');
select isnt_empty('table seen', 'it runs for an hour');
select set_config('tests.stamp', poll_events(tests.id('Salon')) ->> 'access', true);
select tests.be_operator();
update private.clock set shift = shift + '1 minute';
select is_empty('table private.stale_rights', 'its end needs no refresh');
select tests.be('quan');
select is_empty('table seen', 'and ends by the clock');
select throws_ok($$ select set_salon_booking_status(tests.kept('booking'), 'cancelled') $$, '42501', 'permission_denied', 'in functions too');
select isnt(poll_events(tests.id('Salon')) ->> 'access', current_setting('tests.stamp'), 'which an open page learns at its next poll');

select open_support_session(tests.id('Salon'), 'Lần ba');
select tests.be('thu');
update admin_users set is_locked = true where user_id = tests.id('quan');
update admin_users set is_locked = false where user_id = tests.id('quan');
select tests.be('quan');
select is_empty('table seen', 'locking its Admin ends a session for good');

select open_support_session(tests.id('Salon'), 'Lần bốn');
select tests.be('thu');
select set_user_suspended(tests.id('quan'), true), set_user_suspended(tests.id('quan'), false);
select tests.be('quan');
select is_empty('table seen', 'so does suspending them');

select tests.keep('last', open_support_session(tests.id('Salon'), 'Lần cuối'));
select end_support_session(tests.kept('last'));
select is_empty('table seen', 'an Admin ends their own');

select open_support_session(tests.id('Salon'), 'Rồi xoá tài khoản');
select tests.be_operator();
select lives_ok($$ delete from auth.users where id = tests.id('quan') $$, 'an Admin''s account can go in the middle of one');
select tests.be('lan');
select is((select count(*) from support_sessions), 6::bigint, 'and the owner keeps the record of them all');

select * from finish();
rollback;
