-- A void book earns nothing, so what goes back is the cash that came in less the cash that went out.
create function private.savings_void_cash(p_book_id uuid) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_cash bigint := (select coalesce(sum(amount), 0) from private.standing_savings_entries(p_book_id));
begin
  if v_cash < 0 then
    perform private.fail('PT409', 'savings_interest_paid_out');
  end if;
  return v_cash;
end $$;

-- The latest entry is reversed first, so that the book goes back the way it came.
create function private.undo_savings_book(p_book public.savings_books, p_reason text, p_quoted bigint, p_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_cash bigint := private.savings_void_cash(p_book.id);
  v_entry public.savings_entries;
  v_entries public.savings_entries[];
begin
  if p_quoted <> v_cash then
    perform private.fail('PT409', 'savings_quote_changed');
  end if;
  for v_entry in select * from private.standing_savings_entries(p_book.id) order by position desc loop
    v_entries := v_entries || private.plan_savings_reversal(v_entry, case v_entry.kind when 'opening' then p_id else gen_random_uuid() end);
  end loop;
  if v_entries is not null then
    perform private.post_savings_mend(p_book, private.plan_savings_adjustment(p_book, v_entries, 0, 0, '[]', p_book.period_start), p_id, p_reason);
  end if;
  update public.savings_books set status = 'void', void_reason = p_reason, waiting_interest = 0, request = null, requested_at = null where id = p_book.id;
end $$;

-- A teller hands the cash back at once. Anyone else leaves that in the queue.
-- Only a retry may succeed without doing anything: a second teller would hand the cash back again.
create function private.void_savings_book(p_book_id uuid, p_reason text, p_quoted bigint, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.delete');
  v_reason text := private.savings_reason(p_reason);
  v_is_teller boolean := private.savings_caller_holds(v_book.business_id, 'savings.transactions.reverse');
  v_cash bigint;
begin
  if p_key is not null then
    if not (private.claim_key('void_savings_book', p_key, jsonb_build_array(p_book_id, p_reason))).is_new then
      return;
    end if;
  elsif v_book.status = 'void' then
    return;
  end if;
  if v_book.request = 'void' and not v_is_teller then
    return;
  end if;
  perform private.check_savings_book_is_free(v_book) where v_book.status <> 'unfunded' and v_book.request is distinct from 'void';

  if v_book.status = 'unfunded' or v_is_teller then
    perform private.undo_savings_book(v_book, v_reason, p_quoted, gen_random_uuid());
  else
    -- What no teller could serve does not enter the queue, nor does another sum than the depositor was told.
    v_cash := private.savings_void_cash(p_book_id);
    if p_quoted <> v_cash then
      perform private.fail('PT409', 'savings_quote_changed');
    end if;
    update public.savings_books set request = 'void', requested_at = private.now(), void_reason = v_reason where id = p_book_id;
  end if;
end $$;

create function private.quote_savings_void(p_book_id uuid) returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
begin
  perform private.require_savings_book(p_book_id, case
    when private.savings_caller_holds(v_business_id, 'savings.books.delete') then 'savings.books.delete' else 'savings.transactions.reverse'
  end);
  return private.savings_void_cash(p_book_id);
end $$;

grant execute on function private.void_savings_book, private.quote_savings_void to authenticated;
