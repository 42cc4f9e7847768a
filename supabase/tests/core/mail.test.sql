begin;
select plan(9);

delete from mail_outbox;
select tests.business('Salon', 'lan', '{salon}'), tests.person('mai', '{"locale": "en"}');
select tests.be('lan');
select invite_member(tests.id('Salon'), 'mai@example.test', tests.roles('salon.staff'));
select throws_ok('select from claim_mail()', '42501', 'permission denied for function claim_mail', 'a user cannot fetch tokens');

select tests.be_service();
create temp table claimed as select * from claim_mail();
select results_eq('select recipient, locale from claimed', $$ values ('mai@example.test', 'en') $$, 'mail is in its reader''s language');
select is_empty('select from claim_mail()', 'a second sender gets none of it');
select is_empty($$ select from mail_outbox m, claimed c where strpos(m::text, c.token) > 0 $$, 'the outbox holds no token');

select tests.travel('5 minutes');
select isnt_empty('select from claim_mail()', 'it comes due again if its sender dies');

select finish_mail(id, 'connection refused') from claimed;
select results_eq($$ select status::text, last_error, next_attempt_at - private.now() from mail_outbox $$,
  $$ values ('queued', 'connection refused', interval '10 seconds') $$, 'a second failure waits 10 seconds');

update mail_outbox set attempts = 40;
select finish_mail(id, 'connection refused') from claimed;
select is((select status from mail_outbox), 'failed', 'the 40th is kept as failed');

select tests.be('lan');
select invite_member(tests.id('Salon'), 'hoa@example.test', tests.roles('salon.staff'));
select revoke_invitation(tests.invitation('hoa'));
select tests.be_service();
select is_empty('select from claim_mail()', 'the mail of a revoked invitation is not sent');

select set_config('tests.token', token, true) from claimed;
select tests.be('mai');
select is(accept_invitation(current_setting('tests.token')) ->> 'kind', 'member', 'the first token works after a retry made another');

select * from finish();
rollback;
