create function private.savings_dashboard(p_business_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_today date := private.savings_today(p_business_id);
begin
  perform private.require_savings_reader(p_business_id, 'savings.dashboard.read');
  return jsonb_build_object(
    'queued', (select count(*) from public.savings_books where business_id = p_business_id and request is not null),
    'types', (
      select coalesce(jsonb_agg(total order by term_months), '[]')
      from (
        select t.id, t.term_months, t.name, count(*) as books, sum(b.balance) as balance
        from public.savings_books b join public.savings_types t on t.id = b.type_id
        where b.business_id = p_business_id and b.status = 'open' group by t.id
      ) total
    ),
    'today', (
      select jsonb_build_object(
        'cash_in', coalesce(sum(amount) filter (where kind in ('opening', 'deposit')), 0),
        'cash_out', coalesce(-sum(amount) filter (where kind = 'withdrawal'), 0)
      )
      from public.savings_entries where business_id = p_business_id and booked_on = v_today
    ),
    -- One that matures today has renewed or stopped already, and is listed for today all the same.
    'maturing', (
      select coalesce(jsonb_agg(soon order by matures_on, number), '[]')
      from (
        select b.id, b.number, d.name as depositor_name, b.balance, b.on_maturity, matures_on
        from public.savings_books b join public.savings_depositors d on d.id = b.depositor_id,
          lateral (select case
            when private.is_savings_maturity(b, v_today) or b.stopped_on = v_today then v_today when b.stopped_on is null then b.period_end
          end) due (matures_on)
        where b.business_id = p_business_id and b.status = 'open' and b.term_months > 0 and matures_on <= v_today + 14
        order by matures_on, b.number limit 10
      ) soon
    ),
    'latest', (
      select coalesce(jsonb_agg(to_jsonb(recent) - 'position' order by booked_on desc, position desc), '[]')
      from (
        select e.id, e.position, e.book_id, b.number as book_number, d.name as depositor_name, e.kind, e.booked_on,
          private.savings_line_amount(e) as amount, e.reverses_id is not null as is_reversal,
          (e.mend_id = e.id and e.reverses_id is null) is true as is_correction, e.credited is not null as is_adjustment
        from public.savings_entries e join public.savings_books b on b.id = e.book_id join public.savings_depositors d on d.id = b.depositor_id
        where e.business_id = p_business_id and not e.is_folded order by e.booked_on desc, e.position desc limit 10
      ) recent
    )
  );
end $$;

-- Adds up every book's entries again, and names the books whose balance is not that sum.
create function private.reconcile_savings(p_business_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_savings_reader(p_business_id, 'savings.dashboard.read');
  return (
    select jsonb_build_object(
      'books', count(*), 'balances', coalesce(sum(b.balance), 0), 'entries', coalesce(sum(e.total), 0),
      'faulty', coalesce((array_agg(b.number order by b.number) filter (where b.balance <> coalesce(e.total, 0)))[:100], '{}')
    )
    from public.savings_books b
    left join (select book_id, sum(amount) as total from public.savings_entries where business_id = p_business_id group by book_id) e on e.book_id = b.id
    where b.business_id = p_business_id
  );
end $$;

grant execute on function private.savings_dashboard, private.reconcile_savings to authenticated;
