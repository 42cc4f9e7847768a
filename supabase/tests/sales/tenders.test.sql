begin;
select plan(9);
select tests.restaurant(), tests.shop(), tests.be('son');
insert into tenders (id, business_id, module, name) values (tests.id('Ví'), tests.id('Gốm'), 'shop', 'Ví');
select tests.be('lan');
insert into tenders (id, business_id, module, name) values (tests.id('Thẻ'), tests.id('Quán'), 'restaurant', 'Thẻ');
select throws_ok($$ insert into tenders (business_id, module, name) values (tests.id('Quán'), 'restaurant', ' thẻ') $$, '23505', null, 'a name is used once');

create function pg_temp.pay(p_tender text, p_amount bigint, p_key uuid default gen_random_uuid()) returns uuid language sql
return record_payment(tests.kept('sale'), 'other', p_amount, p_key, tender_id => tests.id(p_tender));
grant execute on function pg_temp.pay to authenticated;

select tests.be('thu'), tests.sell('sale', 'Quán', tests.item_line('dish', 'Phở', 2));
select throws_ok($$ insert into tenders (business_id, module, name) values (tests.id('Quán'), 'restaurant', 'Túi') $$, '42501', null, 'a cashier names no tender');
select is(till_setup(tests.id('Quán'), 'restaurant') #>> '{tenders,0,name}', 'Thẻ', 'but her till offers them');
select pg_temp.pay('Thẻ', 70000, tests.id('key')) from generate_series(1, 2);
select is(tests.sale('sale') -> 'due', '50000', 'a card pays a part, once');
select throws_ok($$ select pg_temp.pay('Ví', 1) $$, 'PT409', 'method_not_available', 'another business''s tender pays nothing');
select throws_ok($$ select pg_temp.pay(null, 1) $$, 'PT409', 'method_not_available', 'nor does none');

select tests.keep('token', (tests.sale('sale') ->> 'token')::uuid), tests.be_visitor();
select is(checkout(tests.kept('token')) -> 'tenders', '[]', 'the payer is offered none');

select tests.be('lan');
delete from tenders;
select tests.be('thu');
select throws_ok($$ select pg_temp.pay('Thẻ', 50000) $$, 'PT409', 'method_not_available', 'an old page cannot use a deleted one');
select tests.pay_sale('sale');
select bag_eq('select method::text, tender, amount from payment_list', $$ values ('other', 'Thẻ', 70000::bigint), ('cash', null, 50000) $$,
  'its payments keep its name, and cash pays the rest');

select * from finish();
rollback;
