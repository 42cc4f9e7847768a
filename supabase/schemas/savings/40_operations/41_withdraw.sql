create function private.quote_savings_payout(p_book_id uuid, p_amount bigint) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
  v_book public.savings_books := private.require_savings_book(p_book_id, case
    when p_amount is null and private.savings_caller_holds(v_business_id, 'savings.books.close') then 'savings.books.close'
    else 'savings.transactions.withdraw'
  end);
  v_day date := private.savings_day_of(v_book);
  v_payout public.savings_payout;
begin
  if v_book.request is distinct from 'close' then
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, p_amount, v_day);
  end if;
  v_payout := private.reckon_savings_payout(v_book, p_amount, v_day, private.savings_moves(v_book));
  -- The working shows each day's balance, which is the ledger by another name.
  if not private.savings_caller_holds(v_business_id, 'savings.transactions.read') then
    v_payout.working := '[]';
  end if;
  return to_jsonb(v_payout);
end $$;

create function private.withdraw_savings(p_book_id uuid, p_amount bigint, p_key uuid, p_quoted bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.transactions.withdraw');
  v_claim record := private.claim_key('withdraw_savings', p_key, jsonb_build_array(p_book_id, p_amount));
begin
  if v_claim.is_new then
    perform private.check_savings_amount(p_amount);
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, p_amount, private.savings_day_of(v_book));
    perform private.pay_out_savings(v_book, p_amount, p_quoted, v_claim.id);
  end if;
  return v_claim.id;
end $$;

-- Returns the withdrawal, or null where the cash now waits for a teller.
create function private.close_savings_book(p_book_id uuid, p_key uuid, p_quoted bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.close');
  v_claim record := private.claim_key('close_savings_book', p_key, jsonb_build_array(p_book_id));
begin
  if v_claim.is_new then
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, null, private.savings_day_of(v_book));
    if private.savings_caller_holds(v_book.business_id, 'savings.transactions.withdraw') then
      perform private.pay_out_savings(v_book, null, p_quoted, v_claim.id);
    else
      update public.savings_books set request = 'close', requested_at = private.now() where id = p_book_id;
    end if;
  end if;
  return (select id from public.savings_entries where id = v_claim.id);
end $$;

grant execute on function private.quote_savings_payout, private.withdraw_savings, private.close_savings_book to authenticated;
