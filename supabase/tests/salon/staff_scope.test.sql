-- An against her own booking, her colleague Binh's, and an unassigned one.
begin;
select plan(32);

select tests.salon(), tests.admin('quan', 'Admin');
select tests.be('lan');
select tests.keep('own', tests.desk('Cut by An', '09:00')), tests.keep('theirs', tests.desk('Cut by Binh', '10:00')), tests.keep('open', tests.desk('Cut', '12:00', true));

select tests.be('an');
select bag_eq('select id from appointments', $$ values (tests.kept('own')), (tests.kept('open')) $$, 'she lists her own and the unassigned');
select is_empty($$ select from salon_bookings where id = tests.kept('theirs') $$, 'and cannot read his by its id');
select bag_eq($$ select distinct entity_id from events where topic = 'salon_bookings' $$, $$ values (tests.kept('own')), (tests.kept('open')) $$, 'or hear of it');
select is((select count(*) from appointments where customer_id = (select id from customer_cards)), 2::bigint, 'or reach it from the customer''s card');
select bag_eq('select distinct booking_id from salon_booking_history', $$ values (tests.kept('own')) $$, 'she reads the history of her own alone');

select throws_ok($$ select tests.desk('Cut by Binh', '15:00') $$, '42501', 'salon_own_bookings_only', 'she cannot book for him');
select throws_ok($$ select tests.desk('Cut by An, Cut by Binh', '15:00') $$, '42501', 'salon_own_bookings_only', 'not even one item');
select tests.keep('made', tests.desk('Cut', '15:00', true));
select is((select staff_id from salon_bookings where id = tests.kept('made')), tests.id('An'), 'what she books for nobody is hers');
select tests.keep('walk_in', create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), name => 'Khách'));
select results_eq($$ select staff_id, status::text, starts_at from salon_bookings where id = tests.kept('walk_in') $$,
  $$ values (tests.id('An'), 'arrived', tests.at('2026-03-09 08:00')) $$, 'as is a walk-in, who has arrived');

select lives_ok($$ select update_salon_booking(tests.kept('own'), tests.at('09:15')) $$, 'she moves her own');
select lives_ok($$ select update_salon_booking(tests.kept('open'), tests.at('12:30')) $$, 'and an unassigned one');
select throws_ok($$ select update_salon_booking(tests.kept('theirs'), note => 'X') $$, '42501', 'permission_denied', 'but not his');
select throws_ok($$ select update_salon_booking(tests.kept('made'), staff_id => tests.id('Binh')) $$, '42501', 'salon_own_bookings_only', 'she cannot hand hers to him');
select throws_ok($$ select update_salon_booking(tests.kept('made'), unassigns => true) $$, '42501', 'salon_own_bookings_only', 'or put it back for him to pick');
select is((select staff_id from salon_bookings where id = tests.kept('made')), tests.id('An'), 'and it is still hers');

select lives_ok($$ select set_salon_booking_status(tests.kept('own'), 'arrived') $$, 'she changes the status of her own');
select lives_ok($$ select set_salon_booking_status(tests.kept('open'), 'cancelled') $$, 'and of an unassigned one');
select throws_ok($$ select set_salon_booking_status(tests.kept('theirs'), 'cancelled') $$, '42501', 'permission_denied', 'but not of his');
select results_eq($$ select actor_name, changes ->> 'status' from salon_booking_history where booking_id = tests.kept('own') order by id $$,
  $$ values ('Lan', 'confirmed'), ('An', null), ('An', 'arrived') $$, 'the history says who did what');

-- One visit, two people.
select tests.be('lan');
select tests.keep('her_part', tests.desk('Cut by An, Cut by Binh', '17:00')), tests.keep('his_part', tests.booking('18:00'));
select tests.serve(tests.kept('his_part'));
select tests.be('binh');
select tests.keep('his_checkout', check_out_salon_bookings(array[tests.kept('his_part')], gen_random_uuid()));
select collect_cash(bill_id, gen_random_uuid()) from salon_checkouts;
select tests.be('an');
select is((select count(*) from appointments where visit_id = (select visit_id from appointments where id = tests.kept('her_part'))), 1::bigint,
  'in a shared visit she sees her own item');
select is_empty('select from bills union all select from payments union all select from salon_checkouts union all select from events where topic = ''payments''',
  'and nothing of his money');
select is(salon_figures(tests.id('Salon'), '2026-03-09', '2026-03-10') -> 'staff', '[]', 'in her figures either');
select tests.serve(tests.kept('her_part'));
select throws_ok($$ select check_out_salon_bookings(array[tests.kept('her_part'), tests.kept('his_part')], gen_random_uuid()) $$, '42501', 'permission_denied',
  'she cannot check out his item with hers');
select throws_ok($$ select undo_salon_checkout(tests.kept('his_checkout')) $$, '42501', 'permission_denied', 'or undo his check-out');
select throws_ok($$ select my_salon_ticket(tests.kept('her_part')) $$, 'PT404', 'salon_ticket_not_found', 'or get the ticket that shows both');

select tests.be('lan');
select update_salon_booking(tests.kept('made'), staff_id => tests.id('Binh'));
select throws_ok($$ update appointments set starts_at = tests.at('19:00') where id = tests.kept('made') $$, '42501', 'salon_books_by_function', 'the owner writes through the functions too');
select throws_ok($$ delete from appointments where id = tests.kept('made') $$, '42501', 'salon_books_by_function', 'deletes no booking');
select throws_ok($$ delete from team_members where name = 'Binh' $$, 'PT409', 'salon_staff_has_bookings', 'and no person who is still booked');
select tests.be('an');
select is_empty($$ select from salon_booking_history where booking_id = tests.kept('made') $$, 'what the owner handed on is closed to her');

select tests.be('hoa');
select throws_ok($$ select request_appointment(tests.id('Salon'), tests.at('19:00'), 'Hoa', '0912345678', gen_random_uuid()) $$, '42501', 'salon_books_by_function',
  'a salon takes no request that holds no time');
select tests.be('quan');
select open_support_session(tests.id('Salon'), 'Hỗ trợ');
select lives_ok($$ select set_salon_booking_status(tests.kept('theirs'), 'cancelled') $$, 'an Admin in a support session works through the same functions');
select tests.be('lan'), set_module(tests.id('Salon'), 'salon', false);
select is_empty('select from appointments', 'switching the module off closes its bookings');

select * from finish();
rollback;
