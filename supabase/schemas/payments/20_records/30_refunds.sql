create type public.refund_status as enum ('pending', 'succeeded', 'failed');
create type public.refund_kind as enum ('owed', 'mistake', 'goodwill');

create table public.refunds (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  payee uuid not null generated always as (coalesce(business_id, '00000000-0000-0000-0000-000000000000')) stored,
  module text not null,
  payment_id uuid not null,
  reference text not null unique default private.new_reference('HT'),
  status public.refund_status not null default 'pending',
  amount bigint not null check (amount > 0),
  reason text not null check (length(reason) <= 300),
  provider_code text check (length(provider_code) <= 10),
  provider_transaction text check (length(provider_transaction) <= 40),
  handled_by uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  settled_at timestamptz check ((settled_at is null) = (status = 'pending')),
  provider_status text check (length(provider_status) <= 10),
  accepted_at timestamptz,
  unproven_code text check (length(unproven_code) <= 10),
  is_doubted boolean not null default false check (not is_doubted or status = 'failed'),
  settlement_note text check (length(settlement_note) <= 300),
  kind public.refund_kind not null default 'owed',
  goodwill bigint not null default 0,
  is_exchange boolean not null default false,
  constraint refunds_goodwill_check check (
    case kind when 'goodwill' then goodwill = amount when 'mistake' then goodwill = 0 else goodwill >= 0 and goodwill < amount end
  ),
  foreign key (payee, payment_id) references public.payments (payee, id)
);
create index on public.refunds (payment_id);
create index on public.refunds (business_id, settled_at);
create index on public.refunds (payee);
create index on public.refunds (handled_by);
-- VNPay's query tells of a payment's latest refund alone, so only one may await its answer.
create unique index refunds_pending_key on public.refunds (payment_id) where status = 'pending';
create index refunds_unsettled_idx on public.refunds (payee) where status = 'pending' or is_doubted;
comment on table public.refunds is 'Money given back, by the way that it came. Once it has succeeded a refund never changes.';
comment on column public.refunds.kind is 'It pays back what is owed, takes back a payment recorded by mistake, or is goodwill, which lowers the bill''s total.';
comment on column public.refunds.goodwill is 'The part that is goodwill. A refund that names no kind may pay back what is owed and go beyond it.';
comment on column public.refunds.is_exchange is 'The money did not go back, but became a payment of the method exchange on another bill.';
comment on column public.refunds.provider_status is 'The latest vnp_TransactionStatus that VNPay signed for this refund.';
comment on column public.refunds.accepted_at is 'When VNPay signed that it had taken the refund on. From then on only a person can fail it.';
comment on column public.refunds.unproven_code is 'The code of an answer that was unsigned or inconclusive. A hint for the person who settles it.';
comment on column public.refunds.is_doubted is 'It was recorded as failed, yet VNPay may have made it. It waits for a person, as a pending one does.';
comment on column public.refunds.settlement_note is 'What the person who settled it by hand saw at VNPay.';

-- A sum over rows cannot be a check, so this is one: under the payment's lock, for every writer.
create function private.keep_refunds_within_payment() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_payment public.payments;
begin
  select * into v_payment from public.payments where id = new.payment_id for no key update;
  if v_payment.status <> 'captured' then
    perform private.fail('PT409', 'payment_not_captured');
  end if;
  if (select sum(amount) from public.refunds where payment_id = new.payment_id and status <> 'failed') > v_payment.amount then
    perform private.fail('PT409', 'refund_exceeds_payment', 'amount');
  end if;
  return null;
end $$;

create trigger tidy before insert on public.refunds for each row execute function private.tidy('reason');
create constraint trigger keep_within_payment after insert or update of amount, status on public.refunds
  for each row execute function private.keep_refunds_within_payment();
create trigger audit after insert or update of status, provider_status, is_doubted on public.refunds for each row
  execute function private.audit('row', 'duty:payments_read', 'payee', 'payment_id', 'handled_by');
create trigger log_activity after insert on public.refunds for each row
  when (new.business_id is null) execute function private.log_activity('*');
create trigger log_settlement after update of status on public.refunds for each row
  when (new.business_id is null and new.settlement_note is not null) execute function private.log_activity('*');

alter table public.refunds enable row level security;

create policy select_with_payment on public.refunds for select to authenticated using (
  payee = (select uuid '00000000-0000-0000-0000-000000000000' where private.has_flag('canManageOrders'))
  or business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[])
    and exists (select from public.payments p where p.id = payment_id)
);

grant select on public.refunds to authenticated, service_role;
