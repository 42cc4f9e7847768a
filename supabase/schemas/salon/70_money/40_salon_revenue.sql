-- Private, because a line shows its tax rate and account, which the person who earned it may not read.
create table private.salon_revenue (
  id bigint primary key generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  booking_id uuid not null,
  staff_id uuid,
  service_name text not null,
  account_code text,
  account_name text,
  tax_name text,
  tax_percent numeric(4, 2),
  amount bigint not null check (amount <> 0),
  created_at timestamptz not null default private.now()
);
create index on private.salon_revenue (business_id, created_at);
create index on private.salon_revenue (booking_id);
comment on table private.salon_revenue is 'What each booking brought in, tax included. A refund is a negative line on its own day.';

create trigger append_only before update or delete on private.salon_revenue for each row execute function private.append_only();
create trigger never_truncate before truncate on private.salon_revenue execute function private.append_only();

alter table private.salon_revenue enable row level security;

-- What the salon keeps of a bill, less payments that were only simulated.
create function private.salon_really_kept(p_bill public.bills) returns bigint
language sql stable set search_path = '' as $$
  select least(private.salon_kept(p_bill), (
    select coalesce(sum(p.amount - (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded')), 0)
    from public.payments p where p.bill_id = p_bill.id and p.status = 'captured' and p.method <> 'simulated'
  ));
$$;

-- Brings a check-out's lines to this total, shared out by price. Rounding the running sum loses no đồng.
-- A correction goes to the person, the account and the rate of the line that it corrects.
create function private.post_salon_revenue(p_checkout_id uuid, p_total bigint) returns void
language sql set search_path = '' as $$
  insert into private.salon_revenue (business_id, booking_id, staff_id, service_name, account_code, account_name, tax_name, tax_percent, amount)
  select a.business_id, a.id, terms.*, a.share - posted.amount
  from (
    select *, round(p_total * running / whole) - round(p_total * (running - price) / whole) as share
    from (
      select *, sum(price) over (order by starts_at, id) as running, nullif(sum(price) over (), 0) as whole
      from public.appointments where checkout_id = p_checkout_id
    ) priced
  ) a,
  lateral (select coalesce(sum(amount), 0) from private.salon_revenue where booking_id = a.id) posted (amount),
  lateral (
    (
      select staff_id, service_name, account_code, account_name, tax_name, tax_percent from private.salon_revenue
      where booking_id = a.id and posted.amount <> 0 order by id desc limit 1
    )
    union all
    select a.team_member_id, a.service_name, c.code, c.name, t.name, t.percent
    from (select) one left join public.services s on s.id = a.service_id
    left join public.salon_accounts c on c.id = s.account_id left join public.salon_tax_rates t on t.id = s.tax_rate_id
    where posted.amount = 0
  ) terms
  where a.share <> posted.amount;
$$;
