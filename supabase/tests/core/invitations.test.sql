begin;
select plan(23);

select tests.admin('an', 'Admin'), tests.admin('binh', 'Admin'), tests.admin('minh', 'Moderator', '{"canManageUsers": true}');

select tests.be('an');
select throws_ok($$ select create_admin_user(tests.id('an'), 'x@example.test', 'Admin') $$,
  '42501', 'permission denied for function create_admin_user', 'a user cannot name the actor');

select tests.be_service();
select throws_ok($$ select create_admin_user(tests.id('minh'), 'x@example.test', 'Editor') $$,
  '42501', 'permission_denied', 'a Moderator with the flag invites no admin');
select throws_ok($$ select invite_first_admin('x@example.test') $$, 'PT409', 'admin_exists', 'there is only one first Admin');
select throws_ok($$ select create_admin_user(tests.id('an'), 'minh@example.test', 'Admin') $$,
  'PT409', 'already_admin', 'an invitation does not promote an admin');
select create_admin_user(tests.id('an'), ' Em@Example.test ', 'Editor', '{"canViewAnalytics": true}');
select throws_ok($$ select create_admin_user(tests.id('an'), 'em@example.test', 'Admin') $$,
  'PT409', 'already_invited', 'an address has one open invitation');

select tests.be('em');
select is(my_access() -> 'admin', 'null', 'signing up with the invited address gives nothing');
select is_empty('select from invitations', 'and shows no invitation');
select throws_ok($$ select accept_invitation('guess') $$, 'PT404', 'invitation_not_found', 'a wrong token opens nothing');

select tests.be_visitor(), set_config('tests.token', tests.token('em'), true);
select is(preview_invitation(current_setting('tests.token')) - 'expires_at',
  '{"kind": "admin", "state": "open", "email": "em@example.test", "admin_role": "Editor", "business_name": null, "roles": []}',
  'the token shows what it is for');

select tests.be('mallory');
select throws_ok($$ select accept_invitation(tests.token('em')) $$, '42501', 'invitation_for_another_address', 'a forwarded token is of no use');

select tests.be_operator();
update auth.users set email_confirmed_at = null where id = tests.id('em');
select tests.be('em');
select throws_ok($$ select accept_invitation(tests.token('em')) $$, '42501', 'invitation_for_another_address', 'nor is an unconfirmed address');
select tests.be_operator();
update auth.users set email_confirmed_at = now() where id = tests.id('em');

select tests.be('em'), tests.travel('6 days 23 hours');
select is(preview_invitation(current_setting('tests.token')) ->> 'state', 'open', 'it lasts to the seventh day');
select tests.travel('7 days');
select throws_ok($$ select accept_invitation(tests.token('em')) $$, 'PT409', 'invitation_expired', 'and no longer');

select tests.be('minh');
select throws_ok($$ select resend_invitation(tests.invitation('em')) $$, '42501', 'permission_denied', 'the Moderator cannot resend it');
select tests.be('binh');
select resend_invitation(tests.invitation('em'));
select tests.be('em');
select throws_ok($$ select accept_invitation(current_setting('tests.token')) $$, 'PT404', 'invitation_not_found', 'resending ends the old link');

select tests.be('an');
update admin_users set is_locked = true where user_id = tests.id('binh');
select tests.be('em');
select throws_ok($$ select accept_invitation(tests.token('em')) $$, 'PT409', 'invitation_void', 'it dies when its sender is locked');

select tests.be('an');
select resend_invitation(tests.invitation('em'));
select tests.be('em');
select is(accept_invitation(tests.token('em')) ->> 'kind', 'admin', 'resent by an Admin, it is accepted');
select bag_eq($$ select key from jsonb_each(my_access() #> '{admin,permissions}') where value = 'true' $$,
  array['canManagePlatformBlog', 'canViewAnalytics'], 'with the preset and the personal flag');

select tests.be('an');
delete from admin_users where user_id = tests.id('em');
select tests.be('em');
select throws_ok($$ select accept_invitation(tests.token('em')) $$, 'PT409', 'invitation_closed', 'once removed, she cannot use it again');

select tests.be_service();
select create_admin_user(tests.id('an'), 'hai@example.test', 'Editor');
select tests.be('an');
select lives_ok($$ select resend_invitation(tests.invitation('hai')) from generate_series(1, 4) $$, 'an address gets five mails an hour');
select throws_ok($$ select resend_invitation(tests.invitation('hai')) $$, 'PT429', 'rate_limited', 'and not six');
select revoke_invitation(tests.invitation('hai'));
select tests.be('hai');
select throws_ok($$ select accept_invitation(tests.token('hai')) $$, 'PT409', 'invitation_closed', 'a revoked invitation is closed');
select is(my_access() -> 'admin', 'null', 'and made no admin');

select * from finish();
rollback;
