create view public.savings_book_list with (security_invoker) as
  select
    b.id, b.business_id, b.number, b.status, b.request, b.requested_at, b.void_reason, b.note, b.opening_amount, b.balance,
    b.opened_on, b.closed_on, b.period_start, b.period_end, b.term_months, b.term_percent, b.withdrawable_on,
    b.type_id, t.name as type_name, b.branch_id, r.name as branch_name,
    b.depositor_id, d.name as depositor_name, d.citizen_id, d.phone, d.address,
    b.on_maturity, b.waiting_interest, b.stopped_on
  from public.savings_books b
  left join public.savings_depositors d on d.id = b.depositor_id
  left join public.savings_types t on t.id = b.type_id
  left join public.branches r on r.id = b.branch_id;
comment on view public.savings_book_list is 'Books with their depositor, type and branch. search_savings_books() credits what is due before it reads this.';

grant select on public.savings_book_list to authenticated, service_role;

-- By any part of the name without accents, or by five or more digits of the citizen ID or the phone.
-- Fewer digits would drown a book's number in chance matches.
create function private.savings_depositor_matches(p_words text, p_name text, p_citizen_id text, p_phone text) returns boolean
language plpgsql immutable set search_path = '' as $$
declare
  v_digits text := regexp_replace(p_words, '[ .()-]', '', 'g');
begin
  return strpos(private.fold(p_name), p_words) > 0
    or v_digits ~ '^\+?[0-9]{5,}$' and strpos(concat_ws(' ', p_citizen_id, p_phone, '0' || substr(p_phone, 4)), v_digits) > 0
    or v_digits ~ '[0-9]{9}' and p_phone = private.tidy_phone(p_words);
end $$;

create function private.search_savings_depositors(p_business_id uuid, p_query text) returns setof public.savings_depositors
language plpgsql stable set search_path = '' as $$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_book_holder uuid := (
    select depositor_id from public.savings_books where business_id = p_business_id and number = substring(v_words from '^0*([0-9]{1,9})$')::int
  );
begin
  return query
    select * from public.savings_depositors
    where business_id = p_business_id
      and (v_words is null or id = v_book_holder or private.savings_depositor_matches(v_words, name, citizen_id, phone));
end $$;

create function private.search_savings_books(p_business_id uuid, p_query text, p_book_id uuid, p_depositor_id uuid)
returns setof public.savings_book_list
language plpgsql set search_path = '' as $$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
begin
  perform private.require_savings_reader(p_business_id, 'savings.books.read');
  return query
    select * from public.savings_book_list
    where business_id = p_business_id and (p_book_id is null or id = p_book_id) and (p_depositor_id is null or depositor_id = p_depositor_id)
      and (
        v_words is null or number = substring(v_words from '^0*([0-9]{1,9})$')::int
        or private.savings_depositor_matches(v_words, depositor_name, citizen_id, phone)
      );
end $$;

grant execute on function private.savings_depositor_matches, private.search_savings_depositors, private.search_savings_books to authenticated;
