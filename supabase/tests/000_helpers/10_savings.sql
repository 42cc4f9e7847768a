-- A desk for the stories in savings/. Lan is its admin, Thu its teller and Kim its accountant.
-- Hoa keeps her money there. The clock stands at noon on 15 January 2026, Vietnam time.

create function tests.on_day(p_day date, p_time time default '12:00') returns void
language sql return tests.travel(timezone('Asia/Ho_Chi_Minh', p_day + p_time) - now());

create function tests.savings_desk() returns void
language sql security definer as $$
  select tests.on_day('2026-01-15'), tests.business('Quỹ', 'lan', '{savings}'), tests.branch('Quỹ', 'Chính');
  select tests.hire('Quỹ', 'thu', '{savings.teller}'), tests.hire('Quỹ', 'kim', '{savings.accountant}');
  insert into public.savings_depositors (id, business_id, name, citizen_id, phone)
  values (tests.id('Hoa'), tests.id('Quỹ'), 'Đỗ Thị Hoà', '001190000123', '0912345678');
$$;

create function tests.term(p_months int) returns uuid
language sql security definer return (select id from public.savings_types where business_id = tests.id('Quỹ') and term_months = p_months);

-- Opens a book, and keeps it under its name.
create function tests.open_book(p_name text, p_months int, p_amount bigint) returns void
language sql return tests.keep(p_name, public.open_savings_book(tests.id('Hoa'), tests.term(p_months), tests.id('Chính'), p_amount, gen_random_uuid()));

create function tests.top_up(p_name text, p_amount bigint) returns uuid
language sql return public.deposit_savings(tests.kept(p_name), p_amount, gen_random_uuid());

create function tests.withdraw(p_name text, p_amount bigint) returns uuid
language sql return public.withdraw_savings(tests.kept(p_name), p_amount, gen_random_uuid());

create function tests.passbook(p_name text) returns public.savings_book_list
language sql return (select b from public.search_savings_books(tests.id('Quỹ'), book_id => tests.kept(p_name)) b);

create function tests.ledger(p_name text) returns text[]
language sql return array(select kind || ' ' || amount from public.savings_ledger(tests.id('Quỹ'), tests.kept(p_name)) order by position);

-- Each line's amount and balance, in the order in which the page shows them.
create function tests.statement(p_name text) returns text[]
language sql return array(select amount || ' ' || balance from public.savings_ledger(tests.id('Quỹ'), tests.kept(p_name)) order by booked_on, position);

create function tests.reverse(p_entry text) returns uuid
language sql return public.reverse_savings_entry(tests.kept(p_entry), 'Nhầm', gen_random_uuid());

create function tests.correct(p_entry text, p_amount bigint) returns uuid
language sql return public.correct_savings_entry(tests.kept(p_entry), p_amount, 'Nhầm', gen_random_uuid());

grant execute on all functions in schema tests to anon, authenticated, service_role;

select plan(1);
select has_function('tests', 'savings_desk', 'the savings desk''s helpers are installed');
select * from finish();
