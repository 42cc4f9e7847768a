-- Staff cannot read an account, and know it by the address on its card. Once the two differ, the card may describe somebody else.
create function private.require_known_account(p_link public.customer_links) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not p_link.is_confirmed and exists (select from public.profiles where id = p_link.user_id and email is distinct from p_link.email) then
    perform private.fail('PT409', 'customer_account_differs');
  end if;
end $$;

-- One phone has one confirmed card in a module.
create function private.require_free_phone(p_link public.customer_links) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (
    select from public.customer_links
    where business_id = p_link.business_id and customer_id = p_link.customer_id and module = p_link.module
      and is_confirmed and id <> p_link.id
  ) then
    perform private.fail('PT409', 'customer_phone_taken');
  end if;
end $$;

-- p_email is the address that staff were shown, so that an old page vouches for nobody else.
create function private.confirm_customer(p_link_id uuid, p_email text, p_seen jsonb) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.email is distinct from private.tidy_email(p_email) then
    perform private.fail('PT409', 'customer_changed');
  end if;
  if not v_link.is_confirmed then
    perform private.require_as_seen(v_link, p_seen);
  end if;
  perform private.require_known_account(v_link), private.require_free_phone(v_link);
  update public.customer_links set is_confirmed = true where id = p_link_id and not is_confirmed;
end $$;

-- The account's address leaves with it, or it would go on getting the card's tickets.
create function private.unlink_customer_account(p_link_id uuid, p_seen jsonb) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.user_id is not null then
    perform private.require_as_seen(v_link, p_seen);
  end if;
  update public.customer_links l set user_id = null, email = nullif(l.email, p.email)
  from public.profiles p where l.id = p_link_id and p.id = l.user_id;
end $$;

grant execute on function private.confirm_customer, private.unlink_customer_account to authenticated;
