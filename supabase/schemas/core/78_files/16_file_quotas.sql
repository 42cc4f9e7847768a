create table private.file_quotas (
  holder text primary key check (holder in ('account', 'business')),
  max_files int not null check (max_files > 0),
  max_megabytes int not null check (max_megabytes > 0)
);
comment on table private.file_quotas is 'What the folder of one account or business may hold, over all buckets.';

alter table private.file_quotas enable row level security;

-- Storage's trial of an upload knows only the length that was declared.
create function private.file_size(p_metadata jsonb) returns bigint
language sql immutable set search_path = ''
return substring(coalesce(p_metadata ->> 'size', p_metadata ->> 'contentLength') from '^\d{1,15}')::bigint;

-- Storage tries an upload as its caller and rolls that back, takes the bytes, and then writes the row as
-- itself. Only a trigger sees that last write, so no policy could hold a limit against parallel uploads.
create function private.admit_file() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_folder uuid := private.folder_of(new.name);
  v_buckets text[] := array(select distinct bucket from private.file_columns);
  v_quota private.file_quotas := (
    select q from private.file_quotas q where holder = case new.bucket_id when 'avatars' then 'account' else 'business' end
  );
  v_is_new boolean := private.folder_of(old.name) is distinct from v_folder or old.bucket_id <> all (v_buckets);
  v_used record;
begin
  if v_folder is null or new.bucket_id <> all (v_buckets) then
    return null;
  end if;

  perform pg_advisory_xact_lock(hashtextextended('tiem.files.' || v_folder, 0));
  -- The range is all that starts with the folder, in the order of Storage's index.
  select count(*) as files, sum(private.file_size(metadata)) as bytes into v_used from storage.objects
  where bucket_id = any (v_buckets) and name collate "C" >= v_folder || '/' and name collate "C" < v_folder || '0';
  -- A folder that is over its quota may still shrink. Of a trigger's errors, Storage passes on only a refusal's message.
  if v_is_new and v_used.files > v_quota.max_files
    or (v_is_new or private.file_size(new.metadata) > private.file_size(old.metadata)) and v_used.bytes > v_quota.max_megabytes * 1048576::bigint
  then
    if v_quota.holder = 'account' then
      perform private.refuse('too_many_avatars');
    end if;
    perform private.refuse('file_quota_full');
  end if;

  insert into private.file_removals (bucket, path, due_at) values (new.bucket_id, new.name, private.now() + interval '1 day')
  on conflict (bucket, path) do update set due_at = excluded.due_at;
  insert into private.file_inspections (bucket, path) values (new.bucket_id, new.name)
  on conflict (bucket, path) do update set id = excluded.id;
  return null;
end $$;

create trigger admit_file after insert or update of bucket_id, name, metadata on storage.objects
  for each row execute function private.admit_file();
