-- Balance × yearly rate × days / 365 over all lines, rounded half up once. div() keeps it exact.
create function private.savings_interest(p_working jsonb) returns bigint
language plpgsql immutable set search_path = '' as $$
begin
  return (
    select div(2 * coalesce(sum(balance * percent * days), 0) + 36500, 73000)
    from jsonb_to_recordset(p_working) line (balance numeric, percent numeric, days numeric)
  );
end $$;

-- What the on-demand rate gives from the start of a book's period, counting the first day and not the last:
-- on an amount or, with none, on the book's balance at the end of each day. A line ends where either changes.
create function private.savings_demand_working(p_book public.savings_books, p_until date, p_amount bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_type_id uuid := (select id from public.savings_types where business_id = p_book.business_id and term_months = 0);
begin
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'from', day, 'to', next_day, 'days', next_day - day, 'percent', private.savings_rate_on(v_type_id, day),
      -- Back from today's balance, so that the length of the book's past does not matter.
      'balance', coalesce(p_amount, p_book.balance - (
        select coalesce(sum(amount), 0) from public.savings_entries where book_id = p_book.id and value_on > day
      ))
    ) order by day), '[]')
    from (
      select day, lead(day, 1, p_until) over (order by day) as next_day
      from (
        select p_book.period_start
        union select effective_on from public.savings_rates where type_id = v_type_id and effective_on > p_book.period_start
        union select value_on from public.savings_entries where book_id = p_book.id and value_on > p_book.period_start and p_amount is null
      ) edge (day)
      where day < p_until
    ) line
  );
end $$;

-- What the current period brings if nothing more moves. What stays in a term keeps the term's rate.
create function private.savings_period_working(p_book public.savings_books) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return case p_book.term_months
    when 0 then private.savings_demand_working(p_book, p_book.period_end, null)
    else jsonb_build_array(jsonb_build_object(
      'from', p_book.period_start, 'to', p_book.period_end, 'days', p_book.period_end - p_book.period_start,
      'percent', p_book.term_percent, 'balance', p_book.balance
    ))
  end;
end $$;
