create function private.deposit_savings(p_book_id uuid, p_amount bigint, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.transactions.deposit');
  v_claim record := private.claim_key('deposit_savings', p_key, jsonb_build_array(p_book_id, p_amount));
  v_day date := private.savings_day_of(v_book);
begin
  if v_claim.is_new then
    perform private.check_savings_book_is_free(v_book);
    if v_book.stopped_on is not null then
      perform private.fail('PT409', 'savings_book_stopped');
    end if;
    if v_book.term_months > 0 and not private.is_savings_maturity(v_book, v_day) then
      perform private.fail('PT409', 'savings_not_at_maturity');
    end if;
    perform private.check_savings_amount(p_amount, (private.savings_rules(v_book.business_id)).min_top_up);

    insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, teller_id)
    values (v_claim.id, p_book_id, 'deposit', p_amount, v_day, v_day, private.caller());
  end if;
  return v_claim.id;
end $$;

grant execute on function private.deposit_savings to authenticated;
