-- The one equation: balance = total - (paid - refunded). Above zero it is due, below zero it is owed back.

create type public.bill_state as enum ('open', 'paid', 'expired', 'cancelled');

create function private.bill_state(p_bill public.bills) returns public.bill_state
language sql stable set search_path = '' as $$
  select case
    when p_bill.cancelled_at is not null or p_bill.amount = 0 then 'cancelled'
    when p_bill.settled_at is null and p_bill.expires_at <= private.now() then 'expired'
    when p_bill.paid - p_bill.refunded < p_bill.amount - p_bill.goodwill - p_bill.written_off then 'open'
    else 'paid'
  end::public.bill_state;
$$;

create function private.bill_total(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select case when private.bill_state(p_bill) in ('open', 'paid') then greatest(p_bill.amount - p_bill.goodwill - p_bill.written_off, 0) else 0 end;
$$;

create function private.bill_due(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select greatest(private.bill_total(p_bill) - (p_bill.paid - p_bill.refunded), 0);
$$;

create function private.bill_owed(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select greatest(p_bill.paid - p_bill.refunded - private.bill_total(p_bill), 0);
$$;

grant execute on function private.bill_state, private.bill_total, private.bill_due, private.bill_owed to authenticated, service_role;

create function private.note_bill_settled() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if private.bill_state(new) = 'paid' then
    new.settled_at := private.now();
  end if;
  return new;
end $$;

create trigger note_settled before update of amount, paid, goodwill, written_off on public.bills
  for each row when (new.settled_at is null) execute function private.note_bill_settled();

create view public.bill_balances with (security_invoker) as
  select
    b.id, b.business_id, b.module, b.branch_id, b.kind, b.description, b.pay_token, b.payer_id, b.assignee_id,
    b.amount, b.goodwill, b.written_off, b.paid, b.refunded,
    private.bill_state(b) as state, private.bill_total(b) as total, private.bill_due(b) as due, private.bill_owed(b) as owed,
    b.expires_at, b.cancelled_at, b.settled_at, b.created_at
  from public.bills b;
comment on view public.bill_balances is 'Bills as they stand now: their state, their total, and what is due or owed back.';

grant select on public.bill_balances to authenticated, service_role;
