-- Three books of 100,000,000 at 5% from 15 January, one for each instruction.
begin;
select plan(19);

select tests.savings_desk(), tests.be('kim'), set_savings_regulations(tests.id('Quỹ'), 1000000, 100000, 15, false), tests.be('thu');
select tests.open_book('all', 3, 100000000), tests.open_book('stop', 3, 100000000), tests.open_book('demand', 0, 1000000);
select tests.keep('principal', open_savings_book(tests.id('Hoa'), tests.term(3), tests.id('Chính'), 100000000, gen_random_uuid(), on_maturity => 'renew_principal'));
select throws_ok($$ select set_savings_maturity(tests.kept('demand'), 'stop') $$, 'PT409', 'savings_no_maturity', 'an on-demand book has no maturity');
select tests.on_day('2026-04-14', '23:59'), tests.be('kim');
select throws_ok($$ select set_savings_maturity(tests.kept('stop'), 'stop') $$, '42501', 'permission_denied', 'the accountant gives no instruction');
select tests.be('thu'), set_savings_maturity(tests.kept('stop'), 'stop');

select tests.on_day('2026-04-15'), set_savings_maturity(tests.kept('all'), 'stop');
select results_eq($$ select balance, period_end, stopped_on from tests.passbook('all') $$, $$ values (101232877::bigint, date '2026-07-15', null::date) $$,
  'an instruction on the day is for the next maturity, though nobody had looked at the book');
select results_eq($$ select balance, waiting_interest from tests.passbook('principal') $$, $$ values (101232877::bigint, 1232877::bigint) $$, 'interest that is not renewed waits on the book');
select results_eq($$ select balance, term_percent, stopped_on from tests.passbook('stop') $$, $$ values (101232877::bigint, null::numeric, date '2026-04-15') $$, 'a book stops');
select is(jsonb_array_length(savings_dashboard(tests.id('Quỹ')) -> 'maturing'), 3, 'all three are listed on their day');
select throws_ok($$ select tests.top_up('stop', 1000000) $$, 'PT409', 'savings_book_stopped', 'a stopped book takes no more');
select throws_ok($$ select set_savings_maturity(tests.kept('stop'), 'renew_all') $$, 'PT409', 'savings_no_maturity', 'and does not start again');

select tests.on_day('2026-04-25');
select is(savings_dashboard(tests.id('Quỹ')) -> 'maturing', '[]', 'or mature again');
select is(quote_savings_payout(tests.kept('stop')) - 'working', '{"principal": 101232877, "interest": 13868, "total": 101246745, "closes": true, "is_early": false}',
  'it earns the on-demand rate, and can be paid on any day');
select throws_ok($$ select tests.withdraw('principal', 1232878) $$, 'PT409', 'savings_early_not_allowed', 'the renewed principal is in its term');
select tests.keep('collected', tests.withdraw('principal', 1000000));
select is((tests.ledger('principal'))[3:], '{withdrawal -1000000}', 'but its interest can be collected, as it is');
select throws_ok($$ select tests.correct('collected', 1232878) $$, 'PT409', 'savings_early_not_allowed', 'correcting that is no way into the term');
select is(quote_savings_mend(tests.kept('collected'), 1232877) -> 'balance', '100000000', 'though it may take all the interest');

select tests.on_day('2026-07-15');
select is((tests.ledger('all'))[3], 'interest 1261944', 'renewing all earns on the interest');
select results_eq($$ select balance, waiting_interest from tests.passbook('principal') $$, $$ values (101479452::bigint, 1479452::bigint) $$, 'renewing the principal earns 1,246,575 on that alone');
select set_savings_maturity(tests.kept('principal'), 'renew_all'), tests.reverse('collected');
select results_eq($$ select balance, waiting_interest from tests.passbook('principal') $$, $$ values (102479452::bigint, 2479452::bigint) $$, 'a mend follows the instruction of each past maturity');

select tests.be('kim'), set_savings_regulations(tests.id('Quỹ'), 1000000, 100000, 15, true), tests.be('thu'), tests.on_day('2026-07-25');
select is(quote_savings_payout(tests.kept('principal'), 38979452) -> 'interest', '5000', 'an early withdrawal takes the waiting interest first, and earns on the rest');
select tests.on_day('2026-10-15');
select is((tests.passbook('principal')).waiting_interest, 0::bigint, 'and what still waits joins a term that renews all');

select * from finish();
rollback;
