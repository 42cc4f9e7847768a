-- Totals for those who may not read the ledger. Cash that a reversal hands back lessens the
-- column of the entry that it reverses, on the day of the reversal.
create function private.savings_cash_report(p_business_id uuid, p_from date, p_to date)
returns table (type_id uuid, branch_id uuid, cash_in bigint, cash_out bigint, interest bigint)
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_savings_reader(p_business_id, 'savings.reports.read');
  if (p_to - p_from between 0 and 365) is not true then
    perform private.fail('PT422', 'invalid_period', 'to_day');
  end if;
  -- One row for each type and one for each branch.
  return query
    select b.type_id, e.branch_id,
      coalesce(sum(e.amount) filter (where e.kind in ('opening', 'deposit')), 0)::bigint,
      coalesce(-sum(e.amount) filter (where e.kind = 'withdrawal'), 0)::bigint,
      coalesce(sum(e.amount) filter (where e.kind = 'interest'), 0)::bigint
    from public.savings_entries e join public.savings_books b on b.id = e.book_id
    where e.business_id = p_business_id and e.booked_on between p_from and p_to
    group by grouping sets (b.type_id, e.branch_id);
end $$;

-- Counted from the ledger, so a finished day stays as it was: a void or a reopening counts as minus one on its own day.
create function private.savings_monthly_report(p_business_id uuid, p_month date, p_type_id uuid)
returns table (day date, opened bigint, closed bigint)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_first timestamp := date_trunc('month', p_month::timestamp);
begin
  perform private.require(p_business_id, 'savings.reports.read');
  if isfinite(p_month) is not true then
    perform private.fail('PT422', 'invalid_period', 'month');
  end if;
  return query
    select d::date,
      coalesce(sum(sign(e.amount)) filter (where e.kind = 'opening'), 0)::bigint, coalesce(-sum(sign(e.amount)) filter (where e.is_closing), 0)::bigint
    from generate_series(v_first, v_first + interval '1 month -1 day', interval '1 day') d
    left join (public.savings_entries e join public.savings_books b on b.id = e.book_id)
      on e.business_id = p_business_id and e.booked_on = d::date and e.booked_on >= v_first::date and e.booked_on < (v_first + interval '1 month')::date
        and (e.kind = 'opening' or e.is_closing) and (p_type_id is null or b.type_id = p_type_id)
    group by d order by d;
end $$;

grant execute on function private.savings_cash_report, private.savings_monthly_report to authenticated;
