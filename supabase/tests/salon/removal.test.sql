-- What goes, and what stays, when something that bookings point at is deleted.
begin;
select plan(9);

select tests.salon(), tests.admin('quan', 'Admin');
select tests.be('lan');
select tests.keep('past', tests.desk('Cut by Binh', '09:00')), tests.keep('ahead', tests.desk('Dye by An', '15:00'));
select tests.travel_to('11:00'), tests.serve(tests.kept('past'));

select set_config('tests.news', max(id)::text, true) from events;

select is(tests.rows_changed($$ delete from team_members where name = 'Binh' $$), 1, 'a person with only past bookings can leave');
select tests.be('an');
select is_empty($$ select from appointments where id = tests.kept('past') $$, 'and theirs do not become unassigned ones for all to read');

select tests.be('lan');
insert into salon_stamp_cards (business_id, name, stamps_needed, reward_amount, service_id) values (tests.id('Salon'), 'Dyes', 5, 1000, tests.id('Dye'));
select throws_ok($$ delete from services where name = 'Dye' $$, '23503', null, 'deleting its service does not turn a stamp card into one for every visit');
update salon_stamp_cards set service_id = null;
delete from services where name = 'Dye';
prepare news as
  select distinct topic from events
  where id > current_setting('tests.news')::bigint and entity_id in (tests.kept('past'), tests.kept('ahead'));
select is_empty('news', 'neither deletion is announced once for each booking');
select lives_ok($$ select update_salon_booking(tests.kept('ahead'), tests.at('16:00')) $$, 'a booking outlives its service, and can still move');
select bag_eq('news', '{salon_bookings}'::text[], 'which is announced');
delete from customer_links;
select results_eq($$ select customer_name, service_name, price from salon_bookings where id = tests.kept('ahead') $$,
  $$ values ('Hoa', 'Dye', 800000::bigint) $$, 'as it does its customer''s card');

update salon_settings set deposit_percent = 10;
select save_payment_settings('salon', true, tests.id('Salon'), '000000', '0000000000', 'LAN');
select tests.be('hoa'), tests.book('Cut', '18:00');
select tests.be('quan');
select lives_ok($$ select delete_business(tests.id('Salon')) $$, 'a salon that has taken no money can be deleted');
select tests.be('hoa');
select is_empty('select from appointments', 'with its bookings');

select * from finish();
rollback;
