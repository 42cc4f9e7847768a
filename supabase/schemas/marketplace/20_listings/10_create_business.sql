create function private.create_business(p_actor_id uuid, p_owner_email text, p_listing jsonb, p_modules text[], p_key uuid)
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_business public.businesses;
  v_claim record;
begin
  perform private.act_as(p_actor_id);
  perform private.require_flag('canManageBusinesses');

  if p_key is not null then
    v_claim := private.claim_key('create_business', p_key, jsonb_build_array(p_owner_email, p_listing, p_modules));
    if not v_claim.is_new then
      select * into v_business from public.businesses where id = v_claim.id;
      if not found then
        perform private.fail('PT404', 'business_not_found');
      end if;
      return jsonb_build_object(
        'business_id', v_business.id,
        'slug', v_business.slug,
        'invitation_id', (select id from public.invitations where business_id = v_business.id and kind = 'owner' order by created_at limit 1)
      );
    end if;
  end if;

  v_business := private.open_business(null, p_listing, p_modules);
  -- open_business chooses the id.
  update private.idempotency_keys set result_id = v_business.id where operation = 'create_business' and key = p_key;
  return jsonb_build_object(
    'business_id', v_business.id,
    'slug', v_business.slug,
    'invitation_id', private.invite_owner(v_business.id, p_owner_email)
  );
end $$;

grant execute on function private.create_business to service_role;
