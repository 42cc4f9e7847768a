alter table public.profiles add column avatar_path text
  constraint profiles_avatar_path_check check (private.is_picture_in(id, avatar_path));
comment on column public.profiles.avatar_path is 'In the bucket avatars, under the account''s id.';

create trigger discard_file after update of avatar_path or delete on public.profiles
  for each row execute function private.discard_file('avatars', 'avatar_path');

grant update (avatar_path) on public.profiles to authenticated, service_role;

-- The caller's folder while it has room. Anyone can sign up, so it must not be a free disk.
create function private.avatar_folder_with_room() returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_folder text := private.caller();
begin
  return case
    when (select count(*) from storage.objects where bucket_id = 'avatars' and name like v_folder || '/%') < 10 then v_folder
  end;
end $$;

grant execute on function private.avatar_folder_with_room to authenticated;

-- Modules share storage.objects, so each has policies of its own, for its own buckets.
create policy select_avatars on storage.objects for select to authenticated
  using (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.caller())::text);
create policy insert_avatars on storage.objects for insert to authenticated
  with check (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.avatar_folder_with_room()));
create policy delete_avatars on storage.objects for delete to authenticated
  using (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.caller())::text);

-- Uploads that no row ever named go with their owner too.
create function private.discard_folder() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  insert into private.file_removals
  select bucket_id, name from storage.objects where bucket_id = any (tg_argv) and name like old.id || '/%'
  on conflict do nothing;
  return null;
end $$;

create trigger discard_folder after delete on public.profiles for each row execute function private.discard_folder('avatars');
