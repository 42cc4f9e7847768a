begin;
select plan(14);
select tests.shop(), tests.shop_product('Bát', 50000, 2), tests.shop_product('Ấm', 250000, 1), tests.shop_product('Ly', 20000, 9);
select tests.be('son'), tests.keep('hoa', save_customer(tests.id('Gốm'), 'shop', 'Hoa'));

create function pg_temp.swap(p_old text, p_new text, p_product text, p_key uuid default gen_random_uuid()) returns void language sql
return tests.keep(p_new, create_sale(tests.id('Gốm'), 'shop', tests.item_line('product', p_product), p_key, exchange => tests.exchange(p_old, tests.line_of(p_old, 1, 1))));
create function pg_temp.tenders() returns text language sql return (
  select string_agg(format('%s %s', t ->> 'method', (t ->> 'taken')::int - (t ->> 'refunded')::int), ', ')
  from jsonb_array_elements(sales_money(tests.id('Gốm'), private.today() - 1, private.today()) -> 'tenders') t
);
grant execute on function pg_temp.swap, pg_temp.tenders to authenticated;

select tests.sell('bowls', 'Gốm', tests.item_line('product', 'Bát', 2), p_customer => tests.kept('hoa')), tests.pay_sale('bowls');
select pg_temp.swap('bowls', 'same', 'Bát');
select is(tests.sale_sums('same'), 'paid: total 50000, due 0, owed 0', 'the last bowl is exchanged for itself, and no money moves');
select is(tests.sale('same') ->> 'customer', 'Hoa', 'the new sale is the same customer''s');

select throws_ok($$
  select create_sale(tests.id('Gốm'), 'shop', tests.item_line('product', 'Ly'), gen_random_uuid(),
    exchange => tests.exchange('bowls', tests.line_of('bowls', 1, 1)) || '{"seen_returned": 0}')
$$, 'PT409', 'sale_returned_meanwhile', 'a till that has not seen that exchange makes no second one');

select pg_temp.swap('bowls', 'dearer', 'Ấm', tests.id('key')) from generate_series(1, 2);
select is(tests.sale_sums('dearer'), 'unpaid: total 250000, due 200000, owed 0', 'for something dearer the difference is due, also after a retry');
select is(tests.sale_sums('bowls'), 'returned: total 100000, due 0, owed 0', 'and the old sale owes nothing');
select throws_ok($$ select pg_temp.swap('bowls', 'x', 'Ly') $$, 'PT409', 'sale_return_exceeds_line', 'an old page cannot exchange it again');
select throws_ok($$ select pg_temp.swap('same', 'x', 'Ấm') $$, 'PT409', 'sale_out_of_stock', 'where the new sale fails');
select is(tests.sale('same') -> 'returned', '0', 'nothing is returned');

select pg_temp.swap('same', 'cheaper', 'Ly');
select is(tests.sale_sums('cheaper') || '; ' || tests.sale_sums('same'), 'paid: total 20000, due 0, owed 0; owed: total 50000, due 0, owed 30000',
  'an exchange is exchanged for something cheaper, and owes the difference');
select refund_payment(id, 30000, 'Tiền thừa', gen_random_uuid(), kind => 'owed') from payments where bill_id = tests.kept('same');
select is(pg_temp.tenders(), 'cash 70000, exchange 0', 'which goes back as cash, while exchanges add up to nothing');

select pg_temp.swap('dearer', 'unpaid', 'Ly');
select is(tests.sale_sums('unpaid') || '; ' || tests.sale_sums('dearer'), 'paid: total 20000, due 0, owed 0; owed: total 250000, due 0, owed 30000',
  'of a part-paid sale, only what was paid goes over');
select is(array[tests.shop_stock('Bát'), tests.shop_stock('Ấm'), tests.shop_stock('Ly'), tests.net_sales('Gốm')], '{2,1,7,40000}', 'stock and sales have what was kept');
select throws_ok($$ select record_payment(tests.kept('unpaid'), 'exchange', 1, gen_random_uuid()) $$, 'PT422', 'method_not_by_hand', 'nobody records an exchange by hand');

insert into test_modes (business_id) values (tests.id('Gốm'));
select tests.sell('test', 'Gốm', tests.item_line('product', 'Bát')), simulate_payment(tests.kept('test'), gen_random_uuid()), pg_temp.swap('test', 'real', 'Ly');
select is(tests.sale('real') -> 'due', '20000', 'simulated money pays for no exchange');

select * from finish();
rollback;
