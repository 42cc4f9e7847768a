-- Anyone can sign up with anyone's address. Auth keeps the first sign-up's password and name, and
-- discards those of a second. So they count only if the address is confirmed by the one mail that
-- this sign-up sent. After any other mail, nobody can tell which request was the owner's: both are
-- forgotten, and `sign_up_unfinished` tells the pages to ask whoever confirms.
create function private.forget_unproved_sign_up() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  -- Auth inserts the account, and notes its first mail in an update just afterwards.
  v_is_first_mail boolean := old.confirmation_sent_at is null
    and new.confirmation_sent_at < old.created_at + interval '10 seconds';
begin
  if new.recovery_sent_at > coalesce(old.recovery_sent_at, '-infinity')
    or new.confirmation_sent_at <> coalesce(old.confirmation_sent_at, '-infinity') and v_is_first_mail is not true
  then
    new.encrypted_password := null;
    new.raw_user_meta_data := jsonb_strip_nulls(
      jsonb_build_object('sign_up_unfinished', true, 'locale', old.raw_user_meta_data -> 'locale')
    );
  end if;
  return new;
end $$;

create trigger forget_unproved_sign_up before update of confirmation_sent_at, recovery_sent_at on auth.users
  for each row when (old.email_confirmed_at is null) execute function private.forget_unproved_sign_up();

-- Whichever client sets a password, the pages stop asking for one.
create function private.finish_sign_up() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  new.raw_user_meta_data := new.raw_user_meta_data - 'sign_up_unfinished';
  return new;
end $$;

create trigger finish_sign_up before update on auth.users
  for each row when (new.encrypted_password <> '' and new.raw_user_meta_data -> 'sign_up_unfinished' is not null)
  execute function private.finish_sign_up();
