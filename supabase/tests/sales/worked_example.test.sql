-- The example of docs/sales.md, through the RPCs as a script calls them, in each trade.
begin;
select plan(26);

create function pg_temp.story(p_module text) returns setof text language plpgsql as $$
declare
  c_lines constant jsonb := '[
    {"name": "A", "quantity": 2, "unit_price": 45000, "tax_percent": 8},
    {"name": "B", "quantity": 1, "unit_price": 185000, "tax_percent": 10},
    {"name": "C", "quantity": 3, "unit_price": 33333, "tax_percent": 8}
  ]';
  v_key uuid := gen_random_uuid();
  v_id uuid := create_sale(business_id => tests.id(p_module), module => p_module, lines => c_lines, idempotency_key => v_key, discount => tests.percent_off(10));
  v_sale jsonb := read_sale(sale_id => v_id);
  v_third jsonb := jsonb_build_array(jsonb_build_object('id', v_sale #> '{lines,2,id}', 'quantity', 1));
  v_owed jsonb := '[]';
begin
  return next ok(v_sale @> '{"code": "HD0001", "total": 337499, "tax": 27803, "due": 337499, "owed": 0}', p_module || ': the total and its tax');
  return next is(jsonb_path_query_array(v_sale, '$.lines[*].total'), '[81000, 166500, 89999]', 'the lines, in the order given');
  return next is(v_sale -> 'taxes', '[{"percent": 8, "gross": 170999, "tax": 12667}, {"percent": 10, "gross": 166500, "tax": 15136}]', 'tax by rate');
  return next is(create_sale(tests.id(p_module), p_module, c_lines, v_key, tests.percent_off(10)), v_id, 'sent again, it is the same sale');

  perform collect_cash((v_sale ->> 'bill_id')::uuid, gen_random_uuid());
  for unit in 1..3 loop
    v_key := gen_random_uuid();
    perform return_sale_lines(sale_id => v_id, lines => v_third, reason => 'Lỗi', idempotency_key => v_key) from generate_series(1, 2);
    v_owed := v_owed || (read_sale(v_id) -> 'owed');
  end loop;
  return next is(v_owed, '[30000, 59999, 89999]', 'one unit at a time, each sent twice, gives back the line');
  return next throws_ok(format($q$ select return_sale_lines(%L, %L, 'Lỗi', gen_random_uuid()) $q$, v_id, v_third), 'PT409', 'sale_return_exceeds_line', 'and no more');
  return next is(tests.net_sales(p_module), 247500::bigint, 'the report has the rest');
end $$;
grant execute on function pg_temp.story to authenticated;

select tests.business(module, 'lan', array[module]) from unnest('{salon,restaurant,shop}'::text[]) module;
select tests.be('lan');
select pg_temp.story(module) from unnest('{salon,restaurant,shop}'::text[]) module;

select tests.sell('tie', 'shop', tests.free_line('A', 1000) || tests.free_line('B', 1000) || tests.free_line('C', 1000), tests.amount_off(2));
select is(tests.line_totals('tie'), '[999, 999, 1000]', 'on a tie the earlier line gets the đồng');
select tests.sell('half', 'shop', tests.free_line('A', 1005), tests.percent_off(10));
select is(tests.line_totals('half'), '[905]', 'what is left to pay goes half up');
select tests.sell('weighed', 'shop', tests.free_line('Thịt', 185500, 0.335));
select is(tests.line_totals('weighed'), '[62143]', 'and so does a weighed line');
select tests.keep('all', create_sale(
  tests.id('shop'), 'shop', '[{"name": "A", "unit_price": 100000, "discount": {"percent": 50, "reason": "Cũ"}}, {"name": "B", "unit_price": 50000}]',
  gen_random_uuid(), tests.percent_off(10), '{"percent": 10, "reason": "Tết"}'
));
select is(tests.line_totals('all'), '[49500, 49500]', 'a line''s discount comes first, then the sale''s, then the surcharge');
select tests.sell('gift', 'shop', tests.free_line('A', 1000), tests.percent_off(100));
select ok(tests.sale('gift') @> '{"code": "HD0006", "state": "paid", "total": 0, "bill_id": null}', 'a sale with nothing to pay has no bill');

select * from finish();
rollback;
