-- These change only the copy of a book that they are given, so crediting and a mend's replay share them.

-- Postgres ends a month that is too short on its last day: 31 January and a month is 28 February.
create function private.begin_savings_period(p_book public.savings_books, p_day date) returns public.savings_books
language plpgsql immutable set search_path = '' as $$
begin
  p_book.period_start := p_day;
  p_book.period_end := case
    when p_book.term_percent is null then date_trunc('month', p_day::timestamp) + interval '1 month'
    else p_day + make_interval(months => p_book.term_months)
  end;
  return p_book;
end $$;

-- A term renews as its day begins, so on the rate and the rules that were known the evening before.
create function private.next_savings_period(p_book public.savings_books, p_interest bigint) returns public.savings_books
language plpgsql stable set search_path = '' as $$
declare
  v_day date := p_book.period_end;
  v_eve timestamptz;
  v_instruction public.savings_maturity;
begin
  p_book.balance := p_book.balance + p_interest;
  if p_book.term_percent is not null then
    v_eve := (select timezone(time_zone, v_day - interval '1 microsecond') from public.businesses where id = p_book.business_id);
    v_instruction := private.savings_instruction_for(p_book.id, v_day);
    p_book.waiting_interest := case v_instruction when 'renew_principal' then p_book.waiting_interest + p_interest else 0 end;
    p_book.stopped_on := case v_instruction when 'stop' then v_day end;
    p_book.term_percent := case when v_instruction <> 'stop' then private.savings_rate_on(p_book.type_id, v_day, v_eve) end;
    p_book.allows_early_withdrawal := coalesce(
      (private.savings_rules(p_book.business_id, v_eve)).allows_early_withdrawal, p_book.allows_early_withdrawal
    );
  end if;
  return private.begin_savings_period(p_book, v_day);
end $$;
