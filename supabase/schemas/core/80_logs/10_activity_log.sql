create type public.change_action as enum ('insert', 'update', 'delete');

create table public.activity_log (
  id bigint primary key generated always as identity,
  created_at timestamptz not null default private.now(),
  actor_id uuid,
  actor_email text,
  entity text not null,
  entity_id uuid,
  action public.change_action not null,
  label text,
  before jsonb,
  after jsonb
);
create index on public.activity_log (created_at);
comment on table public.activity_log is 'What the platform team did. Written by triggers, and append-only.';
comment on column public.activity_log.actor_id is 'Null for an operator: the dashboard, SQL or the secret key.';
comment on column public.activity_log.label is 'The name of the row; for work inside a business, the name of that business.';

create trigger append_only before update or delete on public.activity_log
  for each row execute function private.append_only();
create trigger never_truncate before truncate on public.activity_log execute function private.append_only();

alter table public.activity_log enable row level security;

create policy select_flagged on public.activity_log for select to authenticated
  using ((select private.has_flag('canViewActivityLog')));

grant select on public.activity_log to authenticated, service_role;
