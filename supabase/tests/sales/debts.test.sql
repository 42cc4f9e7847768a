begin;
select plan(23);
select tests.restaurant(), tests.past_noon('0'), tests.be('lan');
select tests.keep(name, save_customer(tests.id('Quán'), 'restaurant', name)) from unnest('{hoa,hoa2,tu}'::text[]) name;

create function pg_temp.debts() returns text language sql
return (select string_agg(format('%s %s in %s', coalesce(customer_name, '?'), due, sales), ', ' order by customer_name) from sale_debts);
create function pg_temp.collect(p_name text, p_amount bigint, p_key uuid default gen_random_uuid(), p_seen_due bigint default null) returns void language sql
return collect_debt(tests.kept(p_name), 'cash', p_amount, p_key, seen_due => p_seen_due);
grant execute on function pg_temp.debts, pg_temp.collect to authenticated;

select tests.sell('old', 'Quán', tests.item_line('dish', 'Phở'), p_customer => tests.kept('hoa'));
select tests.keep('meal', open_restaurant_session(tests.id('H1'))), tests.order_dish('a', 'meal', 'Chả', 2), tests.pay_sale('meal', 40000);
select is(pg_temp.debts(), 'hoa 60000 in 1', 'an open table is no debt');
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'PT409', 'restaurant_bill_unpaid', 'and does not close unpaid');
select throws_ok($$ select put_sale_on_account(tests.kept('meal')) $$, 'PT422', 'sale_customer_required', 'a debt is somebody''s');
select put_sale_on_account(tests.kept('meal'), tests.kept('tu'));
delete from customer_links where id = tests.kept('tu');
select throws_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'PT409', 'restaurant_bill_unpaid', 'whose card is still there');
select put_sale_on_account(tests.kept('meal'), tests.kept('hoa')) from generate_series(1, 2);
select throws_ok($$ select put_sale_on_account(tests.kept('meal'), tests.kept('hoa2')) $$, 'PT409', 'sale_has_other_customer', 'a second page cannot give it to another');
select lives_ok($$ select close_restaurant_session(tests.kept('meal')) $$, 'on account, the table closes');
select is(restaurant_unpaid_bills(tests.id('Huế')), '[]', 'and leaves the cashier''s list');

select tests.keep('far', create_sale(tests.id('Quán'), 'restaurant', tests.item_line('dish', 'Phở'), gen_random_uuid(), branch_id => tests.id('Vinh'), customer_id => tests.kept('hoa')));
select is(pg_temp.debts(), 'hoa 170000 in 3', 'the owner sees the debts of all branches');
select tests.be('mai');
select throws_ok($$ select pg_temp.collect('hoa', 1) $$, '42501', 'permission_denied', 'a waiter collects none');
select tests.be('thu');
select is(pg_temp.debts(), '? 110000 in 2', 'a cashier sees her branch''s, without names');
select throws_ok($$ select pg_temp.collect('hoa', 110001) $$, 'PT409', 'amount_exceeds_due', 'and collects no more than those');
select throws_ok($$ select pg_temp.collect('hoa', 0) $$, 'PT422', 'amount_too_small', 'or nothing');
select pg_temp.collect('hoa', 70000, tests.id('key'), 110000) from generate_series(1, 2);
select is(array[tests.sale('old') ->> 'due', tests.sale('meal') ->> 'due'], '{0,40000}', 'the oldest is paid first, and a retry pays nothing');
select throws_ok($$ select pg_temp.collect('hoa', 40000, p_seen_due => 110000) $$, 'PT409', 'due_changed', 'an old page is told');

select tests.be('lan');
select throws_ok($$ select put_sale_on_account(tests.kept('old')) $$, 'PT409', 'bill_not_open', 'what is paid goes on no account');
select refund_payment(id, 60000, 'Nhầm', gen_random_uuid(), kind => 'mistake') from payments where bill_id = tests.kept('old');
select write_off(tests.kept('far'), 60000, 'Không đòi được', gen_random_uuid());
select is(pg_temp.debts(), 'hoa 100000 in 2', 'a payment made by mistake brings a debt back, and a write-off ends one');
select results_eq($$ select state::text, given_up from sale_list where id = tests.kept('far') $$, $$ values ('given_up', 60000::bigint) $$, 'which the list does not call paid');

select merge_customers(tests.kept('hoa2'), tests.kept('hoa'));
select is(pg_temp.debts(), 'hoa2 100000 in 2', 'debts follow a merge');
select throws_ok($$ select pg_temp.collect('hoa', 1000) $$, 'PT404', 'customer_not_found', 'and a page with the old card is told');
select throws_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở'), p_customer => tests.kept('hoa')) $$, 'PT404', 'customer_not_found', 'as is a cart');
select tests.be('thu');
select lives_ok($$ select pg_temp.collect('hoa', 70000, tests.id('key')) $$, 'while a late retry still gets its answer');

select tests.be('lan');
select results_eq($$ select name_en, count from deletion_effects('customer_links', tests.kept('hoa2')) where name_en ~ 'unpaid' $$,
  $$ values ('sales that are still unpaid', 2::bigint) $$, 'deleting the card warns of them');
delete from customer_links;
select is(pg_temp.debts(), '? 100000 in 2', 'and leaves them due, under no name');

select * from finish();
rollback;
