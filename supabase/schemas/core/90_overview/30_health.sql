create function private.platform_health() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require_flag('canUseAdminTools');
  return jsonb_build_object(
    'now', private.now(),
    'upkeep_ran_at', (select ran_at from private.last_upkeep),
    'failing_jobs', array(
      select jsonb_build_object(
        'id', r.id, 'name_vi', j.name_vi, 'name_en', j.name_en, 'business_name', b.name, 'since', r.failing_since, 'error', r.error
      )
      from private.job_runs r join private.jobs j on j.key = r.job left join public.businesses b on b.id = r.business_id
      where r.error is not null order by r.failing_since, r.id limit 50
    ),
    'files_to_remove', (select count(*) from private.file_removals where due_at <= (select private.now())),
    'mail', (
      select jsonb_build_object(
        'queued', count(*) filter (where status = 'queued'),
        'retrying', count(*) filter (where status = 'queued' and last_error is not null),
        'failed', count(*) filter (where status = 'failed'),
        'sent_last_day', count(*) filter (where sent_at > (select private.now()) - interval '1 day'),
        'oldest_queued_at', min(created_at) filter (where status = 'queued')
      )
      from public.mail_outbox
    )
  );
end $$;

-- Only what the API's roles ran: Postgres has replaced the values in those with $1, $2 and so on.
create function private.slowest_queries() returns table (query text, calls bigint, mean_ms numeric, max_ms numeric)
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require_flag('canUseAdminTools');
  return query
    select left(s.query, 2000), s.calls, round(s.mean_exec_time::numeric, 2), round(s.max_exec_time::numeric, 2)
    from extensions.pg_stat_statements s
    where s.userid::regrole::text in ('anon', 'authenticated', 'service_role') and s.query ~* '^\s*(select|with|insert|update|delete)'
    order by s.mean_exec_time desc limit 20;
end $$;

grant execute on function private.platform_health, private.slowest_queries to authenticated;
