-- A module inserts a bill for what is due, keeps its id, and reacts with a trigger on this table.
create table public.bills (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  -- A key skips its check on a null, so keys use this instead of business_id.
  payee uuid not null generated always as (coalesce(business_id, '00000000-0000-0000-0000-000000000000')) stored,
  module text not null references public.modules,
  branch_id uuid,
  kind text not null check (length(kind) <= 40),
  description text not null check (length(description) <= 200),
  amount bigint not null check (amount between 0 and 9999999999),
  paid bigint not null default 0 check (paid >= 0),
  refunded bigint not null default 0 check (refunded between 0 and paid),
  smallest_part bigint check (smallest_part > 0),
  payer_id uuid references public.profiles on delete set null,
  assignee_id uuid references public.profiles on delete set null,
  pay_token uuid not null unique default gen_random_uuid(),
  return_path text check (return_path ~ '^/[^/\\]' and length(return_path) <= 200),
  expires_at timestamptz,
  cancelled_at timestamptz,
  created_at timestamptz not null default private.now(),
  goodwill bigint not null default 0 check (goodwill >= 0),
  written_off bigint not null default 0 check (written_off >= 0),
  settled_at timestamptz,
  may_owe boolean not null generated always as (paid > refunded and (
    cancelled_at is not null or expires_at is not null and settled_at is null or paid - refunded > amount - goodwill - written_off
  )) stored,
  unique (payee, id),
  foreign key (business_id, branch_id) references public.branches (business_id, id)
);
create index on public.bills (business_id, kind, created_at);
create index bills_may_owe_idx on public.bills (payee) where may_owe;
create index on public.bills (module);
create index on public.bills (payer_id);
create index on public.bills (assignee_id);
comment on table public.bills is 'An amount due to a business, or with no business to the platform. Several payments may settle it.';
comment on column public.bills.kind is 'What it is for, in the words of the module that made it.';
comment on column public.bills.amount is 'Its price. bill_balances has the total, which is less goodwill and write-offs, and what is due or owed back.';
comment on column public.bills.paid is 'All the money that came, which may be more than the amount.';
comment on column public.bills.settled_at is 'When nothing was due for the first time. From then on it cannot expire.';
comment on column public.bills.may_owe is 'False if nothing is owed back whatever the time. It spares lists a look at every bill.';
comment on column public.bills.smallest_part is 'The least that the payer may pay at once, such as a deposit. Null: all that is due.';
comment on column public.bills.assignee_id is 'The member whom a payment permission with the scope own lets in.';
comment on column public.bills.pay_token is 'Whoever has it can see the bill''s state and pay it, without an account.';
comment on column public.bills.return_path is 'The page to which the payer goes on after paying.';

create trigger tidy before insert on public.bills for each row execute function private.tidy('description');
create trigger audit after insert or update of amount, cancelled_at on public.bills for each row execute function private.audit(
  'row', 'duty:payments_read', 'payee', 'pay_token', 'payer_id', 'assignee_id', 'return_path', 'paid', 'refunded',
  'goodwill', 'written_off', 'settled_at', 'may_owe'
);

alter table public.bills enable row level security;

-- The payer's, the platform's own (its id as a payee is all zeros), and those that a member's duty reaches.
create policy select_party on public.bills for select to authenticated using (
  payer_id = (select private.caller())
  or payee = (select uuid '00000000-0000-0000-0000-000000000000' where private.has_flag('canManageOrders'))
  or business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[]) and (
    (business_id, module) in (select business_id, module from private.rights_to('payments_read') where scope = 'all')
    or (branch_id, module) in (select branch_id, module from private.rights_to('payments_read'))
    or assignee_id = (select private.caller())
      and (business_id, module) in (select business_id, module from private.rights_to('payments_read') where scope = 'own')
  )
);

grant select on public.bills to authenticated, service_role;
