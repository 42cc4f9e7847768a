-- Each of the five staff.* keys, held alone, opens the list, its own action and none of the others.
begin;
select plan(5);

select tests.shop(), tests.branch('Gốm', 'Kho'), tests.hire('Gốm', 'kiet', '{shop.staff}');

-- Tries each action, and undoes it.
create function pg_temp.allowed() returns text[]
language plpgsql as $$
declare
  v_name text;
  v_action text;
  v_allowed text[] := '{}';
begin
  for v_name, v_action in values
    ('view', 'select from team where id = tests.member(''kiet'')'),
    ('create', 'select invite_member(tests.id(''Gốm''), ''new@example.test'', tests.roles(''shop.staff''))'),
    ('update', 'select set_member_branch(tests.member(''kiet''), tests.id(''Kho''), ''shop'')'),
    ('delete', 'select remove_member(tests.member(''kiet''), ''shop'')'),
    ('assign_permissions', 'select set_member_permission(tests.member(''kiet''), ''shop.orders.cancel'', ''deny'')')
  loop
    begin
      if tests.rows_changed(v_action) > 0 then
        v_allowed := v_allowed || v_name;
      end if;
      raise sqlstate 'UNDO0';
    exception when insufficient_privilege or sqlstate 'UNDO0' then null;
    end;
  end loop;
  return v_allowed;
end $$;

create function pg_temp.allowed_with(p_key text) returns text[]
language plpgsql as $$
begin
  perform tests.hire('Gốm', p_key, '{shop.staff}'), tests.be('son');
  perform set_member_permission(tests.member(p_key), 'shop.staff.' || p_key, 'all');
  perform tests.be(p_key);
  return pg_temp.allowed();
end $$;
grant execute on function pg_temp.allowed, pg_temp.allowed_with to authenticated;

select is(pg_temp.allowed_with('view'), '{view}', 'staff.view');
select is(pg_temp.allowed_with('create'), '{view,create}', 'staff.create');
select is(pg_temp.allowed_with('update'), '{view,update}', 'staff.update');
select is(pg_temp.allowed_with('delete'), '{view,delete}', 'staff.delete');
select is(pg_temp.allowed_with('assign_permissions'), '{view,assign_permissions}', 'staff.assign_permissions');

select * from finish();
rollback;
