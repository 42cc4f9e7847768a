-- By the owner, by the platform, or in any one module.
create function private.is_member_suspended(p_member public.members) returns boolean
language sql stable set search_path = '' as $$
  select p_member.is_suspended
    or exists (select from public.profiles where id = p_member.user_id and is_suspended)
    or exists (select from public.member_seats where member_id = p_member.id and is_suspended);
$$;

create function private.offer_business(p_member_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member public.members := (select m from public.members m where id = p_member_id);
begin
  perform private.lock_team(v_member.business_id);
  perform private.require(v_member.business_id, 'core.ownership.transfer');
  if private.is_member_suspended(v_member) then
    perform private.fail('PT409', 'member_suspended');
  end if;
  perform private.spend('invitation', private.caller()::text);

  insert into public.ownership_offers (business_id, member_id) values (v_member.business_id, p_member_id)
  on conflict (business_id) do update set member_id = excluded.member_id, expires_at = excluded.expires_at;

  perform private.queue_mail(
    'ownership_offer', (select email from public.profiles where id = v_member.user_id),
    (select jsonb_build_object('business_name', name, 'slug', slug) from public.businesses where id = v_member.business_id),
    v_member.business_id
  );
end $$;

-- The former owner keeps nothing. The new one loses their member's roles, since nobody could ever
-- change them again: an owner who stayed a teller would both run the desk and move its money.
create function private.accept_business(p_business_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_caller uuid := private.require_caller();
  v_member_id uuid;
begin
  perform private.lock_team(p_business_id);

  delete from public.ownership_offers o using public.members m
  where o.business_id = p_business_id and o.expires_at > private.now()
    and m.id = o.member_id and m.user_id = v_caller and not private.is_member_suspended(m)
  returning o.member_id into v_member_id;
  if not found then
    perform private.fail('PT404', 'offer_not_found');
  end if;

  update public.businesses set owner_id = v_caller where id = p_business_id;
  perform private.end_membership(v_member_id);
end $$;

grant execute on function private.offer_business, private.accept_business to authenticated;
