create table private.salon_deposits (
  bill_id uuid primary key references public.bills on delete cascade,
  business_id uuid not null references public.businesses on delete cascade,
  visit_id uuid not null,
  agreed bigint not null check (agreed >= 0),
  foreign key (business_id, visit_id) references private.salon_visits (business_id, id) on delete cascade
);
create index on private.salon_deposits (business_id);
create index on private.salon_deposits (visit_id);
comment on table private.salon_deposits is
  'The visit of each deposit''s bill. One that another deposit replaced stays here, because its money may still come.';
comment on column private.salon_deposits.agreed is 'The bill''s amount before its unused part was let go, for undoing a check-out.';

alter table private.salon_deposits enable row level security;
