-- What whoever has the link reads.
begin;
select plan(7);
select tests.shop(), tests.shop_product('Bát', 50000, 9, 31337), tests.be('son');
insert into tax_profiles values (tests.id('Gốm'), 'company', 'Công ty Gốm', '0312345678');
select tests.keep('sale', create_sale(
  tests.id('Gốm'), 'shop', tests.item_line('product', 'Bát', 2, '{"unit_price": 48000, "discount": {"amount": 1000, "reason": "Sứt mẻ"}}'), gen_random_uuid(),
  tests.percent_off(10), '{"amount": 5000, "reason": "Gói quà"}', customer_id => save_customer(tests.id('Gốm'), 'shop', 'Bích Ngọc', '0912000111')
));
select name_sale_buyer(tests.kept('sale'), ' Công ty Mua ', '0100000000-001', '1 Huế'), tests.take_back('sale', tests.line_of('sale', 1, 1));
select tests.sell('gift', 'Gốm', tests.free_line('Quà', 0)), tests.bill('Cọc', 'Gốm', 'shop', 1000);
select tests.keep(name || '_token', (tests.sale(name) ->> 'token')::uuid) from unnest('{sale,gift}'::text[]) name;
create temp table secrets as select unnest(array['Bích Ngọc', 'Khách quen', 'Sứt mẻ', 'Không vừa', '"Son"', '50000,']) as secret;
grant select on secrets to anon;
select is_empty($$ select secret from secrets where strpos(tests.sale('sale')::text, secret) = 0 $$, 'the owner reads the customer, the seller, the list price and each reason');

select tests.be_visitor();
select is_empty($$ select secret from secrets where strpos(receipt(tests.kept('sale_token'))::text, secret) > 0 $$, 'the receipt has none of these');
select doesnt_match(receipt(tests.kept('sale_token'))::text, '\m31337\M|912000111|cost|customer', 'nor a cost or a phone');
select ok(receipt(tests.kept('sale_token')) @> '{
  "seller": {"name": "Gốm", "legal_name": "Công ty Gốm", "tax_code": "0312345678"},
  "sale": {
    "code": "HD0001", "total": 90500, "returned": 45250, "due": 45250, "buyer": {"name": "Công ty Mua", "tax_code": "0100000000-001"},
    "lines": [{"name": "Bát", "quantity": 2, "unit_price": 48000}], "adjustments": [{"change": -1000}, {"change": -9500}, {"change": 5000, "reason": "Gói quà"}]
  }
}', 'it has the seller, the buyer, the lines, and what a surcharge is for');
select ok(receipt(tests.kept('gift_token')) @> '{"has_bill": false, "sale": {"total": 0}}', 'a sale with no bill has one');
select ok(receipt(tests.id('Cọc')) @> '{"has_bill": true, "sale": null}', 'as has a bill with no sale');
select throws_ok($$ select receipt(tests.kept('sale')) $$, 'PT404', 'bill_not_found', 'a sale''s id opens nothing');

select * from finish();
rollback;
