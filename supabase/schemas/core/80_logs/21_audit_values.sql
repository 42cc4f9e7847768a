-- Apart from the entry, because reading the log does not give the right to read every value in it.
create table public.audit_values (
  entry_id bigint primary key,
  business_id uuid not null,
  module text not null,
  permission text not null,
  label text,
  before jsonb,
  after jsonb,
  names jsonb not null,
  foreign key (business_id, entry_id, module) references public.audit_entries (business_id, id, module) on delete cascade
);
create index on public.audit_values (business_id, entry_id, module);
comment on table public.audit_values is 'The values of an audit entry, for readers who hold the permission that it names.';
comment on column public.audit_values.names is 'What the ids in before and after were called at the time.';

create trigger append_only before update or delete on public.audit_values
  for each row execute function private.append_only();
create trigger never_truncate before truncate on public.audit_values execute function private.append_only();

alter table public.audit_values enable row level security;

create policy select_permitted on public.audit_values for select to authenticated using (
  business_id = any ((select private.businesses_with('audit_read'))::uuid[])
  and (business_id, module) in (select business_id, module from private.rights_to('audit_read') where scope = 'all')
  and (business_id, permission) in (select business_id, key from private.my_rights() where scope = 'all')
);

grant select on public.audit_values to authenticated, service_role;

create view public.audit_log with (security_invoker) as
  select
    e.id, e.business_id, e.module, e.created_at, e.actor_id, e.actor_name, e.actor_email, e.by_platform, e.entity, e.entity_id, e.action,
    v.entry_id is not null as has_values, v.label, v.before, v.after, v.names, e.support_session_id
  from public.audit_entries e left join public.audit_values v on v.entry_id = e.id;
comment on view public.audit_log is 'Audit entries, each with its values where the reader may see them.';

grant select on public.audit_log to authenticated, service_role;

create function private.export_audit(p_business_id uuid) returns setof public.audit_log
language plpgsql stable set search_path = '' as $$
declare
  v_modules text[] := array(select module from private.rights_to('audit_export') where business_id = p_business_id and scope = 'all');
begin
  if v_modules = '{}' then
    perform private.refuse('permission_denied', null, p_business_id);
  end if;
  return query select * from public.audit_log where business_id = p_business_id and module = any (v_modules);
end $$;

grant execute on function private.export_audit to authenticated;
