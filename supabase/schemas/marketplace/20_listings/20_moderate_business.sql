-- A function rather than a policy, because column grants cannot tell a moderator from an owner.
create function private.moderate_business(
  p_business_id uuid, p_name text, p_status public.business_status, p_category text, p_is_featured boolean
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageBusinesses');

  update public.businesses
  set name = coalesce(p_name, name), status = coalesce(p_status, status), category = coalesce(p_category, category)
  where id = p_business_id;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  end if;
  update public.listings set is_featured = p_is_featured where business_id = p_business_id and is_featured <> p_is_featured;
end $$;

-- The tables of money refuse the cascade themselves, with has_money_records.
create function private.delete_business(p_business_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageBusinesses');
  delete from public.businesses where id = p_business_id;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  end if;
end $$;

grant execute on function private.moderate_business, private.delete_business to authenticated;
