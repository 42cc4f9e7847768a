create function private.check_savings_opening(p_business_id uuid, p_type_id uuid, p_amount bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  perform private.check_savings_amount(p_amount, (private.savings_rules(p_business_id)).min_opening);
  if not exists (select from public.savings_types where id = p_type_id and business_id = p_business_id and not is_retired) then
    perform private.fail('PT422', 'savings_type_not_offered', 'type_id');
  end if;
end $$;

-- The book begins on the day of its cash, at that day's rate and under that day's rules.
create function private.fund_savings_book(p_book public.savings_books, p_entry_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_today date := private.savings_today(p_book.business_id);
  v_rules public.savings_regulations := private.savings_rules(p_book.business_id);
begin
  p_book.term_percent := case when p_book.term_months > 0 then private.savings_rate_on(p_book.type_id, v_today) end;
  p_book.allows_early_withdrawal := v_rules.allows_early_withdrawal;
  perform private.save_savings_period(private.begin_savings_period(p_book, v_today));
  update public.savings_books
  set status = 'open', request = null, requested_at = null, opened_on = v_today, opening_percent = term_percent,
    withdrawable_on = v_today + v_rules.days_before_withdrawal
  where id = p_book.id;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, teller_id)
  values (p_entry_id, p_book.id, 'opening', p_book.opening_amount, v_today, v_today, private.caller());
end $$;

-- A teller takes the cash at once. Anyone else leaves it in the queue.
create function private.open_savings_book(
  p_depositor_id uuid, p_type_id uuid, p_branch_id uuid, p_amount bigint, p_key uuid, p_note text, p_on_maturity public.savings_maturity
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.savings_depositors where id = p_depositor_id);
  v_claim record;
  v_book public.savings_books;
begin
  perform private.require(v_business_id, 'savings.books.open');
  perform private.lock_savings(v_business_id);
  v_claim := private.claim_key('open_savings_book', p_key, jsonb_build_array(p_depositor_id, p_type_id, p_branch_id, p_amount, p_note, p_on_maturity));
  if not v_claim.is_new then
    return v_claim.id;
  end if;

  perform private.check_savings_opening(v_business_id, p_type_id, p_amount);
  perform private.require_branch(v_business_id, p_branch_id);
  insert into public.savings_books (id, business_id, number, branch_id, depositor_id, type_id, term_months, note, opening_amount, request, requested_at)
  select v_claim.id, v_business_id, (select coalesce(max(number), 0) + 1 from public.savings_books where business_id = v_business_id),
    p_branch_id, p_depositor_id, id, term_months, p_note, p_amount, 'open', private.now()
  from public.savings_types where id = p_type_id
  returning * into v_book;
  -- The type was deleted since the check.
  if not found then
    perform private.fail('PT422', 'savings_type_not_offered', 'type_id');
  end if;
  perform private.instruct_savings_book(v_book, p_on_maturity) where v_book.term_months > 0 and p_on_maturity <> 'renew_all';

  if private.savings_caller_holds(v_business_id, 'savings.transactions.deposit') then
    perform private.fund_savings_book(v_book, gen_random_uuid());
  end if;
  return v_book.id;
end $$;

grant execute on function private.open_savings_book to authenticated;
