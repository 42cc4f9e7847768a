create type public.refusal_source as enum ('page', 'function');

create table public.refusals (
  id bigint primary key generated always as identity,
  created_at timestamptz not null default private.now(),
  business_id uuid references public.businesses on delete cascade,
  module text,
  user_id uuid not null references public.profiles on delete cascade,
  user_email text,
  permission text references public.permissions,
  source public.refusal_source not null,
  action text not null check (length(action) between 1 and 200)
);
create index on public.refusals (business_id, created_at);
create index on public.refusals (user_id);
create index on public.refusals (permission);
comment on table public.refusals is 'Refused attempts, kept for 180 days. Those without a business concern the platform.';
comment on column public.refusals.user_email is 'In a business, kept only for its own members: a stranger''s address is not its to learn.';

alter table public.refusals enable row level security;

create policy select_on_duty on public.refusals for select to authenticated using (
  business_id is null and (select private.has_flag('canViewActivityLog'))
  or business_id = any ((select private.businesses_with('refusals_read'))::uuid[])
    and (business_id, module) in (select business_id, module from private.rights_to('refusals_read') where scope = 'all')
);

grant select on public.refusals to authenticated, service_role;

create function private.add_refusal(p_permission text, p_business_id uuid, p_source public.refusal_source, p_action text)
returns void
language plpgsql set search_path = '' as $$
declare
  v_caller uuid := private.require_caller();
  v_module text := (select module from public.permissions where key = p_permission);
  v_business_id uuid := (select id from public.businesses where id = p_business_id and v_module is not null);
begin
  perform private.spend('refusal', v_caller::text);

  insert into public.refusals (business_id, module, user_id, user_email, permission, source, action)
  select
    v_business_id, v_module, id,
    case when v_business_id is null
      or exists (select from public.members where business_id = v_business_id and user_id = v_caller) then email end,
    (select key from public.permissions where key = p_permission), p_source, left(private.tidy_line(p_action), 200)
  from public.profiles where id = v_caller;
end $$;

-- A page's word is not trusted: nothing is stored unless the caller really lacks the permission.
create function private.report_refusal(p_permission text, p_action text, p_business_id uuid) returns boolean
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_caller();
  if not exists (
    select from public.permissions
    where key = p_permission and case holder
      when 'admin' then not private.has_flag(admin_flag)
      when 'business' then p_business_id is not null and private.scope_in(p_business_id, key) is null
    end
  ) then
    return false;
  end if;
  perform private.add_refusal(p_permission, p_business_id, 'page', p_action);
  return true;
end $$;

create function private.record_refusal(p_actor_id uuid, p_permission text, p_action text, p_business_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.act_as(p_actor_id);
  perform private.add_refusal(p_permission, p_business_id, 'function', p_action);
end $$;

grant execute on function private.report_refusal to authenticated;
grant execute on function private.record_refusal to service_role;
