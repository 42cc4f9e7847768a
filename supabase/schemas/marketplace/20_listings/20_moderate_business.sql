-- A function rather than a policy, because column grants cannot tell a moderator from an owner.
create function private.moderate_business(
  p_business_id uuid, p_name text, p_status public.business_status, p_category text, p_is_featured boolean,
  p_seen_status public.business_status
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageBusinesses');

  perform private.require_still(jsonb_build_object('status', status), jsonb_build_object('status', p_seen_status))
  from (select status from public.businesses where id = p_business_id for no key update) locked
  where p_seen_status is not null and status is distinct from p_status;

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
