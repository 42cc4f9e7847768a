begin;
select plan(27);

select tests.savings_desk(), tests.admin('quan', 'Admin');
select tests.be('lan'), set_module(tests.id('Quỹ'), 'shop', true), tests.hire('Quỹ', 'vy', '{shop.admin}');

select tests.open_book('queued', 3, 5000000), tests.open_book('dropped', 0, 1000000), tests.open_book('mistake', 0, 3000000);
select results_eq($$ select status::text, balance from tests.passbook('queued') $$, $$ values ('unfunded', 0::bigint) $$, 'a book that the admin opens has no money yet');
select throws_ok($$ select serve_savings_request(tests.kept('queued'), 'open', gen_random_uuid()) $$, '42501', 'permission_denied', 'and she cannot take it');
select void_savings_book(tests.kept('dropped'), 'Khách đổi ý');
select is((tests.passbook('dropped')).status, 'void', 'with no cash in it, her void is final');

select tests.on_day('2026-01-16', '06:30'), tests.be('thu');
select throws_ok($$ select tests.top_up('mistake', 100000) $$, 'PT409', 'savings_book_in_queue', 'nothing else moves on a book in the queue');
select serve_savings_request(tests.kept(name), 'open', gen_random_uuid()) from unnest('{queued,mistake}'::text[]) name;
select results_eq($$ select balance, opened_on from tests.passbook('queued') $$, $$ values (5000000::bigint, date '2026-01-16') $$, 'it begins when the teller takes the cash');
select throws_ok($$ select serve_savings_request(tests.kept('queued'), 'open', gen_random_uuid()) $$, 'PT409', 'savings_not_in_queue', 'once');

select tests.be('lan'), void_savings_book(tests.kept('mistake'), 'Nhầm loại');
select is((tests.passbook('mistake')).balance, 3000000::bigint, 'the admin''s void moves nothing');
select tests.be('thu'), tests.on_day('2026-01-17'), serve_savings_request(tests.kept('mistake'), 'void', gen_random_uuid());
select is(tests.ledger('mistake'), '{opening 3000000,opening -3000000}', 'until the teller hands the cash back');

select tests.on_day('2026-02-15'), tests.be('lan');
select is(close_savings_book(tests.kept('queued'), gen_random_uuid()), null, 'her closing pays nothing either');
select cancel_savings_request(tests.kept('queued')), close_savings_book(tests.kept('queued'), gen_random_uuid());
select is(quote_savings_payout(tests.kept('queued')) -> 'working', '[]', 'and shows her no working');
select is_empty('select from savings_entries', 'she reads no entry');
select is_empty($$ select from audit_log where entity = 'savings_entries' and after is not null $$, 'in the audit log either');
select bag_eq($$ select distinct label from audit_log where entity = 'savings_books' $$, '{#1,#2,#3}'::text[], 'which names each book');
select tests.be('thu'), tests.on_day('2026-02-16'), serve_savings_request(tests.kept('queued'), 'close', gen_random_uuid());
select is((tests.ledger('queued'))[2:], '{interest 2123,withdrawal -5002123}', 'interest runs until the teller pays');

select tests.be('kim');
select throws_ok($$ select tests.ledger('queued') $$, '42501', 'permission_denied', 'the accountant has no ledger');
select results_eq($$ select cash_in from savings_cash_report(tests.id('Quỹ'), '2026-01-16', '2026-01-16') where type_id = tests.term(3) $$, array[5000000::bigint],
  'but its totals: a deposit at 06:30 is in that day''s report');
select is_empty($$ select from savings_cash_report(tests.id('Quỹ'), '2026-01-15', '2026-01-15') $$, 'and not in the day before');
select results_eq($$ select cash_in, cash_out, interest from savings_cash_report(tests.id('Quỹ'), '2026-01-01', '2026-02-28') where branch_id = tests.id('Chính') $$,
  $$ values (5000000::bigint, 5002123::bigint, 2123::bigint) $$, 'by branch, a void book nets to nothing');
select results_eq($$
  select day, opened, closed from unnest('{2026-01-09,2026-02-09}'::date[]) month, savings_monthly_report(tests.id('Quỹ'), month) where (opened, closed) <> (0, 0)
$$, $$ values (date '2026-01-16', 2::bigint, 0::bigint), ('2026-01-17', -1, 0), ('2026-02-16', 0, 1) $$, 'and the monthly report counts books by day, a void on its own');
select is(jsonb_array_length(savings_dashboard(tests.id('Quỹ')) -> 'latest'), 5, 'the dashboard shows her the latest movements');

select tests.be('thu'), tests.open_book('twice', 0, 2000000);
select tests.be('lan'), void_savings_book(tests.kept('twice'), 'Nhầm', 2000000, gen_random_uuid());
select tests.be('thu'), void_savings_book(tests.kept('twice'), 'Nhầm', 2000000, tests.id('key'));
select results_eq($$ select status::text, balance, request is null from tests.passbook('twice') $$, $$ values ('void', 0::bigint, true) $$,
  'a teller''s void serves the one that was queued meanwhile, so nobody else pays it');
select lives_ok($$ select void_savings_book(tests.kept('twice'), 'Nhầm', 2000000, tests.id('key')) $$, 'its retry succeeds');
select throws_ok($$ select void_savings_book(tests.kept('twice'), 'Nhầm', 2000000, gen_random_uuid()) $$, 'PT409', 'savings_book_not_open',
  'a second form is not told to hand the cash back again');
select is(tests.ledger('twice'), '{opening 2000000,opening -2000000}', 'and it went back once');

select tests.be('vy');
select is_empty('select from savings_depositors union all select from savings_books union all select from customers', 'the same business''s shop sees no depositor');
select tests.be('quan');
select is_empty('select from savings_depositors union all select from savings_books', 'nor does the platform');
select throws_ok($$ select savings_dashboard(tests.id('Quỹ')) $$, '42501', 'permission_denied', 'by any way');

select * from finish();
rollback;
