begin;
select plan(8);

select tests.savings_desk(), tests.be('thu'), tests.open_book('book', 0, 1000000);
insert into savings_depositors (business_id, name, citizen_id) values (tests.id('Quỹ'), 'Lê Ba', ' 012 345 678 ');

select is((select citizen_id from savings_depositors where name = 'Lê Ba'), '012345678', 'an old ID of 9 digits keeps its leading zero');
select throws_ok($$ insert into savings_depositors (business_id, name, citizen_id) values (tests.id('Quỹ'), 'X', '0123456789') $$, '23514', null, '10 digits are no ID');
select throws_ok($$ insert into savings_depositors (business_id, name, citizen_id) values (tests.id('Quỹ'), 'X', '001.190.000.123') $$, '23505', null, 'one ID is one person, however typed');

create temp view queries (query) as values ('do thi hoa'), (normalize('HOÀ', nfd)), ('001190000123'), ('0912 345 678'), ('+84912345678'), ('000001'), ('1');
grant select on queries to authenticated;
select is_empty($$ select query from queries where array(select id from search_savings_depositors(tests.id('Quỹ'), query)) <> array[tests.id('Hoa')] $$,
  'she is found by name without accents, ID, phone or book number');
select is_empty($$ select query from queries where array(select id from search_savings_books(tests.id('Quỹ'), query)) <> array[tests.kept('book')] $$, 'and so is her book');

insert into savings_depositors (business_id, name, citizen_id) select tests.id('Quỹ'), 'Khách', 100000000 + n from generate_series(1, 50) n;
create temp view book_scans as
  select sum(pg_stat_get_xact_numscans(oid)) from pg_class
  where oid = 'savings_books'::regclass or oid in (select indexrelid from pg_index where indrelid = 'savings_books'::regclass);
create temp table scans_before as table book_scans;
select count(*) from search_savings_depositors(tests.id('Quỹ'), '12');
select cmp_ok((table book_scans) - (table scans_before), '<', 5::numeric, 'a number is looked up once, and not for each depositor');

select void_savings_book(tests.kept('book'), 'Nhầm');
select throws_ok($$ delete from savings_depositors where id = tests.id('Hoa') $$, '23503', null, 'whoever had a book stays');
select is(tests.rows_changed($$ delete from savings_depositors where name = 'Lê Ba' $$), 1, 'whoever never did can be deleted');

select * from finish();
rollback;
