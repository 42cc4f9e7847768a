-- The book, locked and credited up to today. An unknown id is refused like a stranger's.
create function private.require_savings_book(p_book_id uuid, p_permission text) returns public.savings_books
language plpgsql set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
begin
  perform private.require(v_business_id, p_permission);
  perform private.lock_savings(v_business_id);
  return private.credit_savings_book(p_book_id);
end $$;

-- A request that began before midnight may get the lock after one that began after it.
create function private.savings_day_of(p_book public.savings_books) returns date
language sql stable set search_path = '' as $$
  select greatest(
    private.savings_today(p_book.business_id), p_book.period_start,
    (select max(booked_on) from public.savings_entries where book_id = p_book.id)
  );
$$;

create function private.check_savings_book_is_free(p_book public.savings_books) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_book.request is not null then
    perform private.fail('PT409', 'savings_book_in_queue');
  end if;
  if p_book.status <> 'open' then
    perform private.fail('PT409', 'savings_book_not_open');
  end if;
end $$;

create function private.check_savings_amount(p_amount bigint, p_least bigint default 1) returns void
language plpgsql stable set search_path = '' as $$
begin
  if (p_amount between 1 and 1000000000000) is not true then
    perform private.fail('PT422', 'savings_amount_invalid', 'amount');
  end if;
  if p_amount < p_least then
    perform private.fail('PT422', 'savings_below_minimum', 'amount');
  end if;
end $$;

create function private.savings_reason(p_typed text) returns text
language plpgsql stable set search_path = '' as $$
begin
  if private.tidy_line(p_typed) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;
  return private.tidy_line(p_typed);
end $$;

-- A term has just renewed, so money goes in or out at no loss.
create function private.is_savings_maturity(p_book public.savings_books, p_day date) returns boolean
language sql immutable set search_path = '' as $$
  select p_book.term_percent is not null and p_day = p_book.period_start and p_day > p_book.opened_on;
$$;

create function private.savings_caller_holds(p_business_id uuid, p_permission text) returns boolean
language sql stable set search_path = ''
return private.scope_in(p_business_id, p_permission) is not distinct from 'all';
