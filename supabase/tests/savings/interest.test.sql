begin;
select plan(16);

select tests.savings_desk(), tests.be('thu');
select tests.open_book('three', 3, 100000000), tests.open_book('six', 6, 100000000), tests.open_book('demand', 0, 36500000);

select tests.on_day('2026-01-20'), tests.top_up('demand', 36500000);
select tests.be('kim'), set_savings_rate(tests.term(0), 1, '2026-01-25'), set_savings_rate(tests.term(0), 0.5, '2026-01-27');
select tests.be('thu'), tests.on_day('2026-01-31');
select is(tests.ledger('demand'), '{opening 36500000,deposit 36500000}', 'nothing is credited before the month is over');
select tests.on_day('2026-02-01', '00:00');
select is((tests.ledger('demand'))[3], 'interest 16500', 'on demand follows balance and rate by the day: 5 × 500 + 10 × 1,000 + 2 × 2,000');
select tests.on_day('2026-02-03');
select is(quote_savings_payout(tests.kept('demand')) - 'working', '{"principal": 73016500, "interest": 2000, "total": 73018500, "closes": true, "is_early": false}',
  'closing counts the first day and not the last');
select tests.be_operator();
select is(private.savings_interest('[{"balance": 36500, "percent": 1.25, "days": 1}, {"balance": 36500, "percent": 1.25, "days": 1}]'), 3::bigint,
  'a posting is rounded half up, once: 1.25 and 1.25 make 3');

-- From here on the on-demand rate has always been 0.5%.
delete from savings_rates where effective_on > '2026-01-15' and business_id = tests.id('Quỹ');
select tests.be('kim'), set_savings_rate(tests.term(3), 4), set_savings_rate(tests.term(6), 9);
select tests.be('thu'), tests.on_day('2026-03-16');
select is(quote_savings_payout(tests.kept('six'), 40000000) -> 'working', '[{"from": "2026-01-15", "to": "2026-03-16", "days": 60, "balance": 40000000, "percent": 0.5}]',
  'the teller sees the working first');
select tests.withdraw('six', 40000000);
select is((tests.ledger('six'))[2:], '{interest 32877,withdrawal -40032877}', '40,000,000 taken out on 16 March earns 32,877');
select throws_ok($$ select tests.top_up('three', 1000000) $$, 'PT409', 'savings_not_at_maturity', 'a term book takes no top-up on the way');

select tests.on_day('2026-04-15');
select is((tests.ledger('three'))[2], 'interest 1232877', '100,000,000 at 5% from 15 January to 15 April earns 1,232,877, though the rate has changed');
select results_eq($$ select term_percent, period_end from tests.passbook('three') $$, $$ values (4.0, date '2026-07-15') $$, 'and renews at the rate of that day');
select tests.top_up('three', 1000000), tests.withdraw('three', 2232877);
select is((tests.ledger('three'))[3:], '{deposit 1000000,withdrawal -2232877}', 'on that day money goes in and out freely');

select tests.on_day('2026-07-15');
select is((tests.ledger('six'))[4], 'interest 1636438', 'what stayed in the six months earns 1,636,438');
select is((tests.ledger('three'))[5], 'interest 997260', 'and the second term its own rate');
select tests.withdraw('six', 61636438);
select results_eq($$ select status::text, balance, closed_on from tests.passbook('six') $$, $$ values ('closed', 0::bigint, date '2026-07-15') $$, 'a book that is emptied closes');

select tests.be('kim'), add_savings_type(tests.id('Quỹ'), 1, 3);
select tests.be('thu'), tests.on_day('2027-01-31'), tests.open_book('month', 1, 1000000);
select is((tests.passbook('month')).period_end, '2027-02-28', '31 January plus one month is the last day of February');
select tests.on_day('2028-01-31'), tests.open_book('leap', 1, 1000000);
select is((tests.passbook('leap')).period_end, '2028-02-29', 'in a leap year too');

select tests.be_operator();
select throws_ok($$
  insert into savings_entries (book_id, kind, amount, booked_on, value_on, period_start) values (tests.kept('three'), 'interest', 1, '2026-04-15', '2026-04-15', '2026-01-15')
$$, '23505', null, 'not even the database owner can credit a period twice');

select * from finish();
rollback;
