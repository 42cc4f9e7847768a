begin;
select plan(36);

update businesses set status = 'inactive';
select tests.business('Tóc Đẹp', 'lan'), tests.business('Spa Anh Đào', 'lan'), tests.business('Tóc Đẹp Đã Nghỉ', 'lan');
update businesses set category = 'spa', province_code = '79', ward = 'Phường Bến Thành' where name = 'Spa Anh Đào';
update businesses set status = 'suspended' where name = 'Tóc Đẹp Đã Nghỉ';

select tests.be('lan');
insert into services (business_id, name, price, is_published) values
  (tests.id('Spa Anh Đào'), 'Ủ tóc đẹp', 90000, true), (tests.id('Spa Anh Đào'), 'Chăm sóc da', 200000, true),
  (tests.id('Spa Anh Đào'), 'Tắm bùn', 1000, false), (tests.id('Tóc Đẹp Đã Nghỉ'), 'Uốn', 1000, true);

select tests.be_visitor();
select is(array(select name from search_businesses(query)), names::text[], format('%L finds %s', query, names)) from (values
  ('toc dep', '{Tóc Đẹp,Spa Anh Đào}'),
  ('  TÓC   ĐẸP ', '{Tóc Đẹp,Spa Anh Đào}'),
  (normalize('Tóc Đẹp', nfd), '{Tóc Đẹp,Spa Anh Đào}'),
  ('dep toc', '{Tóc Đẹp,Spa Anh Đào}'),
  ('anh da', '{Spa Anh Đào}'),
  ('an dao', '{}'),
  ('massage', '{Spa Anh Đào}'),
  ('cham soc', '{Spa Anh Đào}'),
  ('tam bun', '{}'),
  ('uon', '{}'),
  ('toc ho chi minh', '{Spa Anh Đào}'),
  ('Spa ở TP. Hồ Chí Minh', '{Spa Anh Đào}'),
  ('massage in saigon', '{Spa Anh Đào}'),
  ('mass hcm', '{Spa Anh Đào}'),
  ('ben thanh', '{Spa Anh Đào}'),
  ('spa phường Bến Thành', '{Spa Anh Đào}'),
  ('spa da nang', '{}'),
  ('uon ben thanh', '{}'),
  ('spa thanh', '{}'),
  ('%', '{}'),
  ($$'cham' & !(soc):* | \$$, '{Spa Anh Đào}')
) search (query, names);

select results_eq($$ select min_price, services from search_businesses('toc', province_code => '79') $$,
  $$ values (90000::bigint, '{Ủ tóc đẹp,Chăm sóc da}'::text[]) $$, 'a result shows published services, the match first');
select is((select services[1] from search_businesses('toc sai gon')), 'Ủ tóc đẹp', 'also when a place follows it');
select results_eq($$ select name from search_businesses(category => 'hair') $$, array['Tóc Đẹp'], 'a category narrows');
select results_eq($$ select name, total_count from search_businesses('toc', page => 2, page_size => 1) $$,
  $$ values ('Spa Anh Đào', 2::bigint) $$, 'pages carry the total');
select results_eq('select total_count from search_businesses(page_size => 1)', array[2::bigint], 'with no filter it counts the active ones');
select is(
  array(
    select total_count from (
      select * from search_businesses(category => 'spa') union all select * from search_businesses(province_code => '79')
      union all select * from search_businesses(min_price => 1) union all select * from search_businesses(max_price => 90000)
    ) narrowed
  ),
  '{1,1,1,1}', 'and with any filter, only what that leaves');
select throws_ok($$ select search_businesses(page => 0) $$, 'PT422', 'invalid_page', 'pages start at 1');
select throws_ok($$ select search_businesses(repeat('a', 201)) $$, 'PT422', 'query_too_long', 'a query has a limit');
select bag_eq('select name from services', array['Ủ tóc đẹp', 'Chăm sóc da'], 'the table shows no draft, and nothing of a suspended business');

select tests.be('lan');
select is_empty($$ select from search_businesses('da nghi') $$, 'search is the same for an owner');
update services set is_published = not is_published where business_id = tests.id('Spa Anh Đào');
update businesses set name = 'Tiệm Mây' where name = 'Tóc Đẹp';
select results_eq($$ select name from search_businesses('tam bun') $$, array['Spa Anh Đào'], 'publishing is found at once');
select is_empty($$ select from search_businesses('dep') $$, 'as are unpublishing and renaming');
update businesses set ward = 'Xã Tân Hội' where name = 'Tiệm Mây';
select results_eq($$ select name from search_businesses('tan hoi') $$, array['Tiệm Mây'], 'and a move');

select lives_ok($$ insert into services (business_id, name, price) select tests.id('Tóc Đẹp'), 'S' || n, 0 from generate_series(1, 500) n $$,
  'a business has up to 500 services');
select throws_ok($$ insert into services (business_id, name, price) values (tests.id('Tóc Đẹp'), 'More', 0) $$, 'PT422', 'too_many_rows', 'and no more');

select * from finish();
rollback;
