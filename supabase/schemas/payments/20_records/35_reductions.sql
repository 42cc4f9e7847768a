create table private.bill_reductions (
  id bigint primary key generated always as identity,
  bill_id uuid not null references public.bills on delete cascade,
  refund_id uuid unique references public.refunds on delete cascade,
  amount_left bigint not null check (amount_left >= 0),
  created_at timestamptz not null default private.now()
);
create index on private.bill_reductions (bill_id);
comment on table private.bill_reductions is
  'How far each refund of goodwill, or with no refund_id each write-off, still lowers its bill. Cancelling goods uses it up.';

alter table private.bill_reductions enable row level security;

-- The bill with its sums taken from its records. With p_with_pending, as it will be if its unsettled refunds succeed.
create function private.counted_bill(p_bill_id uuid, p_with_pending boolean) returns public.bills
language plpgsql stable set search_path = '' as $$
declare
  v_bill public.bills := (select b from public.bills b where id = p_bill_id);
begin
  select coalesce(sum(amount), 0) into v_bill.paid from public.payments where bill_id = p_bill_id and status = 'captured';
  select coalesce(sum(amount_left), 0) into v_bill.written_off from private.bill_reductions where bill_id = p_bill_id and refund_id is null;
  select coalesce(sum(r.amount), 0), coalesce(sum(reduction.amount_left), 0) into v_bill.refunded, v_bill.goodwill
  from public.payments p join public.refunds r on r.payment_id = p.id left join private.bill_reductions reduction on reduction.refund_id = r.id
  where p.bill_id = p_bill_id and (r.status = 'succeeded' or p_with_pending and (r.status = 'pending' or r.is_doubted));
  return v_bill;
end $$;

-- The only writer of a bill's sums. The caller has locked the bill.
create function private.recount_bill(p_bill_id uuid) returns void
language plpgsql set search_path = '' as $$
begin
  update public.bills b set paid = c.paid, refunded = c.refunded, goodwill = c.goodwill, written_off = c.written_off
  from private.counted_bill(p_bill_id, false) c where b.id = p_bill_id;
end $$;

-- Goods that are cancelled take off only what is left of their price. So a lower amount first uses up the goodwill
-- and write-offs given since those goods came onto the bill, and it does not matter which of the two came first.
create function private.reprice_bill(p_bill_id uuid, p_amount bigint, p_since timestamptz default '-infinity') returns void
language plpgsql set search_path = '' as $$
declare
  v_lowered_by bigint;
begin
  select amount - p_amount into v_lowered_by from public.bills where id = p_bill_id for no key update;

  update private.bill_reductions reduction set amount_left = greatest(given.running - v_lowered_by, 0)
  from (
    select reduction.id, sum(amount_left) over (order by reduction.id) as running
    from private.bill_reductions reduction left join public.refunds r on r.id = refund_id
    where bill_id = p_bill_id and reduction.created_at >= p_since and (r.status is distinct from 'failed' or r.is_doubted)
  ) given
  where reduction.id = given.id and given.running - reduction.amount_left < v_lowered_by;

  update public.bills b set amount = p_amount, goodwill = c.goodwill, written_off = c.written_off
  from private.counted_bill(p_bill_id, false) c where b.id = p_bill_id and v_lowered_by <> 0;
end $$;
