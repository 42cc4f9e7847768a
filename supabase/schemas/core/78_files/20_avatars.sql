alter table public.profiles add column avatar_path text
  constraint profiles_avatar_path_check check (private.is_picture_in(id, avatar_path));
comment on column public.profiles.avatar_path is 'In the bucket avatars, under the account''s id.';

create trigger discard_file after update of avatar_path or delete on public.profiles
  for each row execute function private.discard_file('avatars', 'avatar_path');

grant update (avatar_path) on public.profiles to authenticated, service_role;

-- Modules share storage.objects, so each has policies of its own, for its own buckets.
create policy select_avatars on storage.objects for select to authenticated
  using (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.caller())::text);
create policy insert_avatars on storage.objects for insert to authenticated
  with check (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.caller())::text);
create policy delete_avatars on storage.objects for delete to authenticated
  using (bucket_id = 'avatars' and split_part(name, '/', 1) = (select private.caller())::text);

-- Uploads that no row ever named go with their owner too.
create function private.discard_folder() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  insert into private.file_removals
  select bucket_id, name from storage.objects where bucket_id = any (tg_argv) and name like old.id || '/%'
  on conflict (bucket, path) do update set due_at = excluded.due_at;
  delete from private.file_inspections where bucket = any (tg_argv) and path like old.id || '/%';
  return null;
end $$;

create trigger discard_folder after delete on public.profiles for each row execute function private.discard_folder('avatars');
