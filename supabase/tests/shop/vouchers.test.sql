begin;
select plan(25);

select tests.shop(), tests.shop_product('Bình', 99999, 50);
select tests.be('son');
update shop_settings set shipping_fee = 0;
select tests.shop_voucher(code, terms::jsonb) from (values
  ('GIAM25', '{"percent_off": 25}'), ('NUA', '{"percent_off": 50}'), ('TRAN', '{"percent_off": 50, "max_discount": 20000}'),
  ('TRIEU', '{"amount_off": 1000000}'), ('TOITHIEU', '{"amount_off": 5000, "min_subtotal": 100000}'),
  ('MOTLAN', '{"amount_off": 5000, "max_uses": 1}'), ('MOINGUOI', '{"amount_off": 5000, "max_uses_per_customer": 1}'),
  ('TAT', '{"amount_off": 5000, "is_active": false}')
) voucher (code, terms);
select tests.shop_voucher('HOMNAY', jsonb_build_object('amount_off', 5000, 'starts_on', private.today(), 'ends_on', private.today()));

create function pg_temp.quote(p_code text, p_figure text, p_quantity int default 1) returns text
language sql return quote_shop_cart(tests.id('Gốm'), tests.shop_cart('Bình', p_quantity), '48', tests.id(p_code)) ->> p_figure;

select tests.be('thao');
insert into shop_vouchers (business_id, code, amount_off) values (tests.id('Gốm'), ' tết 2027 ', 1000);
select isnt_empty($$ select from shop_vouchers where code = 'TET2027' $$, 'a code is stored without case, accents or spaces');
select throws_ok($$ insert into shop_vouchers (business_id, code, amount_off) values (tests.id('Gốm'), 'giam 25', 1) $$, '23505', null, 'so two cannot differ by those alone');
select throws_ok($$ insert into shop_vouchers (business_id, code, amount_off, percent_off) values (tests.id('Gốm'), 'CAHAI', 1, 1) $$, '23514', null, 'it is a percent or a sum');
select throws_ok('update shop_vouchers set used = 0', '42501', null, 'and its count is not for editing');

select tests.be('han');
select is_empty('select from shop_vouchers', 'a customer cannot list codes');
select is(find_shop_voucher(tests.id('Gốm'), '  giam 25 '), tests.id('GIAM25'), 'but finds one that they know, in any case and spacing');
select is(find_shop_voucher(tests.id('Gốm'), 'TAT'), null, 'unless it is switched off');

select tests.shop_order('quarter', tests.shop_cart('Bình'), 'cod', 'GIAM25');
select is((select total from shop_orders), 74999::bigint, '25% off 99,999 leaves 74,999');
select is(pg_temp.quote('NUA', 'total'), '50000', 'half a đồng of the total rounds up');
select is(pg_temp.quote('TRAN', 'total'), '79999', 'a percent stops at its cap');
select tests.shop_order('free', tests.shop_cart('Bình'), 'transfer', 'TRIEU');
select row_eq($$ select total, bill_id, pay_by from shop_orders where id = tests.kept('free') $$, row(0::bigint, null::uuid, null::timestamptz),
  'a total never goes below zero, and then nothing is billed');
select is(tests.shop_state('free'), 'pending, paid', 'or awaited');

select is(pg_temp.quote('TOITHIEU', 'voucher_problem'), 'below_minimum', 'a đồng under the minimum is too little');
select is(pg_temp.quote('TOITHIEU', 'discount', 2), '5000', 'and more is enough');
select throws_ok($$ select tests.shop_order('x', tests.shop_cart('Bình'), 'cod', 'TOITHIEU') $$, 'PT409', 'shop_voucher_refused', 'an order is not placed without the discount that it asked for');

select tests.shop_order('once', tests.shop_cart('Bình'), 'cod', 'MOTLAN'), tests.shop_order('mine', tests.shop_cart('Bình'), 'cod', 'MOINGUOI');
select is(pg_temp.quote('MOINGUOI', 'voucher_problem'), 'customer_limit', 'a customer reaches their own limit');
select tests.be('vy');
select is(pg_temp.quote('MOINGUOI', 'discount'), '5000', 'which is not another''s');
select is(pg_temp.quote('MOTLAN', 'voucher_problem'), 'used_up', 'the total limit is everyone''s');
select tests.be('han');
select cancel_shop_order(tests.kept('once')), cancel_shop_order(tests.kept('mine'));
select is(pg_temp.quote('MOTLAN', 'discount') || ' ' || pg_temp.quote('MOINGUOI', 'discount'), '5000 5000', 'cancelling gives both back');

select tests.travel((private.today() + time '23:59') at time zone 'Asia/Ho_Chi_Minh' - now());
select is(pg_temp.quote('HOMNAY', 'discount'), '5000', 'a voucher lasts through its last day');
select tests.travel((private.today() + 1)::timestamp at time zone 'Asia/Ho_Chi_Minh' - now());
select is(pg_temp.quote('HOMNAY', 'voucher_problem'), 'ended', 'to the shop''s midnight');
select tests.travel('-1 day');
select is(pg_temp.quote('HOMNAY', 'voucher_problem'), 'not_started', 'and waits for its first');

select tests.be('guesser');
select is((select count(find_shop_voucher(tests.id('Gốm'), 'GIAM' || n)) from generate_series(1, 20) n), 0::bigint, 'twenty guesses are answered');
select throws_ok($$ select find_shop_voucher(tests.id('Gốm'), 'GIAM25') $$, 'PT429', 'rate_limited', 'and no more');

select tests.be('son');
delete from shop_vouchers where code = 'GIAM25';
select is((select voucher_code || ' ' || discount from shop_orders where id = tests.kept('quarter')), 'GIAM25 25000', 'an order keeps a deleted voucher''s code and discount');

select * from finish();
rollback;
