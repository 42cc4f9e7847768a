create function private.is_salon(p_business_id uuid) returns boolean
language plpgsql stable security definer set search_path = '' as $$
begin
  return exists (select from public.business_modules where business_id = p_business_id and module = 'salon' and is_enabled);
end $$;

-- Whatever takes or frees time in one salon takes turns. Bills are always locked before this.
create function private.lock_salon(p_business_id uuid) returns void
language sql set search_path = ''
return pg_advisory_xact_lock(hashtextextended('tiem.salon.' || p_business_id, 0));

grant execute on function private.is_salon to authenticated, service_role;
