-- The poll's stamp moves with the caller's rights, and tells an outsider nothing.
begin;
select plan(6);

select tests.business('Tiệm', 'lan', '{shop}'), tests.business('Spa', 'ba', '{salon}');
select tests.hire('Tiệm', 'mai', '{shop.staff}'), tests.admin('quan', 'Admin'), tests.admin('mod', 'Moderator');

create function pg_temp.stamp(p_name text) returns text
language plpgsql as $$
begin
  perform tests.be(p_name);
  return poll_events(tests.id('Tiệm')) ->> 'access';
end $$;

-- Whose stamp moves when this person runs this statement.
create function pg_temp.moved_by(p_name text, p_statement text) returns text[]
language plpgsql as $$
declare
  v_before jsonb := (select jsonb_object_agg(name, pg_temp.stamp(name)) from unnest('{mai,ba,mod}'::text[]) name);
begin
  perform tests.be(p_name);
  execute p_statement;
  return array(select key from jsonb_each_text(v_before) where value <> pg_temp.stamp(key));
end $$;
grant execute on function pg_temp.stamp, pg_temp.moved_by to authenticated;

select is(pg_temp.moved_by('lan', $$ insert into shop_banners (business_id, title) values (tests.id('Tiệm'), 'Tết') $$), '{}', 'other work moves none');
select is(pg_temp.moved_by('lan', $$ select set_member_permission(tests.member('mai'), 'shop.banners.create', 'all') $$), '{mai}', 'a grant');
select is(pg_temp.moved_by('lan', $$ select set_member_suspended(tests.member('mai'), true) $$), '{mai}', 'a suspension');
select is(pg_temp.moved_by('lan', $$ select set_member_suspended(tests.member('mai'), false) $$), '{mai}', 'and its end');
select is(pg_temp.moved_by('quan', $$ update admin_users set is_locked = true where user_id = tests.id('mod') $$), '{mod}', 'locking an admin');
select is(pg_temp.moved_by('quan', $$ select set_user_suspended(tests.id('ba'), true) $$), '{ba}', 'suspending an account');

select * from finish();
rollback;
