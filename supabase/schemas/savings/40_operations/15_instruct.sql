create function private.instruct_savings_book(p_book public.savings_books, p_on_maturity public.savings_maturity) returns void
language plpgsql set search_path = '' as $$
begin
  update public.savings_books set on_maturity = p_on_maturity where id = p_book.id;
  insert into private.savings_instructions (business_id, book_id, given_on, on_maturity)
  values (p_book.business_id, p_book.id, private.savings_day_of(p_book), p_on_maturity)
  on conflict (book_id, given_on) do update set on_maturity = excluded.on_maturity;
end $$;

-- Terms that came due before this moment have followed the old instruction by now.
create function private.set_savings_maturity(p_book_id uuid, p_on_maturity public.savings_maturity) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.update');
begin
  if v_book.status not in ('unfunded', 'open') then
    perform private.fail('PT409', 'savings_book_not_open');
  end if;
  if v_book.term_months = 0 or v_book.stopped_on is not null then
    perform private.fail('PT409', 'savings_no_maturity');
  end if;
  perform private.instruct_savings_book(v_book, p_on_maturity);
end $$;

grant execute on function private.set_savings_maturity to authenticated;
