begin;
select plan(28);

select tests.salon();
select tests.be('hoa'), tests.book('Cut by An', '10:00');
select throws_ok($$ select tests.book('Cut by An', '10:30') $$, 'PT409', 'salon_time_not_free', 'after 10:00 to 11:00, 10:30 is refused');
select lives_ok($$ select tests.book('Cut by An', '11:00') $$, 'and 11:00 accepted');
select throws_ok($$ select tests.book('Cut by An', '14:07') $$, 'PT409', 'salon_time_not_free', 'a time between two steps is refused');
select throws_ok($$ select tests.book('Dye by Binh', '14:00') $$, 'PT409', 'salon_staff_lacks_skill', 'as is a person without the skill');
select throws_ok($$ select salon_slots(tests.id('Salon'), '[{"service_id": "x"}]', '2026-03-10') $$, 'PT422', 'salon_items_invalid', 'and a malformed item');

select tests.be('lan');
update services set buffer_minutes = 15 where name = 'Cut';
select tests.be('hoa'), tests.book('Cut by Binh', '10:00');
select throws_ok($$ select tests.book('Cut by Binh', '11:00') $$, 'PT409', 'salon_time_not_free', 'with a 15-minute buffer, 11:00 is refused');
select lives_ok($$ select tests.book('Cut by Binh', '11:15') $$, 'and 11:15 accepted');
select is(tests.slots('Cut by Binh') @> '{09:00}', false, 'its own buffer must not run into the next booking');
select is(tests.slots('Cut by Binh') @> '{19:00}', true, 'but may run past closing');
select tests.book('Cut by Binh, Dye', '15:00');
select results_eq($$ select starts_at, ends_at from appointments where service_name = 'Dye' $$,
  $$ values (tests.at('16:15'), tests.at('17:45')) $$, 'a second service follows the first one''s buffer');

select tests.be_operator();
select throws_ok($$ update appointments set starts_at = tests.at('10:30') where starts_at = tests.at('11:00') $$, '23P01', null,
  'not even the database owner can write an overlap');

select tests.be('lan');
update salon_settings set step_minutes = 30;
select is((select max(slot) from unnest(tests.slots('Dye', '2026-03-11')) slot), '18:30', 'closing at 20:00, the last start of 90 minutes is 18:30');

update salon_staff set weekly_hours = '[{"day": 3, "opens": "08:00", "closes": "11:00"}, {"day": 3, "opens": "13:00", "closes": "14:30"}]' where id = tests.id('An');
select is(tests.slots('Dye', '2026-03-11'), '{09:00,09:30,13:00}', 'weekly hours leave a break, within the opening hours');
select is(tests.slots('Dye', '2026-03-12'), '{}', 'and days off');
insert into salon_day_overrides (business_id, staff_id, day, periods) values
  (tests.id('Salon'), tests.id('An'), '2026-03-12', '[{"opens": "17:00", "closes": "19:00"}]'), (tests.id('Salon'), tests.id('An'), '2026-03-18', '[]');
select is(tests.slots('Dye', '2026-03-12'), '{17:00,17:30}', 'an override replaces them for a date');
select is(tests.slots('Dye', '2026-03-18'), '{}', 'also with a day off');

select tests.be('an');
insert into salon_time_off (business_id, staff_id, starts_at, ends_at) values (tests.id('Salon'), tests.id('An'), tests.at('10:30'), tests.at('2026-03-11 12:00'));
select is(tests.slots('Dye', '2026-03-11'), '{09:00,09:30,13:00}', 'leave that is only asked for closes nothing');
select tests.be('lan');
select is((select cardinality(decide_salon_time_off(id, true)) from salon_time_off), 3, 'approving it lists the bookings that fall in it');
select bag_eq($$ select distinct label from audit_log where entity = 'salon_time_off' $$, array['An'], 'the audit log says whose it was');
select is(tests.slots('Dye', '2026-03-11'), '{13:00}', 'and closes the time');

update salon_settings set lead_minutes = 150, horizon_days = 14;
select is((tests.slots('Cut by Binh', '2026-03-09'))[1], '10:30', 'at 08:00, a lead time of 150 minutes starts the day at 10:30');
select isnt(tests.slots('Cut by Binh', '2026-03-23'), '{}', 'the horizon includes its last day');
select is(tests.slots('Cut by Binh', '2026-03-24'), '{}', 'and no more');
select lives_ok($$ select tests.desk('Cut by Binh', '2026-03-24 09:05') $$, 'the desk may book beyond it, at any minute');
select throws_ok($$ select tests.desk('Cut by Binh', '2026-03-24 19:05') $$, 'PT409', 'salon_time_not_free', 'but not past closing');

update businesses set opening_hours = tests.daily('06:00', '24:00');
set local timezone = 'America/New_York';
select is((select starts_at[1] from salon_slots(tests.id('Salon'), tests.items('Cut by Binh'), '2026-03-10')), '2026-03-09T23:00Z',
  'opening at 06:00, the first slot of 10 March is 23:00Z on 9 March');
select is((select max(start) from salon_slots(tests.id('Salon'), tests.items('Cut by Binh'), '2026-03-10'), unnest(starts_at) start), '2026-03-10T16:00Z',
  'and none of 11 March appears');
update businesses set opening_hours = '[{"day": 5, "opens": "22:00", "closes": "01:30"}]';
select is(tests.slots('Cut by Binh', '2026-03-13') || tests.slots('Cut by Binh', '2026-03-14'), '{22:00,22:30,23:00,23:30,00:00,00:30}',
  'hours past midnight put each start on its own date');

select * from finish();
rollback;
