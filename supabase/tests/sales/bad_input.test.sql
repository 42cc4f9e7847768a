begin;
select plan(51);
select tests.shop(), tests.shop_product('Bát', 50000, 9), tests.business('Khác', 'khoa', '{shop}'), tests.shop_product('Ly', 1000, 9, null, 'Khác');
select tests.be('khoa'), tests.keep('stranger', save_customer(tests.id('Khác'), 'shop', 'Hoa'));
select tests.be('son');

select throws_ok(format($$ select tests.sell('x', 'Gốm', %L) $$, lines), 'PT422', key, left(coalesce(lines::text, 'no lines'), 70)) from (values
  (null::jsonb, 'sale_lines_invalid'), ('[]', 'sale_lines_invalid'), ('{}', 'sale_lines_invalid'), ('[1]', 'sale_lines_invalid'),
  ((select jsonb_agg(tests.free_line('A', 1) -> 0) from generate_series(1, 201)), 'sale_lines_invalid'),
  ('[{"item_id": "x"}]', 'sale_lines_invalid'), ('[{"name": 5, "unit_price": 1}]', 'sale_lines_invalid'),
  (tests.item_line('product', 'Bát', 1, '{"choice_ids": 1}'), 'sale_lines_invalid'),
  (tests.free_line(' ', 1), 'sale_name_invalid'), (tests.free_line(repeat('a', 201), 1), 'sale_name_invalid'),
  (tests.free_line('A', null), 'sale_price_invalid'), (tests.free_line('A', -1), 'sale_price_invalid'),
  ('[{"name": "A", "unit_price": 1.5}]', 'sale_price_invalid'), ('[{"name": "A", "unit_price": 1e30}]', 'sale_price_invalid'),
  (tests.free_line('A', 1, 0), 'sale_quantity_invalid'), (tests.free_line('A', 1, -1), 'sale_quantity_invalid'),
  (tests.free_line('A', 1, 0.0001), 'sale_quantity_invalid'), (tests.free_line('A', 1, 'NaN'), 'sale_quantity_invalid'),
  (tests.free_line('A', 1, 1000000), 'sale_quantity_invalid'), (tests.item_line('product', 'Bát', 1.5), 'sale_quantity_not_whole'),
  ('[{"name": "A", "unit_price": 1, "tax_percent": 100}]', 'sale_tax_invalid'), (tests.free_line('A', 9999999999, 999999), 'sale_too_large'),
  (tests.item_line('product', 'Bát', 1, jsonb_build_object('person_id', gen_random_uuid())), 'sale_person_unknown')
) attempt (lines, key);

select throws_ok(format($$ select tests.sell('x', 'Gốm', tests.free_line('A', 1000), %L) $$, discount), 'PT422', key, 'a discount of ' || left(discount::text, 60)) from (values
  (jsonb '10', 'sale_adjustment_invalid'), ('{"reason": "A"}', 'sale_adjustment_invalid'), (tests.percent_off(-1), 'sale_adjustment_invalid'),
  (tests.percent_off(101), 'sale_adjustment_invalid'), (tests.percent_off(1) || tests.amount_off(1), 'sale_adjustment_invalid'),
  ('{"amount": 0.5, "reason": "A"}', 'sale_adjustment_invalid'), ('{"percent": 5}', 'sale_reason_required'),
  (jsonb_build_object('percent', 5, 'reason', repeat('a', 301)), 'sale_reason_required'), (tests.amount_off(1001), 'sale_discount_too_large')
) attempt (discount, key);

select throws_ok($$ select tests.sell('x', 'Gốm', tests.item_line('product', 'Ly')) $$, 'PT409', 'sale_item_withdrawn', 'another shop''s product');
select throws_ok($$ select tests.sell('x', 'Gốm', tests.item_line('dish', 'Bát')) $$, 'PT409', 'sale_item_withdrawn', 'an item of the wrong kind');
select throws_ok($$ select tests.sell('x', 'Gốm', tests.free_line('A', 1), p_customer => tests.kept('stranger')) $$, 'PT404', 'customer_not_found', 'another shop''s customer');
select throws_ok($$ select create_sale(tests.id('Gốm'), 'shop', tests.item_line('product', 'Bát'), gen_random_uuid(), seen_total => 45000) $$,
  'PT409', 'total_changed', 'an old price');
select throws_ok($$ select create_sale(tests.id('Gốm'), 'shop', tests.free_line('A', 1), null) $$, 'PT422', 'idempotency_key_required', 'no key');

select tests.keep('sale', create_sale(tests.id('Gốm'), 'shop', tests.item_line('product', 'Bát', 2, '{"tax_percent": 1, "name": "Z"}'), tests.id('key')));
select ok(tests.sale('sale') @> '{"code": "HD0001", "lines": [{"name": "Bát", "tax_percent": null}]}', 'no refusal used up a code, and an item keeps its name and tax');
select is(tests.shop_stock('Bát'), 7, 'or any stock');
select throws_ok($$ select create_sale(tests.id('Gốm'), 'shop', tests.free_line('A', 1), tests.id('key')) $$, null, 'idempotency_key_reused', 'a key with other lines');

select tests.sell('other', 'Gốm', tests.free_line('A', 1));
select throws_ok(format($$ select tests.take_back('sale', %L) $$, lines), null, key, 'a return of ' || description) from (values
  (jsonb '[]', 'sale_lines_invalid', 'nothing'), (tests.line_of('sale', 1, 1) || tests.line_of('sale', 1, 1), 'sale_lines_invalid', 'one line twice'),
  (tests.line_of('sale', 1), 'sale_quantity_invalid', 'no quantity'), (tests.line_of('sale', 1, 0), 'sale_quantity_invalid', 'zero'),
  (tests.line_of('sale', 1, 0.5), 'sale_quantity_not_whole', 'half a bowl'), (tests.line_of('sale', 1, 3), 'sale_return_exceeds_line', 'too many'),
  (tests.line_of('other', 1, 1), 'sale_line_gone', 'another sale''s line'), (tests.line_of('sale', 1, 1, '{"restock": "no"}'), 'sale_lines_invalid', 'a word for restock')
) attempt (lines, key, description);
select throws_ok($$ select return_sale_lines(tests.kept('sale'), tests.line_of('sale', 1, 1), ' ', gen_random_uuid()) $$, 'PT422', 'sale_reason_required', 'or with no reason');
select tests.take_back('sale', tests.line_of('sale', 1, 1));
select throws_ok($$ select return_sale_lines(tests.kept('sale'), tests.line_of('sale', 1, 1), 'A', gen_random_uuid(), seen_returned => 0) $$,
  'PT409', 'sale_returned_meanwhile', 'or from a page that lacks the last one');
select throws_ok($$ select name_sale_buyer(tests.kept('sale'), 'A', '123') $$, '23514', null, 'a buyer''s tax code has its form');

select * from finish();
rollback;
