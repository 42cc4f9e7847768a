create table public.support_sessions (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  admin_id uuid references public.profiles on delete set null,
  admin_name text,
  reason text not null check (length(reason) <= 300),
  created_at timestamptz not null default private.now(),
  ends_at timestamptz not null default private.now() + interval '1 hour'
);
create index on public.support_sessions (business_id, ends_at);
create index on public.support_sessions (admin_id, ends_at);
comment on table public.support_sessions is
  'An hour in which one platform Admin may work in a business''s records. Kept as long as the audit log, which refers to them.';
comment on column public.support_sessions.ends_at is 'Ending a session early moves this to that moment.';

create trigger tidy before insert on public.support_sessions for each row execute function private.tidy('reason');
create trigger audit after insert or update of ends_at on public.support_sessions
  for each row execute function private.audit('core', 'core.team.manage', 'admin_id', 'admin_name');
create trigger announce after insert or update of ends_at on public.support_sessions
  for each row execute function private.announce('core', 'core.team.manage', 'support_sessions');

alter table public.support_sessions enable row level security;

create policy select_party on public.support_sessions for select to authenticated using (
  admin_id = (select private.caller()) or business_id = any ((select private.businesses_with('core.team.manage'))::uuid[])
);

grant select on public.support_sessions to authenticated, service_role;

create view private.running_support with (security_invoker) as
  select * from public.support_sessions where admin_id is not null and ends_at > (select private.now());
comment on view private.running_support is 'The support sessions that have not ended.';
