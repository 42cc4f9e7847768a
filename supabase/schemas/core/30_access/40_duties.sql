-- Rows of a shared table name their module. Its policy narrows by businesses_on_duty(), which an
-- index answers, and then keeps the rows whose (business_id, module) is in modules_on_duty().

create function private.modules_on_duty(p_duty public.duty, p_scope public.scope default 'all')
returns table (business_id uuid, module text)
language plpgsql stable security definer set search_path = '' as $$
begin
  return query
    select held.id, d.module
    from public.module_duties d, unnest(private.businesses_with(d.permission, p_scope)) held (id)
    where d.duty = p_duty;
end $$;

create function private.businesses_on_duty(p_duty public.duty) returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return array(select distinct business_id from private.modules_on_duty(p_duty));
end $$;

create function private.branches_on_duty(p_duty public.duty) returns table (branch_id uuid, module text)
language plpgsql stable security definer set search_path = '' as $$
begin
  return query
    select held.id, d.module
    from public.module_duties d, unnest(private.branches_with(d.permission)) held (id)
    where d.duty = p_duty;
end $$;

create function private.require_duty(p_business_id uuid, p_module text, p_duty public.duty) returns void
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, private.duty_permission(p_module, p_duty));
end $$;

grant execute on function private.modules_on_duty, private.businesses_on_duty, private.branches_on_duty to authenticated;
