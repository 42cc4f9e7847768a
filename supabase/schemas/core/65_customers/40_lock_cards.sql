create table private.customer_locks (
  business_id uuid references public.businesses on delete cascade,
  module text,
  link_ids uuid[] not null,
  primary key (business_id, module)
);
comment on table private.customer_locks is
  'Written before cards are merged, linked or parted. A trade takes its own locks in a BEFORE INSERT trigger, and so ahead of any row.';

alter table private.customer_locks enable row level security;

-- The team's lock comes first because accepting an invitation holds it already. A phone comes before its card, as in saving one.
create function private.lock_cards(p_business_id uuid, p_module text, p_link_ids uuid[]) returns void
language plpgsql set search_path = '' as $$
begin
  perform private.lock_team(p_business_id);
  insert into private.customer_locks (business_id, module, link_ids) values (p_business_id, p_module, p_link_ids)
  on conflict (business_id, module) do update set link_ids = excluded.link_ids;
  perform from public.customers
  where business_id = p_business_id and id in (select customer_id from public.customer_links where id = any (p_link_ids))
  order by id for update;
  perform from public.customer_links where business_id = p_business_id and id = any (p_link_ids) order by id for update;
end $$;

-- A card that the caller may change, locked, as it is now. An unknown id is refused like another business's.
create function private.require_card(p_link_id uuid) returns public.customer_links
language plpgsql set search_path = '' as $$
declare
  v_link public.customer_links := (select l from public.customer_links l where id = p_link_id);
begin
  if v_link.id is null then
    select business_id, module into v_link.business_id, v_link.module from private.customer_merges where merged_id = p_link_id;
  end if;
  perform private.require_duty(v_link.business_id, v_link.module, 'customers_update');
  perform private.lock_cards(v_link.business_id, v_link.module, array[p_link_id]);
  select * into v_link from public.customer_links where id = p_link_id;
  if not found then
    perform private.fail('PT404', 'customer_not_found');
  end if;
  return v_link;
end $$;
