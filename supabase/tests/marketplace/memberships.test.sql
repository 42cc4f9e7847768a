begin;
select plan(30);

select tests.business('Salon', 'lan'), tests.admin('minh', 'Moderator'), tests.admin('an', 'Admin');
select tests.travel(timestamptz '2030-01-01 03:00Z' - now());

create function pg_temp.buy(p_buyer text, p_package text, p_business text default null) returns void language plpgsql as $$
begin
  perform tests.be(p_buyer);
  perform tests.keep('order', (order_package(id, gen_random_uuid(), tests.id(p_business)) ->> 'order_id')::uuid) from packages where key = p_package;
  perform tests.keep('bill', bill_id) from orders where id = tests.kept('order');
end $$;
create function pg_temp.pay() returns void language plpgsql as $$
begin
  perform tests.be('minh');
  perform tests.keep('payment', collect_cash(tests.kept('bill'), gen_random_uuid()));
  perform tests.be('lan');
end $$;
create function pg_temp.plan(p_business_id uuid default tests.id('Salon')) returns text
return (select concat_ws(' until ', p #>> '{package,key}', left(p ->> 'ends_at', 10)) from business_plan(p_business_id) p);
create function pg_temp.add_photos(p_count int) returns void language sql as $$
  insert into gallery_photos (business_id, path) select tests.id('Salon'), tests.id('Salon') || '/' || gen_random_uuid() || '.jpg' from generate_series(1, p_count);
$$;
create function pg_temp.post(p_count int, p_status post_status default 'published') returns void language sql as $$
  insert into business_posts (business_id, title, body, status) select tests.id('Salon'), 'Tin', 'Nội dung', p_status from generate_series(1, p_count);
$$;
grant execute on function pg_temp.buy, pg_temp.pay, pg_temp.plan, pg_temp.add_photos, pg_temp.post to authenticated, service_role;

select tests.be('lan');
select pg_temp.add_photos(3), pg_temp.post(1, 'draft');
select throws_ok('select pg_temp.add_photos(1)', 'PT409', 'photo_limit_reached', 'Free has three photos');
select throws_ok($$ update business_posts set status = 'published' $$, 'PT409', 'post_limit_reached', 'and drafts, but no posts');
select throws_ok($$ insert into memberships (business_id) values (tests.id('Salon')) $$, '42501', null, 'an owner cannot give herself a package');
select throws_ok($$ select pg_temp.buy('hoa', 'vip', 'Salon') $$, '42501', 'permission_denied', 'a stranger orders for no business');
select throws_ok($$ select pg_temp.buy('lan', 'free') $$, 'PT422', 'package_not_on_sale', 'Free is not ordered');

select pg_temp.buy('lan', 'premium', 'Salon');
select is(pg_temp.plan(), 'free', 'an order gives nothing until it is paid');
select throws_ok($$ select collect_cash(tests.kept('bill'), gen_random_uuid()) $$, '42501', 'permission_denied', 'which the buyer cannot declare');
insert into test_modes values (tests.id('Salon'));
select tests.be('an');
select throws_ok($$ select simulate_payment(tests.kept('bill'), gen_random_uuid()) $$, '42501', 'not_in_test_mode', 'and nobody can simulate');
update packages set price = 2000000 where key = 'premium';
select pg_temp.pay();
select is(pg_temp.plan(), 'premium until 2031-01-01', 'paid, it runs for a year');
select results_eq('select price, status::text from orders', $$ values (1000000::bigint, 'paid') $$, 'at the price of the day it was ordered');

select pg_temp.add_photos(12), pg_temp.post(4);
select throws_ok('select pg_temp.add_photos(1)', 'PT409', 'photo_limit_reached', 'Premium has 15 photos');
delete from business_posts where status = 'published';
select throws_ok('select pg_temp.post(1)', 'PT409', 'post_limit_reached', 'and four posts a month, deleted or not');
select tests.travel(timestamptz '2030-01-31 17:00Z' - now());
select lives_ok('select pg_temp.post(4)', 'the month turns at midnight in Vietnam');
select lives_ok($$ update business_posts set title = 'Sửa' $$, 'and editing a post uses nothing');

select pg_temp.buy('lan', 'premium', 'Salon'), pg_temp.pay();
select is(pg_temp.plan(), 'premium until 2032-01-01', 'an early renewal adds to the time left');
select pg_temp.buy('lan', 'vip', 'Salon'), pg_temp.pay();
select is(pg_temp.plan(), 'vip until 2031-01-31', 'an upgrade starts at once');
select is((select max(ends_at) from memberships), '2032-12-31 03:00Z', 'and postpones the rest by its 365 days');

select tests.be('minh');
select refund_payment(tests.kept('payment'), 1000000, 'Một phần', gen_random_uuid());
select tests.be('lan');
select is(pg_temp.plan(), 'vip until 2031-01-31', 'a part refund changes no package');
select tests.be('minh');
select refund_payment(tests.kept('payment'), 2000000, 'Phần còn lại', gen_random_uuid());
select throws_ok($$ select delete_business(tests.id('Salon')) $$, 'PT409', 'has_money_records', 'a business that has paid is not deleted');
select tests.be('lan');
select is(pg_temp.plan(), 'premium until 2032-01-01', 'a whole one takes it back');

select tests.travel(timestamptz '2032-01-01 03:00Z' - now());
select is(pg_temp.plan(), 'free', 'expiry falls back to Free, with no job run');
select results_eq('select (select count(*) from gallery_photos where business_id = tests.id(''Salon''))', array[15::bigint], 'and deletes nothing');

select pg_temp.buy('minh', 'vip');
select throws_ok($$ select collect_cash(tests.kept('bill'), gen_random_uuid()) $$, '42501', 'own_order', 'nobody confirms their own order');
select tests.be('an');
select reject_order(tests.kept('order'), 'Không nhận được tiền');
select throws_ok($$ select collect_cash(tests.kept('bill'), gen_random_uuid()) $$, 'PT409', 'bill_not_open', 'a rejected one is not paid');

select pg_temp.buy('hoa', 'vip'), pg_temp.pay();
select is_empty($$ select from orders where id = tests.kept('order') $$, 'one buyer does not see another''s order');
select tests.be('hoa');
select throws_ok($$ select cancel_order(tests.kept('order')) $$, 'PT409', 'order_not_pending', 'a paid order is not cancelled');
insert into registrations (name, category, phone, email, province_code, ward, street) values ('Hoa', 'spa', '0912345678', 'a@b.vn', '01', 'A', 'B');
select tests.keep('registration', id) from registrations;
select tests.be_service(), tests.travel(timestamptz '2033-06-01 03:00Z' - now());
select tests.keep('spa', (approve_registration(tests.id('minh'), tests.kept('registration')) ->> 'business_id')::uuid);
select tests.be('hoa');
select is(pg_temp.plan(tests.kept('spa')), 'vip until 2034-06-01', 'bought without a business, it starts when there is one');
select tests.travel(timestamptz '2034-06-01 03:00Z' - now());
select is(pg_temp.plan(tests.kept('spa')), 'premium until 2034-07-01', 'followed by the approval''s 30 days of Premium');

select pg_temp.buy('lan', 'vip', 'Salon'), tests.be('minh');
select write_off(tests.kept('bill'), 3000000, 'Tặng', gen_random_uuid()), tests.keep('payment', record_payment(tests.kept('bill'), 'transfer', 3000000, gen_random_uuid()));
select results_eq($$ select status::text, due, owed from order_list where id = tests.kept('order') $$, $$ values ('paid', 0::bigint, 3000000::bigint) $$,
  'money for an order that was written off is owed back');
select refund_payment(tests.kept('payment'), 3000000, 'Đã tặng', gen_random_uuid(), kind => 'owed'), tests.be('lan');
select is(pg_temp.plan(), 'vip until 2035-06-01', 'and paying it back leaves the package');

select * from finish();
rollback;
