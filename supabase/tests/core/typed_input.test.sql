begin;
select plan(30);

select tests.be('lan');

select throws_ok(
  format('update profiles set phone = %L', typed), '23514',
  'new row for relation "profiles" violates check constraint "profiles_phone_check"', format('%s is no phone', typed)
) from unnest(array['091234567', '09123456789', '0112345678', '+84', 'gọi em', '0912345678 hoặc 0987654321']) typed;

select is(private.fold(typed), 'toc dep duong', format('%s folds', typed))
from unnest(array['Tóc Đẹp Đường', 'TÓC ĐẸP ĐƯỜNG', normalize('Tóc Đẹp Đường', nfd)]) typed;

update profiles set full_name = normalize(E'  Nguyễn \t Thị\nLan ', nfd), phone = '  ';
select results_eq('select full_name, phone from profiles', $$ values ('Nguyễn Thị Lan', null::text) $$,
  'a name is composed and put on one line, and a blank is null');

select is(private.tidy_email(' Lan@Example.COM '), 'lan@example.com', 'an address loses its case and spaces');
select is(private.is_email(typed), false, format('%L is no address', typed))
from unnest(array['lan', 'lan@example', 'a@b.vn, c@d.vn', E'a@b.vn\nbcc: c@d.vn']) typed;

select is(private.is_opening_hours(hours::jsonb), is_valid, description) from (values
  ('[]', true, 'no hours'),
  ('[{"day":1,"opens":"08:00","closes":"12:00"},{"day":1,"opens":"12:00","closes":"24:00"}]', true, 'periods that touch'),
  ('[{"day":5,"opens":"18:00","closes":"02:00"},{"day":6,"opens":"02:00","closes":"09:00"}]', true, 'past midnight'),
  ('[{"day":1,"opens":"08:00","closes":"12:01"},{"day":1,"opens":"12:00","closes":"20:00"}]', false, 'an overlap'),
  ('[{"day":7,"opens":"18:00","closes":"02:00"},{"day":1,"opens":"01:00","closes":"09:00"}]', false, 'Sunday night over Monday'),
  ('[{"day":0,"opens":"08:00","closes":"12:00"}]', false, 'day 0'),
  ('[{"day":"1","opens":"08:00","closes":"12:00"}]', false, 'a day as text'),
  ('[{"day":1,"opens":"08:00"}]', false, 'no closing time'),
  ('[{"day":1,"opens":"08:00","closes":"08:00"}]', false, 'an empty period'),
  ('[{"day":1,"opens":"08:00","closes":"12:00","note":"x"}]', false, 'an unknown key'),
  ('[1]', false, 'a number for a period'),
  ('{}', false, 'an object for the list')
) sample (hours, is_valid, description);

select is(private.is_time_zone(name), is_valid, format('time zone %s', name))
from (values ('Asia/Ho_Chi_Minh', true), ('Asia/Nowhere', false), ('UTC+7', false)) zone (name, is_valid);

select * from finish();
rollback;
