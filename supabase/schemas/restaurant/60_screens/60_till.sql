-- Tabs with money to take or to give back. Those who asked for the bill come first.
create function private.restaurant_unpaid_bills(p_branch_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require_restaurant_branch(p_branch_id, 'restaurant.cashier.unpaid.read');
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'session_id', s.id, 'table', t.name, 'opened_at', s.opened_at, 'bill_requested_at', s.bill_requested_at,
      'total', tab.total, 'due', tab.due, 'owed', tab.owed, 'closed_at', s.closed_at,
      'is_part_paid', tab.due > 0 and (select paid > refunded from public.bills where id = tab.bill_id),
      'has_pending_transfer', exists (select from public.payments where bill_id = tab.bill_id and method = 'transfer' and status = 'pending')
    ) order by s.bill_requested_at, s.opened_at), '[]')
    from public.restaurant_tabs tab
    join public.restaurant_sessions s on s.id = tab.session_id
    join public.restaurant_tables t on t.id = s.table_id
    where tab.branch_id = p_branch_id and (tab.due > 0 or tab.owed > 0)
  );
end $$;

create index restaurant_takings_idx on public.payments (business_id, captured_at) where module = 'restaurant';

-- What a branch took on one of the business's days, counter sales included. Refunds count on the day they were made.
create function private.restaurant_takings(p_branch_id uuid, p_day date) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.payments.read');
  v_zone text := (select time_zone from public.businesses where id = v_business_id);
  v_from timestamptz := p_day::timestamp at time zone v_zone;
  v_until timestamptz := (p_day + 1)::timestamp at time zone v_zone;
begin
  return (
    with moved as (
      select bill_id, method, amount as taken, 0 as refunded, captured_at from public.payments
      where business_id = v_business_id and module = 'restaurant' and captured_at >= v_from and captured_at < v_until
      union all
      select p.bill_id, p.method, 0, r.amount, null from public.refunds r join public.payments p on p.id = r.payment_id
      where r.business_id = v_business_id and r.module = 'restaurant' and r.status = 'succeeded' and r.settled_at >= v_from and r.settled_at < v_until
    ), here as (
      select moved.*, b.description from moved join public.bills b on b.id = moved.bill_id where b.branch_id = p_branch_id
    )
    select jsonb_build_object(
      'methods', (
        select coalesce(jsonb_agg(to_jsonb(sums) order by method), '[]')
        from (select method, count(captured_at) as payments, sum(taken) as taken, sum(refunded) as refunded from here group by method) sums
      ),
      'bills', (
        select coalesce(jsonb_agg(to_jsonb(paid) order by paid_at desc), '[]') from (
          select tab.session_id, description, sum(taken) as taken, max(captured_at) as paid_at
          from here join public.restaurant_tabs tab using (bill_id) where taken > 0
          group by tab.session_id, description order by paid_at desc limit 500
        ) paid
      )
    )
  );
end $$;

grant execute on function private.restaurant_unpaid_bills, private.restaurant_takings to authenticated;
