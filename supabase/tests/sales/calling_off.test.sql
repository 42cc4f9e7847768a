-- cancel_charge.
begin;
select plan(14);
select tests.salon(), tests.be('lan'), set_module(tests.id('Salon'), 'shop', true), tests.shop_product('Dầu', 100000, 9, null, 'Salon');

select tests.be('an');
select tests.sell(name, 'Salon', tests.item_line('product', 'Dầu', 2)) from unnest('{wrong,late,part,paid}'::text[]) name;
select tests.pay_sale('part', 150000), tests.pay_sale('paid');
select tests.be('binh');
select throws_ok($$ select cancel_charge(tests.kept('wrong')) $$, '42501', 'permission_denied', 'a colleague cannot call a sale off');
select tests.be('an'), cancel_charge(tests.kept('wrong'));
select is(tests.sale_sums('wrong'), 'void: total 200000, due 0, owed 0', 'its seller can');
select throws_ok($$ select cancel_charge(tests.kept('wrong')) $$, 'PT409', 'bill_not_open', 'once');
select is(tests.shop_stock('Dầu'), 3, 'and its goods come back once');
select throws_ok($$ select cancel_charge(tests.kept('part')) $$, '42501', 'permission_denied', 'but not after money has come');
select tests.travel_to('2026-03-09 08:16');
select throws_ok($$ select cancel_charge(tests.kept('late')) $$, '42501', 'permission_denied', 'or a quarter of an hour has passed');

select tests.be('lan'), tests.travel_to('2026-03-10 09:00');
select throws_ok($$ select cancel_charge(tests.kept('paid')) $$, 'PT409', 'bill_not_open', 'what is paid is returned instead');
select cancel_charge(tests.kept('part'));
select is(tests.sale_sums('part'), 'owed: total 200000, due 0, owed 150000', 'the owner calls off a part-paid one, and its money is owed back');
select tests.take_back('late', tests.line_of('late', 1, 1)), cancel_charge(tests.kept('late'));
select is(tests.shop_stock('Dầu'), 7, 'what was already returned does not come back twice');
select results_eq($$ select key, net from sales_report(tests.id('Salon'), '2026-03-01', '2026-03-31') $$, $$ values ('2026-03-09', 200000::bigint) $$,
  'none of them counts on any day');
select throws_ok($$ select tests.take_back('wrong', tests.line_of('wrong', 1, 1)) $$, 'PT409', 'sale_voided', 'an old page cannot return it');
select throws_ok($$ select put_sale_on_account(tests.kept('wrong')) $$, 'PT409', 'sale_voided', 'or put it on account');
select record_payment(tests.kept('wrong'), 'transfer', 200000, gen_random_uuid());
select is(tests.sale_sums('wrong') || ', ' || tests.net_sales('Salon'), 'owed: total 200000, due 0, owed 200000, 200000', 'late money is owed back, and revives nothing');

select tests.serve(tests.desk('Cut by An', '10:00')), tests.keep('visit', check_out_salon_bookings(array[tests.booking('10:00')], gen_random_uuid()));
select throws_ok($$ select cancel_charge(tests.sale_bill('visit')) $$, 'PT409', 'bill_not_open', 'a check-out is undone by the salon instead');

select * from finish();
rollback;
