-- In the order in which they apply.
create type public.sale_adjustment_kind as enum ('discount', 'voucher', 'service_charge', 'surcharge', 'reward');

create table public.sale_adjustments (
  id uuid primary key default gen_random_uuid(),
  position bigint not null generated always as identity,
  business_id uuid not null,
  module text not null,
  sale_id uuid not null,
  line_id uuid,
  kind public.sale_adjustment_kind not null,
  percent numeric(5, 2) check (percent between 0 and 100),
  amount bigint check (amount >= 0),
  change bigint not null default 0,
  reason text check (length(reason) <= 300),
  given_by uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  constraint sale_adjustments_kind_check check (num_nonnulls(percent, amount) = 1),
  foreign key (business_id, sale_id) references public.sales (business_id, id) on delete cascade,
  foreign key (business_id, line_id) references public.sale_lines (business_id, id) on delete cascade
);
create index on public.sale_adjustments (sale_id);
create index on public.sale_adjustments (business_id);
create index on public.sale_adjustments (line_id) where line_id is not null;
create index on public.sale_adjustments (given_by) where given_by is not null;
comment on table public.sale_adjustments is 'A percent or an amount off or on top of one line or, with no line, the sale.';
comment on column public.sale_adjustments.change is 'What it does to the total: below zero for a discount.';

create function private.sale_label(p_row jsonb) returns text
language sql stable set search_path = ''
return (select code from public.sales where id = (p_row ->> 'sale_id')::uuid);

create trigger keep_closed before insert or update of percent, amount, change, reason or delete on public.sale_adjustments
  for each row execute function private.keep_closed_sale_part();
create trigger audit after insert on public.sale_adjustments for each row when (new.kind in ('discount', 'surcharge'))
  execute function private.audit('row', 'duty:payments_read', 'sale_id', 'line_id', 'change', 'given_by', 'label:sale_label');

alter table public.sale_adjustments enable row level security;

create policy select_with_sale on public.sale_adjustments for select to authenticated using (
  business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[]) and exists (select from public.sales s where s.id = sale_id)
);

grant select on public.sale_adjustments to authenticated, service_role;
