-- A book as it would stand on a day, had exactly these moves been made on it. With it comes the
-- interest of the periods that ended after p_since, and its working. Refuses if any day ends overdrawn.
create function private.replay_savings_book(
  p_book public.savings_books, p_moves private.savings_move[], p_until date, p_since date,
  out book public.savings_books, out interest bigint, out working jsonb
)
language plpgsql stable set search_path = '' as $$
declare
  v_day record;
  v_moves private.savings_move[] := '{}';
  v_lines jsonb;
begin
  interest := 0;
  working := '[]';
  book := p_book;
  book.balance := 0;
  book.waiting_interest := 0;
  book.stopped_on := null;
  book.term_percent := book.opening_percent;
  book := private.begin_savings_period(book, book.opened_on);

  for v_day in
    select day, sum(amount)::bigint as net, -sum(least(amount, 0))::bigint as taken
    from unnest(p_moves || (p_until, 0)::private.savings_move) where day <= p_until group by day order by day
  loop
    while book.period_end <= v_day.day loop
      v_lines := private.savings_period_working(book, v_moves);
      if book.period_end > p_since then
        interest := interest + private.savings_interest(v_lines);
        working := working || v_lines;
      end if;
      book := private.next_savings_period(book, private.savings_interest(v_lines));
      v_moves := '{}';
    end loop;

    book.balance := book.balance + v_day.net;
    book.waiting_interest := greatest(book.waiting_interest - v_day.taken, 0);
    v_moves := v_moves || (v_day.day, v_day.net)::private.savings_move;
    if book.balance < 0 then
      perform private.fail('PT409', 'savings_overdrawn');
    end if;
  end loop;
end $$;
