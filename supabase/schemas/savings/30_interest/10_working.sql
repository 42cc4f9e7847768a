-- Balance × yearly rate × days / 365 over all lines, rounded half up once. div() keeps it exact.
create function private.savings_interest(p_working jsonb) returns bigint
language plpgsql immutable set search_path = '' as $$
begin
  return (
    select div(2 * coalesce(sum(balance * percent * days), 0) + 36500, 73000)
    from jsonb_to_recordset(p_working) line (balance numeric, percent numeric, days numeric)
  );
end $$;

create type private.savings_move as (day date, amount bigint);

-- What has moved on a book since its period began.
create function private.savings_moves(p_book public.savings_books) returns private.savings_move[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select (value_on, amount)::private.savings_move from public.savings_entries where book_id = p_book.id and value_on > p_book.period_start
  );
end $$;

-- What the on-demand rate gives from the start of a book's period, counting the first day and not the last, on
-- a sum that p_moves have brought to p_balance. A line ends where the sum or the rate changes.
create function private.savings_demand_working(p_book public.savings_books, p_until date, p_balance bigint, p_moves private.savings_move[])
returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_type_id uuid := (select id from public.savings_types where business_id = p_book.business_id and term_months = 0);
begin
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'from', day, 'to', next_day, 'days', next_day - day, 'percent', private.savings_rate_on(v_type_id, day),
      -- Back from the last balance, so that the length of the book's past does not matter.
      'balance', p_balance - (select coalesce(sum(amount), 0) from unnest(p_moves) m where m.day > line.day)
    ) order by day), '[]')
    from (
      select day, lead(day, 1, p_until) over (order by day) as next_day
      from (
        select p_book.period_start
        union select effective_on from public.savings_rates where type_id = v_type_id and effective_on > p_book.period_start
        union select day from unnest(p_moves) where day > p_book.period_start group by day having sum(amount) <> 0
      ) edge (day)
      where day < p_until
    ) line
  );
end $$;

-- What the current period brings if nothing more moves. What stays in a term keeps the term's rate.
create function private.savings_period_working(p_book public.savings_books, p_moves private.savings_move[]) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return case
    when p_book.term_percent is null then private.savings_demand_working(p_book, p_book.period_end, p_book.balance, p_moves)
    else jsonb_build_array(jsonb_build_object(
      'from', p_book.period_start, 'to', p_book.period_end, 'days', p_book.period_end - p_book.period_start,
      'percent', p_book.term_percent, 'balance', p_book.balance - p_book.waiting_interest
    ))
  end;
end $$;
