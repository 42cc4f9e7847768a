-- The one way a business comes to be. The listing has the keys name, category, phone, email,
-- province_code, ward and street. Callers check the permission.
create function private.open_business(p_owner_id uuid, p_listing jsonb, p_modules text[]) returns public.businesses
language plpgsql set search_path = '' as $$
declare
  v_business public.businesses;
begin
  perform private.require_trades(p_modules);

  insert into public.businesses (owner_id, name, category, phone, email, province_code, ward, street)
  select p_owner_id, name, category, phone, email, province_code, ward, street
  from jsonb_populate_record(null::public.businesses, p_listing)
  returning * into v_business;

  insert into public.business_modules (business_id, module) select distinct v_business.id, unnest(p_modules);
  return v_business;
end $$;
