create type public.savings_book_status as enum ('unfunded', 'open', 'closed', 'void');
create type public.savings_request as enum ('open', 'close', 'void');
create type public.savings_maturity as enum ('renew_all', 'renew_principal', 'stop');

create table public.savings_books (
  id uuid primary key,
  business_id uuid not null references public.businesses on delete cascade,
  number int not null check (number > 0),
  branch_id uuid not null,
  depositor_id uuid not null,
  type_id uuid not null,
  term_months int not null,
  note text check (length(note) <= 500),
  status public.savings_book_status not null default 'unfunded',
  opening_amount bigint not null check (opening_amount between 1 and 1000000000000),
  balance bigint not null default 0 check (balance between 0 and 1000000000000000),
  opened_on date,
  closed_on date,
  period_start date,
  period_end date check (period_end > period_start),
  term_percent numeric(5, 3),
  withdrawable_on date,
  allows_early_withdrawal boolean,
  request public.savings_request,
  requested_at timestamptz,
  void_reason text check (length(void_reason) <= 300),
  created_at timestamptz not null default private.now(),
  on_maturity public.savings_maturity not null default 'renew_all',
  opening_percent numeric(5, 3),
  waiting_interest bigint not null default 0 check (waiting_interest >= 0),
  stopped_on date,
  unique (business_id, id),
  unique (business_id, number),
  constraint savings_books_state_check check (
    (status = 'unfunded') = (request is not distinct from 'open') and (request is null) = (requested_at is null)
    and (status = 'open' or balance = 0) and (status = 'closed') = (closed_on is not null)
    and (status not in ('open', 'closed') or num_nulls(opened_on, period_start, period_end, withdrawable_on, allows_early_withdrawal) = 0)
  ),
  constraint savings_books_branch_fkey foreign key (business_id, branch_id) references public.branches (business_id, id),
  constraint savings_books_depositor_fkey foreign key (business_id, depositor_id) references public.savings_depositors (business_id, id),
  constraint savings_books_type_fkey foreign key (business_id, type_id) references public.savings_types (business_id, id)
);
create index on public.savings_books (depositor_id);
create index on public.savings_books (business_id, period_end) where status = 'open';
create index on public.savings_books (business_id, requested_at) where request is not null;
create index on public.savings_books (business_id, opened_on);
create index on public.savings_books (business_id, closed_on) where closed_on is not null;
comment on table public.savings_books is 'Passbooks. An unfunded one waits for a teller to take its cash.';
comment on column public.savings_books.balance is 'The sum of its entries. Interest that is due is added by the next RPC or upkeep that looks at the book.';
comment on column public.savings_books.period_end is 'When interest is next credited: maturity, or on demand the first of the next month.';
comment on column public.savings_books.term_percent is 'The rate of the running term. Without one, the book earns the on-demand rate.';
comment on column public.savings_books.opening_percent is 'The rate of the first term.';
comment on column public.savings_books.waiting_interest is 'The part of the balance that was not renewed. It earns nothing, and is withdrawn first.';
comment on column public.savings_books.stopped_on is 'The maturity at which a term book stopped renewing.';
comment on column public.savings_books.withdrawable_on is 'The first day for a withdrawal. A looser rule brings it forward.';
comment on column public.savings_books.allows_early_withdrawal is 'The rule that the term began under.';
comment on column public.savings_books.request is 'The cash that waits in the tellers'' queue.';

create trigger tidy before insert or update of note, void_reason on public.savings_books
  for each row execute function private.tidy('note:text', 'void_reason');
create trigger audit after insert or update of status, request, branch_id, note, on_maturity on public.savings_books for each row execute function private.audit(
  'savings', 'savings.books.read', 'depositor_id', 'type_id', 'balance', 'period_start', 'period_end', 'withdrawable_on', 'requested_at',
  'opening_percent', 'waiting_interest', 'stopped_on'
);
create trigger announce after insert or update on public.savings_books
  for each row execute function private.announce('savings', 'savings.books.read', 'savings_books');

alter table public.savings_books enable row level security;

create policy select_permitted on public.savings_books for select to authenticated
  using (business_id = any ((select private.businesses_with('savings.books.read'))::uuid[]));
create policy update_permitted on public.savings_books for update to authenticated
  using (business_id = any ((select private.businesses_with('savings.books.update'))::uuid[]));

grant select, update (branch_id, note) on public.savings_books to authenticated, service_role;
