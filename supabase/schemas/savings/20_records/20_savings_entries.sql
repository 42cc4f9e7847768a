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
  balance bigint,
  booked_on date not null,
  value_on date not null check (value_on <= booked_on),
  period_start date,
  working jsonb,
  interest_id uuid unique,
  reverses_id uuid unique,
  reason text check (length(reason) <= 300),
  teller_id uuid,
  created_at timestamptz not null default private.now(),
  is_closing boolean not null default false,
  credited bigint,
  mend_id uuid,
  is_folded boolean not null default false,
  unique (business_id, id),
  constraint savings_entries_period_key unique (book_id, period_start),
  constraint savings_entries_amount_check check (
    amount <> 0 and case when credited is null then (amount < 0) = ((kind = 'withdrawal') = (reverses_id is null)) else kind = 'interest' end
  ),
  constraint savings_entries_folded_check check (is_folded = (balance is null) and (not is_folded or (mend_id <> id) is true)),
  constraint savings_entries_reversal_check check (reverses_id is null or reason is not null),
  foreign key (business_id, book_id) references public.savings_books (business_id, id),
  constraint savings_entries_branch_fkey foreign key (business_id, branch_id) references public.branches (business_id, id),
  foreign key (business_id, interest_id) references public.savings_entries (business_id, id),
  foreign key (business_id, reverses_id) references public.savings_entries (business_id, id),
  foreign key (business_id, mend_id) references public.savings_entries (business_id, id) deferrable initially deferred
);
create index on public.savings_entries (book_id, value_on);
create index on public.savings_entries (business_id, booked_on, position);
create index on public.savings_entries (mend_id) where mend_id is not null;
comment on table public.savings_entries is 'The ledger. Nobody changes or removes an entry; a reversal is one of the same kind with the opposite sign.';
comment on column public.savings_entries.balance is 'Of the book, after this entry and those folded into it. A folded entry has none.';
comment on column public.savings_entries.booked_on is 'The day of the reports that it is in.';
comment on column public.savings_entries.value_on is 'From when it counts for interest. A reversal or correction takes that of the entry that it mends.';
comment on column public.savings_entries.period_start is 'Set on a period''s interest, which its key lets in only once.';
comment on column public.savings_entries.working is 'How interest came about: [{from, to, days, balance, percent}].';
comment on column public.savings_entries.interest_id is 'On a withdrawal, the interest that was paid out as part of it.';
comment on column public.savings_entries.is_closing is 'On the withdrawal that closed a book, and on its reversal.';
comment on column public.savings_entries.credited is 'On an adjustment of interest, what had been credited. The amount is what the working comes to, less this.';
comment on column public.savings_entries.mend_id is 'On each entry of a reversal, a correction or a void: the main one among them.';
comment on column public.savings_entries.is_folded is 'It reaches the balance together with its mend''s main entry, and shares that one''s line of the statement.';
comment on column public.savings_entries.teller_id is 'No foreign key, since the entry cannot change when that account is deleted.';

-- Every entry that is not folded is a line of its book's statement, and counts those that are folded into it.
create function private.savings_line_amount(p_entry public.savings_entries) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  if p_entry.mend_id is distinct from p_entry.id then
    return p_entry.amount;
  end if;
  return p_entry.amount + (select coalesce(sum(amount), 0) from public.savings_entries where mend_id = p_entry.id and is_folded);
end $$;

-- The only writer of a book's balance, whose check refuses an overdraft for every writer.
create function private.apply_savings_entry() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if new.is_folded then
    select business_id, branch_id into new.business_id, new.branch_id from public.savings_books where id = new.book_id;
    return new;
  end if;
  update public.savings_books set balance = balance + private.savings_line_amount(new) where id = new.book_id
  returning balance, business_id, branch_id into new.balance, new.business_id, new.branch_id;
  return new;
end $$;

create trigger apply before insert on public.savings_entries for each row execute function private.apply_savings_entry();
create trigger append_only before update or delete on public.savings_entries for each row execute function private.append_only();
create trigger never_truncate before truncate on public.savings_entries execute function private.append_only();
create trigger audit after insert on public.savings_entries for each row when (new.teller_id is not null) execute function private.audit(
  'savings', 'savings.transactions.read', 'position', 'book_id', 'working', 'interest_id', 'reverses_id', 'teller_id', 'booked_on', 'value_on',
  'is_closing', 'credited', 'mend_id', 'is_folded'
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
