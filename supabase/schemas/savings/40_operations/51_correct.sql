-- A reversal and a new entry from the same day. Whichever adds money goes first, so that the balance never dips.
-- For a withdrawal the amount is the principal, and its interest is worked out again.
create function private.correct_savings_entry(p_entry_id uuid, p_amount bigint, p_reason text, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_entry public.savings_entries := private.require_mendable_savings_entry(p_entry_id, 'savings.transactions.correct');
  v_claim record := private.claim_key('correct_savings_entry', p_key, jsonb_build_array(p_entry_id, p_amount, p_reason));
  v_rules public.savings_regulations := private.savings_rules(v_entry.business_id, v_entry.created_at);
  v_reason text := private.savings_reason(p_reason);
  v_book public.savings_books;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;
  perform private.prepare_savings_mend(v_entry);
  perform private.check_savings_amount(p_amount, case v_entry.kind when 'opening' then v_rules.min_opening when 'deposit' then v_rules.min_top_up end);

  if v_entry.kind = 'withdrawal' then
    perform private.post_savings_reversal(v_entry, v_reason);
    select * into v_book from public.savings_books where id = v_entry.book_id;
    perform private.post_savings_payout(v_book, private.reckon_savings_payout(v_book, p_amount, v_entry.value_on), v_entry.value_on, v_claim.id, v_reason);
  else
    insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, reason, teller_id)
    select v_claim.id, b.id, v_entry.kind, p_amount, private.savings_day_of(b), v_entry.value_on, v_reason, private.caller()
    from public.savings_books b where id = v_entry.book_id;
    perform private.post_savings_reversal(v_entry, v_reason);
    update public.savings_books set opening_amount = p_amount where id = v_entry.book_id and v_entry.kind = 'opening';
  end if;

  perform private.check_savings_mended(v_entry);
  return v_claim.id;
end $$;

grant execute on function private.correct_savings_entry to authenticated;
