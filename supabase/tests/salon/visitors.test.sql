begin;
select plan(8);

select bag_eq(
  $$ select split_part(name, '.', 2) from tests.functions where name like 'public.%salon%' and has_function_privilege('anon', oid, 'execute') $$,
  '{salon_menu,salon_slots,salon_ticket,salon_ticket_slots,move_salon_ticket,cancel_salon_ticket}'::text[], 'a visitor may call exactly these');
select is_empty($$
  select name from tests.functions f where name like 'private.%salon%' and has_function_privilege('anon', oid, 'execute')
    and not has_function_privilege('anon', coalesce(to_regproc('public.' || proname), 'private.fail'::regproc), 'execute')
$$, 'and nothing private but what they wrap');

select tests.salon();
select tests.be('hoa'), tests.book('Cut by An', '10:00');
select tests.be_visitor();
select is(tests.slots('Cut by An') @> '{09:00,11:00}' and not tests.slots('Cut by An') && '{09:15,10:00,10:45}', true, 'a visitor sees which times are free');
select throws_ok('select from appointments', '42501', null, 'but no booking');
select throws_ok('select from salon_staff', '42501', null, 'and no schedule');
select throws_ok($$ select salon_ticket(gen_random_uuid()) $$, 'PT404', 'salon_ticket_not_found', 'a guessed ticket is none');

select tests.be('lan');
update salon_settings set is_paused = true;
select tests.be_visitor();
select throws_ok($$ select tests.slots('Cut') $$, 'PT409', 'salon_not_taking_bookings', 'a paused salon lists nothing');
select tests.be_operator();
update salon_settings set is_paused = false where business_id = tests.id('Salon');
update businesses set status = 'inactive' where id = tests.id('Salon');
select tests.be_visitor();
select throws_ok($$ select salon_menu(tests.id('Salon')) $$, 'PT404', 'business_not_found', 'nor does an inactive one');

select * from finish();
rollback;
