-- The RPCs of the savings desk. Each is a one-line invoker over a function in private.
-- Those that first credit a whole desk's interest have 60 seconds, in case upkeep has not done it.

-- Books

create function public.open_savings_book(
  depositor_id uuid, type_id uuid, branch_id uuid, amount bigint, idempotency_key uuid, note text default null,
  on_maturity public.savings_maturity default 'renew_all'
) returns uuid
language sql set search_path = '' as 'select private.open_savings_book($1, $2, $3, $4, $5, $6, $7)';
comment on function public.open_savings_book is
  'Opens a book. Needs savings.books.open; without savings.transactions.deposit, its cash waits in the queue.';

create function public.set_savings_maturity(book_id uuid, on_maturity public.savings_maturity) returns void
language sql set search_path = '' as 'select private.set_savings_maturity($1, $2)';
comment on function public.set_savings_maturity is
  'Says what a term book does from its next maturity on: renew_all, renew_principal or stop. Needs savings.books.update.';

create function public.close_savings_book(book_id uuid, idempotency_key uuid, quoted bigint default null) returns uuid
language sql set search_path = '' as 'select private.close_savings_book($1, $2, $3)';
comment on function public.close_savings_book is
  'Pays out principal and interest. Needs savings.books.close; without savings.transactions.withdraw, it queues and returns null.';

create function public.void_savings_book(book_id uuid, reason text, quoted bigint default null, idempotency_key uuid default null) returns void
language sql set search_path = '' as 'select private.void_savings_book($1, $2, $3, $4)';
comment on function public.void_savings_book is
  'Reverses a book opened in error. Needs savings.books.delete; without savings.transactions.reverse, it queues. With a key, a book that another request has voided is refused.';

create function public.quote_savings_void(book_id uuid) returns bigint
language sql set search_path = '' as 'select private.quote_savings_void($1)';
comment on function public.quote_savings_void is
  'The cash that voiding a book hands back. Needs savings.books.delete or savings.transactions.reverse.';

create function public.cancel_savings_request(book_id uuid, seen_requested_at timestamptz default null) returns void
language sql set search_path = '' as 'select private.cancel_savings_request($1, $2)';
comment on function public.cancel_savings_request is
  'Takes a closing or a void out of the queue. Needs the permission that put it there. seen_requested_at is the book''s requested_at as the caller last read it.';

create function public.quote_savings_payout(book_id uuid, amount bigint default null) returns jsonb
language sql set search_path = '' as 'select private.quote_savings_payout($1, $2)';
comment on function public.quote_savings_payout is
  'What a withdrawal, or with no amount a closing, pays now: {principal, interest, total, closes, is_early, working}.';

grant execute on function
  public.open_savings_book, public.close_savings_book, public.void_savings_book, public.cancel_savings_request,
  public.quote_savings_payout, public.quote_savings_void, public.set_savings_maturity
to authenticated;

-- For tellers. Each that writes returns its entry

create function public.deposit_savings(book_id uuid, amount bigint, idempotency_key uuid) returns uuid
language sql set search_path = '' as 'select private.deposit_savings($1, $2, $3)';
comment on function public.deposit_savings is
  'Tops a book up; a term book only on a maturity date. Needs savings.transactions.deposit.';

create function public.withdraw_savings(book_id uuid, amount bigint, idempotency_key uuid, quoted bigint default null) returns uuid
language sql set search_path = '' as 'select private.withdraw_savings($1, $2, $3, $4)';
comment on function public.withdraw_savings is
  'Pays out this much principal with its interest, unless the total is not the one quoted. Needs savings.transactions.withdraw.';

create function public.serve_savings_request(
  book_id uuid, request public.savings_request, idempotency_key uuid, quoted bigint default null
) returns uuid
language sql set search_path = '' as 'select private.serve_savings_request($1, $2, $3, $4)';
comment on function public.serve_savings_request is
  'Takes or pays the cash that waits in the queue. Needs the permission to deposit, withdraw or reverse.';

create function public.reverse_savings_entry(
  entry_id uuid, reason text, idempotency_key uuid, seen_amounts bigint[] default null, seen_balance bigint default null
) returns uuid
language sql set search_path = '' as 'select private.reverse_savings_entry($1, $2, $3, $4, $5)';
comment on function public.reverse_savings_entry is
  'Undoes a top-up or a withdrawal, and adjusts the interest credited since. Needs savings.transactions.reverse. seen_amounts and seen_balance are those of quote_savings_mend.';

create function public.correct_savings_entry(
  entry_id uuid, amount bigint, reason text, idempotency_key uuid, seen_amounts bigint[] default null, seen_balance bigint default null
) returns uuid
language sql set search_path = '' as 'select private.correct_savings_entry($1, $2, $3, $4, $5, $6)';
comment on function public.correct_savings_entry is
  'Reverses an entry, writes it again with another amount, and adjusts the interest credited since. Needs savings.transactions.correct. seen_amounts and seen_balance are those of quote_savings_mend.';

create function public.quote_savings_mend(entry_id uuid, amount bigint default null) returns jsonb
language sql set search_path = '' as 'select private.quote_savings_mend($1, $2)';
comment on function public.quote_savings_mend is
  'What a correction, or with no amount a reversal, would write: {entries, balance}. Needs its permission, and savings.transactions.read.';

grant execute on function
  public.deposit_savings, public.withdraw_savings, public.serve_savings_request, public.reverse_savings_entry,
  public.correct_savings_entry, public.quote_savings_mend
to authenticated;

-- Types and regulations

create function public.savings_offer(business_id uuid) returns jsonb
language sql stable set search_path = '' as 'select private.savings_offer($1)';
comment on function public.savings_offer is 'The types with today''s rates, and the minimums. Needs savings.types.read; coming rates need savings.regulations.read.';

create function public.add_savings_type(business_id uuid, term_months int, percent numeric, name text default null, idempotency_key uuid default null)
returns uuid
language sql set search_path = '' as 'select private.add_savings_type($1, $2, $3, $4, $5)';
comment on function public.add_savings_type is 'Adds a term with its first rate. Needs savings.types.manage.';

create function public.set_savings_rate(type_id uuid, percent numeric, effective_on date default null, idempotency_key uuid default null)
returns void
language sql set search_path = '' set statement_timeout = '60s' as 'select private.set_savings_rate($1, $2, $3, $4)';
comment on function public.set_savings_rate is 'Sets a yearly rate from now, or from a later day. Needs savings.regulations.update.';

create function public.set_savings_regulations(
  business_id uuid, min_opening bigint default null, min_top_up bigint default null, days_before_withdrawal int default null,
  allows_early_withdrawal boolean default null
) returns void
language sql set search_path = '' set statement_timeout = '60s' as 'select private.set_savings_regulations($1, $2, $3, $4, $5)';
comment on function public.set_savings_regulations is 'Adds a version of the rules, in which a rule that is not given stays as it is. Needs savings.regulations.update.';

create function public.savings_history(business_id uuid)
returns table (id uuid, created_at timestamptz, actor_name text, type_id uuid, percent numeric, effective_on date, rules jsonb)
language sql stable set search_path = '' as 'select * from private.savings_history($1)';
comment on function public.savings_history is
  'Every change of a rate or of the rules, with who made it. Needs savings.regulations.read.';

grant execute on function
  public.savings_offer, public.add_savings_type, public.set_savings_rate, public.set_savings_regulations,
  public.savings_history
to authenticated;

-- Reading. Those that show money first credit the interest that is due, so call them by POST

create function public.search_savings_depositors(business_id uuid, query text default null) returns setof public.savings_depositors
language sql stable set search_path = '' as 'select * from private.search_savings_depositors($1, $2)';
comment on function public.search_savings_depositors is 'Depositors by name without accents, citizen ID, phone or book number.';

create function public.search_savings_books(
  business_id uuid, query text default null, book_id uuid default null, depositor_id uuid default null
) returns setof public.savings_book_list
language sql set search_path = '' set statement_timeout = '60s' as 'select * from private.search_savings_books($1, $2, $3, $4)';
comment on function public.search_savings_books is 'Books, found the same ways. Needs savings.books.read.';

create function public.savings_ledger(
  business_id uuid, book_id uuid default null, entry_id uuid default null, from_day date default null, to_day date default null
) returns setof public.savings_ledger_line
language sql set search_path = '' set statement_timeout = '60s' as 'select * from private.savings_ledger($1, $2, $3, $4, $5)';
comment on function public.savings_ledger is 'The lines of statements, with their book, depositor and teller. Needs savings.transactions.read.';

create function public.savings_cash_report(business_id uuid, from_day date, to_day date)
returns table (type_id uuid, branch_id uuid, cash_in bigint, cash_out bigint, interest bigint)
language sql set search_path = '' set statement_timeout = '60s' as 'select * from private.savings_cash_report($1, $2, $3)';
comment on function public.savings_cash_report is
  'Cash in and out: a row for each type, and one for each branch. Needs savings.reports.read.';

create function public.savings_monthly_report(business_id uuid, month date, type_id uuid default null)
returns table (day date, opened bigint, closed bigint)
language sql stable set search_path = '' as 'select * from private.savings_monthly_report($1, $2, $3)';
comment on function public.savings_monthly_report is
  'Books opened and closed on each day of the month that holds this date. Needs savings.reports.read.';

create function public.savings_dashboard(business_id uuid) returns jsonb
language sql set search_path = '' set statement_timeout = '60s' as 'select private.savings_dashboard($1)';
comment on function public.savings_dashboard is
  'Totals, books that mature within 14 days, and the ten latest entries. Needs savings.dashboard.read.';

create function public.reconcile_savings(business_id uuid) returns jsonb
language sql set search_path = '' set statement_timeout = '60s' as 'select private.reconcile_savings($1)';
comment on function public.reconcile_savings is 'Compares every balance with the sum of its entries. Needs savings.dashboard.read.';

grant execute on function
  public.search_savings_depositors, public.search_savings_books, public.savings_ledger, public.savings_cash_report,
  public.savings_monthly_report, public.savings_dashboard, public.reconcile_savings
to authenticated;
