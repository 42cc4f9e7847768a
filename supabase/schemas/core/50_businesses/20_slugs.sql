-- "Tóc Đẹp" becomes toc-dep, then toc-dep-2, and so on.
create function private.assign_slug() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_words text := trim('-' from regexp_replace(private.fold(new.name), '[^a-z0-9]+', '-', 'g'));
  v_base text := coalesce(nullif(rtrim(left(v_words, 60), '-'), ''), 'tiem');
  v_number int := 1;
begin
  -- One lock for all names, because "Spa 2" and the second "Spa" want the same slug.
  perform pg_advisory_xact_lock(hashtext('tiem.slug'));
  new.slug := v_base;
  while exists (select from public.businesses where slug = new.slug) loop
    v_number := v_number + 1;
    new.slug := v_base || '-' || v_number;
  end loop;
  return new;
end $$;

create trigger assign_slug before insert on public.businesses
  for each row when (new.slug is null) execute function private.assign_slug();
