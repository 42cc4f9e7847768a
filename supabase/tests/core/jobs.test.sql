-- A job that fails for one business is recorded, and stops nothing else.
begin;
select plan(14);

select tests.business('Hỏng', 'lan'), tests.business('Lành', 'mai'), tests.admin('an', 'Admin'), tests.admin('mod', 'Moderator');

create table private.chores (business_id uuid, amount text, is_done boolean default false);
insert into private.chores values (tests.id('Hỏng'), '1'), (tests.id('Hỏng'), 'a secret'), (tests.id('Lành'), '1');
create function private.with_chores() returns setof uuid language sql as 'select business_id from private.chores where not is_done';
create function private.do_chores(uuid) returns void
language sql as 'update private.chores set is_done = amount::int > 0 where business_id = $1';
delete from private.jobs where key <> 'mail';
insert into private.jobs (key, due_function, run_function, name_vi, name_en) values
  ('chores', 'with_chores', 'do_chores', 'Việc vặt', 'Chores'), ('broken', 'missing', 'do_chores', 'Hỏng', 'Broken');

create function pg_temp.failing() returns setof text
language sql as $$
  select concat_ws(', ', job ->> 'name_en', job ->> 'business_name', job ->> 'error')
  from jsonb_array_elements(platform_health() -> 'failing_jobs') job;
$$;
grant execute on function pg_temp.failing to authenticated;

select tests.be_service(), report_jobs('{"mail": "No route to the mail server"}');
select is(prune(), '{"done": 1, "failed": 1}', 'a run goes on past a failure');
select tests.be_operator();
select bag_eq('select business_id from private.chores where is_done', array[tests.id('Lành')], 'the other business is served, and the failed work is undone whole');
select tests.be('an');
select bag_eq('select pg_temp.failing()', array[
  'Chores, Hỏng, bad data (22P02)', 'Broken, function private.missing() does not exist (42883)', 'Sending mail, No route to the mail server'
], 'an Admin sees each failure, without the values of the business');
select tests.be('mod');
select throws_ok('select pg_temp.failing()', '42501', null, 'a Moderator does not');
select throws_ok($$ select run_job('chores', tests.id('Lành')) $$, '42501', null, 'and no account runs a job');

select tests.be_operator();
update private.chores set is_done = false;
select tests.be_service(), tests.travel('1 hour');
select results_eq('select business_id from due_jobs()', array[tests.id('Lành'), tests.id('Hỏng')], 'what fails goes last');
select prune();
select tests.be_operator();
select is((select ran_at - failing_since from private.job_runs where job = 'chores' and error is not null), interval '1 hour',
  'and keeps the time of its first failure');

delete from private.chores where business_id = tests.id('Hỏng');
update private.jobs set due_function = 'with_chores' where key = 'broken';
select tests.be_service(), report_jobs('{"mail": null}');
select is(prune(), '{"done": 1}', 'it is tried again though no longer due');
select tests.be('an');
select is_empty('select pg_temp.failing()', 'and a success clears each failure');

select tests.be_service();
delete from businesses where id = tests.id('Lành');
select is(run_job('chores', tests.id('Lành')), 'done', 'a business that was deleted meanwhile is no failure');
select throws_ok(format('select run_job(%s)', arguments), 'PT422', 'unknown_job', claim) from (values
  ($$ 'nothing' $$, 'an unknown job is refused'),
  ($$ 'mail' $$, 'as is one that the database does not run'),
  ($$ 'chores' $$, 'and a business''s job without its business')
) wrong (arguments, claim);
select throws_ok($$ select report_jobs('{"nothing": null}') $$, '23503', null, 'only known jobs are reported');

select * from finish();
rollback;
