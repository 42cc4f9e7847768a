SET local check_function_bodies = off;

DROP FUNCTION "public"."invite_customer"(uuid, jsonb);

DROP FUNCTION "private"."invite_customer"(uuid, jsonb);

DROP FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid);

DROP FUNCTION "private"."invite_member"(uuid, text, uuid[], uuid);

DROP FUNCTION "public"."invite_owner"(uuid, text);

DROP FUNCTION "private"."invite_owner"(uuid, text);

DROP FUNCTION "public"."resend_invitation"(uuid);

DROP FUNCTION "private"."resend_invitation"(uuid);

CREATE OR REPLACE FUNCTION private.invite_customer (
  p_link_id uuid,
  p_seen    jsonb,
  p_key     uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if private.is_invitation_retry('invite_customer', p_key, jsonb_build_array(p_link_id)) then
    return (
      select id from public.invitations where business_id = v_link.business_id and customer_link_id = p_link_id and kind = 'customer'
      order by created_at desc limit 1
    );
  end if;
  perform private.require_as_seen(v_link, p_seen);
  if v_link.email is null then
    perform private.fail('PT422', 'customer_has_no_email', 'email');
  end if;
  if v_link.user_id is not null and v_link.is_confirmed then
    perform private.fail('PT409', 'customer_already_linked');
  end if;
  perform private.require_free_phone(v_link);

  update public.invitations set revoked_at = private.now()
  where business_id = v_link.business_id and customer_link_id = p_link_id and accepted_at is null and revoked_at is null;

  return private.send_invitation(jsonb_build_object(
    'kind', 'customer', 'email', v_link.email, 'business_id', v_link.business_id, 'module', v_link.module,
    'customer_link_id', p_link_id
  ));
end $function$;

CREATE OR REPLACE FUNCTION private.invite_member (
  p_business_id uuid,
  p_email       text,
  p_role_ids    uuid[],
  p_branch_id   uuid,
  p_key         uuid   DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_modules text[] := array(select distinct module from public.roles where id = any (p_role_ids));
  v_module text := case cardinality(v_modules) when 1 then v_modules[1] else 'core' end;
begin
  perform private.require_team_duty(p_business_id, v_module, 'team_invite');
  if private.is_invitation_retry('invite_member', p_key, jsonb_build_array(p_business_id, p_email, p_role_ids, p_branch_id)) then
    return (
      select id from public.invitations
      where business_id = p_business_id and kind = 'member' and module = v_module and email = private.tidy_email(p_email)
      order by created_at desc limit 1
    );
  end if;
  if coalesce(cardinality(p_role_ids), 0) = 0 then
    perform private.fail('PT422', 'roles_required', 'role_ids');
  end if;
  perform private.require_roles(p_business_id, p_role_ids);
  perform private.require_staffable(p_business_id, module) from unnest(v_modules) module;
  perform private.require_branch(p_business_id, p_branch_id);
  perform private.require_new_seats(p_business_id, id, p_role_ids)
  from public.profiles where email = private.tidy_email(p_email);

  return private.send_invitation(jsonb_build_object(
    'kind', 'member', 'email', p_email, 'business_id', p_business_id, 'module', v_module,
    'role_ids', p_role_ids, 'branch_id', p_branch_id
  ));
end $function$;

CREATE OR REPLACE FUNCTION private.invite_owner (
  p_business_id uuid,
  p_email       text,
  p_key         uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canManageBusinesses');
  perform private.lock_team(p_business_id);
  if private.is_invitation_retry('invite_owner', p_key, jsonb_build_array(p_business_id, p_email)) then
    return (
      select id from public.invitations where business_id = p_business_id and kind = 'owner' and email = private.tidy_email(p_email)
      order by created_at desc limit 1
    );
  end if;
  if not exists (select from public.businesses where id = p_business_id and owner_id is null) then
    perform private.fail('PT409', 'business_has_owner');
  end if;

  update public.invitations set revoked_at = private.now()
  where business_id = p_business_id and kind = 'owner' and accepted_at is null and revoked_at is null;

  return private.send_invitation(
    jsonb_build_object('kind', 'owner', 'email', p_email, 'business_id', p_business_id, 'module', 'core')
  );
end $function$;

CREATE OR REPLACE FUNCTION private.is_invitation_retry (
  p_operation text,
  p_key       uuid,
  p_arguments jsonb
)
  RETURNS boolean
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if p_key is null then
    return false;
  end if;
  return not (private.claim_key(p_operation, p_key, p_arguments)).is_new;
end $function$;

CREATE OR REPLACE FUNCTION private.resend_invitation (
  p_invitation_id uuid,
  p_key           uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_invitation public.invitations;
begin
  perform private.require_pending_invitation(p_invitation_id);
  if private.is_invitation_retry('resend_invitation', p_key, jsonb_build_array(p_invitation_id)) then
    return;
  end if;

  update public.invitations set invited_by = private.caller(), expires_at = default where id = p_invitation_id
  returning * into v_invitation;
  delete from private.invitation_tokens where invitation_id = p_invitation_id;
  update public.mail_outbox set status = 'cancelled' where invitation_id = p_invitation_id and status = 'queued';
  perform private.mail_invitation(v_invitation);
end $function$;

CREATE OR REPLACE FUNCTION public.invite_customer (
  link_id         uuid,
  seen            jsonb DEFAULT NULL::jsonb,
  idempotency_key uuid  DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.invite_customer(link_id, seen, idempotency_key);

REVOKE ALL ON FUNCTION "public"."invite_customer"(uuid, jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.invite_member (
  business_id     uuid,
  email           text,
  role_ids        uuid[],
  branch_id       uuid   DEFAULT NULL::uuid,
  idempotency_key uuid   DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.invite_member(business_id, email, role_ids, branch_id, idempotency_key);

REVOKE ALL ON FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.invite_owner (
  business_id     uuid,
  email           text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.invite_owner(business_id, email, idempotency_key);

REVOKE ALL ON FUNCTION "public"."invite_owner"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.resend_invitation (
  invitation_id   uuid,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.resend_invitation(invitation_id, idempotency_key);

REVOKE ALL ON FUNCTION "public"."resend_invitation"(uuid, uuid) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."invite_customer"(uuid, jsonb, uuid) IS 'Asks a customer by mail to link their account to their card.';

COMMENT ON FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid, uuid) IS 'Invites someone to work in a business. Only the owner mixes roles of several modules.';

COMMENT ON FUNCTION "public"."invite_owner"(uuid, text, uuid) IS 'Invites an owner to a business that has none. Needs canManageBusinesses.';

COMMENT ON FUNCTION "public"."resend_invitation"(uuid, uuid) IS 'Mails a new link, valid for 7 days, and ends the earlier ones.';

REVOKE ALL ON FUNCTION "private"."invite_customer"(uuid, jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invite_customer"(uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invite_customer"(uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invite_customer"(uuid, jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."invite_member"(uuid, text, uuid[], uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invite_member"(uuid, text, uuid[], uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invite_member"(uuid, text, uuid[], uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invite_member"(uuid, text, uuid[], uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."invite_owner"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invite_owner"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invite_owner"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invite_owner"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."is_invitation_retry"(text, uuid, jsonb) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."is_invitation_retry"(text, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_invitation_retry"(text, uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."resend_invitation"(uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."resend_invitation"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."resend_invitation"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."resend_invitation"(uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_customer"(uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."invite_customer"(uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_customer"(uuid, jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_member"(uuid, text, uuid[], uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_owner"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."invite_owner"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_owner"(uuid, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."resend_invitation"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."resend_invitation"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."resend_invitation"(uuid, uuid) TO "postgres";
