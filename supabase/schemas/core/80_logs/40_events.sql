create table public.events (
  id bigint primary key generated always as identity,
  xid xid8 not null default pg_current_xact_id(),
  created_at timestamptz not null default private.now(),
  business_id uuid not null references public.businesses on delete cascade,
  module text not null,
  topic text not null check (length(topic) <= 60),
  entity_id uuid,
  permission text not null,
  branch_id uuid,
  assignee_id uuid,
  is_unassigned boolean not null default false,
  recipient_id uuid
);
create index on public.events (business_id, xid);
create index on public.events (recipient_id, xid) where recipient_id is not null;
create index on public.events (created_at);
comment on table public.events is 'What changed, without its values, so that open pages know what to fetch again. Kept for 7 days.';
comment on column public.events.permission is 'The permission that reads the thing itself.';
comment on column public.events.branch_id is 'Reaches those who hold the permission in this branch.';
comment on column public.events.assignee_id is 'Reaches this user if they hold the permission at the scope own.';
comment on column public.events.is_unassigned is 'Reaches all who hold the permission at the scope own.';
comment on column public.events.recipient_id is 'Reaches this user without any permission: the customer whose thing it is.';

alter table public.events enable row level security;

-- The last way in is a platform Admin's, to the news of a listing.
create policy select_permitted on public.events for select to authenticated using (
  recipient_id = (select private.caller())
  or business_id = any ((select private.my_businesses())::uuid[]) and (
    (business_id, permission) in (select business_id, key from private.my_rights() where scope = 'all')
    or (branch_id, permission) in (select branch_id, key from private.my_rights())
    or (is_unassigned or assignee_id = (select private.caller()))
      and (business_id, permission) in (select business_id, key from private.my_rights() where scope = 'own')
  )
  or business_id = any ((select private.businesses_with('business_update'))::uuid[])
    and permission in (select key from private.my_rights() where business_id is null)
);

grant select on public.events to authenticated, service_role;
