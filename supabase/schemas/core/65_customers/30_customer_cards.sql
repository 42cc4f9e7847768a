create view public.customer_cards with (security_invoker) as
  select id, business_id, module, customer_id, name, phone, email, notes, tags, user_id is not null as has_account, created_at,
    is_confirmed
  from public.customer_links;
comment on view public.customer_cards is 'A customer as one module sees them. id is that of the link.';

grant select on public.customer_cards to authenticated, service_role;

create view private.confirmed_customer_links with (security_invoker) as
  select * from public.customer_links where is_confirmed;
comment on view private.confirmed_customer_links is 'For "download my data". An unconfirmed card may hold what staff wrote of somebody else.';

-- Finds by any part of the name, address or tags without accents, or of the phone however typed.
create function private.search_customers(p_business_id uuid, p_module text, p_query text)
returns setof public.customer_cards
language plpgsql stable set search_path = '' as $$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_digits text := substring(regexp_replace(v_words, '[ .()-]', '', 'g') from '^\+?[0-9]+$');
  v_phone text := private.tidy_phone(v_words);
begin
  return query
    select * from public.customer_cards card
    where card.business_id = p_business_id and card.module = p_module and (
      v_words is null
      or strpos(private.fold(concat_ws(' ', card.name, card.email, array_to_string(card.tags, ' '))), v_words) > 0
      or card.phone = v_phone
      or strpos(card.phone, v_digits) > 0
      or strpos(replace(card.phone, '+84', '0'), v_digits) > 0
    );
end $$;

grant execute on function private.search_customers to authenticated;
