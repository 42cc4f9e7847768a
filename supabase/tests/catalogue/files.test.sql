-- Upkeep removes each file that it does not see in use, so every place that can name one must be known to it.
begin;
select plan(5);

create temp view columns as
  select r.oid, r.name || '.' || a.attname as name, a.attname::text, a.atttypid,
    (select string_agg(pg_get_constraintdef(oid), ' ') from pg_constraint where conrelid = r.oid and a.attnum = any (conkey)) as checks
  from tests.relations r join pg_attribute a on a.attrelid = r.oid
  where r.relkind = 'r' and r.name not like 'private.%' and a.attnum > 0 and not a.attisdropped;

select bag_eq($$
  select name from columns c
  where atttypid in ('text'::regtype, 'text[]'::regtype)
    and (attname ~ '(^|_)(path|picture|photo|image|logo|avatar|cover|file|attachment)s?(_url)?$' or checks ~ 'picture')
    and not exists (select from private.file_columns where table_id = c.oid and column_name = c.attname)
$$, array[
  'bills.return_path', -- A page of the site.
  'reviews.author_avatar_path' -- Follows profiles.avatar_path.
], 'a column that holds a path has the trigger discard_file');

select bag_eq($$
  select name from columns c
  where atttypid = 'text'::regtype and substring(checks from 'length\(' || attname || '\) <= (\d+)')::int > 2000
    and not exists (select from private.file_links where table_name::regclass = c.oid and column_name = c.attname)
$$, array['ticket_messages.body'], 'a long text is in private.file_links, or is known to be shown as plain text');

select bag_eq($$ select distinct attname from columns where atttypid in ('jsonb'::regtype, 'json'::regtype) $$, array[
  'permissions', 'admin_permissions', 'opening_hours', 'weekly_hours', 'periods', 'working', 'cart',
  'before', 'after', 'names', 'changes', 'details', 'state', 'data' -- Logs and mail, which show no picture.
], 'each JSON column is known to keep no file in use');

select is_empty($$
  select from private.file_columns f where not exists (select from columns where oid = f.table_id and attname = f.column_name)
    or bucket not in (select id from storage.buckets)
$$, 'each discard_file names a real bucket and column');

select is_empty($$
  select bucket[1] from pg_policies, regexp_matches(with_check, '''([a-z-]+)''::text', 'g') bucket
  where schemaname = 'storage' and bucket[1] in (select id from storage.buckets except select bucket from private.file_columns)
$$, 'each bucket that takes uploads has such a column, and so a quota');

select * from finish();
rollback;
