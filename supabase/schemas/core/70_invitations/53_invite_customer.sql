-- Asks the customer, at the address on their card, to link their account to it.
create function private.invite_customer(p_link_id uuid, p_seen jsonb, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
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
end $$;

grant execute on function private.invite_customer to authenticated;

create function private.merge_invitations() returns trigger
language plpgsql set search_path = '' as $$
begin
  update public.invitations set customer_link_id = new.kept_id where business_id = new.business_id and customer_link_id = new.merged_id;
  return null;
end $$;

create trigger merge_invitations after insert on private.customer_merges for each row execute function private.merge_invitations();
