begin;
select plan(20);

select tests.savings_desk(), tests.be('thu'), tests.open_book('demand', 0, 1000000), tests.open_book('term', 6, 100000000);

select tests.on_day('2026-02-01'), tests.keep('deposit', deposit_savings(tests.kept('demand'), 10000000, tests.id('key')));
select is(deposit_savings(tests.kept('demand'), 10000000, tests.id('key')), tests.kept('deposit'), 'the same key is the same deposit');
select tests.on_day('2026-02-05'), tests.withdraw('demand', 5000000), tests.on_day('2026-02-10'), tests.top_up('demand', 20000000);
select throws_ok($$ select tests.reverse('deposit') $$, 'PT409', 'savings_overdrawn', 'a reversal that leaves any day overdrawn is refused');
select throws_ok($$ select correct_savings_entry(tests.kept('deposit'), 8000000, ' ', gen_random_uuid()) $$, 'PT422', 'reason_required', 'a correction takes a reason');
select tests.keep('corrected', tests.correct('deposit', 8000000));
select results_eq($$ select amount, value_on, booked_on from savings_entries where reason is not null order by position $$,
  $$ values (-10000000::bigint, date '2026-02-01', date '2026-02-10'), (8000000, '2026-02-01', '2026-02-10') $$,
  'it is a reversal and a new entry, booked today and counted from the mistake');
select throws_ok($$ select tests.reverse('deposit') $$, 'PT409', 'savings_entry_final', 'nothing is reversed twice');
select is(jsonb_path_query_array(quote_savings_payout(tests.kept('demand')), '$.working[*].balance'), '[9000233, 4000233]', 'interest runs as if it had been right');

select tests.on_day('2026-03-16'), tests.keep('early', tests.withdraw('term', 4000000)), tests.on_day('2026-03-17');
select tests.correct('early', 40000000);
select is(array(select kind || ' ' || amount from savings_entries where book_id = tests.kept('term') order by position offset 1),
  '{interest 3288,withdrawal -4003288,withdrawal 4003288,interest -3288,interest 32877,withdrawal -40032877}',
  'a corrected withdrawal has its interest worked out again');
select tests.keep('closing', close_savings_book(tests.kept('term'), gen_random_uuid()));
select throws_ok($$ select tests.withdraw('term', 1) $$, 'PT409', 'savings_book_not_open', 'a closed book is closed');
select tests.reverse('closing');
select results_eq($$ select status::text, balance from tests.passbook('term') $$, $$ values ('open', 60000000::bigint) $$, 'until its closing is reversed');

select tests.open_book('mistake', 0, 2000000), tests.top_up('mistake', 500000), void_savings_book(tests.kept('mistake'), 'Nhầm người');
select is(tests.ledger('mistake'), '{opening 2000000,deposit 500000,deposit -500000,opening -2000000}', 'a void book''s entries are reversed, not erased');

select throws_ok($$ insert into savings_entries (book_id, kind, amount, booked_on, value_on) values (tests.kept('demand'), 'deposit', 1, '2026-01-01', '2026-01-01') $$,
  '42501', null, 'a teller cannot back-date an entry');
select throws_ok($$ update savings_books set balance = 1 $$, '42501', null, 'or set a balance');
select throws_ok($$ insert into private.clock (shift) values ('1 year') $$, '42501', null, 'or the clock');
select tests.be('lan');
select throws_ok($$ update businesses set time_zone = 'Pacific/Kiritimati' $$, 'PT409', 'savings_time_zone_fixed', 'nor can the owner, by moving the desk');
select is(reconcile_savings(tests.id('Quỹ')) -> 'faulty', '[]', 'every balance is the sum of its entries');

select tests.be_service();
select throws_ok('update savings_entries set amount = 1', '42501', null, 'the secret key changes no entry');
select throws_ok('delete from savings_entries', '42501', null, 'and removes none');
select throws_ok($$ delete from businesses where id = tests.id('Quỹ') $$, 'PT409', 'has_money_records', 'with its business either');
select tests.be_operator();
select throws_ok('delete from savings_entries', '42501', 'append_only', 'nor does the database owner');
update savings_books set balance = balance + 1 where id = tests.kept('term');
select tests.be('kim');
select is(reconcile_savings(tests.id('Quỹ')) -> 'faulty', '[2]', 'and a balance that the owner tampers with is found');

select * from finish();
rollback;
