create table public.sale_returns (
  id uuid primary key,
  business_id uuid not null references public.businesses on delete cascade,
  module text not null,
  sale_id uuid not null,
  day date not null,
  reason text check (length(reason) <= 500),
  taken_by uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  unique (business_id, id),
  foreign key (business_id, sale_id) references public.sales (business_id, id) on delete cascade
);
create index on public.sale_returns (business_id, day);
create index on public.sale_returns (sale_id);
create index on public.sale_returns (taken_by) where taken_by is not null;
comment on table public.sale_returns is 'Goods or work of a closed sale that came back, on a business day of its own. Append-only.';

create table public.sale_return_lines (
  business_id uuid not null references public.businesses on delete cascade,
  return_id uuid,
  line_id uuid,
  quantity numeric(9, 3) not null check (quantity > 0),
  amount bigint not null check (amount >= 0),
  is_restocked boolean not null,
  primary key (return_id, line_id),
  foreign key (business_id, return_id) references public.sale_returns (business_id, id) on delete cascade,
  foreign key (business_id, line_id) references public.sale_lines (business_id, id) on delete cascade
);
create index on public.sale_return_lines (business_id);
create index on public.sale_return_lines (line_id);
comment on table public.sale_return_lines is 'How much of a line came back, and what that took off the sale. Append-only.';

create trigger append_only before update of id, business_id, sale_id, day, reason, created_at or delete on public.sale_returns
  for each row execute function private.append_only();
create trigger never_truncate before truncate on public.sale_returns execute function private.append_only();
create trigger append_only before update or delete on public.sale_return_lines for each row execute function private.append_only();
create trigger never_truncate before truncate on public.sale_return_lines execute function private.append_only();
create trigger audit after insert on public.sale_returns
  for each row execute function private.audit('row', 'duty:payments_read', 'sale_id', 'day', 'taken_by', 'label:sale_label');

alter table public.sale_returns enable row level security;
alter table public.sale_return_lines enable row level security;

create policy select_with_sale on public.sale_returns for select to authenticated using (
  business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[]) and exists (select from public.sales s where s.id = sale_id)
);
create policy select_with_return on public.sale_return_lines for select to authenticated using (
  business_id = any ((select private.businesses_with('payments_read', 'own'))::uuid[])
  and exists (select from public.sale_returns r where r.id = return_id)
);

grant select on public.sale_returns, public.sale_return_lines to authenticated, service_role;
