-- Private, because a visit spans people's bookings, and its token would show them all.
create table private.salon_visits (
  id uuid primary key,
  business_id uuid not null references public.businesses on delete cascade,
  reference text not null unique default private.new_reference('LH'),
  token uuid not null unique default gen_random_uuid(),
  user_id uuid references public.profiles on delete set null,
  customer_id uuid,
  email text constraint salon_visits_email_check check (private.is_email(email)),
  locale text check (locale ~ '^(vi|en)$'),
  revision int not null default 0,
  remind_at timestamptz,
  deposit_bill_id uuid unique references public.bills,
  is_counted boolean not null default false,
  spent bigint not null default 0,
  earned_card_ids uuid[],
  earning_step bigint,
  has_stamps boolean not null default false,
  points int not null default 0,
  is_by_desk boolean not null default false,
  is_for_another boolean not null default false,
  is_deposit_moved boolean not null default false,
  not_taken_back jsonb not null default '{}',
  unique (business_id, id),
  foreign key (business_id, customer_id) references public.customer_links (business_id, id) on delete set null (customer_id)
);
create index on private.salon_visits (user_id);
create index on private.salon_visits (customer_id);
create index on private.salon_visits (remind_at) where remind_at is not null;
comment on table private.salon_visits is 'The bookings that one customer made together, with their ticket and their deposit.';
comment on column private.salon_visits.is_by_desk is 'Made by the salon, so an account has it only through a confirmed card.';
comment on column private.salon_visits.is_for_another is 'Booked under another name than its card had then, so the card''s account never gets it.';
comment on column private.salon_visits.is_deposit_moved is 'Its deposit was put on another visit.';
comment on column private.salon_visits.not_taken_back is
  'Stamps by card, and points, that were spent before a refund could take them back. Paying again does not earn them twice.';
comment on column private.salon_visits.revision is 'Grows with each mail, so that a calendar replaces the event that it has.';
comment on column private.salon_visits.spent is 'With is_counted, has_stamps and points: what the visit has added to the customer so far.';
comment on column private.salon_visits.earned_card_ids is 'With earning_step: the loyalty terms when the visit first earned. Null until then.';

alter table private.salon_visits enable row level security;
