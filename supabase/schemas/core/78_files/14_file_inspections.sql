-- Storage believes the type that an upload declares, and the database never sees its bytes.
create table private.file_inspections (
  bucket text,
  path text,
  id uuid not null unique default gen_random_uuid(),
  due_at timestamptz not null default private.now() + interval '1 hour',
  primary key (bucket, path)
);
create index on private.file_inspections (due_at);
comment on table private.file_inspections is 'Uploads whose first bytes upkeep has yet to read. What is no picture is removed.';
comment on column private.file_inspections.id is 'New with each upload, so that a verdict on earlier contents clears nothing.';

alter table private.file_inspections enable row level security;

-- Each is put off at once, so that one that cannot be read holds up no other.
create function private.claim_file_inspections() returns table (id uuid, bucket text, path text)
language sql security definer set search_path = '' as $$
  delete from private.file_inspections i
  where due_at <= (select private.now()) and not exists (select from storage.objects where bucket_id = i.bucket and name = i.path);

  update private.file_inspections set due_at = private.now() + interval '1 hour'
  where id in (
    select id from private.file_inspections where due_at <= (select private.now()) order by due_at limit 50 for update skip locked
  )
  returning id, bucket, path;
$$;

create function private.finish_file_inspections(p_ids uuid[]) returns void
language sql security definer set search_path = '' as $$
  delete from private.file_inspections where id = any (p_ids);
$$;

grant execute on function private.claim_file_inspections, private.finish_file_inspections to service_role;
