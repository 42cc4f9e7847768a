-- A place is indexed as one word, such as @nhatrang. As separate syllables, Nha Trang would put
-- its every "cửa hàng" among the results for "nhà hàng".
create function private.place_word(p_name text) returns text
language plpgsql immutable set search_path = '' as $$
begin
  return '@' || regexp_replace(private.fold(p_name), '^(phuong|xa|dac khu|tinh|thanh pho|tp)\M|[^[:alnum:]]', '', 'g');
end $$;

-- The ward and the province, and Ho Chi Minh City's everyday names.
create function private.place_words(p_ward text, p_province_code text) returns tsvector
language plpgsql stable set search_path = '' as $$
declare
  v_province text := (select name from public.provinces where code = p_province_code);
begin
  return array_to_tsvector(array_remove(
    array[private.place_word(p_ward), private.place_word(v_province)]
      || case when p_province_code = '79' then '{@saigon,@hcm,@tphcm}'::text[] end,
    null
  ));
end $$;

-- Reads a query as "what, then where", in each way that its last one to five words can be a place.
create function private.place_query(p_text text) returns tsquery
language plpgsql immutable set search_path = '' as $$
declare
  v_words text[] := regexp_split_to_array(trim(regexp_replace(private.fold(p_text), '[^[:alnum:]]+', ' ', 'g')), ' ');
begin
  return (
    select string_agg(concat_ws(' & ', private.search_query(what), quote_literal(place)), ' | ')::tsquery
    from generate_series(greatest(cardinality(v_words) - 4, 1), cardinality(v_words)) start,
      regexp_replace(array_to_string(v_words[:start - 1], ' '), '(^| )(o|tai|in)$', '') what,
      private.place_word(array_to_string(v_words[start:], ' ')) place
    where place <> '@'
  );
end $$;
