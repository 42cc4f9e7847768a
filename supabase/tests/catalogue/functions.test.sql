begin;
select plan(8);

select is_empty($$ select name from tests.functions where not coalesce('search_path=""' = any (proconfig), false) $$,
  'every function pins an empty search_path');

select is_empty($$ select name from tests.functions where name like 'public.%' and prosecdef $$,
  'no RPC is a definer');

select is_empty($$ select name from tests.functions where name like 'public.%' and obj_description(oid) is null $$,
  'every RPC has a comment');

select is_empty($$ select name from tests.functions group by name having count(*) > 1 $$,
  'no function is overloaded');

select is_empty($$
  select name from tests.functions
  where prosecdef and provolatile = 'v' and has_function_privilege('authenticated', oid, 'execute')
    and source !~ 'private\.require(_caller|_flag|_duty|_team_duty|_member|_pending_invitation|_undecided|_bill|_payment|_pay_token|_configurer|_ticket|_active)?\('
$$, 'a definer that a user can call to write has a permission check');

select is_empty($$
  select name from tests.functions
  where source ~ 'private\.act_as\(p_actor_id'
    and (has_function_privilege('authenticated', oid, 'execute') or has_function_privilege('anon', oid, 'execute'))
$$, 'only the secret key can act for someone else');

select bag_eq($$
  select name from tests.functions
  where source ~* '(?<!private\.)\m(now\(|current_date|current_timestamp|localtimestamp|statement_timestamp|transaction_timestamp)'
$$, array['private.now'], 'one function reads the time');

select is_empty($$
  select name from tests.functions
  where source ~* 'raise exception' and name not in ('private.fail', 'private.refuse')
    or source ~ 'private\.fail\(''(?!PT(404|409|422|429)'', ''[a-z_]+'')'
$$, 'every error has one of our SQLSTATEs and a stable key');

select * from finish();
rollback;
