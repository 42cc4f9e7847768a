create type public.savings_ledger_line as (
  id uuid, "position" bigint, reference text, book_id uuid, book_number int, depositor_name text, kind public.savings_entry_kind,
  amount bigint, balance bigint, interest bigint, working jsonb, booked_on date, value_on date, reason text, teller_name text,
  is_reversal boolean, is_reversed boolean, created_at timestamptz, is_adjustment boolean, is_correction boolean, mend jsonb
);

-- A definer for the tellers' names. A withdrawal's line carries the interest that was paid with it.
create function private.savings_ledger(p_business_id uuid, p_book_id uuid, p_entry_id uuid, p_from date, p_to date)
returns setof public.savings_ledger_line
language plpgsql security definer set search_path = '' as $$
declare
  v_sees_depositors boolean := private.scope_in(p_business_id, 'savings.customers.read') is not null;
  v_line_id uuid := coalesce((select mend_id from public.savings_entries where id = p_entry_id and is_folded), p_entry_id);
begin
  perform private.require_savings_reader(p_business_id, 'savings.transactions.read');
  return query
    select e.id, e.position, e.reference, e.book_id, b.number, case when v_sees_depositors then d.name end,
      e.kind, case when e.mend_id is null then e.amount else private.savings_line_amount(e) end, e.balance,
      i.amount, coalesce(e.working, i.working), e.booked_on, e.value_on, e.reason, p.full_name,
      e.reverses_id is not null, exists (select from public.savings_entries where reverses_id = e.id), e.created_at,
      e.credited is not null, (e.mend_id = e.id and e.reverses_id is null) is true,
      case when e.mend_id is not null then (
        select private.describe_savings_mend(array_agg(m order by m.position), (array_agg(m.balance order by m.is_folded, m.position desc))[1])
        from public.savings_entries m where m.mend_id = e.mend_id
      ) end
    from public.savings_entries e
    join public.savings_books b on b.id = e.book_id
    join public.savings_depositors d on d.id = b.depositor_id
    left join public.savings_entries i on i.id = e.interest_id
    left join public.profiles p on p.id = e.teller_id
    where e.business_id = p_business_id and not e.is_folded
      and (p_book_id is null or e.book_id = p_book_id) and (v_line_id is null or e.id = v_line_id)
      and (p_from is null or e.booked_on >= p_from) and (p_to is null or e.booked_on <= p_to);
end $$;

grant execute on function private.savings_ledger to authenticated;
