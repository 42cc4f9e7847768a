create table public.write_offs (
  id uuid primary key,
  business_id uuid references public.businesses on delete cascade,
  payee uuid not null generated always as (coalesce(business_id, '00000000-0000-0000-0000-000000000000')) stored,
  module text not null,
  bill_id uuid not null,
  amount bigint not null check (amount > 0),
  reason text not null check (length(reason) <= 300),
  handled_by uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  foreign key (payee, bill_id) references public.bills (payee, id)
);
create index on public.write_offs (bill_id);
create index on public.write_offs (business_id, created_at);
create index on public.write_offs (payee);
create index on public.write_offs (handled_by);
comment on table public.write_offs is 'What was due and has been given up. It lowers the bill''s total, and never changes.';

create trigger tidy before insert on public.write_offs for each row execute function private.tidy('reason');
create trigger audit after insert on public.write_offs for each row
  execute function private.audit('row', 'duty:payments_read', 'payee', 'bill_id', 'handled_by');
create trigger log_activity after insert on public.write_offs for each row
  when (new.business_id is null) execute function private.log_activity('*');

alter table public.write_offs enable row level security;

create policy select_with_bill on public.write_offs for select to authenticated using (
  payee = (select uuid '00000000-0000-0000-0000-000000000000' where private.has_flag('canManageOrders'))
  or business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[])
    and exists (select from public.bills b where b.id = bill_id)
);

grant select on public.write_offs to authenticated, service_role;
