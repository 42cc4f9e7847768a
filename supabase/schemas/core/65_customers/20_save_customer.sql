-- The customer with this phone, made if new. Without a phone there is nothing to match on.
create function private.customer_with_phone(p_business_id uuid, p_phone text) returns uuid
language sql set search_path = '' as $$
  insert into public.customers (business_id, phone) values (p_business_id, private.tidy_phone(p_phone))
  on conflict (business_id, phone) do update set phone = excluded.phone
  returning id;
$$;

create function private.drop_unlinked_customer() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  -- Wait for anyone who is linking to this customer right now, then look again.
  perform from public.customers where id = old.customer_id for update;
  delete from public.customers c
  where c.id = old.customer_id
    and not exists (select from public.customer_links where business_id = c.business_id and customer_id = c.id);
  return null;
end $$;

create trigger drop_unlinked_customer after update of customer_id or delete on public.customer_links
  for each row execute function private.drop_unlinked_customer();

-- A new phone points this module's link at another customer, and changes nothing for the others.
create function private.save_customer(
  p_business_id uuid, p_module text, p_name text, p_phone text, p_email text, p_notes text, p_tags text[], p_link_id uuid,
  p_seen jsonb default null, p_idempotency_key uuid default null
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_tags text[] := array(
    select distinct tag from unnest(p_tags) typed, private.tidy_line(typed) tag where tag is not null order by tag
  );
  v_customer_id uuid;
  v_link_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require_duty(
    p_business_id, p_module, case when p_link_id is null then 'customers_create' else 'customers_update' end
  );

  if p_link_id is null and p_idempotency_key is not null then
    select id, is_new into v_link_id, v_is_new from private.claim_key(
      'save_customer', p_idempotency_key, jsonb_build_array(p_business_id, p_module, p_name, p_phone, p_email, p_notes, v_tags)
    );
  end if;
  if not v_is_new then
    return v_link_id;
  end if;

  v_customer_id := private.customer_with_phone(p_business_id, p_phone);
  if exists (
    select from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module
      and is_confirmed and id is distinct from p_link_id
  ) and not exists (select from public.customer_links where id = p_link_id and business_id = p_business_id and not is_confirmed) then
    perform private.fail('PT409', 'customer_exists', 'phone');
  end if;

  if p_link_id is null then
    insert into public.customer_links (id, business_id, customer_id, module, name, email, notes, tags)
    values (v_link_id, p_business_id, v_customer_id, p_module, p_name, p_email, p_notes, v_tags);
  else
    perform private.require_as_seen(l, p_seen) from (
      select l from public.customer_links l where id = p_link_id and business_id = p_business_id and module = p_module for no key update
    ) locked;
    update public.customer_links
    set customer_id = v_customer_id, name = p_name, email = p_email, notes = p_notes, tags = v_tags
    where id = p_link_id and business_id = p_business_id and module = p_module
    returning id into v_link_id;
    if not found then
      perform private.fail('PT404', 'customer_not_found');
    end if;
  end if;
  return v_link_id;
end $$;

grant execute on function private.save_customer to authenticated;
