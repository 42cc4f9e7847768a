create view public.customer_cards with (security_invoker) as
  select
    l.id, l.business_id, l.module, l.customer_id, l.name, c.phone, l.email, l.notes, l.tags,
    l.user_id is not null as has_account, l.created_at
  from public.customer_links l join public.customers c on c.business_id = l.business_id and c.id = l.customer_id;
comment on view public.customer_cards is 'A customer as one module sees them. id is that of the link.';

grant select on public.customer_cards to authenticated, service_role;

-- Finds by any part of the name, address or tags without accents, or of the phone however typed.
create function private.search_customers(p_business_id uuid, p_module text, p_query text)
returns setof public.customer_cards
language sql stable set search_path = '' as $$
  select card.*
  from public.customer_cards card,
    private.fold(private.tidy_line(left(p_query, 200))) words,
    regexp_replace(words, '[ .()-]', '', 'g') digits
  where card.business_id = p_business_id and card.module = p_module
    and (
      words is null
      or strpos(private.fold(concat_ws(' ', card.name, card.email, array_to_string(card.tags, ' '))), words) > 0
      or digits ~ '^\+?[0-9]+$' and strpos(card.phone || ' 0' || substr(card.phone, 4), digits) > 0
    );
$$;

grant execute on function private.search_customers to authenticated;
