-- The rules for tables, over the whole catalogue, so that a new table is covered unasked.
begin;
select plan(14);

create temp view columns as
  select r.name as table_name, r.oid, r.name || '.' || a.attname as name, a.attname, a.attnum, a.atttypid, a.attnotnull
  from tests.relations r join pg_attribute a on a.attrelid = r.oid
  where r.relkind in ('r', 'p') and a.attnum > 0 and not a.attisdropped;

create temp view foreign_keys as
  select c.*, array(select attname::text from pg_attribute where attrelid = c.confrelid and attnum = any (c.confkey)) as targets
  from pg_constraint c join tests.relations r on r.oid = c.conrelid where c.contype = 'f';

select cmp_ok((select count(*) from tests.relations where relkind = 'r'), '>', 20::bigint, 'the catalogue is in sight');

select is_empty($$ select name from tests.relations where relkind in ('r', 'p') and not relrowsecurity $$,
  'every table has row-level security');

select is_empty($$
  select name from tests.relations
  where relkind = 'm' or relkind = 'v' and not coalesce(reloptions && '{security_invoker=true,security_invoker=on}', false)
$$, 'every view runs as its reader');

select is_empty($$ select name from tests.relations where relkind <> 'S' and obj_description(oid) is null $$,
  'every table and view has a comment');

select is_empty($$
  select name from tests.relations where relkind in ('r', 'p')
    and not exists (select from pg_constraint where conrelid = relations.oid and contype = 'p')
$$, 'every table has a primary key');

select is_empty($$
  select k.conname from foreign_keys k
  where exists (select from columns where oid = k.conrelid and attname = 'business_id')
    and exists (select from columns where oid = k.confrelid and attname = 'business_id' and attnotnull)
    and not 'business_id' = any (k.targets)
$$, 'a key between tables of a business includes business_id, because its check ignores RLS');

select is_empty($$
  select k.conname from foreign_keys k
  where exists (select from columns where oid = k.confrelid and attname = 'business_id' and attnotnull)
    and not exists (select from columns where oid = k.conrelid and attname = 'business_id')
$$, 'a row that hangs on a row of a business carries business_id itself');

select is_empty($$
  select k.conname from foreign_keys k
  where not exists (select from pg_index i where i.indrelid = k.conrelid and i.indkey[0] = any (k.conkey))
$$, 'every foreign key has an index to start from');

select is_empty($$ select name from columns where atttypid = 'timestamp'::regtype $$, 'instants are timestamptz');

select is_empty($$
  select name from columns
  where atttypid in ('real'::regtype, 'double precision'::regtype, 'money'::regtype)
    or attname ~ '(^|_)(price|amount|fee|cost|balance)$' and attname !~ '^is_' and atttypid <> 'bigint'::regtype
$$, 'money is bigint, and nothing is floating point');

select is_empty($$
  select c.name from columns c
  where c.atttypid in ('text'::regtype, 'text[]'::regtype, 'uuid[]'::regtype, 'jsonb'::regtype)
    and has_column_privilege('authenticated', c.oid, c.attnum, 'insert, update')
    and not exists (select from pg_constraint where conrelid = c.oid and c.attnum = any (conkey) and contype in ('c', 'f'))
$$, 'every text or list that a user can write is bounded by a check or a key');

select is_empty($$
  select c.name from columns c join pg_attrdef d on d.adrelid = c.oid and d.adnum = c.attnum
  where pg_get_expr(d.adbin, d.adrelid) ~* '(?<!private\.)\m(now\(|current_date|current_timestamp|clock_timestamp)'
$$, 'defaults read the time from private.now()');

select is_empty($$
  select name from tests.relations where relkind = 'v' and pg_get_viewdef(oid) ~ '(?<!SELECT )private\.(now|today)\(\)'
$$, 'a view reads the time once, inside (select …), and not for each row');

select is_empty($$
  select r.name from tests.relations r
  where exists (select from pg_trigger where tgrelid = r.oid and tgfoid = 'private.append_only'::regproc)
    and (select count(*) from pg_trigger where tgrelid = r.oid and tgfoid = 'private.append_only'::regproc) <> 2
$$, 'an append-only table guards against truncate as well');

select * from finish();
rollback;
