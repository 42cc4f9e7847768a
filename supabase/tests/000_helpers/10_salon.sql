-- A salon for the stories in salon/. Lan owns it; An and Binh work there, and both cut.
-- Only An dyes. The clock stands at 08:00 on Monday 9 March 2026, Vietnam time.

create function tests.at(p_time text) returns timestamptz
language sql immutable return timezone('Asia/Ho_Chi_Minh', (case when p_time ~ '^\d\d:' then '2026-03-10 ' else '' end || p_time)::timestamp);

create function tests.travel_to(p_time text) returns void language sql return tests.travel(tests.at(p_time) - now());

create function tests.daily(p_opens text, p_closes text) returns jsonb
language sql return (select jsonb_agg(jsonb_build_object('day', day, 'opens', p_opens, 'closes', p_closes)) from generate_series(1, 7) day);

create function tests.salon() returns void
language sql security definer as $$
  select tests.travel_to('2026-03-09 08:00'), tests.business('Salon', 'lan', '{salon}');
  select tests.hire('Salon', name, '{salon.staff}') from unnest('{an,binh}'::text[]) name;
  update public.businesses set opening_hours = tests.daily('09:00', '20:00') where id = tests.id('Salon');
  update public.salon_settings set setup_step = 'done' where business_id = tests.id('Salon');
  insert into public.team_members (id, business_id, name) select tests.id(name), tests.id('Salon'), name from unnest('{An,Binh}'::text[]) name;
  update public.salon_staff s set user_id = tests.id(lower(m.name)) from public.team_members m where m.id = s.id and m.business_id = tests.id('Salon');
  insert into public.services (id, business_id, name, price, duration_minutes)
  values (tests.id('Cut'), tests.id('Salon'), 'Cut', 200000, 60), (tests.id('Dye'), tests.id('Salon'), 'Dye', 800000, 90);
  insert into public.salon_skills (business_id, staff_id, service_id)
  select tests.id('Salon'), tests.id(staff), tests.id(service) from (values ('An', 'Cut'), ('Binh', 'Cut'), ('An', 'Dye')) skill (staff, service);
$$;

-- 'Cut by An, Dye' as the items of a request.
create function tests.items(p_words text) returns jsonb
language sql return (
  select jsonb_agg(jsonb_build_object('service_id', tests.id(split_part(item, ' by ', 1)), 'staff_id', tests.id(nullif(split_part(item, ' by ', 2), ''))))
  from string_to_table(p_words, ', ') item
);

-- As a customer. Returns the ticket's token.
create function tests.book(p_items text, p_time text, p_phone text default '0912345678') returns uuid
language sql return public.book_salon_visit(tests.id('Salon'), tests.items(p_items), tests.at(p_time), 'Hoa', p_phone, gen_random_uuid());

-- At the desk. Returns the first booking.
create function tests.desk(p_items text, p_time text, p_is_unassigned boolean default false) returns uuid
language sql return public.create_salon_booking(
  tests.id('Salon'), tests.items(p_items), gen_random_uuid(), tests.at(p_time),
  name => 'Hoa', phone => '0912345678', leaves_unassigned => p_is_unassigned
);

create function tests.slots(p_items text, p_day date default '2026-03-10') returns text[]
language sql return array(
  select to_char(timezone('Asia/Ho_Chi_Minh', start), 'HH24:MI')
  from public.salon_slots(tests.id('Salon'), tests.items(p_items), p_day), unnest(starts_at) start
);

-- The booking that starts then, whoever may read it.
create function tests.booking(p_time text) returns uuid
language sql security definer
return (select id from public.appointments where business_id = tests.id('Salon') and starts_at = tests.at(p_time) and status <> 'cancelled');

create function tests.serve(p_booking_id uuid) returns void
language sql as $$
  select public.set_salon_booking_status(p_booking_id, status) from unnest('{arrived,in_progress,completed}'::public.appointment_status[]) status;
$$;

grant execute on all functions in schema tests to anon, authenticated, service_role;

select plan(1);
select has_function('tests', 'salon', 'the salon''s helpers are installed');
select * from finish();
