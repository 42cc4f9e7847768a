-- Both follow a sale's bills, and only post_sale() writes them. Kept for good: reports read them by day.

create table private.sale_reductions (
  business_id uuid not null,
  line_id uuid,
  day date,
  amount bigint not null,
  primary key (line_id, day),
  foreign key (business_id, line_id) references public.sale_lines (business_id, id) on delete cascade
);
create index on private.sale_reductions (business_id, day);
comment on table private.sale_reductions is 'A line''s share of what was given up on a day: goodwill, write-offs and simulated money.';

create table private.sale_deposit_uses (
  business_id uuid not null,
  sale_id uuid,
  day date,
  amount bigint not null,
  primary key (sale_id, day),
  foreign key (business_id, sale_id) references public.sales (business_id, id) on delete cascade
);
create index on private.sale_deposit_uses (business_id, day);
comment on table private.sale_deposit_uses is 'How much of a deposit a sale took on a day or, below zero, gave back.';

alter table private.sale_reductions enable row level security;
alter table private.sale_deposit_uses enable row level security;

create view private.sale_line_values with (security_invoker) as
  select l.id, l.sale_id, l.position, l.is_fee, l.item_kind, l.item_id, l.source_id, l.quantity, l.total,
    back.quantity as returned_quantity, back.amount as returned, l.quantity - back.quantity as kept_quantity,
    (select coalesce(sum(amount), 0) from private.sale_reductions where line_id = l.id)::bigint as given_up
  from public.sale_lines l,
    lateral (select coalesce(sum(quantity), 0), coalesce(sum(amount), 0)::bigint from public.sale_return_lines where line_id = l.id) back (quantity, amount)
  where l.cancelled_at is null;
comment on view private.sale_line_values is 'Lines that are not cancelled, with all that has come off each since.';
