create function private.describe_invitation(p_invitation public.invitations) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'kind', p_invitation.kind,
    'email', p_invitation.email,
    'admin_role', p_invitation.admin_role,
    'business_name', (select name from public.businesses where id = p_invitation.business_id),
    'roles', (
      select coalesce(jsonb_agg(jsonb_build_object('vi', name, 'en', coalesce(name_en, name)) order by name), '[]')
      from public.roles where id = any (p_invitation.role_ids)
    ),
    'expires_at', p_invitation.expires_at
  );
$$;

-- The checks and the mail that a new invitation and a resent one share.
create function private.mail_invitation(p_invitation public.invitations) returns void
language plpgsql set search_path = '' as $$
begin
  if p_invitation.kind <> 'customer' and p_invitation.email = (select email from public.profiles where id = (select private.caller())) then
    perform private.refuse('own_rights');
  end if;
  if not private.is_backed(p_invitation) then
    perform private.refuse('beyond_own_rights');
  end if;
  perform private.spend('invitation', private.caller()::text);
  perform private.spend('invitation_to_address', private.caller() || ' ' || p_invitation.email);

  perform private.queue_mail(
    'invitation', p_invitation.email, private.describe_invitation(p_invitation),
    -- An owner's invitation is the platform's mail, not the business's.
    case when p_invitation.kind <> 'owner' then p_invitation.business_id end, p_invitation.module, p_invitation.id
  );
end $$;

-- A retry must neither mail again nor void the link that the first try has mailed. A null key is never a retry.
create function private.is_invitation_retry(p_operation text, p_key uuid, p_arguments jsonb) returns boolean
language plpgsql set search_path = '' as $$
begin
  if p_key is null then
    return false;
  end if;
  return not (private.claim_key(p_operation, p_key, p_arguments)).is_new;
end $$;

-- Stores and mails an invitation from the caller. The fields are columns of invitations.
create function private.send_invitation(p_fields jsonb) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_new public.invitations := jsonb_populate_record(null::public.invitations, p_fields);
begin
  -- One that can no longer be accepted must not stand in the way of its successor.
  update public.invitations set revoked_at = private.now()
  where email = private.tidy_email(v_new.email) and kind = v_new.kind
    and (business_id, module) is not distinct from (v_new.business_id, v_new.module)
    and private.invitation_state(id) in ('expired', 'void');

  insert into public.invitations (
    kind, email, business_id, module, admin_role, admin_permissions, role_ids, branch_id, customer_link_id, invited_by
  ) values (
    v_new.kind, v_new.email, v_new.business_id, v_new.module, v_new.admin_role, v_new.admin_permissions,
    v_new.role_ids, v_new.branch_id, v_new.customer_link_id, private.caller()
  )
  on conflict do nothing
  returning * into v_new;
  if not found then
    perform private.fail('PT409', 'already_invited', 'email');
  end if;

  perform private.mail_invitation(v_new);
  return v_new.id;
end $$;
