create table private.vnpay_queries (
  payment_id uuid primary key references public.payments on delete cascade,
  next_at timestamptz not null
);
comment on table private.vnpay_queries is 'When upkeep may next ask VNPay about a payment.';

alter table private.vnpay_queries enable row level security;

create index payments_unanswered_idx on public.payments (expires_at)
  where method = 'vnpay' and status in ('pending', 'void') and provider_code is null;
create index refunds_failed_by_hand_idx on public.refunds (settled_at) where status = 'failed' and settlement_note is not null;

-- Payments whose pay URL has expired, and refunds 15 minutes old, of which VNPay has told no outcome.
-- Also refunds that a person failed 15 minutes ago, which VNPay may make all the same.
-- Each is asked about for three days, and each wait is as long as it has been overdue, so about ten
-- times. Parallel callers get different payments.
create function private.claim_vnpay_queries() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_now timestamptz := private.now();
  v_claimed uuid[];
begin
  with unanswered (payment_id, since) as (
    select id, expires_at from public.payments
    where method = 'vnpay' and status in ('pending', 'void') and provider_code is null
    union all
    select payment_id, created_at + interval '15 minutes' from public.refunds where status = 'pending'
    union all
    select payment_id, settled_at + interval '15 minutes' from public.refunds
    where status = 'failed' and settlement_note is not null and not is_doubted and settled_at > v_now - interval '4 days'
  ), due as (
    select payment_id, max(since) as since from unanswered left join private.vnpay_queries using (payment_id)
    where since between v_now - interval '3 days' and v_now and coalesce(next_at, v_now) <= v_now
    group by payment_id, next_at
    order by coalesce(next_at, max(since)), payment_id limit 20
  ), claimed as (
    insert into private.vnpay_queries as query (payment_id, next_at)
    select payment_id, v_now + greatest(v_now - since, interval '6 minutes') from due order by payment_id
    on conflict (payment_id) do update set next_at = excluded.next_at where query.next_at <= v_now
    returning payment_id
  )
  select array_agg(payment_id) into v_claimed from claimed;

  delete from private.vnpay_queries where next_at < v_now - interval '1 day';
  return (select coalesce(jsonb_agg(private.vnpay_context(id)), '[]') from unnest(v_claimed) id);
end $$;

grant execute on function private.claim_vnpay_queries to service_role;
