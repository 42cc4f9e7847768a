begin;
select plan(11);

select tests.business('Quỹ', 'lan', '{savings}'), tests.hire('Quỹ', 'mai', '{savings.teller}'), tests.hire('Quỹ', 'vy', '{savings.admin}');

select tests.be('lan');
select offer_business(tests.member('mai'));
select is(tests.my_scope('Quỹ', 'core.team.manage'), 'all', 'an offer changes nothing by itself');

select tests.be('vy');
select is_empty('select from ownership_offers', 'a colleague does not see it');
select throws_ok($$ select accept_business(tests.id('Quỹ')) $$, 'PT404', 'offer_not_found', 'and cannot take it');

select tests.be('mai'), tests.travel('7 days');
select throws_ok($$ select accept_business(tests.id('Quỹ')) $$, 'PT404', 'offer_not_found', 'it lapses after 7 days');
select is(tests.rows_changed('delete from ownership_offers'), 1, 'the member may decline');

select tests.be('lan');
select offer_business(tests.member('mai')), set_member_suspended(tests.member('mai'), true);
select tests.be('mai');
select throws_ok($$ select accept_business(tests.id('Quỹ')) $$, 'PT404', 'offer_not_found', 'she cannot accept while suspended');
select tests.be('lan');
select set_member_suspended(tests.member('mai'), false);

select tests.be('mai');
select accept_business(tests.id('Quỹ'));
select is(tests.my_scope('Quỹ', 'core.team.manage'), 'all', 'accepting makes her the owner');
select is(tests.my_scope('Quỹ', 'savings.transactions.deposit'), null, 'and no longer a teller');
select results_eq('select full_name from team', array['Vy'], 'with the rest of the team as it was');
select results_eq(
  $$ select names ->> (before ->> 'owner_id'), names ->> (after ->> 'owner_id') from audit_log where before ? 'owner_id' $$,
  $$ values ('Lan', 'Mai') $$, 'the audit log names both');

select tests.be('lan');
select is(my_access() -> 'businesses', '[]', 'the former owner keeps nothing');

select * from finish();
rollback;
