-- The teller names what they are serving, so that a request that has changed is not served unseen.
-- Returns the entry for the slip.
create function private.serve_savings_request(p_book_id uuid, p_request public.savings_request, p_key uuid, p_quoted bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, case p_request
    when 'open' then 'savings.transactions.deposit' when 'close' then 'savings.transactions.withdraw' else 'savings.transactions.reverse'
  end);
  v_claim record := private.claim_key('serve_savings_request', p_key, jsonb_build_array(p_book_id, p_request));
begin
  if v_claim.is_new then
    if (v_book.request = p_request) is not true then
      perform private.fail('PT409', 'savings_not_in_queue');
    end if;
    case p_request
      when 'open' then
        perform private.check_savings_opening(v_book.business_id, v_book.type_id, v_book.opening_amount);
        perform private.fund_savings_book(v_book, v_claim.id);
      when 'close' then perform private.pay_out_savings(v_book, null, p_quoted, v_claim.id);
      when 'void' then perform private.undo_savings_book(v_book, v_book.void_reason, p_quoted, v_claim.id);
    end case;
  end if;
  return (select id from public.savings_entries where id = v_claim.id);
end $$;

-- Takes back a closing or a void that no teller has served. An unfunded book is voided instead.
-- The time at which a request was made tells it from a later one on the same book.
create function private.cancel_savings_request(p_book_id uuid, p_seen_requested_at timestamptz) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_request public.savings_request := (select request from public.savings_books where id = p_book_id);
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
  v_book public.savings_books := private.require_savings_book(p_book_id, case
    when v_request = 'void' or v_request is null and private.savings_caller_holds(v_business_id, 'savings.books.delete') then 'savings.books.delete'
    else 'savings.books.close'
  end);
begin
  -- Serving would have ended the book, so the request that was seen has been taken back already.
  if p_seen_requested_at is not null and v_book.request is null and v_book.status = 'open' then
    return;
  end if;
  update public.savings_books set request = null, requested_at = null, void_reason = null
  where id = p_book_id and request = v_request and request <> 'open' and requested_at = coalesce(p_seen_requested_at, requested_at);
  if not found then
    perform private.fail('PT409', 'savings_not_in_queue');
  end if;
end $$;

grant execute on function private.serve_savings_request, private.cancel_savings_request to authenticated;
