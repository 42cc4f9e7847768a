-- Quotas, and which files upkeep removes.
begin;
select plan(12);
select tests.business('Mây', 'lan'), tests.business('Gió', 'son');
update private.file_quotas set max_files = 6, max_megabytes = 1 where holder = 'business';
delete from private.file_removals where true;

create function pg_temp.path(p_name text) returns text language sql return tests.id('Mây') || '/' || p_name || '.png';
create function pg_temp.upload(p_name text, p_size int default 1, p_bucket text default 'business-gallery') returns void language sql as $$
  insert into storage.objects (bucket_id, name, metadata) values (p_bucket, pg_temp.path(p_name), jsonb_build_object('size', p_size));
$$;
create function pg_temp.unused() returns text[] language sql as $$
  select array(select substring(path from '/(\w+)') from public.files_to_remove() order by 1);
$$;
grant execute on function pg_temp.path, pg_temp.upload, pg_temp.unused to authenticated, service_role;

select tests.be('lan');
select pg_temp.upload(name) from unnest('{shown,shared,linked,pinned}'::text[]) name;
select throws_ok($$ select pg_temp.upload('big', 1048573) $$, '42501', 'file_quota_full', 'a business has so many bytes');
select lives_ok($$ select pg_temp.upload('big', 1048571), pg_temp.upload('logo', 1, 'business-logos') $$, 'and may use the last');
select throws_ok($$ select pg_temp.upload('seventh', 0) $$, '42501', 'file_quota_full', 'and so many files, over all buckets');
select throws_ok($$ update storage.objects set metadata = '{"size": 2}' where name = pg_temp.path('logo') $$,
  '42501', 'file_quota_full', 'replacing a file counts too');
select tests.be_service();
select throws_ok($$ select pg_temp.upload('seventh', 0) $$, '42501', 'file_quota_full', 'as does the row that Storage writes as itself');

select tests.be_operator();
update private.file_quotas set max_files = 1 where holder = 'business';
insert into business_posts (business_id, title, body) values
  (tests.id('Mây'), 'Bảng giá', format('[Xem](https://x.test/storage/v1/object/public/business-gallery/%s)', pg_temp.path('linked'))),
  (tests.id('Gió'), 'Hàng xóm', format('[Xem](https://x.test/storage/v1/object/public/business-gallery/%s)', pg_temp.path('pinned')));
select tests.be('lan');
select is(tests.rows_changed($$ update storage.objects set metadata = '{"size": 9}' where name = pg_temp.path('big') $$), 1,
  'a business over its quota can still replace a file with a smaller one');
insert into gallery_photos (business_id, path) values (tests.id('Mây'), pg_temp.path('shown')), (tests.id('Mây'), pg_temp.path('shared'));
insert into team_members (business_id, name, photo_path) values (tests.id('Mây'), 'An', pg_temp.path('shared'));
delete from gallery_photos where path = pg_temp.path('shared');

select tests.be_service();
select tests.travel('23 hours');
select is(pg_temp.unused(), '{}', 'a new file has a day to get its row, and one that lost one of two rows stays');
select tests.travel('25 hours');
select is(pg_temp.unused(), '{big,logo,pinned}', 'then it goes, unless a row names it or its own business links to it');
select forget_files('business-gallery', array[pg_temp.path('big'), pg_temp.path('pinned')]), forget_files('business-logos', array[pg_temp.path('logo')]);

select tests.be('lan');
delete from team_members where name = 'An' and business_id = tests.id('Mây');
delete from business_posts where business_id = tests.id('Mây');
select tests.be_service();
select is(pg_temp.unused(), '{shared}', 'a file goes with its last row');
select tests.travel('9 days');
select is(pg_temp.unused(), '{linked,shared}', 'and within a week of its last link');

select tests.be('lan');
select throws_ok('select files_to_remove()', '42501', null, 'only upkeep asks');
select throws_ok('select claim_file_inspections()', '42501', null, 'or inspects');

select * from finish();
rollback;
