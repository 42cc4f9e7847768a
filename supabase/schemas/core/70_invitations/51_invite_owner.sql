-- Replaces any earlier invitation, so a mistyped address can be put right.
create function private.invite_owner(p_business_id uuid, p_email text) returns uuid
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageBusinesses');
  perform private.lock_team(p_business_id);
  if not exists (select from public.businesses where id = p_business_id and owner_id is null) then
    perform private.fail('PT409', 'business_has_owner');
  end if;

  update public.invitations set revoked_at = private.now()
  where business_id = p_business_id and kind = 'owner' and accepted_at is null and revoked_at is null;

  return private.send_invitation(
    jsonb_build_object('kind', 'owner', 'email', p_email, 'business_id', p_business_id, 'module', 'core')
  );
end $$;

grant execute on function private.invite_owner to authenticated;
