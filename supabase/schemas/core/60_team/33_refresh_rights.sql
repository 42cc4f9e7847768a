create table private.rights_refreshes (
  business_id uuid primary key references public.businesses on delete cascade,
  refreshed_at timestamptz not null default private.now()
);
comment on table private.rights_refreshes is
  'A refresh first updates its business''s row. So it waits for the one before it, and under repeatable read fails rather than copy an old state.';

alter table private.rights_refreshes enable row level security;

-- One plan serves a whole import, and must still use the indexes when the tables were small at its start.
create function private.refresh_rights(p_business_id uuid) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
begin
  insert into private.rights_refreshes (business_id) select id from public.businesses where id = p_business_id
  on conflict (business_id) do update set refreshed_at = excluded.refreshed_at;

  delete from private.rights
  where business_id = p_business_id and (user_id, permission, scope, coalesce(branch_id, business_id)) not in (
    select user_id, permission, scope, coalesce(branch_id, business_id)
    from private.derived_rights where business_id = p_business_id
  );
  insert into private.rights select * from private.derived_rights where business_id = p_business_id
  on conflict do nothing;

  delete from private.duties
  where business_id = p_business_id and (user_id, module, duty, scope, coalesce(branch_id, business_id)) not in (
    select user_id, module, duty, scope, coalesce(branch_id, business_id)
    from private.derived_duties where business_id = p_business_id
  );
  insert into private.duties select * from private.derived_duties where business_id = p_business_id
  on conflict do nothing;
end $$;

create view private.stale_rights with (security_invoker) as
  select user_id, business_id, module from (
    (table private.rights except table private.derived_rights) union all (table private.derived_rights except table private.rights)
  ) rights
  union
  select user_id, business_id, module from (
    (table private.duties except table private.derived_duties) union all (table private.derived_duties except table private.duties)
  ) duties;
comment on view private.stale_rights is 'Empty, unless somebody wrote to a team''s tables with triggers switched off.';
