-- Vinh gets a row in every table. Then each of Huế's roles, and outsiders, try everything on it.
begin;
select plan(8);
select tests.restaurant(), tests.business('Quán khác', 'khoa', '{restaurant}'), tests.admin('minh', 'Admin');

select tests.be('lan');
select set_restaurant_branch_dish(tests.id('Vinh'), tests.id('Phở'), true, 70000);
select adjust_restaurant_stock(tests.id('Vinh'), tests.id('Phở'), 'delivery', 9, gen_random_uuid());
select tests.keep('meal', open_restaurant_session(tests.id('V1')));
select tests.order_dish('order', 'meal', 'Phở', 1);
select tests.keep('line', add_restaurant_cart_item(tests.kept('meal'), tests.id('Phở')));
select tests.keep('booking', request_restaurant_reservation(tests.id('Vinh'), private.now() + '1 day', 2, 'An', '0912345678', gen_random_uuid(), null, true));
select join_restaurant_table(tests.id('V1'), tests.join_code('meal'));

select tests.be_operator();
create temp view branch_tables as
  select c.table_name::text from information_schema.columns c
  where c.table_schema = 'public' and c.column_name = 'branch_id' and (c.table_name like 'restaurant%' or c.table_name in ('bills', 'events'));

create temp table attempts as
  select format(call, tests.id('Vinh'), tests.id('V1'), tests.kept('meal'), tests.id('Phở'), tests.kept('line'), tests.kept('order'),
    tests.kept('booking'), tests.bill_of('meal'), tests.id('Quán'), tests.id('H1')) as call
  from unnest(array[
    'restaurant_floor(%1$L)', 'restaurant_kitchen_queue(%1$L)', 'restaurant_unpaid_bills(%1$L)', 'restaurant_takings(%1$L, current_date)',
    'restaurant_stock_levels(%1$L)', 'restaurant_held_stock(%1$L)', 'restaurant_sales(%9$L, current_date, current_date, %1$L)',
    'restaurant_session(%3$L)', 'restaurant_bill(%3$L)', 'restaurant_tables_for(%7$L)', 'replay_restaurant_events(%1$L, 0)',
    'set_restaurant_branch_dish(%1$L, %4$L, false)', 'adjust_restaurant_stock(%1$L, %4$L, ''waste'', 1, gen_random_uuid())',
    'open_restaurant_session(%2$L)', 'replace_restaurant_qr(%2$L)', 'remove_restaurant_table(%2$L)',
    'move_restaurant_session(%3$L, %10$L)', 'renew_restaurant_join_code(%3$L)', 'close_restaurant_session(%3$L)', 'request_restaurant_bill(%3$L)',
    'add_restaurant_cart_item(%3$L, %4$L)', 'set_restaurant_cart_item(%3$L, %5$L, 0)', 'send_restaurant_order(%3$L, gen_random_uuid())',
    'move_restaurant_order(%6$L, ''new'', ''preparing'')', 'cancel_restaurant_order(%6$L, ''x'')', 'collect_cash(%8$L, gen_random_uuid())',
    'request_restaurant_reservation(%1$L, now() + ''1 day'', 2, ''x'', ''0912345678'', gen_random_uuid(), null, true)',
    'confirm_restaurant_reservation(%7$L, %2$L)', 'decline_restaurant_reservation(%7$L, ''x'')',
    'check_in_restaurant_reservation(%7$L)', 'mark_restaurant_no_show(%7$L)'
  ]) call;

-- Each call is rolled back. One that gets as far as a complaint of ours has passed the permission check.
create function pg_temp.calls_let_through(p_person text) returns setof text
language plpgsql as $$
declare
  v_call text;
begin
  perform tests.be(p_person);
  for v_call in select call from attempts loop
    begin
      execute 'select ' || v_call;
      raise sqlstate 'PT409';
    exception
      when insufficient_privilege then null;
      when sqlstate 'PT409' or sqlstate 'PT422' then return next v_call;
    end;
  end loop;
end $$;

create function pg_temp.tables_in_sight(p_person text) returns setof text
language plpgsql as $$
declare
  v_table text;
begin
  perform tests.be(p_person);
  for v_table in table branch_tables loop
    return query execute format('select %L from %I where branch_id = $1 limit 1', v_table, v_table) using tests.id('Vinh');
  end loop;
end $$;

grant select on branch_tables, attempts to authenticated;
grant execute on function pg_temp.calls_let_through, pg_temp.tables_in_sight to authenticated;

select cmp_ok((select count(*) from branch_tables), '>=', 16::bigint, 'the tables of a branch are found');
select tests.be('lan');
select bag_eq($$ select pg_temp.tables_in_sight('lan') $$, 'table branch_tables', 'the restaurant''s admin reads Vinh in every one');
select bag_eq($$ select pg_temp.calls_let_through('lan') $$, 'table attempts', 'and is refused no call there');

select is_empty($$ select who, pg_temp.tables_in_sight(who) from unnest('{son,mai,bep,thu}'::text[]) who $$, 'no role of Huế reads anything of Vinh');
select is_empty($$ select who, pg_temp.calls_let_through(who) from unnest('{son,mai,bep,thu}'::text[]) who $$, 'or changes anything there');
select is_empty($$
  select who, pg_temp.tables_in_sight(who) from unnest('{khoa,minh,an}'::text[]) who
  union all select who, pg_temp.calls_let_through(who) from unnest('{khoa,minh,an}'::text[]) who
$$, 'nor does another restaurant''s admin, a platform Admin or a guest');

select tests.be('son');
select is(tests.rows_changed($$ update restaurant_tables set seats = 9 $$), 2, 'a manager''s update of every table reaches his two');
select is(restaurant_sales(tests.id('Quán'), private.today(), private.today()) -> 'branches', '[]', 'and his sales leave Vinh out');

select * from finish();
rollback;
