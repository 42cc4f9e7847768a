-- Adds the difference instead of counting again, so that concurrent reviews cannot overwrite each other.
create function private.count_review() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_was int := case when not old.is_hidden then old.stars else 0 end;
  v_is int := case when not new.is_hidden then new.stars else 0 end;
begin
  update public.listings
  set star_total = star_total + v_is - v_was, review_count = review_count + sign(v_is) - sign(v_was)
  where business_id = coalesce(new.business_id, old.business_id);
  return null;
end $$;

create trigger count_review after insert or update of stars, is_hidden or delete on public.reviews
  for each row execute function private.count_review();

create function private.copy_author() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  update public.reviews set author_name = new.full_name, author_avatar_path = new.avatar_path where author_id = new.id;
  return null;
end $$;

create trigger copy_author after update of full_name, avatar_path on public.profiles
  for each row execute function private.copy_author();
