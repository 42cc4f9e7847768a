-- With years of closed orders, a member's queues and lists still read only what they show.
begin;
select plan(5);

select tests.shop();
insert into shop_orders (business_id, reference, status, province_code, summary, subtotal, discount, shipping_fee, paid, payment_method, created_at, closed_at)
select tests.id('Gốm'), 'OLD' || n, 'completed', '01', '', 1000, 0, 0, 1000, 'cod', now() - make_interval(days => n), now()
from generate_series(1, 2000) n;
analyze shop_orders;

create function pg_temp.plan_of(p_filter text) returns text
language plpgsql as $$
declare
  v_plan text;
begin
  execute format('explain (format json) select * from shop_office_orders where business_id = %L and %s', tests.id('Gốm'), p_filter) into v_plan;
  return v_plan;
end $$;
grant execute on function pg_temp.plan_of to authenticated;

select tests.be('thao');
select matches(pg_temp.plan_of($$ closed_at is null and status = 'pending' $$), 'shop_orders_open_idx', 'open orders have their index');
select matches(pg_temp.plan_of($$ return_state = 'requested' $$), 'shop_orders_return_idx', 'so do returns');
select matches(pg_temp.plan_of($$ may_owe and owed > 0 $$), 'shop_orders_refund_idx', 'and refunds');
select matches(pg_temp.plan_of(format('created_at > %L', now() - interval '90 days')), 'Index Cond": "[^"]*created_at', 'a period reads its own days');
select matches(pg_temp.plan_of('true order by created_at desc, id limit 20'), 'Presorted Key', 'the newest are read in order, not all sorted');

select * from finish();
rollback;
