-- Deriving rights opens a dozen tables, which costs more than most lists do. So policies read this
-- copy, which is rewritten by the very statement that changes a right.
create table private.rights (
  user_id uuid,
  business_id uuid references public.businesses on delete cascade,
  module text not null,
  permission text,
  scope public.scope,
  branch_id uuid,
  primary key (user_id, permission, business_id, scope) include (branch_id)
);
create index on private.rights (business_id, user_id);
comment on table private.rights is 'The rows of derived_rights. Only refresh_rights() writes here.';
comment on column private.rights.branch_id is 'Set where the scope is branch.';

-- `offset 0`, or a plan made while there were few rights would go on hashing all of them.
create view private.derived_duties with (security_invoker) as
  select distinct r.user_id, r.business_id, d.module, d.duty, held.scope, case held.scope when 'branch' then r.branch_id end as branch_id
  from private.rights r
  join public.module_duties d using (permission),
  lateral (
    select case
      when d.beyond_own is null or exists (
        select from private.rights x where x.user_id = r.user_id and x.permission = d.beyond_own and x.business_id = r.business_id
        offset 0
      )
      then r.scope else 'own'
    end
  ) held (scope);
comment on view private.derived_duties is 'What each person''s rights come to in the shared tables. Read its copy, private.duties.';

create table private.duties (
  user_id uuid,
  business_id uuid references public.businesses on delete cascade,
  module text,
  duty public.duty,
  scope public.scope,
  branch_id uuid,
  primary key (user_id, duty, business_id, module, scope) include (branch_id)
);
create index on private.duties (business_id);
comment on table private.duties is 'The rows of derived_duties. Only refresh_rights() writes here.';

create table private.rights_refreshes (
  business_id uuid primary key references public.businesses on delete cascade,
  refreshed_at timestamptz not null default private.now()
);
comment on table private.rights_refreshes is
  'A refresh first updates its business''s row. So it waits for the one before it, and under repeatable read fails rather than copy an old state.';

alter table private.rights enable row level security;
alter table private.duties enable row level security;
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
