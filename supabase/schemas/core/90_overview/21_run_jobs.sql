-- The businesses for which a job has work, or one null for the platform. One that failed stays due until it succeeds.
create function private.due_for(p_job private.jobs) returns setof uuid
language plpgsql set search_path = '' as $$
declare
  v_ids uuid[] := '{null}';
begin
  if p_job.due_function is not null then
    execute format('select array(select private.%I())', p_job.due_function) into v_ids;
    -- A row with no business is an earlier failure of that question.
    delete from private.job_runs where job = p_job.key and business_id is null;
  end if;
  return query select unnest(v_ids) union select business_id from private.job_runs where job = p_job.key and error is not null;
exception when others or query_canceled then
  perform private.record_job_failure(p_job.key, null, sqlstate, sqlerrm);
end $$;

-- Those that waited longest come first, and those that fail last.
create function private.due_jobs() returns table (job text, business_id uuid)
language sql security definer set search_path = '' as $$
  insert into private.last_upkeep (ran_at) values (private.now())
  on conflict (is_only_row) do update set ran_at = excluded.ran_at;

  select j.key, due.id
  from private.jobs j cross join private.due_for(j) due (id)
  left join private.job_runs last on last.job = j.key and last.business_id is not distinct from due.id
  where j.run_function is not null
  order by last.error is not null, last.ran_at nulls first, j.key, due.id
  limit 500;
$$;

create type public.job_outcome as enum ('done', 'busy', 'failed');

-- People come first: a job that meets a lock gives up, and is due again at the next run.
create function private.run_job(p_job text, p_business_id uuid) returns public.job_outcome
language plpgsql security definer set search_path = '' set lock_timeout = '10ms' as $$
declare
  v_job private.jobs := (select j from private.jobs j where key = p_job);
begin
  if v_job.run_function is null or (v_job.due_function is null) <> (p_business_id is null) then
    perform private.fail('PT422', 'unknown_job', 'job');
  end if;

  begin
    execute format('select private.%I(%s)', v_job.run_function, case when p_business_id is not null then '$1' end)
    using p_business_id;
    perform private.record_job(p_job, p_business_id, null);
    return 'done';
  exception
    when lock_not_available then
      return 'busy';
    when others or query_canceled then
      perform private.record_job_failure(p_job, p_business_id, sqlstate, sqlerrm);
      return 'failed';
  end;
end $$;

-- One transaction keeps each business's locks to its end, so upkeep calls the two functions above instead.
create function private.prune() returns jsonb
language sql security definer set search_path = '' as $$
  select coalesce(jsonb_object_agg(outcome, runs), '{}') from (
    select private.run_job(job, business_id) as outcome, count(*) as runs from private.due_jobs() group by 1
  ) counted;
$$;

grant execute on function private.due_jobs, private.run_job, private.prune to service_role;
