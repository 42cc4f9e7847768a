-- private.rights equals its definition after every statement, whoever writes and however.
begin;
select plan(8);

select set_eq($$
  with recursive source (id) as (
    select name[1]::regclass::oid
    from pg_proc, regexp_matches(prosrc, '(?:from|join|,) ((?:public|private)\.\w+)\M(?!\()', 'g') name where proname = 'derive_rights'
    union
    select d.refobjid from source join pg_rewrite r on r.ev_class = source.id
    join pg_depend d on d.objid = r.oid and d.classid = 'pg_rewrite'::regclass and d.refclassid = 'pg_class'::regclass
  )
  select oid from source join pg_class on oid = id where relkind = 'r' and relname <> 'modules'
$$, $$ select tgrelid from pg_trigger where tgname = 'rights_on_update' $$, 'every table that rights derive from is followed');

select tests.business('Quán', 'lan', '{restaurant,shop}'), tests.branch('Quán', 'Huế'), tests.branch('Quán', 'Vinh');
select tests.business('Gốm', 'thao', '{restaurant,shop}'), tests.person('hoa');
insert into roles (business_id, module, name) values (tests.id('Quán'), 'restaurant', 'Ca tối');

-- As the operator, who passes by every function. One choice among some rows is `pick`, and `ours` keeps to the two businesses.
create temp table moves (statement) as select replace(
  replace(statement, 'pick', 'order by random() limit 1'), 'ours', $$ business_id in (tests.id('Quán'), tests.id('Gốm')) $$
) from (values
  ($$ select tests.hire('Quán', name, array[role], 'Huế')
      from unnest('{mai,an,tu}'::text[]) name, unnest('{restaurant.staff,restaurant.manager,shop.staff,Ca tối}'::text[]) role
      where not exists (select from members where user_id = tests.id(name)) pick $$),
  ($$ delete from members where id = (select id from members where ours pick) and random() < 0.3 $$),
  ($$ update members set is_suspended = random() < 0.3 where ours $$),
  ($$ update profiles set is_suspended = random() < 0.1 where email = any (array(select unnest('{lan,thao,hoa,mai,an,tu}'::text[]) || '@example.test')) $$),
  ($$ update module_duties set beyond_own = case when beyond_own is null then 'shop.orders.refund' end
      where module = 'shop' and duty = 'customers_read' $$),
  ($$ with gone as (delete from implied_permissions where permission = 'shop.orders.cancel' and implied = 'shop.audit.view' returning 1)
      insert into implied_permissions select 'shop.orders.cancel', 'shop.audit.view' where not exists (table gone) $$),
  ($$ update member_seats set is_suspended = random() < 0.3 where ours $$),
  ($$ update member_seats set branch_id = (array[tests.id('Huế'), tests.id('Vinh'), null])[1 + floor(random() * 3)] where ours $$),
  ($$ insert into member_roles (seat_id, role_id, business_id, member_id, module, is_preset)
      select s.id, r.id, s.business_id, member_id, module, is_preset
      from (select * from member_seats where ours) s join roles r using (module) where is_preset or r.business_id = s.business_id pick
      on conflict do nothing $$),
  ($$ delete from member_roles where ctid = (select ctid from member_roles where ours pick) $$),
  ($$ insert into member_overrides select s.id, p.key, business_id, member_id, module, is_denied, case when not is_denied then scope end
      from member_seats s join permissions p using (module), (values (true, 'all'::scope), (false, 'all')) kind (is_denied, scope)
      where ours pick
      on conflict do nothing $$),
  ($$ update member_overrides set is_denied = not is_denied, scope = case when is_denied then 'all'::scope end where ours $$),
  ($$ delete from member_overrides where ctid = (select ctid from member_overrides where ours pick) $$),
  ($$ insert into role_permissions select r.id, p.key, 'all', module, business_id from roles r join permissions p using (module)
      where (name = 'Ca tối' or r.key = 'shop.staff') and r.id in (select role_id from member_roles where ours) pick on conflict do nothing $$),
  ($$ delete from role_permissions where ctid = (select ctid from role_permissions where module in ('shop', 'restaurant') pick) $$),
  ($$ update roles set is_top = not is_top where key = 'shop.admin' $$),
  ($$ update business_modules set is_enabled = random() < 0.8 where module = 'restaurant' and ours $$),
  ($$ update businesses set owner_id = (array[tests.id('hoa'), tests.id('thao'), null])[1 + floor(random() * 3)] where name = 'Gốm' $$)
) move (statement);

create temp table walk (statement text, did_change boolean, stale bigint);
create temp view derived as
  select md5(string_agg(r, '' order by r)) as digest
  from (select r::text from private.derive_rights(array[tests.id('Quán'), tests.id('Gốm')]) r) rows (r);
create function pg_temp.step(p_statement text) returns void
language plpgsql as $$
declare
  v_before text := (table derived);
begin
  execute p_statement;
  insert into walk select p_statement, digest is distinct from v_before, (select count(*) from private.stale_rights) from derived;
end $$;

create temp view idle_moves as select statement from moves except select statement from walk where did_change;

-- The seed does not fix which row a step picks, since ids are random. So the walk goes on until every kind has counted.
select setseed(0.11);
do $$
begin
  for v_round in 1..150 loop
    perform pg_temp.step(statement) from (select statement from moves order by random()) shuffled;
    exit when v_round >= 25 and not exists (table idle_moves);
  end loop;
end $$;
select is_empty('select * from walk where stale > 0', 'no step of a random walk leaves a stale right');
select is_empty('table idle_moves', 'and each kind of step changed some right');

update business_modules set is_enabled = true;
update profiles set is_suspended = false;
select tests.hire('Gốm', 'vy', '{shop.staff}'), tests.hire('Quán', 'ha', '{shop.staff}');
delete from auth.users where id = tests.id('vy');
select is(array(select distinct user_id from private.rights where user_id in (tests.id('vy'), tests.id('ha'))), array[tests.id('ha')],
  'a deleted account takes its rights along');
update profiles set is_suspended = true where id = tests.id('ha');
select is_empty($$ select from private.rights where user_id = tests.id('ha') $$,
  'a suspended one has none');
update profiles set is_suspended = false;
truncate member_roles;
select is_empty($$ select from private.rights where user_id = tests.id('ha') $$, 'emptying a table takes rights away too');

select tests.be('ha');
select throws_ok($$ insert into private.rights values (tests.id('ha'), tests.id('Quán'), 'shop', 'shop.orders.view', 'all') $$,
  '42501', null, 'a user cannot write the copy');
select tests.be_service();
select throws_ok('delete from private.rights where true', '42501', null, 'nor can the secret key');

select * from finish();
rollback;
