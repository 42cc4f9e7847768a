create function private.save_savings_period(p_book public.savings_books) returns void
language plpgsql set search_path = '' as $$
begin
  update public.savings_books
  set period_start = p_book.period_start, period_end = p_book.period_end, term_percent = p_book.term_percent,
    allows_early_withdrawal = p_book.allows_early_withdrawal, waiting_interest = p_book.waiting_interest, stopped_on = p_book.stopped_on
  where id = p_book.id;
end $$;

-- Under the desk's lock: credits each period that has ended, dated on its own last day.
create function private.credit_savings_book(p_book_id uuid) returns public.savings_books
language plpgsql set search_path = '' as $$
declare
  v_book public.savings_books := (select b from public.savings_books b where id = p_book_id);
  v_today date := private.savings_today(v_book.business_id);
  v_working jsonb;
  v_interest bigint;
begin
  while v_book.status = 'open' and v_book.period_end <= v_today loop
    v_working := private.savings_period_working(v_book, private.savings_moves(v_book));
    v_interest := private.savings_interest(v_working);
    insert into public.savings_entries (book_id, kind, amount, booked_on, value_on, period_start, working)
    select v_book.id, 'interest', v_interest, v_book.period_end, v_book.period_end, v_book.period_start, v_working where v_interest > 0;
    v_book := private.next_savings_period(v_book, v_interest);
    perform private.save_savings_period(v_book);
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
