-- Keeps a profile for each account. Anyone can write their own metadata at sign-up, so only the
-- name and the language are read from it, and neither can make the sign-up fail.
create function private.sync_account() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_metadata jsonb := new.raw_user_meta_data;
begin
  insert into public.profiles (id, email, full_name, locale)
  values (
    new.id,
    lower(new.email),
    left(private.tidy_line(coalesce(v_metadata ->> 'full_name', v_metadata ->> 'name')), 120),
    case v_metadata ->> 'locale' when 'en' then 'en' else 'vi' end
  )
  on conflict (id) do update set email = excluded.email;

  update public.admin_users set email = lower(new.email) where user_id = new.id and email <> lower(new.email);
  return null;
end $$;

create trigger sync_account after insert or update of email on auth.users
  for each row execute function private.sync_account();
