begin;
select plan(5);

select tests.salon();
select tests.be('lan');
select tests.keep('booking', tests.desk('Cut by An', '10:00'));
select throws_ok($$ select set_salon_booking_status(tests.kept('booking'), 'no_show') $$, 'PT409', 'salon_not_due_yet', 'nobody is a no-show before their time');
select tests.travel_to('10:20');

create function pg_temp.can_move(p_from appointment_status, p_to appointment_status) returns boolean
language plpgsql as $$
begin
  perform tests.be_operator();
  update appointments set status = p_from where id = tests.kept('booking');
  perform tests.be('an'), set_salon_booking_status(tests.kept('booking'), p_to);
  return (select status = p_to from appointments where id = tests.kept('booking'));
exception when sqlstate 'PT409' then
  return false;
end $$;
grant execute on function pg_temp.can_move to authenticated;

select bag_eq($$
  select a || ' ' || b from unnest(enum_range(null::appointment_status)) a, unnest(enum_range(null::appointment_status)) b
  where case when a <> b then pg_temp.can_move(a, b) end
$$, array[
  'pending confirmed', 'pending cancelled', 'confirmed arrived', 'confirmed cancelled', 'confirmed no_show',
  'arrived in_progress', 'arrived cancelled', 'in_progress completed', 'in_progress cancelled'
], 'of all 42 moves, these are legal');

select tests.be('lan');
select tests.keep('early', tests.desk('Dye by An', '11:00'));
select tests.travel_to('11:40'), tests.serve(tests.kept('early'));
select lives_ok($$ select tests.desk('Cut by An', '11:45') $$, 'finishing early frees the rest of the time');
select throws_ok($$ select update_salon_booking(tests.kept('early'), tests.at('15:00')) $$, 'PT409', 'salon_booking_closed', 'a finished booking does not move');

select update_salon_booking(tests.booking('11:45'), service_id => tests.id('Dye'));
update services set price = 1 where name = 'Dye';
select results_eq($$ select price, ends_at from appointments where id = tests.booking('11:45') $$, $$ values (800000::bigint, tests.at('13:15')) $$,
  'another service brings its length, and the price of that moment');

select * from finish();
rollback;
