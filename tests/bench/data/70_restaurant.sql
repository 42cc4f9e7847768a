-- Each branch has one table, at which each party ordered two rounds.
insert into restaurant_tables (id, business_id, branch_id, name, area, seats, x, y) select id, business_id, id, 'B1', 'Sảnh', 4, 0, 0 from branches;

create temp view rounds as
  select *, bench.id('branch', business * 10 + nth % 2) as branch_id,
    bench.id('party', business * 1000000::bigint + nth / 4 * 2 + nth % 2) as session_id
  from bench.history;

insert into restaurant_sessions (id, business_id, branch_id, table_id, closed_at)
select session_id, business_id, branch_id, branch_id, max(at) from rounds group by 1, 2, 3 order by 5;

insert into restaurant_orders (id, business_id, branch_id, session_id, day, number, status, created_at, moved_at)
select bench.id('meal', n), business_id, branch_id, session_id, at::date, nth, 'served', at, at from rounds;
