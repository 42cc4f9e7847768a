create type public.order_status as enum ('pending', 'paid', 'rejected', 'cancelled', 'refunded');

create table public.orders (
  id uuid primary key default gen_random_uuid(),
  reference text not null unique default private.new_reference('DH'),
  user_id uuid references public.profiles on delete set null,
  user_email text,
  business_id uuid references public.businesses on delete cascade,
  package_id uuid not null references public.packages,
  price bigint not null check (price > 0),
  months int not null,
  status public.order_status not null default 'pending',
  note text check (length(note) <= 1000),
  bill_id uuid not null unique references public.bills,
  created_at timestamptz not null default private.now(),
  paid_at timestamptz
);
create index on public.orders (user_id, created_at);
create index on public.orders (business_id, created_at);
create index on public.orders (status, created_at);
create index on public.orders (package_id);
comment on table public.orders is 'Orders of membership packages, with the price and length as sold. The status follows the bill.';
comment on column public.orders.business_id is 'Null until the buyer has a business; a paid order is then applied to it.';
comment on column public.orders.note is 'Why it was rejected.';

create trigger log_activity after update of status on public.orders for each row
  when (new.status = 'rejected') execute function private.log_activity();

-- A paid order is the platform's record of money, so its business cannot be deleted from under it.
create function private.keep_paid_order() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if exists (select from public.payments where bill_id = old.bill_id and status = 'captured') then
    perform private.fail('PT409', 'has_money_records');
  end if;
  update public.bills set cancelled_at = coalesce(cancelled_at, private.now()) where id = old.bill_id;
  return old;
end $$;

create trigger keep_paid_order before delete on public.orders for each row execute function private.keep_paid_order();

alter table public.orders enable row level security;

create policy select_party on public.orders for select to authenticated using (
  user_id = (select private.caller())
  or (select private.has_flag('canManageOrders'))
  or business_id = any ((select private.businesses_with('manage_support_tickets'))::uuid[])
);

grant select on public.orders to authenticated, service_role;

create view public.order_list with (security_invoker) as
  select o.*, p.name_vi as package_name_vi, p.name_en as package_name_en, b.name as business_name, bill.pay_token,
    bill.paid, bill.refunded, private.fold(concat_ws(' ', o.reference, o.user_email, b.name)) as search_text,
    private.bill_due(bill) as due, private.bill_owed(bill) as owed
  from public.orders o
  join public.packages p on p.id = o.package_id
  left join public.businesses b on b.id = o.business_id
  left join public.bills bill on bill.id = o.bill_id;
comment on view public.order_list is 'Orders with their names. pay_token and the bill''s sums are there for the buyer and for admins who manage orders.';

grant select on public.order_list to authenticated, service_role;
