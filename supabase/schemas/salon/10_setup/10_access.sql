-- The marketplace's manage_appointments opens a salon's bookings too, through the same functions.
create function private.salon_scope(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
begin
  if p_permission like 'salon.bookings.%' and p_permission <> 'salon.bookings.self_pick'
    and private.is_salon(p_business_id) and private.scope_in(p_business_id, 'manage_appointments') = 'all'
  then
    return 'all';
  end if;
  return private.scope_in(p_business_id, p_permission);
end $$;

create function private.is_salon(p_business_id uuid) returns boolean
language plpgsql stable security definer set search_path = '' as $$
begin
  return exists (select from public.business_modules where business_id = p_business_id and module = 'salon' and is_enabled);
end $$;

-- Like my_businesses_with(), for the permissions that salon_scope() widens.
create function private.my_salons_with(p_permission text) returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return array(
    select business_id from private.rights r
    where user_id = v_caller and permission in (p_permission, 'manage_appointments') and scope = 'all'
      and (select is_enabled from public.business_modules where business_id = r.business_id and module = 'salon')
  );
end $$;

-- By any route.
create function private.salons_with(p_permission text) returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return private.my_salons_with(p_permission) || private.businesses_with(p_permission);
end $$;

create function private.require_salon_scope(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(private.salon_scope(p_business_id, p_permission), private.require_any_scope(p_business_id, p_permission));
end $$;

-- Whatever takes or frees time in one salon takes turns. Bills are always locked before this.
create function private.lock_salon(p_business_id uuid) returns void
language sql set search_path = ''
return pg_advisory_xact_lock(hashtextextended('tiem.salon.' || p_business_id, 0));

grant execute on function private.is_salon to authenticated, service_role;
grant execute on function private.my_salons_with, private.salons_with to authenticated;
