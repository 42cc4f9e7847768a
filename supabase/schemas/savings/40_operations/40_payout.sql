create type public.savings_payout as (principal bigint, interest bigint, total bigint, closes boolean, is_early boolean, working jsonb);

-- Whether this much, or with no amount everything, reaches into a running term.
create function private.is_savings_early(p_book public.savings_books, p_amount bigint, p_day date) returns boolean
language sql immutable set search_path = '' as $$
  select p_book.term_percent is not null and not private.is_savings_maturity(p_book, p_day)
    and coalesce(p_amount, p_book.balance) > p_book.waiting_interest;
$$;

-- A stricter rule binds only the books and terms that begin after it. A looser one helps all from then on.
create function private.check_savings_early_allowed(p_book public.savings_books, p_at timestamptz) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not (p_book.allows_early_withdrawal or (private.savings_rules(p_book.business_id, p_at)).allows_early_withdrawal) then
    perform private.fail('PT409', 'savings_early_not_allowed');
  end if;
end $$;

create function private.check_savings_withdrawable(p_book public.savings_books, p_amount bigint, p_day date) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_day < p_book.withdrawable_on then
    perform private.fail('PT409', 'savings_too_soon');
  end if;
  perform private.check_savings_early_allowed(p_book, 'infinity') where private.is_savings_early(p_book, p_amount, p_day);
end $$;

-- What taking an amount, or with none everything, comes to. The quote and the payment both use it.
create function private.reckon_savings_payout(p_book public.savings_books, p_amount bigint, p_day date, p_moves private.savings_move[])
returns public.savings_payout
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
  v_payout.is_early := private.is_savings_early(p_book, p_amount, p_day);
  v_payout.working := case
    when v_payout.is_early then private.savings_demand_working(p_book, p_day, v_payout.principal - p_book.waiting_interest, '{}')
    when p_book.term_percent is null and v_payout.closes then private.savings_demand_working(p_book, p_day, p_book.balance, p_moves)
    else '[]'
  end;
  v_payout.interest := private.savings_interest(v_payout.working);
  v_payout.total := v_payout.principal + v_payout.interest;
  return v_payout;
end $$;

-- Interest goes onto the book and comes out with the principal, so the withdrawal is the cash that left.
create function private.plan_savings_payout(p_payout public.savings_payout, p_day date, p_entry_id uuid) returns public.savings_entries[]
language plpgsql set search_path = '' as $$
declare
  v_interest public.savings_entries;
  v_cash public.savings_entries;
begin
  v_cash.id := p_entry_id;
  v_cash.kind := 'withdrawal';
  v_cash.amount := -p_payout.total;
  v_cash.value_on := p_day;
  v_cash.is_closing := p_payout.closes;
  if p_payout.interest = 0 then
    return array[v_cash];
  end if;

  v_interest.id := gen_random_uuid();
  v_interest.kind := 'interest';
  v_interest.amount := p_payout.interest;
  v_interest.value_on := p_day;
  v_interest.working := p_payout.working;
  v_cash.interest_id := v_interest.id;
  return array[v_interest, v_cash];
end $$;

-- p_quoted is the total that the teller saw. The book may have moved, or the day turned, since.
create function private.pay_out_savings(p_book public.savings_books, p_amount bigint, p_quoted bigint, p_entry_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_day date := private.savings_day_of(p_book);
  v_payout public.savings_payout := private.reckon_savings_payout(p_book, p_amount, v_day, private.savings_moves(p_book));
begin
  if p_quoted <> v_payout.total then
    perform private.fail('PT409', 'savings_quote_changed');
  end if;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, working, interest_id, is_closing, teller_id)
  select id, p_book.id, kind, amount, v_day, value_on, working, interest_id, is_closing is true, private.caller()
  from unnest(private.plan_savings_payout(v_payout, v_day, p_entry_id)) with ordinality order by ordinality;

  update public.savings_books set waiting_interest = greatest(waiting_interest - v_payout.principal, 0) where id = p_book.id and waiting_interest > 0;
  update public.savings_books set status = 'closed', closed_on = v_day, request = null, requested_at = null where id = p_book.id and v_payout.closes;
end $$;
