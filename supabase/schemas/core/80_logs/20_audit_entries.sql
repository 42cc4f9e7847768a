create table public.audit_entries (
  id bigint primary key generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  module text not null,
  created_at timestamptz not null default private.now(),
  actor_id uuid,
  actor_name text,
  actor_email text,
  by_platform boolean not null,
  entity text not null,
  entity_id uuid,
  action public.change_action not null,
  support_session_id uuid,
  unique (business_id, id, module)
);
create index on public.audit_entries (business_id, created_at, id) include (module);
create index on public.audit_entries (actor_id);
create index on public.audit_entries (support_session_id) where support_session_id is not null;
comment on table public.audit_entries is 'Who changed what in a business. Written by triggers, and append-only.';
comment on column public.audit_entries.support_session_id is 'The support session in which it was made, or that it opens or ends.';
comment on column public.audit_entries.actor_email is 'Kept only for the business''s own people.';

create trigger append_only before update or delete on public.audit_entries
  for each row execute function private.append_only();
create trigger never_truncate before truncate on public.audit_entries execute function private.append_only();

-- Work inside a business is admin activity too, but its values are not the platform's to keep.
create function private.log_platform_work() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  insert into public.activity_log (actor_id, actor_email, entity, entity_id, action, label)
  select new.actor_id, p.email, new.entity, new.entity_id, new.action, b.name
  from public.profiles p, public.businesses b where p.id = new.actor_id and b.id = new.business_id;
  return null;
end $$;

-- businesses has an activity trigger of its own, and the platform sets modules only in creating one.
create trigger log_platform_work after insert on public.audit_entries for each row
  when (new.by_platform and new.entity not in ('businesses', 'business_modules'))
  execute function private.log_platform_work();

alter table public.audit_entries enable row level security;

create policy select_on_duty on public.audit_entries for select to authenticated using (
  business_id = any ((select private.businesses_with('audit_read'))::uuid[])
  and (business_id, module) in (select business_id, module from private.rights_to('audit_read') where scope = 'all')
);

grant select on public.audit_entries to authenticated, service_role;
