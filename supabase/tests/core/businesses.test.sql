begin;
select plan(22);

select tests.business('Tóc Đẹp Thử', 'lan'), tests.business('TOC  dep thu!', 'lan'), tests.business('Tóc Đẹp Thử 2', 'hoa'), tests.business('美容', 'hoa');
select tests.admin('an', 'Admin'), tests.admin('minh', 'Moderator'), tests.admin('em', 'Editor');
create temp view salon with (security_invoker) as select * from businesses where id = tests.id('Tóc Đẹp Thử');
grant all on salon to anon, authenticated;

select tests.be_visitor();
select bag_eq($$ select slug from businesses where owner_id in (tests.id('lan'), tests.id('hoa')) $$,
  array['toc-dep-thu', 'toc-dep-thu-2', 'toc-dep-thu-2-2', 'tiem'], 'slugs have no accents and never collide');

select tests.be('lan');
select is(jsonb_array_length(my_access() -> 'businesses'), 2, 'one person owns several businesses');
select is(tests.rows_changed($$ update salon set name = 'Tóc Mới', phone = '0912 345 678' $$), 1, 'an owner edits her business');
select results_eq('select slug, phone from salon', $$ values ('toc-dep-thu', '+84912345678') $$, 'and its address lasts');
select throws_ok(format('update salon set %s', change), '42501', 'permission denied for table businesses', 'she cannot set ' || change)
from unnest(array[$$owner_id = tests.id('hoa')$$, $$status = 'inactive'$$, $$slug = 'best'$$]) change;
select throws_ok($$ select moderate_business(tests.id('Tóc Đẹp Thử'), status => 'active') $$, '42501', 'permission_denied', 'nor moderate it');
select throws_ok($$ update salon set website = 'javascript:alert(1)' $$, '23514',
  'new row for relation "businesses" violates check constraint "businesses_website_check"', 'a website is http or https');

select tests.be('hoa');
select is(tests.rows_changed($$ update salon set name = 'X' $$), 0, 'another owner cannot edit it');

select tests.be('minh');
select is(tests.rows_changed($$ update salon set description = 'X' $$), 0, 'a Moderator cannot work in it');
select is(my_access(tests.id('Tóc Đẹp Thử')) -> 'businesses', '[]', 'and is told so');
select moderate_business(tests.id('Tóc Đẹp Thử'), status => 'suspended');
select is((select status from salon), 'suspended', 'but suspends it and still sees it');
select throws_ok($$ select invite_owner(tests.id('Tóc Đẹp Thử'), 'friend@example.test') $$, 'PT409', 'business_has_owner', 'no admin replaces an owner');

select tests.be_visitor();
select is_empty($$ select from salon union all select from business_modules where business_id = tests.id('Tóc Đẹp Thử') $$, 'the public no longer sees it');
select tests.be('em');
select is_empty('select from salon', 'nor does an Editor');
select tests.be('lan');
select is(tests.rows_changed($$ update salon set description = 'Sắp mở lại' $$), 1, 'its owner still works in it');

select tests.be('an');
select is(tests.rows_changed($$ update salon set ward = 'Cửa Nam' $$), 1, 'so does an Admin');
select is(my_access(tests.id('Tóc Đẹp Thử')) #> '{businesses,0,is_platform}', 'true', 'as the platform');
select results_eq(
  $$ select actor_email, after from activity_log where entity_id = tests.id('Tóc Đẹp Thử') and action = 'update' order by id $$,
  $$ values ('minh@example.test', '{"status": "suspended"}'::jsonb), ('an@example.test', '{"ward": "Cửa Nam"}') $$,
  'the activity log has the admins'' changes and not the owner''s');

select tests.be_service();
select lives_ok($$ delete from businesses where id = tests.id('Tóc Đẹp Thử') $$, 'an operator can delete a business');
select is_empty($$ select from audit_entries where business_id = tests.id('Tóc Đẹp Thử') $$, 'and its audit log goes with it');

select * from finish();
rollback;
