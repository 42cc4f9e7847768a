-- What a page showed is no longer so.
begin;
select plan(12);

select tests.savings_desk(), tests.be('thu');
select tests.open_book('queued', 0, 2000000), tests.open_book('term', 3, 36500000);

select tests.on_day('2026-02-04'), tests.be('lan'), close_savings_book(tests.kept('queued'), gen_random_uuid());
select set_config('seen.at', (tests.passbook('queued')).requested_at::text, true);
select cancel_savings_request(tests.kept('queued'), current_setting('seen.at')::timestamptz);
select is((tests.passbook('queued')).request, null, 'the request that a page shows is taken back');
select tests.on_day('2026-02-04', '13:00'), close_savings_book(tests.kept('queued'), gen_random_uuid());
select throws_ok($$ select cancel_savings_request(tests.kept('queued'), current_setting('seen.at')::timestamptz) $$,
  'PT409', 'savings_not_in_queue', 'a later one is not, even of the same kind');
select cancel_savings_request(tests.kept('queued'));
select throws_ok($$ select void_savings_book(tests.kept('queued'), 'Nhầm', 1000000) $$, 'PT409', 'savings_quote_changed', 'no void is queued for another sum');
select lives_ok($$ select void_savings_book(tests.kept('queued'), 'Nhầm', 2000000) $$, 'than it hands back');

select tests.be('thu'), tests.open_book('book', 0, 2000000), tests.keep('extra', tests.top_up('book', 1000000)), tests.top_up('book', 500000);
select throws_ok($$ select reverse_savings_entry(tests.kept('extra'), 'Nhầm', gen_random_uuid(), '{-1000000}', 2000000) $$,
  'PT409', 'savings_mend_changed', 'a reversal is refused if it would leave another balance');
select throws_ok($$ select correct_savings_entry(tests.kept('extra'), 200000, 'Nhầm', gen_random_uuid(), '{-1000000,200000}', 2200000) $$,
  'PT409', 'savings_mend_changed', 'as is a correction');
select throws_ok($$ select correct_savings_entry(tests.kept('extra'), 200000, 'Nhầm', gen_random_uuid(), '{}') $$,
  'PT409', 'savings_mend_changed', 'and one that was not previewed');
select correct_savings_entry(tests.kept('extra'), 200000, 'Nhầm', gen_random_uuid(), '{-1000000,200000}', 2700000);
select is((tests.passbook('book')).balance, 2700000::bigint, 'a correction is booked as previewed');

-- 20 days at 0.5% earn 1,000 on 3,650,000.
select tests.keep('out', tests.withdraw('term', 3650000));
select throws_ok($$ select reverse_savings_entry(tests.kept('out'), 'Nhầm', gen_random_uuid(), '{3650900,-900}', 36500000) $$,
  'PT409', 'savings_mend_changed', 'a mend that comes to the same balance with other cash is refused');
select tests.keep('back', reverse_savings_entry(tests.kept('out'), 'Nhầm', tests.id('key'), '{3651000,-1000}', 36500000));
select is((tests.passbook('term')).balance, 36500000::bigint, 'a reversal is booked as previewed');
select tests.withdraw('term', 500000);
select is(reverse_savings_entry(tests.kept('out'), 'Nhầm', tests.id('key'), '{3651000,-1000}', 36500000), tests.kept('back'), 'a retry returns its entry, whatever came since');
select is((tests.passbook('term')).balance, 36000000::bigint, 'and books nothing');

select * from finish();
rollback;
