-- shop.customers.manage_roles invites a customer to the team as shop staff, and undoes only that: it is no
-- way to remove a colleague who once bought something.
create type public.shop_standing as enum ('customer', 'invited', 'hired', 'colleague');

create function private.require_shop_card(p_link_id uuid) returns public.customer_links
language plpgsql stable set search_path = '' as $$
declare
  v_link public.customer_links := (select l from public.customer_links l where id = p_link_id and module = 'shop');
begin
  perform private.require(v_link.business_id, 'shop.customers.manage_roles');
  return v_link;
end $$;

create function private.shop_customer_standing(p_link_id uuid) returns public.shop_standing
language plpgsql stable security definer set search_path = '' as $$
declare
  v_link public.customer_links := private.require_shop_card(p_link_id);
  v_latest public.invitations := (
    select i from public.invitations i
    where business_id = v_link.business_id and kind = 'member' and module in ('shop', 'core') and revoked_at is null
      and email = (select email from public.profiles where id = v_link.user_id)
    order by created_at desc, accepted_at desc limit 1
  );
begin
  if private.is_owner(v_link.user_id, v_link.business_id) or exists (
    select from public.members m join public.member_seats s on s.member_id = m.id
    where m.user_id = v_link.user_id and m.business_id = v_link.business_id and s.module = 'shop'
  ) then
    return case when v_latest.customer_link_id = p_link_id and v_latest.accepted_at is not null
      and not private.is_owner(v_link.user_id, v_link.business_id) then 'hired' else 'colleague' end;
  end if;
  return case when v_latest.customer_link_id = p_link_id and private.invitation_state(v_latest.id) = 'open' then 'invited' else 'customer' end;
end $$;

create function private.hire_shop_customer(p_link_id uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_link public.customer_links := private.require_shop_card(p_link_id);
  v_role_ids uuid[] := array(select id from public.roles where key = 'shop.staff');
begin
  perform private.lock_team(v_link.business_id);
  v_link := private.require_shop_card(p_link_id); -- It may have been merged or parted while we waited.
  if v_link.user_id is null then
    perform private.fail('PT409', 'shop_customer_has_no_account');
  end if;
  perform private.require_known_account(v_link);
  perform private.require_new_seats(v_link.business_id, v_link.user_id, v_role_ids);
  return private.send_invitation(jsonb_build_object(
    'kind', 'member', 'email', (select email from public.profiles where id = v_link.user_id), 'business_id', v_link.business_id,
    'module', 'shop', 'role_ids', v_role_ids, 'customer_link_id', p_link_id
  ));
end $$;

create function private.dismiss_shop_customer(p_link_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_link public.customer_links := private.require_shop_card(p_link_id);
  v_member_id uuid := (select id from public.members where business_id = v_link.business_id and user_id = v_link.user_id);
begin
  perform private.lock_team(v_link.business_id);
  case private.shop_customer_standing(p_link_id)
    when 'invited' then
      update public.invitations set revoked_at = private.now()
      where business_id = v_link.business_id and customer_link_id = p_link_id and accepted_at is null and revoked_at is null;
    when 'hired' then
      perform private.require_member(v_member_id, 'shop', 'customers_hire');
      delete from public.member_seats where member_id = v_member_id and module = 'shop';
      delete from public.members m
      where id = v_member_id and not is_suspended and not exists (select from public.member_seats where member_id = m.id);
    else
      perform private.fail('PT409', 'shop_customer_not_hired');
  end case;
end $$;

grant execute on function private.shop_customer_standing, private.hire_shop_customer, private.dismiss_shop_customer to authenticated;
