create type public.business_search_result as (
  id uuid,
  slug text,
  name text,
  category text,
  description text,
  province_code text,
  ward text,
  street text,
  min_price bigint,
  services text[],
  total_count bigint
);

-- Every word must occur. The last may be unfinished; a prefix match on the others would make "an"
-- find "anh", and most Vietnamese syllables begin some other one.
create function private.search_query(p_text text) returns tsquery
language sql immutable set search_path = ''
return (
  select string_agg(quote_literal(lexeme) || case when is_last then ':*' else '' end, ' & ')::tsquery
  from (
    select lexeme, rank() over (order by positions[cardinality(positions)] desc) = 1 as is_last
    from unnest(private.search_words(p_text))
  ) word
);

-- A definer, because full-text operators cannot use an index under RLS. It reads public rows only.
create function private.search_businesses(p_query text, p_category text, p_province_code text, p_page int, p_page_size int)
returns setof public.business_search_result
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_is_browsing boolean := private.tidy_line(p_query) is null;
  v_query tsquery;
begin
  if length(p_query) > 200 then
    perform private.fail('PT422', 'query_too_long', 'query');
  end if;
  if (p_page between 1 and 10000 and p_page_size between 1 and 50) is not true then
    perform private.fail('PT422', 'invalid_page', 'page');
  end if;
  v_query := private.search_query(p_query);

  return query
    with found as (
      select b.id, b.created_at, ts_rank(d.words, v_query) as rank, count(*) over () as total_count
      from public.businesses b join private.search_documents d on d.business_id = b.id
      where b.status = 'active'
        and (v_is_browsing or d.words @@ v_query)
        and (p_category is null or b.category = p_category)
        and (p_province_code is null or b.province_code = p_province_code)
      order by rank desc, b.created_at desc, b.id
      limit p_page_size offset (p_page - 1) * p_page_size
    )
    select
      b.id, b.slug, b.name, b.category, b.description, b.province_code, b.ward, b.street,
      (select min(price) from public.services s where s.business_id = b.id and s.is_published),
      array(
        select s.name from public.services s where s.business_id = b.id and s.is_published
        order by private.search_words(s.name) @@ v_query desc, s.created_at, s.name limit 3
      ),
      f.total_count
    from found f join public.businesses b using (id)
    order by f.rank desc, f.created_at desc, f.id;
end $$;

grant execute on function private.search_businesses to anon, authenticated, service_role;
