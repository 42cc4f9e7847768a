-- Words without accents or punctuation.
create function private.search_words(p_text text) returns tsvector
language plpgsql immutable parallel safe set search_path = '' as $$
begin
  return to_tsvector('pg_catalog.simple', regexp_replace(private.fold(coalesce(p_text, '')), '[^[:alnum:]]+', ' ', 'g'));
end $$;

create table private.search_documents (
  business_id uuid primary key references public.businesses on delete cascade,
  words tsvector not null,
  min_price bigint
);
create index on private.search_documents using gin (words);
comment on table private.search_documents is
  'The words of each listing: its name (weight A), category (B), published services (C) and place. Kept by triggers.';

alter table private.search_documents enable row level security;

create function private.index_listing() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := coalesce(to_jsonb(new), to_jsonb(old)) ->> tg_argv[0];
begin
  -- Two services saved at once take turns, so that the second indexes both.
  perform from private.search_documents where business_id = v_business_id for update;

  insert into private.search_documents (business_id, words, min_price)
  select b.id,
    setweight(private.search_words(b.name), 'A')
    || setweight(private.search_words(c.name_vi || ' ' || c.name_en), 'B')
    || setweight(private.search_words(
      (select string_agg(name, ' ') from public.services where business_id = b.id and is_published)
    ), 'C')
    || private.place_words(b.ward, b.province_code),
    (select min(price) from public.services where business_id = b.id and is_published)
  from public.businesses b join public.categories c on c.key = b.category
  where b.id = v_business_id
  on conflict (business_id) do update set words = excluded.words, min_price = excluded.min_price;
  return null;
end $$;

create trigger index_listing after insert or update of name, category, ward, province_code on public.businesses
  for each row execute function private.index_listing('id');
create trigger index_listing after insert or update of name, price, is_published or delete on public.services
  for each row execute function private.index_listing('business_id');
