begin;
select plan(14);

select tests.salon();
select tests.be('lan');
select tests.keep('first', tests.desk('Cut', '10:00', true)), tests.keep('second', tests.desk('Cut', '10:30', true));
select throws_ok($$ select tests.desk('Cut', '10:45', true) $$, 'PT409', 'salon_time_not_free', 'unassigned bookings stay within capacity');
select is(tests.slots('Cut by Binh') && '{10:00,10:30}', false, 'and the public cannot take the people that they need');

select tests.desk('Cut', '14:00', true);
select is(tests.slots('Cut by An') @> '{14:00}' and tests.slots('Cut by Binh') @> '{14:00}', true, 'while one person is spare, either can be chosen');
select tests.keep('holder', holder_id) from appointments where starts_at = tests.at('14:00');
select tests.desk('Cut by ' || name, '14:15') from team_members where id = tests.kept('holder');
select isnt((select holder_id from appointments where starts_at = tests.at('14:00')), tests.kept('holder'), 'and the unassigned booking falls to the other');

select tests.keep('dye', tests.desk('Dye', '17:00', true));
select tests.be('binh');
select throws_ok($$ select pick_salon_booking(tests.kept('dye')) $$, '42501', 'salon_you_lack_skill', 'nobody picks what they cannot do');
select throws_ok($$ select update_salon_booking(tests.kept('dye'), staff_id => tests.id('Binh')) $$, '42501', 'salon_own_bookings_only', 'by another way either');
select lives_ok($$ select pick_salon_booking(tests.kept('first')) $$, 'a person picks a booking, whoever held its time');
select throws_ok($$ select pick_salon_booking(tests.kept('second')) $$, 'PT409', 'salon_time_not_free', 'but not two at once');

select tests.be('an');
select throws_ok($$ select pick_salon_booking(tests.kept('first')) $$, 'PT409', 'salon_booking_taken', 'the second to ask is told that it is gone');
select is_empty($$ select from appointments where id = tests.kept('first') $$, 'and no longer sees it');
select set_salon_booking_status(tests.kept('second'), 'arrived');
select throws_ok($$ select set_salon_booking_status(tests.kept('second'), 'in_progress') $$, 'PT409', 'salon_booking_unassigned', 'work starts only once it is picked');
select lives_ok($$ select pick_salon_booking(tests.kept('second')) $$, 'which capacity has kept possible');

select tests.be('lan');
select throws_ok($$ select pick_salon_booking(tests.kept('dye')) $$, '42501', 'salon_not_a_team_member', 'an owner who is not on the staff cannot pick');
update salon_settings set leaves_anyone_unassigned = true;
select tests.be('hoa'), tests.book('Cut', '12:00');
select is((select is_unassigned from salon_bookings), true, 'a salon may leave "anyone" for its staff to pick');

select * from finish();
rollback;
