-- VNPay is offered, and started, only for amounts that it takes.
begin;
select plan(13);

select tests.business('Salon', 'lan', '{salon}');
select tests.bill(amount::text, 'Salon', 'salon', amount) from unnest('{4999,5000,999999999,1000000000}'::int[]) amount;
select tests.be_service();
select save_vnpay_terminal(tests.id('lan'), 'salon', 'SALON001', 'sealed', tests.id('Salon'));

select tests.be('hoa');
select is(checkout(tests.id(bill)) -> 'methods' ? 'vnpay', is_offered, 'a payer of ' || bill)
from (values ('4999', false), ('5000', true), ('999999999', true), ('1000000000', false)) expected (bill, is_offered);
select is(checkout(tests.id('4999')) -> 'vnpay_amounts', '{"least": 5000, "most": 999999999}', 'is told the limits');
select tests.be('lan');
select ok(checkout(tests.id('1000000000')) -> 'methods' ? 'vnpay', 'staff can take a large bill in parts');
select ok(not checkout(tests.id('4999')) -> 'methods' ? 'vnpay', 'but not a small one');

select tests.be_service();
select throws_ok(format('select start_vnpay_payment(tests.id(%L), gen_random_uuid(), %L, tests.id(''lan''))', bill, part),
  'PT422', 'vnpay_amount_out_of_range', 'no payment starts for ' || coalesce(part, bill))
from (values ('4999', null), ('1000000000', null), ('5000', '4999')) refused (bill, part);
select lives_ok(format('select start_vnpay_payment(tests.id(%L), gen_random_uuid(), %L, tests.id(''lan''))', bill, part),
  'one does for ' || coalesce(part, bill))
from (values ('5000', null), ('999999999', null), ('1000000000', '600000000')) taken (bill, part);

select * from finish();
rollback;
