-- The same question, as functions ask it of one business.

-- The widest scope that someone holds as the owner or a member, or null. Only this can be handed out.
create function private.person_scope(p_user_id uuid, p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
begin
  return (select max(scope) from private.team_rights where user_id = p_user_id and business_id = p_business_id and key = p_permission);
end $$;

-- The widest scope that the caller holds by any route, or null.
create function private.scope_in(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
begin
  return (
    select max(r.scope) from private.rights_to(p_permission) r, public.businesses b
    where b.id = p_business_id and coalesce(r.business_id, b.id) = b.id
  );
end $$;

-- The first line of a definer function: the caller holds the permission for the whole business.
create function private.require(p_business_id uuid, p_permission text) returns void
language plpgsql stable security definer set search_path = '' as $$
begin
  if private.scope_in(p_business_id, p_permission) is distinct from 'all' then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
end $$;

create function private.require_duty(p_business_id uuid, p_module text, p_duty text) returns void
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, private.duty_permission(p_module, p_duty));
end $$;

-- Whether the caller's key reaches a row that is in this branch and assigned to this user. A duty needs the row's module.
create function private.reaches(p_business_id uuid, p_key text, p_branch_id uuid, p_assignee_id uuid, p_module text default null)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from private.rights_to(p_key) r
    where coalesce(r.business_id, p_business_id) = p_business_id and r.module = coalesce(p_module, r.module)
      and case r.scope when 'all' then true when 'branch' then r.branch_id = p_branch_id else p_assignee_id = private.caller() end
  );
end $$;

-- The first line where the permission may be held for a branch or for one's own rows.
create function private.require_reach(p_business_id uuid, p_permission text, p_branch_id uuid, p_assignee_id uuid) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not private.reaches(p_business_id, p_permission, p_branch_id, p_assignee_id) then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
end $$;

-- The caller holds the permission at some scope, which the function that asks must then respect.
create function private.require_any_scope(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
declare
  v_scope public.scope := private.scope_in(p_business_id, p_permission);
begin
  if v_scope is null then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
  return v_scope;
end $$;

grant execute on function private.require to authenticated;
