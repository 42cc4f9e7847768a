-- Storage refuses deletes in SQL, and a browser may close between deleting a row and its file.
create table private.file_removals (
  bucket text,
  path text,
  due_at timestamptz not null default private.now(),
  primary key (bucket, path)
);
create index on private.file_removals (due_at);
comment on table private.file_removals is 'Files whose row is gone, and new uploads. Once due, upkeep removes those that are not in use.';

alter table private.file_removals enable row level security;

-- Attach after update of, and delete on, a column that names a file. Arguments: bucket, column.
create function private.discard_file() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_path text := to_jsonb(old) ->> tg_argv[1];
begin
  if v_path is not null and v_path is distinct from to_jsonb(new) ->> tg_argv[1] then
    insert into private.file_removals values (tg_argv[0], v_path)
    on conflict (bucket, path) do update set due_at = excluded.due_at;
  end if;
  return null;
end $$;

-- Without this check, a row could name another's file and have upkeep remove it.
create function private.is_picture_in(p_folder uuid, p_path text) returns boolean
language sql immutable set search_path = ''
return p_path ~ ('^' || p_folder || '/[A-Za-z0-9_-]{1,80}\.(jpg|jpeg|png|webp)$');

-- One that was uploaded again meanwhile stays on the list.
create function private.forget_files(p_bucket text, p_paths text[]) returns void
language sql security definer set search_path = '' as $$
  delete from private.file_removals where bucket = p_bucket and path = any (p_paths) and due_at <= (select private.now());
$$;

grant execute on function private.is_picture_in to authenticated, service_role;
grant execute on function private.forget_files to service_role;
