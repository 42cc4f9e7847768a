begin;
select plan(8);

select is_empty($$ select name from tests.policies where cmd = 'ALL' or 'public' = any (roles) $$,
  'a policy names its command and its roles');

select is_empty($$
  select schemaname, tablename, cmd, role from tests.policies, unnest(roles) role
  where permissive = 'PERMISSIVE' group by 1, 2, 3, 4, substring(expression from 'bucket_id = [^)]+') having count(*) > 1
$$, 'there is one permissive policy per role and command, and in Storage per bucket');

select is_empty($$
  select name from tests.policies where expression ~ '(?<!SELECT |FROM |::uuid AS uuid\s{1,20}WHERE )\m(private|auth)\.\w+\('
$$, 'helpers are called in a subquery, once per statement');

select is_empty($$
  select name, call[1] from tests.policies, regexp_matches(expression, '(private\.\w+\(([^()]*)\))', 'g') call
  where call[2] !~ '^((''[^'']*''::[\w.]+(\[\])?|true|false)(, )?)*$'
$$, 'no helper takes a column, which would call it per row');

create temp view helpers as
  select distinct name, helper[1] from tests.policies, regexp_matches(expression, 'private\.(\w+)\(', 'g') helper;
select cmp_ok((select count(distinct helper) from helpers), '<=', 15::bigint, 'the policies share a small family of helpers');
select is_empty('select name from helpers group by name having count(*) > 4', 'and none calls more than four');

select is_empty($$
  select name from tests.policies where expression ~ 'auth\.(jwt|uid|email|role)|request\.jwt'
$$, 'policies learn the caller from private.caller(), and no right from the token');

select is_empty($$
  select name, word
  from (select name, expression from tests.policies union all select name, source from tests.functions) code,
    regexp_matches(expression, 'private\.(businesses_with|branches_with|rights_to|has_flag|require_flag|require|require_any_scope|require_reach|scope_in|require_salon_\w+)\((?:[\w.]+, )?''\{?([\w.,]+)\}?''', 'g') named,
    string_to_table(named[2], ',') word
  where not exists (select from public.permissions where word in (key, admin_flag)) and word not in (select duty from public.module_duties)
$$, 'every permission, duty and flag that the code names exists');

select * from finish();
rollback;
