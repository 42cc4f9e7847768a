-- The flags are any part of the 14, laid over the role's preset.
create function private.create_admin_user(p_actor_id uuid, p_email text, p_role public.admin_role, p_flags jsonb)
returns uuid
language plpgsql security definer set search_path = '' as $$
begin
  perform private.act_as(p_actor_id);
  perform private.require_flag('canManageUsers', true);
  if exists (select from public.admin_users where email = private.tidy_email(p_email)) then
    perform private.fail('PT409', 'already_admin', 'email');
  end if;

  return private.send_invitation(jsonb_build_object(
    'kind', 'admin', 'email', p_email, 'admin_role', p_role,
    'admin_permissions', (select permissions from public.admin_presets where role = p_role) || coalesce(p_flags, '{}')
  ));
end $$;

-- Returns the token instead of mailing it, because a new project may have no mail yet.
create function private.invite_first_admin(p_email text) returns text
language plpgsql security definer set search_path = '' as $$
declare
  v_invitation_id uuid;
begin
  if private.has_managing_admin() then
    perform private.fail('PT409', 'admin_exists');
  end if;

  update public.invitations set revoked_at = private.now()
  where kind = 'admin' and accepted_at is null and revoked_at is null;

  insert into public.invitations (kind, email, admin_role, admin_permissions)
  select 'admin', p_email, role, permissions from public.admin_presets where role = 'Admin'
  returning id into v_invitation_id;
  return private.issue_invitation_token(v_invitation_id);
end $$;

grant execute on function private.create_admin_user, private.invite_first_admin to service_role;
