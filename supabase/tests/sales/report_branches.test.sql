-- Huế is open from 17:00 to 02:30, and Vinh by day. 13 March 2026 is a Friday.
begin;
select plan(8);

select tests.restaurant();
update branches set opening_hours = tests.daily('17:00', '02:30') where id = tests.id('Huế');
update branches set opening_hours = tests.daily('09:00', '20:00') where id = tests.id('Vinh');

create function pg_temp.sell(p_branch text, p_time text, p_amount bigint) returns void language plpgsql as $$
begin
  perform tests.travel_to(p_time);
  perform collect_cash(create_charge(tests.id('Quán'), 'restaurant', 'Cơm', p_amount, gen_random_uuid(), tests.id(p_branch)), gen_random_uuid());
end $$;
create function pg_temp.nets(p_by sales_grouping, p_branch text default null) returns text language sql return (
  select string_agg(coalesce(name, key) || ' ' || net, ', ' order by coalesce(name, key))
  from sales_report(tests.id('Quán'), '2026-03-13', '2026-03-14', p_by, branch_id => tests.id(p_branch))
);
create function pg_temp.money(p_day date) returns text language sql return (
  select format('sold %s, took %s', m ->> 'net', m ->> 'money') from sales_money(tests.id('Quán'), p_day, p_day) m
);
grant execute on function pg_temp.sell, pg_temp.nets, pg_temp.money to authenticated;

select tests.be('lan'), tests.travel_to('2026-03-14 01:30');
select tests.keep('party', open_restaurant_session(tests.id('H1'))), tests.order_dish('late', 'party', 'Phở', 1);
select collect_cash(tests.bill_of('party'), gen_random_uuid());
select pg_temp.sell('Vinh', '2026-03-14 01:31', 1000), pg_temp.sell('Huế', '2026-03-14 04:29', 200), pg_temp.sell('Huế', '2026-03-14 04:31', 30);

select is(pg_temp.nets('day', 'Huế'), '2026-03-13 60200, 2026-03-14 30', 'the small hours count for Friday, until two hours after closing');
select is(pg_temp.nets('day', 'Vinh'), '2026-03-14 1000', 'and for Saturday in a branch that closes before midnight');
select is(pg_temp.money('2026-03-13') || '; ' || pg_temp.money('2026-03-14'), 'sold 60200, took 60200; sold 1030, took 1030', 'money goes by the same days');
select is(pg_temp.nets('channel'), 'counter 1230, table 60000', 'by channel');

select tests.be('son');
select is(pg_temp.nets('branch'), 'Huế 60230', 'a manager sees their own branch');
select is(pg_temp.nets('day', 'Vinh'), null, 'also when they ask for another');
select is(pg_temp.money('2026-03-14'), 'sold 30, took 30', 'and only its money');

select tests.be('thu');
select throws_ok($$ select pg_temp.money('2026-03-14') $$, '42501', 'permission_denied', 'listing payments does not open the report');

select * from finish();
rollback;
