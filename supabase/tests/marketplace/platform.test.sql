begin;
select plan(29);

select tests.admin('an', 'Admin'), tests.admin('minh', 'Moderator', '{"canManageUsers": true}'), tests.admin('em', 'Editor');
select tests.business('Salon', 'lan', '{salon}'), tests.person('hoa');
select tests.travel(timestamptz '2040-03-09 17:00Z' - now());

select tests.be('em');
insert into platform_posts (title, body, status) values ('Mẹo giữ tóc đẹp thử', '.', 'published');
select tests.be_visitor();
select isnt_empty($$ select from platform_posts where slug = 'meo-giu-toc-dep-thu' and published_at is not null $$, 'an Editor publishes a post');
select tests.be('em');
update platform_posts set is_binned = true;
select is(tests.rows_changed('delete from platform_posts'), 0, 'she bins it, but cannot erase it');
select tests.be_visitor();
select is_empty('select from platform_posts', 'the bin is not public');
select tests.be('an');
select is(tests.rows_changed($$ delete from platform_posts where slug = 'meo-giu-toc-dep-thu' $$), 1, 'an Admin erases it');
select is(tests.rows_changed($$ delete from packages where key = 'free' $$), 0, 'but not a package that the product relies on');

insert into announcements (title_vi, title_en, audience, starts_on, ends_on)
select audience::text, audience::text, audience, date '2040-03-10', date '2040-03-10' from unnest(enum_range(null::audience)) audience
union all values ('old', 'old', 'everyone'::audience, date '2040-03-01', date '2040-03-09');
select bag_eq('select title_en from my_announcements', '{everyone,accounts}'::text[], 'an admin is shown her own audiences');
select tests.be_visitor();
select bag_eq('select title_en from announcements', '{everyone}'::text[], 'a visitor reads today''s for everyone');
select tests.be('hoa');
select bag_eq('select title_en from announcements', '{everyone,accounts}'::text[], 'an account more');
select tests.be('lan');
select bag_eq('select title_en from announcements', '{everyone,accounts,businesses}'::text[], 'and an owner all three');
select invite_member(tests.id('Salon'), 'mai@example.test', tests.roles('salon.staff'));

select tests.be('minh');
select throws_ok($$ select set_user_suspended(tests.id('em'), true) $$, '42501', 'permission_denied', 'suspending an admin needs the role Admin');
select set_user_suspended(tests.id('hoa'), true), edit_user(tests.id('hoa'), 'Hoa Sửa', '0912 345 678');
select results_eq($$ select is_suspended from user_list where search_text like '%hoa sua%0912345678%' $$, array[true], 'a user is edited, suspended and found');
select results_eq($$ select after from activity_log where entity_id = tests.id('hoa') and after ? 'full_name' $$,
  array['{"full_name": "Hoa Sửa"}'::jsonb], 'the log keeps the new name, and the phone in no form');
select tests.be('hoa');
select throws_ok($$ insert into reviews (business_id, stars) values (tests.id('Salon'), 5) $$, '42501', 'sign_in_required', 'and refused at once');
select tests.be('an');
select throws_ok($$ select set_user_suspended(tests.id('an'), true) $$, '42501', 'own_rights', 'nobody suspends themselves');

select tests.be_operator();
select private.queue_mail('registration_rejected', 'failed@example.test', '{}');
update mail_outbox set status = 'failed', attempts = 40 where recipient like '%@example.test';
select tests.keep('theirs', id) from mail_outbox where recipient = 'mai@example.test';
select tests.be('an');
select results_eq($$ select recipient from mail_outbox where recipient like '%@example.test' $$, array['failed@example.test'], 'the e-mail log has the platform''s mail alone');
select throws_ok('select data from mail_outbox', '42501', null, 'without its content');
select throws_ok($$ select retry_mail(tests.kept('theirs')) $$, 'PT409', 'mail_not_failed', 'a business''s mail is not hers to retry');
select retry_mail(id) from mail_outbox where recipient = 'failed@example.test';
select results_eq($$ select status::text, attempts from mail_outbox where recipient = 'failed@example.test' $$, $$ values ('queued', 0) $$, 'the platform''s is');

select set_config('tests.row', '{"name": "Tiệm Nhập", "category": "spa", "phone": "912345678", "province_code": "01", "ward": "A", "street": "B"}', true);
create function pg_temp.sheet(variadic p_changes jsonb[]) returns jsonb
return (select jsonb_agg(current_setting('tests.row')::jsonb || change) from unnest(p_changes) change);
select bag_eq($$
  select f ->> 'row_number' as number, f ->> 'field' as field, f ->> 'problem' as problem
  from jsonb_array_elements(check_business_import(pg_temp.sheet('{}', '{"name": "tiem nhap"}', '{"phone": "12", "ward": " ", "category": "x"}'))) f
$$, $$ values ('2', 'name', 'repeated'), ('3', 'phone', 'invalid'), ('3', 'ward', 'required'), ('3', 'category', 'invalid') $$,
  'an import''s faults are named by row and column');
select throws_ok($$ select import_businesses(pg_temp.sheet('{}', '{"phone": "12"}')) $$, 'PT422', 'import_has_errors', 'and one stops all');
select throws_ok($$ select import_businesses((select jsonb_agg('{}'::jsonb) from generate_series(1, 10001))) $$, 'PT422', 'import_size', 'as do 10,001 rows');
select is(import_businesses(pg_temp.sheet('{}', '{"phone": "0987654321"}')), 2, 'a clean sheet is imported');
select bag_eq($$ select slug, phone from businesses where name = 'Tiệm Nhập' $$,
  $$ values ('tiem-nhap', '+84912345678'), ('tiem-nhap-2', '+84987654321') $$, 'with a lost leading 0 made good');
select throws_ok($$ select import_businesses(pg_temp.sheet('{}')) $$, 'PT422', 'import_has_errors', 'and not twice');

select tests.be('lan');
select order_package(id, gen_random_uuid()) from packages where key = 'vip';
select tests.be('an');
select tests.keep('payment', collect_cash(bill_id, gen_random_uuid())) from orders where user_id = tests.id('lan');
select tests.travel(timestamptz '2040-03-11 01:00Z' - now());
select refund_payment(tests.kept('payment'), 500000, 'X', gen_random_uuid());
select results_eq($$ select businesses, revenue from platform_figures('2040-03-09', '2040-03-11') $$,
  $$ values (0::bigint, 0::bigint), (2, 3000000), (0, -500000) $$, 'figures fall on Vietnam''s days');
select throws_ok($$ select platform_figures('2040-03-11', '2040-03-09') $$, 'PT422', 'invalid_period', 'of a period that runs forwards');

select tests.be('minh');
select delete_business(id) from businesses where slug = 'tiem-nhap';
select is((select count(*) from businesses where name = 'Tiệm Nhập'), 1::bigint, 'a business without money records is deleted');
select isnt_empty($$ select from activity_log where action = 'delete' and label = 'Tiệm Nhập' $$, 'and that is logged');
select tests.be('an');
select import_businesses(pg_temp.sheet('{}'));
select isnt_empty($$ select from businesses where slug = 'tiem-nhap-3' $$, 'its address is not given to the next');

select * from finish();
rollback;
