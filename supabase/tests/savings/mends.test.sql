begin;
select plan(30);

select tests.savings_desk(), tests.on_day('2027-04-01'), tests.be('kim'), set_savings_rate(tests.term(6), 8), tests.be('thu');
create function pg_temp.report(p_day date) returns text[] language plpgsql as $$
declare
  v_lines text[];
begin
  perform tests.be('kim');
  v_lines := array(select concat_ws(' ', cash_in, cash_out, interest) from savings_cash_report(tests.id('Quỹ'), p_day, p_day) where branch_id is not null)
    || (select opened || ' ' || closed from savings_monthly_report(tests.id('Quỹ'), p_day) where day = p_day);
  perform tests.be('thu');
  return v_lines;
end $$;
grant execute on function pg_temp.report to authenticated;

-- A top-up with a zero too many.
select tests.open_book('zero', 0, 10000000), tests.keep('typo', tests.top_up('zero', 50000000));
select throws_ok($$ select tests.correct('typo', 50000000) $$, 'PT422', 'savings_same_amount', 'a correction changes the amount');
select throws_ok($$ select tests.correct('typo', null) $$, 'PT422', 'savings_amount_invalid', 'and is no reversal by leaving it out');
select tests.keep('right', tests.correct('typo', 5000000));
select results_eq($$ select amount, balance from savings_ledger(tests.id('Quỹ'), entry_id => tests.kept('right')) $$,
  $$ values (5000000::bigint, 15000000::bigint) $$, 'the slip of 50,000,000 corrected to 5,000,000 says 15,000,000');
select is(tests.statement('zero'), '{10000000 10000000,50000000 60000000,-50000000 10000000,5000000 15000000}', 'and no row says 65,000,000');

select tests.open_book('drawn', 0, 10000000), tests.keep('big', tests.top_up('drawn', 50000000));
select tests.open_book('mistake', 0, 36500000);
select tests.on_day('2027-04-10'), tests.open_book('six', 6, 10000000);
select tests.on_day('2027-04-20'), tests.withdraw('drawn', 30000000), tests.keep('less', tests.correct('big', 25000000));
select is((tests.statement('drawn'))[3:], '{-30000000 30000000,-25000000 5000000}', 'where neither entry could come first, the two are one line');
select results_eq($$ select amount, balance from savings_entries where mend_id = tests.kept('less') order by position $$,
  $$ values (-50000000::bigint, null::bigint), (25000000, 5000000) $$, 'of a reversal and a new entry');
select is((select id from savings_ledger(tests.id('Quỹ'), entry_id => (select id from savings_entries where reverses_id = tests.kept('big')))),
  tests.kept('less'), 'and either leads to that line');
select is(savings_dashboard(tests.id('Quỹ')) #> '{latest,0,amount}', '-25000000', 'which the dashboard shows too');

-- A typo on 30 April, found on 1 May.
select tests.on_day('2027-04-30'), tests.keep('april', tests.top_up('zero', 73000000)), tests.on_day('2027-05-01');
select is((tests.passbook('zero')).balance, 88007164::bigint, 'April earned 7,164 with the typo');
select is(quote_savings_mend(tests.kept('april'), 7300000) -> 'balance', '22306264', 'the teller sees first what a correction leaves');
select tests.keep('may', tests.correct('april', 7300000));
select is((tests.passbook('zero')).balance, 22306264::bigint, 'which is as if it had been right');
select results_eq($$ select amount, credited, booked_on, working from savings_entries where mend_id = tests.kept('may') and kind = 'interest' $$,
  $$ values (-900::bigint, 7164::bigint, date '2027-05-01', jsonb '[
    {"from": "2027-04-01", "to": "2027-04-30", "days": 29, "balance": 15000000, "percent": 0.5},
    {"from": "2027-04-30", "to": "2027-05-01", "days": 1, "balance": 22300000, "percent": 0.5}
  ]') $$, 'one entry takes back 900 of interest, and shows its working');
select is((select mend -> 'balance' from savings_ledger(tests.id('Quỹ'), entry_id => tests.kept('may'))), '22306264', 'the slip has the balance after all of it');
select tests.on_day('2027-06-01'), tests.reverse('may');
select is((tests.passbook('zero')).balance, 15012536::bigint, 'a reversal reaches behind two months: 6,164 and 6,372 are left of them');

select is((tests.passbook('mistake')).balance, 36530506::bigint, 'a book that was opened in error has earned 30,506');
select is(quote_savings_void(tests.kept('mistake')), 36500000::bigint, 'its void hands back only the cash');
select throws_ok($$ select void_savings_book(tests.kept('mistake'), 'Nhầm', 36530506) $$, 'PT409', 'savings_quote_changed', 'and no other sum');
select void_savings_book(tests.kept('mistake'), 'Nhầm', 36500000);
select is((tests.statement('mistake'))[4:], '{-36530506 0}', 'the interest is taken back with it');
select is(pg_temp.report('2027-04-01'), '{111500000 0 0,3 0}', 'the day on which it was opened still counts it');
select is((pg_temp.report('2027-06-01'))[2], '-1 0', 'and the day of the void takes it off');
select tests.withdraw('zero', 15000001);
select throws_ok($$ select void_savings_book(tests.kept('zero'), 'Nhầm') $$, 'PT409', 'savings_interest_paid_out', 'a book that paid out more than came in is not void');
select throws_ok($$ select tests.correct('right', 4000000) $$, 'PT409', 'savings_overdrawn', 'nor can a mend take what was withdrawn');

-- Six months at 8%, closed a day early by mistake.
select tests.on_day('2027-10-09'), tests.keep('closing', close_savings_book(tests.kept('six'), gen_random_uuid())), tests.on_day('2027-10-11');
create temp table finished as select day::date, pg_temp.report(day::date) as lines from generate_series(date '2027-10-09', '2027-10-10', '1 day') day;
select tests.keep('reopening', tests.reverse('closing'));
select is(tests.statement('six'),
  '{10000000 10000000,24932 10024932,-10024932 0,10024932 10024932,-24932 10000000,401096 10401096}', 'the statement adds up to 10,401,096');
select results_eq($$ select balance, period_end from tests.passbook('six') $$, $$ values (10401096::bigint, date '2028-04-10') $$, 'as does the book, renewed on its day');
select results_eq('select lines from finished order by day', $$ values ('{0 10024932 24932,0 1}'::text[]), ('{0 0}') $$, 'the reports of 9 and 10 October');
select is_empty('select from finished where lines <> pg_temp.report(day)', 'stay as they were');
select is(pg_temp.report('2027-10-11'), '{0 -10024932 376164,0 -1}', 'and 11 October has all that was mended');

-- The opening of a term that has renewed, at a rate that has changed since.
select tests.be('kim'), set_savings_rate(tests.term(6), 1), tests.be('thu');
select tests.keep('opening', (select id from savings_entries where book_id = tests.kept('six') and kind = 'opening')), tests.correct('opening', 20000000);
select results_eq($$ select balance, term_percent from tests.passbook('six') $$, $$ values (20802192::bigint, 8.0) $$, 'each term is worked out again at its own rate');

-- A withdrawal that in truth took everything.
select tests.open_book('all', 0, 36500000), tests.on_day('2027-10-31'), tests.keep('part', tests.withdraw('all', 3650000));
select tests.on_day('2027-12-05'), tests.correct('part', 36500000);
select results_eq($$ select status::text, closed_on, balance from tests.passbook('all') $$, $$ values ('closed', date '2027-10-31', 0::bigint) $$, 'closes the book on its day');
select is((select sum(amount) from savings_entries where book_id = tests.kept('all') and kind = 'interest'), 10000::numeric, 'with the interest of 20 days, and no more');

select * from finish();
rollback;
