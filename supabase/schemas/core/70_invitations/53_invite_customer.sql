-- Asks the customer, at the address on their card, to link their account to it.
create function private.invite_customer(p_link_id uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_link public.customer_links := (select l from public.customer_links l where id = p_link_id);
begin
  perform private.require_duty(v_link.business_id, v_link.module, 'customers_update');
  if v_link.email is null then
    perform private.fail('PT422', 'customer_has_no_email', 'email');
  end if;
  if v_link.user_id is not null then
    perform private.fail('PT409', 'customer_already_linked');
  end if;

  update public.invitations set revoked_at = private.now()
  where business_id = v_link.business_id and customer_link_id = p_link_id and accepted_at is null and revoked_at is null;

  return private.send_invitation(jsonb_build_object(
    'kind', 'customer', 'email', v_link.email, 'business_id', v_link.business_id, 'module', v_link.module,
    'customer_link_id', p_link_id
  ));
end $$;

grant execute on function private.invite_customer to authenticated;
