begin;
select plan(7);

select is_empty($$ select name from tests.policies where cmd = 'ALL' or 'public' = any (roles) $$,
  'a policy names its command and its roles');

select is_empty($$
  select schemaname, tablename, cmd, role from tests.policies, unnest(roles) role
  where permissive = 'PERMISSIVE' group by 1, 2, 3, 4, substring(expression from 'bucket_id = [^)]+') having count(*) > 1
$$, 'there is one permissive policy per role and command, and in Storage per bucket');

select is_empty($$
  select name from tests.policies where expression ~ '(?<!SELECT |FROM |SELECT unnest\()\m(private|auth)\.\w+\('
$$, 'helpers are called in a subquery, once per statement');

select is_empty($$
  select name, call[1] from tests.policies, regexp_matches(expression, '(private\.\w+\(([^()]*)\))', 'g') call
  where call[2] !~ '^((''[^'']*''::[\w.]+(\[\])?|true|false)(, )?)*$'
$$, 'no helper takes a column, which would call it per row');

-- Without it, Postgres starts the subquery twice, and may answer it by reading the whole of the other table.
select is_empty($$
  select name from tests.policies where regexp_count(expression, 'EXISTS \(') > regexp_count(expression, 'OFFSET 0')
$$, 'every exists has `offset 0`, which keeps it a look-up');

select is_empty($$
  select name from tests.policies where expression ~ 'auth\.(jwt|uid|email|role)|request\.jwt'
$$, 'policies learn the caller from private.caller(), and no right from the token');

select is_empty($$
  select name, word
  from (select name, expression from tests.policies union all select name, source from tests.functions) code,
    regexp_matches(expression, 'private\.(\w*businesses_with|\w*branches_with\w*|has_flag|require_flag|first_id_if|require|\w*salons_with|own_salon_staff|require_salon_\w+)\((?:[\w.]+, )?''\{?([\w.,]+)\}?''', 'g') named,
    string_to_table(named[2], ',') word
  where not exists (select from public.permissions where word in (key, admin_flag))
$$, 'every permission and flag that the code names exists');

select * from finish();
rollback;
