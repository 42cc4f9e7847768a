create type public.invitation_kind as enum ('admin', 'owner', 'member', 'customer');

create table public.invitations (
  id uuid primary key default gen_random_uuid(),
  kind public.invitation_kind not null,
  email text not null check (private.is_email(email)),
  business_id uuid references public.businesses on delete cascade,
  module text references public.modules,
  admin_role public.admin_role,
  admin_permissions jsonb check (admin_permissions is null or private.is_admin_permissions(admin_permissions)),
  role_ids uuid[] check (cardinality(role_ids) between 1 and 20),
  branch_id uuid,
  customer_link_id uuid,
  invited_by uuid references public.profiles on delete cascade,
  created_at timestamptz not null default private.now(),
  expires_at timestamptz not null default private.now() + interval '7 days',
  accepted_at timestamptz,
  revoked_at timestamptz,
  foreign key (business_id, branch_id) references public.branches (business_id, id) on delete cascade,
  foreign key (business_id, customer_link_id) references public.customer_links (business_id, id) on delete cascade,
  constraint invitations_kind_check check (
    (kind = 'admin') = (business_id is null)
    and (kind = 'admin') = (admin_role is not null and admin_permissions is not null)
    and (kind = 'admin') = (module is null)
    and (kind = 'member') = (role_ids is not null)
    and (kind = 'member' or (kind = 'customer') = (customer_link_id is not null))
    and (kind = 'admin' or invited_by is not null)
  )
);
create unique index invitations_pending_key on public.invitations (email, kind, business_id, module)
  nulls not distinct where accepted_at is null and revoked_at is null;
create index on public.invitations (business_id, branch_id);
create index on public.invitations (business_id, customer_link_id);
create index on public.invitations (kind, created_at);
create index on public.invitations (invited_by);
create index on public.invitations (module);
comment on table public.invitations is 'How admins, owners and members join, and how a customer links an account.';
comment on column public.invitations.module is 'The module whose managers see it. core for an owner''s, and for roles in several modules.';
comment on column public.invitations.role_ids is 'Checked against the sender''s rights again when the invitation is accepted.';
comment on column public.invitations.customer_link_id is 'The card to link; on a member''s invitation, the customer who is being hired.';
comment on column public.invitations.invited_by is 'Null only for the first Admin, whom the operator invites.';

create trigger tidy before insert on public.invitations for each row execute function private.tidy('email:email');
create trigger log_activity after insert or update on public.invitations for each row
  when (new.kind in ('admin', 'owner')) execute function private.log_activity('invited_by', 'module');
create trigger audit after insert or update on public.invitations for each row when (new.kind = 'member')
  execute function private.audit('row', 'duty:team_invite', 'invited_by', 'admin_role', 'admin_permissions', 'customer_link_id');
create trigger announce after insert or update on public.invitations for each row when (new.kind = 'member')
  execute function private.announce('row', 'duty:team_invite', 'team');

alter table public.invitations enable row level security;

create policy select_managed on public.invitations for select to authenticated using (
  kind = 'admin' and (select private.has_flag('canManageUsers'))
  or kind = 'owner' and (select private.has_flag('canManageBusinesses'))
  or kind = 'member' and business_id = any ((select private.businesses_with('core.team.manage'))::uuid[])
  or kind = 'member' and business_id = any ((select private.businesses_with('team_invite'))::uuid[])
    and (business_id, module) in (select business_id, module from private.rights_to('team_invite') where scope = 'all')
  or kind = 'customer' and business_id = any ((select private.businesses_with('customers_update'))::uuid[])
    and (business_id, module) in (select business_id, module from private.rights_to('customers_update') where scope = 'all')
);

grant select on public.invitations to authenticated, service_role;
