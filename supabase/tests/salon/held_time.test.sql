-- What one customer may hold that no person has confirmed.
begin;
select plan(12);
select tests.salon();

create function pg_temp.as_guest(p_time text, p_phone text, p_email text) returns uuid language sql
return public.book_salon_visit_as_guest(
  business_id => tests.id('Salon'), items => tests.items('Cut'), starts_at => tests.at(p_time), name => 'Mai', phone => p_phone,
  email => p_email, idempotency_key => gen_random_uuid(), address => '203.0.113.1'
);
grant execute on function pg_temp.as_guest to service_role;

select tests.be('hoa');
select tests.keep('first', tests.book('Cut', '09:00'));
select lives_ok($$ select tests.book('Cut', hour || ':00') from generate_series(10, 13) hour $$, 'a customer books five visits');
select throws_ok($$ select tests.book('Cut', '14:00', '0900000009') $$, 'PT409', 'salon_too_many_visits', 'and no sixth, under any phone');
select cancel_salon_ticket(tests.kept('first'));
select lives_ok($$ select tests.book('Cut', '14:00') $$, 'until she cancels one');

select tests.be('lan');
select lives_ok($$ select tests.desk('Cut', '15:00') $$, 'the desk has no such limit');
update salon_settings set max_open_visits = 1, needs_confirmation = true where business_id = tests.id('Salon');

select tests.be_service();
select lives_ok($$ select pg_temp.as_guest('16:00', '0912345678', 'mai@example.test') $$, 'a guest learns nothing of the account that gave this phone');
select lives_ok($$ select pg_temp.as_guest('18:00', '0912 345 678', 'other@example.test') $$, 'nor uses up anything by typing another guest''s phone');
select throws_ok($$ select pg_temp.as_guest('17:00', '0900000008', 'Mai@example.test') $$, 'PT409', 'salon_too_many_visits', 'guests count by address');
select tests.be('lan');
select set_salon_booking_status(tests.booking('16:00'), 'confirmed');
select tests.be_service();
select lives_ok($$ select pg_temp.as_guest('17:00', '0912345678', 'mai@example.test') $$, 'a visit that staff confirmed makes room');
select tests.be('lan');
select merge_customers(desk.id, online.id) from customer_cards desk, customer_cards online where desk.is_confirmed and online.has_account;
select tests.be('hoa');
select lives_ok($$ select tests.book('Cut', '2026-03-14 09:00') $$, 'an account whose card is confirmed has no such limit');

select tests.be('lan');
update salon_settings set max_open_visits = 5 where business_id = tests.id('Salon');
select tests.be('kim');
select tests.book(repeat('Cut, ', 7) || 'Cut', '2026-03-11 09:00');
select throws_ok($$ select tests.book(repeat('Cut, ', 4) || 'Cut', '2026-03-12 09:00') $$, 'PT409', 'salon_too_many_hours', 'thirteen hours are too many');
select lives_ok($$ select tests.book(repeat('Cut, ', 3) || 'Cut', '2026-03-12 09:00') $$, 'twelve are not');
select tests.travel_to('2026-03-11 18:00');
select lives_ok($$ select tests.book('Cut', '2026-03-13 09:00') $$, 'and what is past no longer counts');

select * from finish();
rollback;
