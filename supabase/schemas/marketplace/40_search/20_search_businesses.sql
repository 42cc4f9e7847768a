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
  logo_path text,
  cover_path text,
  rating numeric,
  review_count int,
  is_featured boolean,
  package_rank int,
  total_count bigint
);

-- best: a match in the name first, then the package, then the rating.
create type public.search_order as enum ('best', 'rating', 'price_low', 'price_high', 'newest');
create type public.search_subset as enum ('featured', 'favorites');

-- Every word must occur. The last may be unfinished; a prefix match on the others would make "an"
-- find "anh", and most Vietnamese syllables begin some other one.
create function private.search_query(p_text text) returns tsquery
language plpgsql immutable set search_path = '' as $$
begin
  return (
    select string_agg(quote_literal(lexeme) || case when is_last then ':*' else '' end, ' & ')::tsquery
    from (
      select lexeme, rank() over (order by positions[cardinality(positions)] desc) = 1 as is_last
      from unnest(private.search_words(p_text))
    ) word
  );
end $$;

-- The cards of one page of matches.
create function private.search_results(p_ids uuid[], p_package_ranks int[], p_total bigint, p_query tsquery)
returns setof public.business_search_result
language plpgsql stable set search_path = '' as $$
begin
  return query
    select
      b.id, b.slug, b.name, b.category, b.description, b.province_code, b.ward, b.street, d.min_price,
      array(
        select s.name from public.services s where s.business_id = b.id and s.is_published
        order by case when p_query is not null then (private.search_words(s.name) || places) @@ p_query end desc, s.created_at, s.name
        limit 3
      ),
      l.logo_path,
      (select path from public.gallery_photos g where g.business_id = b.id order by g.position, g.created_at limit 1),
      l.rating::numeric, l.review_count, l.is_featured, f.package_rank, p_total
    from unnest(p_ids, p_package_ranks) with ordinality f (id, package_rank, place)
    join public.businesses b using (id)
    join public.listings l on l.business_id = b.id
    join private.search_documents d on d.business_id = b.id,
      private.place_words(b.ward, b.province_code) places
    order by f.place;
end $$;

-- A definer, because full-text operators cannot use an index under RLS. It reads public rows only.
create function private.search_businesses(
  p_query text, p_category text, p_province_code text, p_page int, p_page_size int,
  p_min_price bigint, p_max_price bigint, p_min_rating numeric, p_sort public.search_order, p_only public.search_subset
) returns setof public.business_search_result
language plpgsql stable security definer set search_path = '' as $$
declare
  v_is_browsing boolean := private.tidy_line(p_query) is null;
  v_is_everything boolean := v_is_browsing and num_nonnulls(p_category, p_province_code, p_min_price, p_max_price, p_min_rating, p_only) = 0;
  v_now timestamptz := private.now();
  v_caller uuid := private.caller();
  v_query tsquery;
  v_ids uuid[];
  v_package_ranks int[];
  v_total bigint;
begin
  if length(p_query) > 200 then
    perform private.fail('PT422', 'query_too_long', 'query');
  end if;
  if (p_page between 1 and 10000 and p_page_size between 1 and 50) is not true then
    perform private.fail('PT422', 'invalid_page', 'page');
  end if;
  v_query := private.search_query(p_query);
  v_query := coalesce(v_query || private.place_query(p_query), v_query);

  -- Counting the matches makes Postgres keep them all, so the whole marketplace is counted apart.
  -- It also drops a left join that no filter or order needs.
  select array_agg(id), array_agg(package_rank), min(total) into v_ids, v_package_ranks, v_total
  from (
    select b.id, coalesce(r.package_rank, 0) as package_rank,
      case when v_is_everything then (select count(*) from public.businesses where status = 'active') else count(*) over () end as total
    from public.businesses b
    left join private.search_documents d on d.business_id = b.id
    left join public.listings l on l.business_id = b.id
    left join (
      select m.business_id, max(p.rank) as package_rank from public.memberships m join public.packages p on p.id = m.package_id
      where m.starts_at <= v_now and m.ends_at > v_now group by 1
    ) r on r.business_id = b.id
    where b.status = 'active'
      and (v_is_browsing or d.words @@ v_query)
      and (p_category is null or b.category = p_category)
      and (p_province_code is null or b.province_code = p_province_code)
      and (p_min_rating is null or l.rating >= p_min_rating)
      and (p_min_price is null and p_max_price is null or exists (
        select from public.services s
        where s.business_id = b.id and s.is_published and s.price between coalesce(p_min_price, 0) and coalesce(p_max_price, s.price)
      ))
      and (p_only is null
        or p_only = 'featured' and l.is_featured
        or p_only = 'favorites' and b.id = any (array(select business_id from public.favorites where user_id = v_caller)))
    order by
      case p_sort when 'rating' then -l.rating when 'price_low' then d.min_price when 'price_high' then -d.min_price end,
      case p_sort when 'newest' then b.created_at end desc,
      ts_filter(d.words, '{a}') @@ v_query desc, r.package_rank desc nulls last,
      l.rating desc nulls last, l.review_count desc, b.created_at desc, b.id
    limit p_page_size offset (p_page - 1) * p_page_size
  ) page;

  return query select * from private.search_results(v_ids, v_package_ranks, v_total, v_query);
end $$;

grant execute on function private.search_businesses to anon, authenticated, service_role;
