-- Postgres ends a month that is too short on its last day: 31 January and a month is 28 February.
create function private.start_savings_period(p_book_id uuid, p_day date) returns public.savings_books
language plpgsql set search_path = '' as $$
declare
  v_book public.savings_books;
begin
  update public.savings_books
  set period_start = p_day,
    period_end = case term_months
      when 0 then date_trunc('month', p_day::timestamp) + interval '1 month' else p_day + make_interval(months => term_months)
    end,
    term_percent = case when term_months > 0 then private.savings_rate_on(type_id, p_day) end,
    allows_early_withdrawal = (private.savings_rules(business_id)).allows_early_withdrawal
  where id = p_book_id
  returning * into v_book;
  return v_book;
end $$;

-- Under the desk's lock: credits each period that has ended, dated on its own last day.
-- Every on-demand book is due on the first of the month, so this and what it calls keep their plans.
create function private.credit_savings_book(p_book_id uuid) returns public.savings_books
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_book public.savings_books := (select b from public.savings_books b where id = p_book_id);
  v_today date := private.savings_today(v_book.business_id);
begin
  while v_book.status = 'open' and v_book.period_end <= v_today loop
    insert into public.savings_entries (book_id, kind, amount, booked_on, value_on, period_start, working)
    select v_book.id, 'interest', interest, v_book.period_end, v_book.period_end, v_book.period_start, working
    from private.savings_period_working(v_book) working, private.savings_interest(working) interest
    where interest > 0;
    v_book := private.start_savings_period(v_book.id, v_book.period_end);
  end loop;
  return v_book;
end $$;

-- Whatever reads the books, or changes the terms that they renew on, runs this first. So it makes
-- no difference whether upkeep got there before. Returns how many books were due.
create function private.credit_savings_desk(p_business_id uuid, p_most int default null) returns int
language plpgsql set search_path = '' as $$
declare
  v_today date := private.savings_today(p_business_id);
  v_due uuid[] := array(
    select id from public.savings_books where business_id = p_business_id and status = 'open' and period_end <= v_today limit p_most
  );
begin
  if v_due <> '{}' then
    perform private.lock_savings(p_business_id);
    perform private.credit_savings_book(id) from unnest(v_due) id;
  end if;
  return cardinality(v_due);
end $$;

-- The first condition is for the index: no time zone is more than a day ahead.
create function private.desks_with_interest_due() returns setof uuid
language sql stable set search_path = '' as $$
  select business_id from public.savings_books
  where status = 'open' and period_end <= (select timezone('UTC', private.now() + interval '1 day')::date)
  group by business_id having min(period_end) <= private.savings_today(business_id);
$$;

-- A share of what is due, or the first of a month would outlast the time limit and undo itself for ever.
create function private.credit_savings_share(p_business_id uuid) returns int
language sql set search_path = '' return private.credit_savings_desk(p_business_id, 1000);

-- The first line of a function that shows books or totals.
create function private.require_savings_reader(p_business_id uuid, p_permission text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, p_permission);
  perform private.credit_savings_desk(p_business_id);
end $$;

grant execute on function private.require_savings_reader to authenticated;
