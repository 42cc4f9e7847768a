create table public.members (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  user_id uuid not null references public.profiles on delete cascade,
  is_suspended boolean not null default false,
  created_at timestamptz not null default private.now(),
  unique (user_id, business_id),
  unique (business_id, id)
);
create index on public.members (user_id) where is_suspended;
comment on table public.members is 'Who works in a business. The owner is not a member.';
comment on column public.members.is_suspended is 'The owner''s suspension, of the whole membership.';

create trigger audit after insert or update or delete on public.members
  for each row execute function private.audit('core', 'core.team.manage');
create trigger announce after insert or update or delete on public.members
  for each row execute function private.announce('core', 'core.team.manage', 'team');

alter table public.members enable row level security;

grant select on public.members to authenticated, service_role;
