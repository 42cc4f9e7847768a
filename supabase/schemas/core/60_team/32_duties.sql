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

alter table private.duties enable row level security;
