-- Two cashiers at one bill.
begin;
select plan(7);

select tests.business('Salon', 'lan', '{salon}'), tests.hire('Salon', 'mai', '{salon.staff}');
select tests.bill('Chia', 'Salon', 'salon', 300000);
update bills set assignee_id = tests.id('mai') where id = tests.id('Chia');
insert into test_modes (business_id) values (tests.id('Salon'));

select tests.be('lan');
select tests.keep('first', collect_cash(tests.id('Chia'), tests.id('key'), 100000, seen_paid => 0));
select is(collect_cash(tests.id('Chia'), tests.id('key'), 100000, seen_paid => 0), tests.kept('first'), 'a retry returns the first payment');

select tests.be('mai');
select throws_ok($$ select collect_cash(tests.id('Chia'), gen_random_uuid(), 100000, seen_paid => 0) $$,
  'PT409', 'paid_meanwhile', 'a colleague whose page lacks it does not record it again, though it would fit');

select tests.be('lan');
select throws_ok($$ select simulate_payment(tests.id('Chia'), gen_random_uuid(), 100000, 0) $$, 'PT409', 'paid_meanwhile', 'nor is it simulated again');
select lives_ok($$ select collect_cash(tests.id('Chia'), gen_random_uuid(), 100000, seen_paid => 100000) $$, 'the next part of a split bill is taken');
select lives_ok($$ select collect_cash(tests.id('Chia'), gen_random_uuid(), 100000, seen_paid => 200000) $$, 'and the last');
select is(collect_cash(tests.id('Chia'), tests.id('key'), 100000, seen_paid => 0), tests.kept('first'), 'a late retry still returns the first');
select is((select paid from bills where id = tests.id('Chia')), 300000::bigint, 'each part counts once');

select * from finish();
rollback;
