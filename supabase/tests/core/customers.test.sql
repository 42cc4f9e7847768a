begin;
select plan(27);

select tests.business('Tiệm', 'lan', '{salon,shop,savings}'), tests.hire('Tiệm', 'mai', '{salon.staff}'), tests.hire('Tiệm', 'son', '{shop.admin}');
select tests.admin('vy', 'Admin', '{"canManageBusinesses": false}'), tests.hire('Tiệm', 'vy', '{shop.admin}');
select tests.be('hoa');
update profiles set phone = '0912345678';

select tests.be('mai');
select save_customer(tests.id('Tiệm'), 'salon', 'Đỗ Thị Hoà', '0912 345 678', 'Hoa@example.test', 'Dị ứng thuốc nhuộm', '{" VIP ",VIP,""}');
select save_customer(tests.id('Tiệm'), 'salon', name) from unnest('{Khách lẻ,Khách 100%}'::text[]) name;
select results_eq($$ select phone, email, tags, has_account from customer_cards where phone is not null $$,
  $$ values ('+84912345678', 'hoa@example.test', '{VIP}'::text[], false) $$, 'typing an account''s phone and address links nothing');
select throws_ok($$ select save_customer(tests.id('Tiệm'), 'salon', 'Hoa', '+84 912.345.678') $$, 'PT409', 'customer_exists',
  'one phone typed in two ways is one customer');
select results_eq(format($$ select name from search_customers(tests.id('Tiệm'), 'salon', %L) $$, query), array['Đỗ Thị Hoà'], 'found by ' || query)
from unnest(array['do thi', 'HOÀ', '0912 345', '+84912', '5678', 'vip']) query;
select results_eq($$ select name from search_customers(tests.id('Tiệm'), 'salon', '%') $$, array['Khách 100%'], '% is just a character');
select is(tests.rows_changed('delete from customer_links'), 0, 'staff delete no customer');
select throws_ok($$ select save_customer(tests.id('Tiệm'), 'shop', 'X') $$, '42501', 'permission_denied', 'and add none to another module');

select tests.be('son');
select is_empty('select from customers union all select from customer_links', 'the shop sees none of the salon''s customers');
select save_customer(tests.id('Tiệm'), 'shop', 'Chị H', '84912345678');
select results_eq('select name, email, notes from customer_cards', $$ values ('Chị H', null::text, null::text) $$,
  'and learns nothing by typing one''s phone');

select tests.be('vy');
select results_eq('select module from customer_cards', array['shop'], 'nor does an Admin who works in the shop, without the flag for businesses');

select tests.be('lan');
select results_eq($$ select count(*), count(distinct customer_id) from customer_cards where phone = '+84912345678' $$,
  $$ values (2::bigint, 1::bigint) $$, 'the owner sees one customer in two modules');
select throws_ok($$ select save_customer(tests.id('Tiệm'), 'savings', 'X') $$, '42501', 'permission_denied', 'the savings desk has no part in this table');

select tests.be('son');
select save_customer(tests.id('Tiệm'), 'shop', 'Chị H', '0987654321', link_id => id) from customer_cards;
select results_eq($$ select name from search_customers(tests.id('Tiệm'), 'shop', '0987') $$, array['Chị H'], 'a card is found by its new phone');
select tests.be('mai');
select is((select phone from customer_cards where email is not null), '+84912345678', 'a phone changed in the shop stays in the salon');
select invite_customer(id) from customer_cards where email is not null;

select tests.be('hoa');
select is(accept_invitation(tests.token('hoa')) ->> 'kind', 'customer', 'the customer links her account herself');
select is_empty('select from customer_links union all select from customer_cards union all select from audit_log', 'and never sees the notes');
select is(my_access() -> 'businesses', '[]', 'or the workspace');

select tests.be('son');
select throws_ok($$ select unlink_customer_account(gen_random_uuid()) $$, '42501', 'permission_denied', 'an unknown card is refused like another''s');
select is(tests.rows_changed('delete from customer_links'), 1, 'the shop deletes its own card alone');

select tests.be('mai');
select is((select has_account from customer_cards where email is not null), true, 'the salon sees the link');
select tests.keep('card', id), unlink_customer_account(id) from customer_cards where has_account;
select is_empty('select from customer_cards where has_account', 'and can end it');

select save_customer(tests.id('Tiệm'), 'salon', name, phone, 'hoa@example.test', link_id => id) from customer_cards where id = tests.kept('card');
select invite_customer(id) from customer_cards where email is not null;
select save_customer(tests.id('Tiệm'), 'salon', name, phone, 'other@example.test', link_id => id) from customer_cards where email is not null;
select tests.be('hoa');
select throws_ok($$ select accept_invitation(tests.token('hoa')) $$, 'PT409', 'invitation_void', 'a mail to a mistyped address links nothing once it is corrected');

select tests.be_service();
select is_empty($$ select from customers where phone = '+84987654321' and business_id = tests.id('Tiệm') $$, 'a phone that no module uses is forgotten');

select * from finish();
rollback;
