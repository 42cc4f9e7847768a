-- Read from the triggers, so that a module says it once.
create view private.file_columns with (security_invoker) as
  select t.tgrelid::regclass as table_id, argument[1] as bucket, argument[2] as column_name
  from pg_catalog.pg_trigger t, string_to_array(encode(t.tgargs, 'escape'), '\000') argument
  where t.tgfoid = 'private.discard_file()'::regprocedure;
comment on view private.file_columns is 'The columns that hold a file''s path. Upkeep and the quotas mind only their buckets.';

create table private.file_links (
  table_name text,
  column_name text,
  primary key (table_name, column_name)
);
comment on table private.file_links is 'The columns of Markdown, where a link may name a file. Each module adds its own.';

alter table private.file_links enable row level security;

-- Null for a file outside the folder of any account or business, which only an operator can have put there.
create function private.folder_of(p_path text) returns uuid
language sql immutable set search_path = ''
return substring(p_path from '^([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/')::uuid;

create function private.named_files(p_bucket text, p_paths text[]) returns setof text
language plpgsql stable set search_path = '' as $$
declare
  v_column record;
begin
  for v_column in select * from private.file_columns where bucket = p_bucket loop
    return query execute format('select %1$I from %2$s where %1$I = any ($1)', v_column.column_name, v_column.table_id) using p_paths;
  end loop;
end $$;

-- A link keeps a file of a business, from its own texts or the platform's. Nobody can pin a stranger's.
-- A name is compared only up to its first character that an address may escape.
create function private.linked_files(p_paths text[]) returns setof text
language plpgsql stable set search_path = '' as $$
declare
  v_link record;
begin
  for v_link in
    select l.*, exists (
      select from pg_catalog.pg_attribute where attrelid = format('public.%I', table_name)::regclass and attname = 'business_id'
    ) as is_of_business
    from private.file_links l
  loop
    return query execute format(
      $query$
        select file.path from unnest($1) file (path) join public.businesses b on b.id = private.folder_of(file.path)
        where exists (select from public.%I t where %s strpos(t.%I, substring(file.path from '^[A-Za-z0-9_./-]+')) > 0)
      $query$,
      v_link.table_name, case when v_link.is_of_business then 't.business_id = b.id and' end, v_link.column_name
    ) using p_paths;
  end loop;
end $$;

-- A file that a column names leaves the list, since discard_file puts it back. A link goes unnoticed, so that one waits.
create function private.files_to_remove() returns table (bucket text, path text)
language plpgsql security definer set search_path = '' as $$
declare
  v_due record;
begin
  for v_due in
    select due.bucket, array_agg(due.path) as paths from (
      select * from private.file_removals where due_at <= (select private.now()) order by due_at limit 200 for update skip locked
    ) due group by 1
  loop
    delete from private.file_removals r
    where r.bucket = v_due.bucket and r.path = any (array(select private.named_files(v_due.bucket, v_due.paths)));
    update private.file_removals r set due_at = private.now() + interval '7 days'
    where r.bucket = v_due.bucket and r.path = any (array(select private.linked_files(v_due.paths)));
    return query select r.bucket, r.path from private.file_removals r
      where r.bucket = v_due.bucket and r.path = any (v_due.paths) and r.due_at <= (select private.now());
  end loop;
end $$;

grant execute on function private.files_to_remove to service_role;
