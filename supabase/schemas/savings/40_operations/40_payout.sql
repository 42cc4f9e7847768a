create type public.savings_payout as (principal bigint, interest bigint, total bigint, closes boolean, is_early boolean, working jsonb);

-- A stricter rule binds only the books and terms that begin after it. A looser one helps all from then on.
create function private.check_savings_withdrawable(p_book public.savings_books, p_day date) returns void
language plpgsql stable set search_path = '' as $$
declare
  v_rules public.savings_regulations := private.savings_rules(p_book.business_id);
begin
  if p_day < least(p_book.withdrawable_on, p_book.opened_on + v_rules.days_before_withdrawal) then
    perform private.fail('PT409', 'savings_too_soon');
  end if;
  if p_book.term_months > 0 and not private.is_savings_maturity(p_book, p_day)
    and not (p_book.allows_early_withdrawal or v_rules.allows_early_withdrawal)
  then
    perform private.fail('PT409', 'savings_early_not_allowed');
  end if;
end $$;

-- What taking an amount, or with none everything, comes to. The quote and the payment both use it.
create function private.reckon_savings_payout(p_book public.savings_books, p_amount bigint, p_day date) returns public.savings_payout
language plpgsql stable set search_path = '' as $$
declare
  v_payout public.savings_payout;
begin
  perform private.check_savings_amount(p_amount) where p_amount is not null;
  if p_amount > p_book.balance then
    perform private.fail('PT409', 'savings_overdrawn', 'amount');
  end if;

  v_payout.principal := coalesce(p_amount, p_book.balance);
  v_payout.closes := v_payout.principal = p_book.balance;
  v_payout.is_early := p_book.term_months > 0 and not private.is_savings_maturity(p_book, p_day);
  v_payout.working := case
    when v_payout.is_early then private.savings_demand_working(p_book, p_day, v_payout.principal)
    when p_book.term_months = 0 and v_payout.closes then private.savings_demand_working(p_book, p_day, null)
    else '[]'
  end;
  v_payout.interest := private.savings_interest(v_payout.working);
  v_payout.total := v_payout.principal + v_payout.interest;
  return v_payout;
end $$;

-- Interest goes onto the book and comes out with the principal, so the withdrawal is the cash that left.
create function private.post_savings_payout(
  p_book public.savings_books, p_payout public.savings_payout, p_value_on date, p_entry_id uuid, p_reason text default null
) returns void
language plpgsql set search_path = '' as $$
declare
  v_day date := private.savings_day_of(p_book);
  v_interest_id uuid;
begin
  insert into public.savings_entries (book_id, kind, amount, booked_on, value_on, working, teller_id)
  select p_book.id, 'interest', p_payout.interest, v_day, p_value_on, p_payout.working, private.caller() where p_payout.interest > 0
  returning id into v_interest_id;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, interest_id, reason, teller_id)
  values (p_entry_id, p_book.id, 'withdrawal', -p_payout.total, v_day, p_value_on, v_interest_id, p_reason, private.caller());

  update public.savings_books set status = 'closed', closed_on = v_day, request = null, requested_at = null where id = p_book.id and p_payout.closes;
end $$;

-- p_quoted is the total that the teller saw. The book may have moved, or the day turned, since.
create function private.pay_out_savings(p_book public.savings_books, p_amount bigint, p_quoted bigint, p_entry_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_day date := private.savings_day_of(p_book);
  v_payout public.savings_payout := private.reckon_savings_payout(p_book, p_amount, v_day);
begin
  if p_quoted <> v_payout.total then
    perform private.fail('PT409', 'savings_quote_changed');
  end if;
  perform private.post_savings_payout(p_book, v_payout, v_day, p_entry_id);
end $$;
