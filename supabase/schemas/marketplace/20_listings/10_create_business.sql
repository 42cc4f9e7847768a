create function private.create_business(p_actor_id uuid, p_owner_email text, p_listing jsonb, p_modules text[])
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_business public.businesses;
begin
  perform private.act_as(p_actor_id);
  perform private.require_flag('canManageBusinesses');

  v_business := private.open_business(null, p_listing, p_modules);
  return jsonb_build_object(
    'business_id', v_business.id,
    'slug', v_business.slug,
    'invitation_id', private.invite_owner(v_business.id, p_owner_email)
  );
end $$;

grant execute on function private.create_business to service_role;
