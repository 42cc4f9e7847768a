begin;
select plan(7);

select tests.salon();
select tests.be('lan');
insert into tax_rates (business_id, name, percent) values (tests.id('Salon'), 'VAT 8', 8), (tests.id('Salon'), 'VAT 10', 10);
insert into salon_accounts (business_id, code, name) values (tests.id('Salon'), '5113', 'Dịch vụ');
update services s set account_id = (select id from salon_accounts),
  tax_rate_id = (select id from tax_rates where percent = case s.name when 'Cut' then 8 else 10 end);

create function pg_temp.report(p_from date, p_to date) returns setof text language sql as $$
  select concat_ws(' ', account_code, tax_name, gross, tax, net) from salon_revenue_report(tests.id('Salon'), p_from, p_to);
$$;
create function pg_temp.check_out(variadic p_times text[]) returns uuid language sql as $$
  select tests.serve(tests.booking(at)) from unnest(p_times) at;
  select check_out_salon_bookings(array(select tests.booking(at) from unnest(p_times) at), gen_random_uuid());
  select bill_id from salon_checkouts where paid_at is null;
$$;
grant execute on function pg_temp.report, pg_temp.check_out to authenticated;

select tests.desk('Cut by Binh, Dye by An', '09:00'), tests.desk('Cut by An', '15:00'), tests.travel_to('06:30');
select tests.keep('payment', collect_cash(pg_temp.check_out('09:00', '10:00'), gen_random_uuid()));
select results_eq($$ select pg_temp.report('2026-03-10', '2026-03-10') $$, array['5113 VAT 8 200000 14815 185185', '5113 VAT 10 800000 72727 727273'],
  'revenue at 06:30 is that day''s, by account and rate, with the tax taken out of the price');

update tax_rates set percent = 5;
select tests.travel_to('2026-03-11 12:00'), refund_payment(tests.kept('payment'), 100001, 'Lỗi', gen_random_uuid());
select results_eq($$ select pg_temp.report('2026-03-11', '2026-03-11') $$, array['5113 VAT 8 -20000 -1481 -18519', '5113 VAT 10 -80001 -7273 -72728'],
  'a refund is shared out to the đồng, on its own day, at the rate of the sale');

insert into test_modes (business_id) values (tests.id('Salon'));
select simulate_payment(pg_temp.check_out('15:00'), gen_random_uuid());
select is((select sum(gross) from salon_revenue_report(tests.id('Salon'), '2026-03-01', '2026-03-31')), 899999::numeric, 'a simulated payment is no revenue');
select is(salon_figures(tests.id('Salon'), '2026-03-01', '2026-03-31') -> 'staff',
  '[{"name": "An", "takings": 719999, "completed": 2}, {"name": "Binh", "takings": 180000, "completed": 1}]', 'the owner sees each person''s figures');

select tests.be('binh');
select is(salon_figures(tests.id('Salon'), '2026-03-01', '2026-03-31') -> 'services', '[{"name": "Cut", "takings": 180000, "completed": 1}]', 'and staff their own');
select is_empty('select from bills union all select from salon_checkouts', 'a bill for two people''s work is neither one''s');
select throws_ok($$ select pg_temp.report('2026-03-10', '2026-03-10') $$, '42501', 'permission_denied', 'taxes and accounts are closed to them');

select * from finish();
rollback;
