create type public.savings_entry_kind as enum ('opening', 'deposit', 'withdrawal', 'interest');

create table public.savings_entries (
  id uuid primary key default gen_random_uuid(),
  position bigint not null generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  book_id uuid not null,
  branch_id uuid not null,
  reference text not null unique default private.new_reference('TK'),
  kind public.savings_entry_kind not null,
  amount bigint not null,
  balance bigint not null,
  booked_on date not null,
  value_on date not null check (value_on <= booked_on),
  period_start date,
  working jsonb,
  interest_id uuid unique,
  reverses_id uuid unique,
  reason text check (length(reason) <= 300),
  teller_id uuid,
  created_at timestamptz not null default private.now(),
  unique (business_id, id),
  constraint savings_entries_period_key unique (book_id, period_start),
  constraint savings_entries_amount_check check (amount <> 0 and (amount < 0) = ((kind = 'withdrawal') = (reverses_id is null))),
  constraint savings_entries_reversal_check check (reverses_id is null or reason is not null),
  foreign key (business_id, book_id) references public.savings_books (business_id, id),
  constraint savings_entries_branch_fkey foreign key (business_id, branch_id) references public.branches (business_id, id),
  foreign key (business_id, interest_id) references public.savings_entries (business_id, id),
  foreign key (business_id, reverses_id) references public.savings_entries (business_id, id)
);
create index on public.savings_entries (book_id, value_on);
create index on public.savings_entries (business_id, booked_on, position);
comment on table public.savings_entries is 'The ledger. Nobody changes or removes an entry; a reversal is one of the same kind with the opposite sign.';
comment on column public.savings_entries.balance is 'Of the book, after this entry.';
comment on column public.savings_entries.booked_on is 'The day of the reports that it is in.';
comment on column public.savings_entries.value_on is 'From when it counts for interest. A reversal or correction takes that of the entry that it mends.';
comment on column public.savings_entries.period_start is 'Set on a period''s interest, which its key lets in only once.';
comment on column public.savings_entries.working is 'How interest came about: [{from, to, days, balance, percent}].';
comment on column public.savings_entries.interest_id is 'On a withdrawal, the interest that was paid out as part of it.';
comment on column public.savings_entries.teller_id is 'No foreign key, since the entry cannot change when that account is deleted.';

-- The only writer of a book's balance, whose check refuses an overdraft for every writer.
create function private.apply_savings_entry() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  update public.savings_books set balance = balance + new.amount where id = new.book_id
  returning balance, business_id, branch_id into new.balance, new.business_id, new.branch_id;
  return new;
end $$;

create trigger apply before insert on public.savings_entries for each row execute function private.apply_savings_entry();
create trigger append_only before update or delete on public.savings_entries for each row execute function private.append_only();
create trigger never_truncate before truncate on public.savings_entries execute function private.append_only();
create trigger audit after insert on public.savings_entries for each row when (new.teller_id is not null) execute function private.audit(
  'savings', 'savings.transactions.read', 'position', 'book_id', 'working', 'interest_id', 'reverses_id', 'teller_id', 'booked_on', 'value_on'
);

alter table public.savings_entries enable row level security;

create policy select_permitted on public.savings_entries for select to authenticated
  using (business_id = any ((select private.businesses_with('savings.transactions.read'))::uuid[]));

grant select on public.savings_entries to authenticated, service_role;

-- Another time zone would be another today, and so a way to move the clock.
create function private.keep_savings_business() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if exists (select from public.savings_entries where business_id = old.id) then
    if tg_op = 'DELETE' then
      perform private.fail('PT409', 'has_money_records');
    elsif new.time_zone <> old.time_zone then
      perform private.fail('PT409', 'savings_time_zone_fixed', 'time_zone');
    end if;
  end if;
  return coalesce(new, old);
end $$;

create trigger keep_savings before update of time_zone or delete on public.businesses
  for each row execute function private.keep_savings_business();
