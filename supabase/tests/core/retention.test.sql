begin;
select plan(5);

select tests.restaurant(), tests.be('mai');
select open_restaurant_session(tests.id('H1'));
select tests.be_operator();
select private.claim_key('test', tests.id('key'), '[]');
select private.queue_mail('test', status || '@example.test', '{}') from unnest('{queued,sent,failed}'::text[]) status;
update mail_outbox set status = split_part(recipient, '@', 1)::mail_status where template = 'test';

create function pg_temp.kept_after(p_days int) returns setof text
language plpgsql as $$
begin
  perform tests.travel(make_interval(days => p_days, mins => 1)), tests.be_service();
  perform run_job('retention');
  perform tests.be_operator();
  return query
    select 'key' from private.idempotency_keys where key = tests.id('key')
    union all select status::text from mail_outbox where template = 'test'
    union all select distinct 'event' from restaurant_events where business_id = tests.id('Quán');
end $$;

select bag_eq('select pg_temp.kept_after(29)', '{key,queued,sent,failed,event}'::text[], 'nothing goes early');
select throws_ok($$ delete from restaurant_events where business_id = tests.id('Quán') $$, '42501', 'append_only', 'not by hand either');
select bag_eq('select pg_temp.kept_after(30)', '{queued,sent,failed,event}'::text[], 'an idempotency key lasts 30 days');
select bag_eq('select pg_temp.kept_after(90)', '{queued}'::text[], 'mail and the floor''s events 90, but mail that waits is never dropped');

select is_empty($$
  select key from private.jobs where run_function is not null and (
    to_regprocedure(format('private.%I(%s)', run_function, case when due_function is not null then 'uuid' end)) is null
    or due_function is not null and to_regprocedure(format('private.%I()', due_function)) is null
  )
$$, 'every job names functions that exist');

select * from finish();
rollback;
