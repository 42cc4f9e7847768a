-- The card for somebody whom staff deal with: the business's own for that phone, which stays as it is, or a new one.
create function private.card_for_phone(p_business_id uuid, p_module text, p_name text, p_phone text, p_email text) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_customer_id uuid := private.customer_with_phone(p_business_id, p_phone);
begin
  insert into public.customer_links (business_id, customer_id, module, name, email)
  values (p_business_id, v_customer_id, p_module, p_name, p_email)
  on conflict (business_id, customer_id, module) where is_confirmed do nothing;
  return (
    select id from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module and is_confirmed
  );
end $$;

-- The card for somebody who acts online: their account's, or for a guest the one with both their phone and
-- their address. A phone alone proves nothing, so anyone else gets a new card, unconfirmed. Call it under the trade's lock.
create function private.card_for_online(p_business_id uuid, p_module text, p_name text, p_phone text, p_email text, p_user_id uuid)
returns uuid
language plpgsql set search_path = '' as $$
declare
  v_link_id uuid;
begin
  if p_user_id is not null then
    select id into v_link_id from public.customer_links
    where user_id = p_user_id and business_id = p_business_id and module = p_module for key share;
  else
    select l.id into v_link_id from public.customers c join public.customer_links l on l.customer_id = c.id
    where c.business_id = p_business_id and c.phone = private.tidy_phone(p_phone)
      and l.module = p_module and l.email = private.tidy_email(p_email)
    order by l.is_confirmed desc, l.created_at limit 1 for key share of l;
  end if;

  if v_link_id is null then
    insert into public.customer_links (business_id, customer_id, module, name, email, user_id, is_confirmed)
    values (p_business_id, private.customer_with_phone(p_business_id, p_phone), p_module, p_name, p_email, p_user_id, false)
    returning id into v_link_id;
  end if;
  return v_link_id;
end $$;
