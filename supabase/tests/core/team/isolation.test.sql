-- Lan owns A and Hoa owns B. Every table of a business is swept, as found in the catalogue.
begin;
select plan(19);

select tests.business('A', 'lan', '{shop}'), tests.hire('A', 'mai', '{shop.admin}');
select tests.business('B', 'hoa', '{shop}'), tests.branch('B', 'Vinh'), tests.hire('B', 'thu', '{shop.staff}', 'Vinh');
select tests.be('hoa');
select save_role(tests.id('B'), 'shop', 'Theirs', '{"shop.chat.view": "all"}');
select set_member_permission(tests.member('thu'), 'shop.chat.view', 'deny'), offer_business(tests.member('thu'));
select invite_member(tests.id('B'), 'tu@example.test', tests.roles('Theirs'));
select set_config('tests.link', save_customer(tests.id('B'), 'shop', 'Khách', '0912345678')::text, true);
insert into services (business_id, name, price, is_published) values (tests.id('B'), 'Draft', 1, false);
select tests.be('thu');
select report_refusal('shop.orders.refund', 'refund', tests.id('B'));

select tests.be_operator();
create function pg_temp.tables_showing_b() returns setof text language plpgsql as $$
declare
  v_table regclass;
  v_shows boolean;
begin
  for v_table in
    select attrelid from pg_attribute join pg_class c on c.oid = attrelid
    where attname = 'business_id' and relnamespace = 'public'::regnamespace and relkind in ('r', 'v')
      and has_table_privilege(attrelid, 'select')
  loop
    execute format('select exists (select from %s where business_id = tests.id(''B''))', v_table) into v_shows;
    if v_shows then return next v_table; end if;
  end loop;
end $$;
grant execute on function pg_temp.tables_showing_b to public;

select tests.be('hoa');
select bag_has('select pg_temp.tables_showing_b()', $$
  select unnest('{audit_entries,audit_values,branches,customer_links,customers,events,invitations,member_overrides,member_roles,
    member_seats,members,ownership_offers,refusals,role_permissions,roles,services}'::text[])
$$, 'B''s owner sees her rows');

select tests.be('mai');
select bag_eq('select pg_temp.tables_showing_b()', array['business_modules', 'listings'], 'a member of A sees only what is public');
select tests.be('lan');
select bag_eq('select pg_temp.tables_showing_b()', array['business_modules', 'listings'], 'as does its owner');

select throws_ok(statement, code, key, 'she cannot ' || description) from (values
  ($$ select remove_member(tests.member('thu')) $$, '42501', 'permission_denied', 'remove B''s member'),
  ($$ select offer_business(tests.member('thu')) $$, '42501', 'permission_denied', 'offer B'),
  ($$ select accept_business(tests.id('B')) $$, 'PT404', 'offer_not_found', 'take its offer'),
  ($$ select delete_role((tests.roles('Theirs'))[1]) $$, '42501', 'permission_denied', 'delete its role'),
  ($$ select revoke_invitation(tests.invitation('tu')) $$, '42501', 'permission_denied', 'revoke its invitation'),
  ($$ select export_audit(tests.id('B')) $$, '42501', 'permission_denied', 'export its log'),
  ($$ select set_member_branch(tests.member('mai'), tests.id('Vinh')) $$, 'PT422', 'unknown_branch', 'point at its branch'),
  ($$ select set_member_roles(tests.member('mai'), 'shop', tests.roles('Theirs')) $$, 'PT422', 'unknown_role', 'point at its role'),
  ($$ select invite_member(tests.id('A'), 'x@example.test', tests.roles('Theirs')) $$, 'PT422', 'unknown_role', 'invite to its role'),
  ($$ select save_role(tests.id('A'), 'shop', 'Mine', '{"shop.chat.view": "all"}', (tests.roles('Theirs'))[1]) $$, 'PT404', 'role_not_found', 'edit its role as hers'),
  ($$ select save_customer(tests.id('A'), 'shop', 'X', link_id => current_setting('tests.link')::uuid) $$, 'PT404', 'customer_not_found', 'edit its customer as hers')
) attempt (statement, code, key, description);

select is(
  tests.rows_changed('update branches set name = ''X''') + tests.rows_changed('delete from branches')
    + tests.rows_changed('delete from customer_links') + tests.rows_changed('delete from ownership_offers'),
  0, 'her plain writes reach none of its rows');

-- The keys hold by themselves, whatever a function forgets.
select tests.be_operator();
select throws_ok($$ update member_seats set branch_id = tests.id('Vinh') where business_id = tests.id('A') $$,
  '23503', null, 'no seat can be in another business''s branch');
select throws_ok(format($$ update member_roles set role_id = (tests.roles('Theirs'))[1], is_preset = %s where business_id = tests.id('A') $$, claim),
  '23503', null, 'no seat can hold another business''s role, with is_preset ' || claim)
from unnest('{true,false}'::text[]) claim;

select tests.be_service();
select lives_ok($$ delete from businesses where id = tests.id('B') $$, 'a business with all of this can be deleted');

select * from finish();
rollback;
