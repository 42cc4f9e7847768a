begin;
select plan(21);

select tests.savings_desk(), tests.be('thu');
select throws_ok($$ select tests.open_book('x', 0, 999999) $$, 'PT422', 'savings_below_minimum', 'a book opens with 1,000,000 at least');
select tests.open_book('demand', 0, 1000000), tests.open_book('term', 3, 5000000);
select throws_ok($$ select tests.top_up('demand', 99999) $$, 'PT422', 'savings_below_minimum', 'and is topped up with 100,000');
select lives_ok($$ select tests.top_up('demand', 100000) $$, 'which is enough');
select throws_ok($$ select tests.top_up('term', 100000) $$, 'PT409', 'savings_not_at_maturity', 'the opening day is no maturity date');

select tests.be('kim'), set_savings_regulations(tests.id('Quỹ'), 2000000, 100000, 30, false);
select tests.be('thu'), tests.open_book('later', 3, 5000000), tests.on_day('2026-01-29', '23:59');
select throws_ok($$ select tests.withdraw('demand', 1000) $$, 'PT409', 'savings_too_soon', 'day 14 is too soon');
select throws_ok($$ select close_savings_book(tests.kept('demand'), gen_random_uuid()) $$, 'PT409', 'savings_too_soon', 'to close as well');
select tests.on_day('2026-01-30', '00:00');
select lives_ok($$ select tests.withdraw('demand', 1000), tests.withdraw('term', 1000) $$, 'day 15 counts, and stricter rules do not reach back');
select throws_ok($$ select tests.withdraw('later', 1000) $$, 'PT409', 'savings_too_soon', 'a book opened under them waits');
select tests.on_day('2026-02-14');
select throws_ok($$ select tests.withdraw('later', 1000) $$, 'PT409', 'savings_early_not_allowed', 'and cannot be withdrawn early');
select tests.on_day('2026-04-15');
select lives_ok($$ select tests.withdraw('later', 1000) $$, 'but can at maturity');
select tests.on_day('2026-04-16');
select throws_ok($$ select tests.withdraw('term', 1000) $$, 'PT409', 'savings_early_not_allowed', 'a renewed term is under the rules of its day');
select throws_ok($$ select tests.withdraw('demand', 2000000) $$, 'PT409', 'savings_overdrawn', 'nobody takes more than there is');
select throws_ok($$ select withdraw_savings(tests.kept('demand'), 5000, gen_random_uuid(), quoted => 5001) $$, 'PT409', 'savings_quote_changed', 'or a sum other than the one shown');

select tests.be('kim');
select throws_ok($$ select set_savings_rate(tests.term(3), 9, '2026-04-15') $$, 'PT422', 'savings_not_backwards', 'a rate cannot be set for yesterday');
select set_savings_rate(tests.term(3), 9, '2026-05-01');
select tests.be('lan');
select is((select label from audit_log where entity = 'savings_rates' order by id desc limit 1), '3 tháng', 'a rate''s audit entry names its type');
update savings_types set is_retired = true where id = tests.term(6);
select is((select label from audit_log where entity = 'savings_types' order by id desc limit 1), '6 tháng', 'as does the type''s own');
update savings_types set is_retired = false where id = tests.term(6);
select tests.be('kim');
select is((select actor_name from savings_history(tests.id('Quỹ')) where rules ->> 'min_opening' = '2000000'), 'Kim', 'the history says who');
select throws_ok($$ delete from savings_types where term_months = 3 $$, '23503', null, 'a type in use is not deleted');
select is(tests.rows_changed($$ delete from savings_types where term_months in (0, 6) $$), 1, 'an unused one is, but never on demand');
update savings_types set is_retired = true where term_months = 3;
select tests.be('thu');
select throws_ok($$ select tests.open_book('x', 3, 5000000) $$, 'PT422', 'savings_type_not_offered', 'a retired type takes no new book');
select tests.on_day('2026-07-15');
select is((tests.passbook('term')).period_end, '2026-10-15', 'and its books go on');

select * from finish();
rollback;
