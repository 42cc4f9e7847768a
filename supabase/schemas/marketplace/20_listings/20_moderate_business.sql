-- A function rather than a policy, because column grants cannot tell a moderator from an owner.
create function private.moderate_business(p_business_id uuid, p_name text, p_status public.business_status) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageBusinesses');

  update public.businesses set name = coalesce(p_name, name), status = coalesce(p_status, status)
  where id = p_business_id;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  end if;
end $$;

grant execute on function private.moderate_business to authenticated;
