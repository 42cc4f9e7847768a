-- Each day moves one line of the reconciliation. A cut and a dye come to 838.000, and their deposit is 251.400.
begin;
select plan(14);

select tests.salon_with_deposits();

create function pg_temp.steps(p_from date, p_to date default null) returns jsonb language sql return (
  select jsonb_object_agg(key, value) from jsonb_each(sales_money(tests.id('Salon'), p_from, coalesce(p_to, p_from)) - 'tenders') where value <> '0'
);
create function pg_temp.sell(p_name text, p_amount bigint) returns void language sql as $$
  select tests.keep(p_name, create_charge(tests.id('Salon'), 'salon', p_name, p_amount, gen_random_uuid()));
$$;
create function pg_temp.lines(p_name text) returns jsonb language sql
return (select jsonb_agg(jsonb_build_object('id', id, 'quantity', quantity)) from sale_lines where sale_id = tests.kept(p_name));
grant execute on function pg_temp.steps, pg_temp.sell, pg_temp.lines to authenticated;

select tests.book_with_deposit('visit', '09:00');
select capture_payment(tests.kept('visit_transfer'));
select is(pg_temp.steps('2026-03-09'), '{"deposits_taken": 251400, "money": 251400}', 'a deposit is money and no sale');

select tests.travel_to('2026-03-10 12:00'), tests.serve(tests.kept('visit_cut')), tests.serve(tests.kept('visit_dye'));
select tests.keep('sale', check_out_salon_bookings(array[tests.kept('visit_cut'), tests.kept('visit_dye')], gen_random_uuid()));
select tests.keep('bill', bill_id) from sales where id = tests.kept('sale');
select collect_cash(tests.kept('bill'), gen_random_uuid(), 500000);
select is(pg_temp.steps('2026-03-10'), '{"net": 838000, "deposits_used": 251400, "unpaid": 86600, "money": 500000}',
  'a sale is paid by its deposit, by money, or not yet');

select tests.travel_to('2026-03-11 12:00');
insert into tenders (id, business_id, module, name) values (tests.id('MoMo'), tests.id('Salon'), 'salon', 'MoMo');
select record_payment(tests.kept('bill'), 'other', 80000, gen_random_uuid(), tender_id => tests.id('MoMo'));
select is(pg_temp.steps('2026-03-11'), '{"debts_collected": 80000, "money": 80000}', 'a debt that is collected is money and no sale');

select tests.travel_to('2026-03-12 12:00'), write_off(tests.kept('bill'), 6600, 'Lẻ', gen_random_uuid());
select is(pg_temp.steps('2026-03-12'), '{"net": -6600, "debts_collected": 6600}', 'one that is written off comes off sales, and is no money');

select tests.travel_to('2026-03-13 12:00'), pg_temp.sell('wax', 90000), tests.keep('cash', collect_cash(tests.kept('wax'), gen_random_uuid()));
select tests.travel_to('2026-03-14 12:00'), return_sale_lines(tests.kept('wax'), pg_temp.lines('wax'), 'Lỗi', gen_random_uuid());
select is(pg_temp.steps('2026-03-14'), '{"net": -90000, "owed_back": 90000}', 'a return is owed back');
select tests.travel_to('2026-03-15 12:00'), refund_payment(tests.kept('cash'), 90000, 'Trả hàng', gen_random_uuid());
select is(pg_temp.steps('2026-03-15'), '{"owed_paid_back": 90000, "money": -90000}', 'and paying it back is money and no sale');

select tests.travel_to('2026-03-16 12:00'), pg_temp.sell('oil', 50000), collect_cash(tests.kept('oil'), gen_random_uuid());
select tests.travel_to('2026-03-17 12:00');
select collect_cash(create_sale(tests.id('Salon'), 'salon', '[{"name": "gel", "quantity": 1, "unit_price": 70000}]', gen_random_uuid(),
  exchange => jsonb_build_object('sale_id', tests.kept('oil'), 'lines', pg_temp.lines('oil'), 'reason', 'Đổi')), gen_random_uuid());
select is(pg_temp.steps('2026-03-17'), '{"net": 20000, "money": 20000}', 'of an exchange, only the difference is sales or money');

select tests.travel_to('2026-03-18 12:00'), pg_temp.sell('practice', 10000), pg_temp.sell('mistake', 40000);
insert into test_modes (business_id) values (tests.id('Salon'));
select simulate_payment(tests.kept('practice'), gen_random_uuid()), collect_cash(tests.kept('mistake'), gen_random_uuid(), 15000), cancel_charge(tests.kept('mistake'));
select is(pg_temp.steps('2026-03-18'), '{"owed_back": 15000, "money": 15000}', 'simulated money is nothing, and real money for a sale that was called off is owed back');

select is(pg_temp.steps('2026-03-01', '2026-03-31'), '{"net": 901400, "deposits_used": 251400, "owed_back": 15000, "deposits_taken": 251400, "money": 916400}',
  'over the month, what began and ended within it is no step');
select results_eq($$
  select concat_ws(' ', method, tender, payments, taken, refunded)
  from jsonb_to_recordset(sales_money(tests.id('Salon'), '2026-03-01', '2026-03-31') -> 'tenders') t (method text, tender text, payments int, taken int, refunded int)
$$, array['cash 5 675000 90000', 'transfer 1 251400 0', 'other MoMo 1 80000 0', 'exchange 1 50000 50000'], 'the money by tender');

select is_empty($$
  select first, last from generate_series(8, 19) first, generate_series(first, 19) last,
    lateral (select make_date(2026, 3, first), make_date(2026, 3, last)) days (starts, ends),
    jsonb_to_record(sales_money(tests.id('Salon'), starts, ends)) m (
      net int, deposits_used int, unpaid int, debts_collected int, owed_back int, owed_paid_back int, deposits_taken int, money int
    )
  where net - deposits_used - unpaid + debts_collected + owed_back - owed_paid_back + deposits_taken <> money
    or net <> coalesce((select r.net from sales_report(tests.id('Salon'), starts, ends, 'total') r), 0)
$$, 'in every period, the steps lead from the report''s total to the money');

select tests.be('binh');
select throws_ok($$ select pg_temp.steps('2026-03-10') $$, '42501', 'permission_denied', 'a stylist gets no reconciliation');
select tests.be('lan'), set_member_permission(tests.member('binh'), 'salon.payments.list', 'all'), tests.be('binh');
select throws_ok($$ select pg_temp.steps('2026-03-10') $$, '42501', 'permission_denied', 'nor by listing payments, while their report is their own');
select tests.be('lan'), set_member_permission(tests.member('binh'), 'salon.reports.read', 'all'), tests.be('binh');
select is(pg_temp.steps('2026-03-10') -> 'net', '838000', 'with the whole report they do');

select * from finish();
rollback;
