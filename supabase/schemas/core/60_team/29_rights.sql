-- Deriving rights opens a dozen tables, which costs more than most lists do. So policies read this
-- copy, which is rewritten by the very statement that changes a right.
create table private.rights (
  user_id uuid,
  business_id uuid references public.businesses on delete cascade,
  module text,
  key text,
  scope public.scope not null,
  branch_id uuid,
  is_narrowed boolean not null,
  expires_at timestamptz,
  primary key (user_id, key, business_id, module, expires_at)
);
create index on private.rights (business_id, user_id);
comment on table private.rights is 'Who holds which permission or duty in which business. Only refresh_rights() writes here.';
comment on column private.rights.branch_id is 'Set where the scope is branch.';
comment on column private.rights.is_narrowed is 'One of this permission''s duties lacks its beyond_own, so it does not open every row.';
comment on column private.rights.expires_at is 'The end of the support session that gives it, or else infinity.';

alter table private.rights enable row level security;

create view private.team_rights with (security_invoker) as
  select user_id, business_id, module, key, scope, branch_id from private.rights where expires_at = 'infinity';
comment on view private.team_rights is 'What people hold as owners and members.';

create view private.standing_keys with (security_invoker) as
  with permission as (
    select p.module, p.key from public.permissions p join public.modules m on m.key = p.module where p.is_open_to_platform and not m.is_trade
  )
  select module, key from permission
  union all
  select d.module, d.duty from public.module_duties d join permission p on p.key = d.permission;
comment on view private.standing_keys is 'What a platform Admin holds in every business, with no support session: its listing.';

create view private.held_rights with (security_invoker) as
  select user_id, business_id, module, key, scope, branch_id, is_narrowed
  from private.rights where expires_at = 'infinity' or expires_at > (select private.now())
  union all
  select a.user_id, null, k.module, k.key, 'all', null, false
  from public.admin_users a, private.standing_keys k where private.person_has_flag(a.user_id, 'canManageBusinesses', true);
comment on view private.held_rights is 'What everybody holds at this moment. A null business is every business.';
