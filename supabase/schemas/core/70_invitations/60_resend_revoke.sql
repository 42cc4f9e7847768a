create function private.require_pending_invitation(p_invitation_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_invitation public.invitations;
begin
  perform private.lock_team(business_id) from public.invitations where id = p_invitation_id;
  select * into v_invitation from public.invitations where id = p_invitation_id for update;
  if not private.can_manage_invitation(private.caller(), v_invitation) then
    perform private.refuse('permission_denied');
  end if;
  if v_invitation.accepted_at is not null or v_invitation.revoked_at is not null then
    perform private.fail('PT409', 'invitation_closed');
  end if;
end $$;

-- Whoever resends becomes the sender. Earlier links stop working, and the 7 days start again.
create function private.resend_invitation(p_invitation_id uuid, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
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
end $$;

create function private.revoke_invitation(p_invitation_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_pending_invitation(p_invitation_id);
  update public.invitations set revoked_at = private.now() where id = p_invitation_id;
end $$;

grant execute on function private.resend_invitation, private.revoke_invitation to authenticated;
