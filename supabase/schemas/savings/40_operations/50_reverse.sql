-- The entries of a book that are no reversals, and have none.
create function private.standing_savings_entries(p_book_id uuid) returns setof public.savings_entries
language sql stable set search_path = '' as $$
  select * from public.savings_entries e
  where book_id = p_book_id and reverses_id is null and not exists (select from public.savings_entries where reverses_id = e.id);
$$;

-- Interest that was worked out on an entry fixes it for good.
create function private.check_savings_not_credited(p_book public.savings_books, p_entry public.savings_entries) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_entry.value_on < p_book.period_start
    or exists (select from private.standing_savings_entries(p_book.id) where kind = 'interest' and position > p_entry.position)
  then
    perform private.fail('PT409', 'savings_interest_credited');
  end if;
end $$;

create function private.require_mendable_savings_entry(p_entry_id uuid, p_permission text) returns public.savings_entries
language plpgsql set search_path = '' as $$
declare
  v_entry public.savings_entries := (select e from public.savings_entries e where id = p_entry_id);
begin
  perform private.require_savings_book(v_entry.book_id, p_permission);
  return v_entry;
end $$;

-- Only the withdrawal that closed a book can be mended once it is closed, which opens it again.
create function private.prepare_savings_mend(p_entry public.savings_entries) returns void
language plpgsql set search_path = '' as $$
declare
  v_book public.savings_books;
begin
  if p_entry.kind = 'interest' or p_entry.id not in (select id from private.standing_savings_entries(p_entry.book_id)) then
    perform private.fail('PT409', 'savings_entry_final');
  end if;
  update public.savings_books set status = 'open', closed_on = null where id = p_entry.book_id and status = 'closed' and p_entry.balance = 0;
  select * into v_book from public.savings_books where id = p_entry.book_id;
  perform private.check_savings_book_is_free(v_book);
  perform private.check_savings_not_credited(v_book, p_entry);
end $$;

-- A withdrawal takes the interest that was paid with it along.
create function private.post_savings_reversal(p_entry public.savings_entries, p_reason text, p_id uuid default gen_random_uuid()) returns void
language plpgsql set search_path = '' as $$
declare
  v_book public.savings_books := (select b from public.savings_books b where id = p_entry.book_id);
begin
  if v_book.balance < p_entry.amount then
    perform private.fail('PT409', 'savings_overdrawn');
  end if;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, reverses_id, reason, teller_id)
  values (p_id, v_book.id, p_entry.kind, -p_entry.amount, private.savings_day_of(v_book), p_entry.value_on, p_entry.id, p_reason, private.caller());
  perform private.post_savings_reversal(e, p_reason) from public.savings_entries e where id = p_entry.interest_id;
end $$;

-- A mend counts from the day of the mistake, so the book must hold on every day since.
create function private.check_savings_mended(p_entry public.savings_entries) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (
    select from (select sum(sum(amount)) over (order by value_on) from public.savings_entries where book_id = p_entry.book_id group by value_on) day (balance)
    where balance < 0
  ) then
    perform private.fail('PT409', 'savings_overdrawn');
  end if;
  if (select balance = 0 from public.savings_books where id = p_entry.book_id) then
    perform private.fail('PT409', 'savings_would_empty');
  end if;
end $$;

create function private.reverse_savings_entry(p_entry_id uuid, p_reason text, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_entry public.savings_entries := private.require_mendable_savings_entry(p_entry_id, 'savings.transactions.reverse');
  v_claim record := private.claim_key('reverse_savings_entry', p_key, jsonb_build_array(p_entry_id, p_reason));
begin
  if v_claim.is_new then
    if v_entry.kind = 'opening' then
      perform private.fail('PT409', 'savings_void_instead');
    end if;
    perform private.prepare_savings_mend(v_entry);
    perform private.post_savings_reversal(v_entry, private.savings_reason(p_reason), v_claim.id);
    perform private.check_savings_mended(v_entry);
  end if;
  return v_claim.id;
end $$;

grant execute on function private.reverse_savings_entry to authenticated;
