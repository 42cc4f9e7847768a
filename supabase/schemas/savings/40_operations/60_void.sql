create function private.check_savings_voidable(p_book public.savings_books) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_book.period_start > p_book.opened_on or exists (select from private.standing_savings_entries(p_book.id) where kind = 'interest') then
    perform private.fail('PT409', 'savings_interest_credited');
  end if;
end $$;

-- Withdrawals are reversed first, so that the balance never dips.
create function private.undo_savings_book(p_book public.savings_books, p_reason text) returns void
language plpgsql set search_path = '' as $$
declare
  v_entry public.savings_entries;
begin
  for v_entry in select * from private.standing_savings_entries(p_book.id) order by amount > 0, position desc loop
    perform private.post_savings_reversal(v_entry, p_reason);
  end loop;
  update public.savings_books set status = 'void', void_reason = p_reason, request = null, requested_at = null where id = p_book.id;
end $$;

-- A teller hands the cash back at once. Anyone else leaves that in the queue.
create function private.void_savings_book(p_book_id uuid, p_reason text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.delete');
  v_reason text := private.savings_reason(p_reason);
begin
  if v_book.status = 'void' or v_book.request = 'void' then
    return;
  end if;
  if v_book.status <> 'unfunded' then
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_voidable(v_book);
  end if;

  if v_book.status = 'unfunded' or private.savings_caller_holds(v_book.business_id, 'savings.transactions.reverse') then
    perform private.undo_savings_book(v_book, v_reason);
  else
    update public.savings_books set request = 'void', requested_at = private.now(), void_reason = v_reason where id = p_book_id;
  end if;
end $$;

grant execute on function private.void_savings_book to authenticated;
