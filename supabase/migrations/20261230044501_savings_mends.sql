SET local check_function_bodies = off;

DROP TRIGGER "audit" ON "public"."savings_books";

DROP TRIGGER "audit" ON "public"."savings_entries";

ALTER TABLE "public"."savings_entries"
  DROP CONSTRAINT "savings_entries_amount_check";

DROP FUNCTION "private"."check_savings_mended"(public.savings_entries);

DROP FUNCTION "private"."check_savings_not_credited"(public.savings_books, public.savings_entries);

DROP FUNCTION "private"."check_savings_voidable"(public.savings_books);

DROP FUNCTION "private"."check_savings_withdrawable"(public.savings_books, date);

DROP FUNCTION "private"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text);

DROP FUNCTION "private"."post_savings_payout"(public.savings_books, public.savings_payout, date, uuid, text);

DROP FUNCTION "private"."post_savings_reversal"(public.savings_entries, text, uuid);

DROP FUNCTION "private"."prepare_savings_mend"(public.savings_entries);

DROP FUNCTION "private"."reckon_savings_payout"(public.savings_books, bigint, date);

DROP FUNCTION "private"."require_mendable_savings_entry"(uuid, text);

DROP FUNCTION "private"."savings_demand_working"(public.savings_books, date, bigint);

DROP FUNCTION "private"."savings_period_working"(public.savings_books);

DROP FUNCTION "private"."savings_rate_on"(uuid, date);

DROP FUNCTION "private"."search_savings_books"(uuid, text, uuid, uuid);

DROP FUNCTION "private"."start_savings_period"(uuid, date);

DROP FUNCTION "private"."undo_savings_book"(public.savings_books, text);

DROP FUNCTION "private"."void_savings_book"(uuid, text);

DROP FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text);

DROP FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid);

DROP VIEW "public"."savings_book_list";

DROP FUNCTION "public"."void_savings_book"(uuid, text);

CREATE TABLE "private"."savings_instructions" (
  "business_id" uuid NOT NULL,
  "book_id"     uuid NOT NULL,
  "given_on"    date NOT NULL,
  CONSTRAINT "savings_instructions_pkey" PRIMARY KEY (book_id, given_on)
);

ALTER TABLE "private"."savings_instructions"
  ENABLE ROW LEVEL SECURITY;

ALTER TABLE "public"."savings_entries"
  ADD COLUMN "is_closing" boolean NOT NULL DEFAULT false;

ALTER TABLE "public"."savings_entries"
  ADD COLUMN "credited" bigint;

ALTER TABLE "public"."savings_entries"
  ADD COLUMN "mend_id" uuid;

ALTER TABLE "public"."savings_entries"
  ADD COLUMN "is_folded" boolean NOT NULL DEFAULT false;

ALTER TABLE "public"."savings_entries"
  ALTER COLUMN "balance" DROP NOT NULL;

CREATE TYPE "private"."savings_move" AS (
  "day"    date,
  "amount" bigint
);

CREATE TYPE "public"."savings_maturity" AS ENUM (
  'renew_all',
  'renew_principal',
  'stop'
);

ALTER TABLE "private"."savings_instructions"
  ADD COLUMN "on_maturity" public.savings_maturity NOT NULL;

ALTER TABLE "public"."savings_books"
  ADD COLUMN "on_maturity" public.savings_maturity NOT NULL DEFAULT 'renew_all'::public.savings_maturity;

ALTER TABLE "public"."savings_books"
  ADD COLUMN "opening_percent" numeric(5,3);

ALTER TABLE "public"."savings_books"
  ADD COLUMN "waiting_interest" bigint NOT NULL DEFAULT 0;

ALTER TABLE "public"."savings_books"
  ADD COLUMN "stopped_on" date;

ALTER TYPE "public"."savings_ledger_line" ADD ATTRIBUTE "is_adjustment" boolean CASCADE;

ALTER TYPE "public"."savings_ledger_line" ADD ATTRIBUTE "is_correction" boolean CASCADE;

ALTER TYPE "public"."savings_ledger_line" ADD ATTRIBUTE "mend" jsonb CASCADE;

CREATE OR REPLACE FUNCTION private.apply_savings_entry()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  if new.is_folded then
    select business_id, branch_id into new.business_id, new.branch_id from public.savings_books where id = new.book_id;
    return new;
  end if;
  update public.savings_books set balance = balance + private.savings_line_amount(new) where id = new.book_id
  returning balance, business_id, branch_id into new.balance, new.business_id, new.branch_id;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.begin_savings_period (
  p_book public.savings_books,
  p_day  date
)
  RETURNS public.savings_books
  LANGUAGE plpgsql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
begin
  p_book.period_start := p_day;
  p_book.period_end := case
    when p_book.term_percent is null then date_trunc('month', p_day::timestamp) + interval '1 month'
    else p_day + make_interval(months => p_book.term_months)
  end;
  return p_book;
end $function$;

CREATE OR REPLACE FUNCTION private.check_savings_correction (
  p_entry  public.savings_entries,
  p_amount bigint
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_first public.savings_entries := p_entry;
  v_rules public.savings_regulations;
begin
  while v_first.mend_id is not null loop
    select e.* into v_first
    from public.savings_entries r join public.savings_entries e on e.id = r.reverses_id where r.mend_id = v_first.mend_id and r.kind = v_first.kind;
  end loop;
  v_rules := private.savings_rules(p_entry.business_id, v_first.created_at);
  perform private.check_savings_amount(p_amount, case p_entry.kind when 'opening' then v_rules.min_opening when 'deposit' then v_rules.min_top_up end);
  if p_amount = abs((private.savings_move_of(p_entry)).amount) then
    perform private.fail('PT422', 'savings_same_amount', 'amount');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.check_savings_early_allowed (
  p_book public.savings_books,
  p_at   timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if not (p_book.allows_early_withdrawal or (private.savings_rules(p_book.business_id, p_at)).allows_early_withdrawal) then
    perform private.fail('PT409', 'savings_early_not_allowed');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.check_savings_mendable (
  p_book  public.savings_books,
  p_entry public.savings_entries
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if p_entry.id not in (select id from private.standing_savings_entries(p_book.id)) then
    perform private.fail('PT409', 'savings_entry_final');
  end if;
  perform private.check_savings_book_is_free(p_book) where not p_entry.is_closing;
end $function$;

CREATE OR REPLACE FUNCTION private.check_savings_opening (
  p_business_id uuid,
  p_type_id     uuid,
  p_amount      bigint
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  perform private.check_savings_amount(p_amount, (private.savings_rules(p_business_id)).min_opening);
  if not exists (select from public.savings_types where id = p_type_id and business_id = p_business_id and not is_retired) then
    perform private.fail('PT422', 'savings_type_not_offered', 'type_id');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.check_savings_withdrawable (
  p_book   public.savings_books,
  p_amount bigint,
  p_day    date
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if p_day < p_book.withdrawable_on then
    perform private.fail('PT409', 'savings_too_soon');
  end if;
  perform private.check_savings_early_allowed(p_book, 'infinity') where private.is_savings_early(p_book, p_amount, p_day);
end $function$;

CREATE OR REPLACE FUNCTION private.close_savings_book (
  p_book_id uuid,
  p_key     uuid,
  p_quoted  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.close');
  v_claim record := private.claim_key('close_savings_book', p_key, jsonb_build_array(p_book_id));
begin
  if v_claim.is_new then
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, null, private.savings_day_of(v_book));
    if private.savings_caller_holds(v_book.business_id, 'savings.transactions.withdraw') then
      perform private.pay_out_savings(v_book, null, p_quoted, v_claim.id);
    else
      update public.savings_books set request = 'close', requested_at = private.now() where id = p_book_id;
    end if;
  end if;
  return (select id from public.savings_entries where id = v_claim.id);
end $function$;

CREATE OR REPLACE FUNCTION private.correct_savings_entry (
  p_entry_id uuid,
  p_amount   bigint,
  p_reason   text,
  p_key      uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book_of(p_entry_id, 'savings.transactions.correct');
  v_claim record := private.claim_key('correct_savings_entry', p_key, jsonb_build_array(p_entry_id, p_amount, p_reason));
begin
  if v_claim.is_new then
    -- Without an amount it would be a reversal, which is another permission.
    perform private.check_savings_amount(p_amount);
    perform private.mend_savings_entry(v_book, p_entry_id, p_amount, p_reason, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.credit_savings_book (
  p_book_id uuid
)
  RETURNS public.savings_books
  LANGUAGE plpgsql
  SET search_path TO ''
  SET plan_cache_mode TO 'force_generic_plan'
  AS $function$
declare
  v_book public.savings_books := (select b from public.savings_books b where id = p_book_id);
  v_today date := private.savings_today(v_book.business_id);
  v_working jsonb;
  v_interest bigint;
begin
  while v_book.status = 'open' and v_book.period_end <= v_today loop
    v_working := private.savings_period_working(v_book, private.savings_moves(v_book));
    v_interest := private.savings_interest(v_working);
    insert into public.savings_entries (book_id, kind, amount, booked_on, value_on, period_start, working)
    select v_book.id, 'interest', v_interest, v_book.period_end, v_book.period_end, v_book.period_start, v_working where v_interest > 0;
    v_book := private.next_savings_period(v_book, v_interest);
    perform private.save_savings_period(v_book);
  end loop;
  return v_book;
end $function$;

CREATE OR REPLACE FUNCTION private.deposit_savings (
  p_book_id uuid,
  p_amount  bigint,
  p_key     uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.transactions.deposit');
  v_claim record := private.claim_key('deposit_savings', p_key, jsonb_build_array(p_book_id, p_amount));
  v_day date := private.savings_day_of(v_book);
begin
  if v_claim.is_new then
    perform private.check_savings_book_is_free(v_book);
    if v_book.stopped_on is not null then
      perform private.fail('PT409', 'savings_book_stopped');
    end if;
    if v_book.term_months > 0 and not private.is_savings_maturity(v_book, v_day) then
      perform private.fail('PT409', 'savings_not_at_maturity');
    end if;
    perform private.check_savings_amount(p_amount, (private.savings_rules(v_book.business_id)).min_top_up);

    insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, teller_id)
    values (v_claim.id, p_book_id, 'deposit', p_amount, v_day, v_day, private.caller());
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.describe_savings_mend (
  p_entries public.savings_entries[],
  p_balance bigint
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select jsonb_build_object('balance', p_balance, 'entries', jsonb_agg(jsonb_build_object(
    'id', id, 'kind', kind, 'amount', amount, 'is_reversal', reverses_id is not null, 'is_adjustment', credited is not null,
    'working', working, 'credited', credited
  ) order by reverses_id is null, credited is not null, ordinality))
  from unnest(p_entries) with ordinality;
$function$;

CREATE OR REPLACE FUNCTION private.fund_savings_book (
  p_book     public.savings_books,
  p_entry_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_today date := private.savings_today(p_book.business_id);
  v_rules public.savings_regulations := private.savings_rules(p_book.business_id);
begin
  p_book.term_percent := case when p_book.term_months > 0 then private.savings_rate_on(p_book.type_id, v_today) end;
  p_book.allows_early_withdrawal := v_rules.allows_early_withdrawal;
  perform private.save_savings_period(private.begin_savings_period(p_book, v_today));
  update public.savings_books
  set status = 'open', request = null, requested_at = null, opened_on = v_today, opening_percent = term_percent,
    withdrawable_on = v_today + v_rules.days_before_withdrawal
  where id = p_book.id;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, teller_id)
  values (p_entry_id, p_book.id, 'opening', p_book.opening_amount, v_today, v_today, private.caller());
end $function$;

CREATE OR REPLACE FUNCTION private.instruct_savings_book (
  p_book        public.savings_books,
  p_on_maturity public.savings_maturity
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.savings_books set on_maturity = p_on_maturity where id = p_book.id;
  insert into private.savings_instructions (business_id, book_id, given_on, on_maturity)
  values (p_book.business_id, p_book.id, private.savings_day_of(p_book), p_on_maturity)
  on conflict (book_id, given_on) do update set on_maturity = excluded.on_maturity;
end $function$;

CREATE OR REPLACE FUNCTION private.is_savings_maturity (
  p_book public.savings_books,
  p_day  date
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN (((p_book).term_percent IS NOT NULL) AND (p_day = (p_book).period_start) AND (p_day > (p_book).opened_on));

CREATE OR REPLACE FUNCTION private.is_savings_early (
  p_book   public.savings_books,
  p_amount bigint,
  p_day    date
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN (((p_book).term_percent IS NOT NULL) AND (NOT private.is_savings_maturity(p_book, p_day)) AND (COALESCE(p_amount, (p_book).balance) > (p_book).waiting_interest));

CREATE OR REPLACE FUNCTION private.mend_savings_entry (
  p_book     public.savings_books,
  p_entry_id uuid,
  p_amount   bigint,
  p_reason   text,
  p_id       uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_entry public.savings_entries := (select e from public.savings_entries e where id = p_entry_id);
  v_reason text := private.savings_reason(p_reason);
  v_plan record := private.plan_savings_mend(p_book, v_entry, p_amount, p_id);
  v_book public.savings_books := v_plan.book;
begin
  update public.savings_books set status = 'open', closed_on = null where id = p_book.id and status = 'closed';
  perform private.post_savings_mend(p_book, v_plan.entries, p_id, v_reason);
  perform private.save_savings_period(v_book);
  update public.savings_books set opening_amount = p_amount where id = p_book.id and v_entry.kind = 'opening';
  update public.savings_books set status = 'closed', closed_on = v_book.closed_on where id = p_book.id and v_book.closed_on is not null;
end $function$;

CREATE OR REPLACE FUNCTION private.next_savings_period (
  p_book     public.savings_books,
  p_interest bigint
)
  RETURNS public.savings_books
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_day date := p_book.period_end;
  v_eve timestamptz;
  v_instruction public.savings_maturity;
begin
  p_book.balance := p_book.balance + p_interest;
  if p_book.term_percent is not null then
    v_eve := (select timezone(time_zone, v_day - interval '1 microsecond') from public.businesses where id = p_book.business_id);
    v_instruction := private.savings_instruction_for(p_book.id, v_day);
    p_book.waiting_interest := case v_instruction when 'renew_principal' then p_book.waiting_interest + p_interest else 0 end;
    p_book.stopped_on := case v_instruction when 'stop' then v_day end;
    p_book.term_percent := case when v_instruction <> 'stop' then private.savings_rate_on(p_book.type_id, v_day, v_eve) end;
    p_book.allows_early_withdrawal := coalesce(
      (private.savings_rules(p_book.business_id, v_eve)).allows_early_withdrawal, p_book.allows_early_withdrawal
    );
  end if;
  return private.begin_savings_period(p_book, v_day);
end $function$;

CREATE OR REPLACE FUNCTION private.open_savings_book (
  p_depositor_id uuid,
  p_type_id      uuid,
  p_branch_id    uuid,
  p_amount       bigint,
  p_key          uuid,
  p_note         text,
  p_on_maturity  public.savings_maturity
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := (select business_id from public.savings_depositors where id = p_depositor_id);
  v_claim record;
  v_book public.savings_books;
begin
  perform private.require(v_business_id, 'savings.books.open');
  perform private.lock_savings(v_business_id);
  v_claim := private.claim_key('open_savings_book', p_key, jsonb_build_array(p_depositor_id, p_type_id, p_branch_id, p_amount, p_note, p_on_maturity));
  if not v_claim.is_new then
    return v_claim.id;
  end if;

  perform private.check_savings_opening(v_business_id, p_type_id, p_amount);
  perform private.require_branch(v_business_id, p_branch_id);
  insert into public.savings_books (id, business_id, number, branch_id, depositor_id, type_id, term_months, note, opening_amount, request, requested_at)
  select v_claim.id, v_business_id, (select coalesce(max(number), 0) + 1 from public.savings_books where business_id = v_business_id),
    p_branch_id, p_depositor_id, id, term_months, p_note, p_amount, 'open', private.now()
  from public.savings_types where id = p_type_id
  returning * into v_book;
  -- The type was deleted since the check.
  if not found then
    perform private.fail('PT422', 'savings_type_not_offered', 'type_id');
  end if;
  perform private.instruct_savings_book(v_book, p_on_maturity) where v_book.term_months > 0 and p_on_maturity <> 'renew_all';

  if private.savings_caller_holds(v_business_id, 'savings.transactions.deposit') then
    perform private.fund_savings_book(v_book, gen_random_uuid());
  end if;
  return v_book.id;
end $function$;

CREATE OR REPLACE FUNCTION private.pay_out_savings (
  p_book     public.savings_books,
  p_amount   bigint,
  p_quoted   bigint,
  p_entry_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_day date := private.savings_day_of(p_book);
  v_payout public.savings_payout := private.reckon_savings_payout(p_book, p_amount, v_day, private.savings_moves(p_book));
begin
  if p_quoted <> v_payout.total then
    perform private.fail('PT409', 'savings_quote_changed');
  end if;
  insert into public.savings_entries (id, book_id, kind, amount, booked_on, value_on, working, interest_id, is_closing, teller_id)
  select id, p_book.id, kind, amount, v_day, value_on, working, interest_id, is_closing is true, private.caller()
  from unnest(private.plan_savings_payout(v_payout, v_day, p_entry_id)) with ordinality order by ordinality;

  update public.savings_books set waiting_interest = greatest(waiting_interest - v_payout.principal, 0) where id = p_book.id and waiting_interest > 0;
  update public.savings_books set status = 'closed', closed_on = v_day, request = null, requested_at = null where id = p_book.id and v_payout.closes;
end $function$;

CREATE OR REPLACE FUNCTION private.plan_savings_adjustment (
  p_book     public.savings_books,
  p_entries  public.savings_entries[],
  p_balance  bigint,
  p_due      bigint,
  p_working  jsonb,
  p_value_on date
)
  RETURNS public.savings_entries[]
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_entry public.savings_entries;
begin
  v_entry.id := gen_random_uuid();
  v_entry.kind := 'interest';
  v_entry.amount := p_balance - p_book.balance - (select sum(amount) from unnest(p_entries));
  v_entry.value_on := p_value_on;
  v_entry.working := p_working;
  v_entry.credited := p_due - v_entry.amount;
  return case when v_entry.amount = 0 then p_entries else p_entries || v_entry end;
end $function$;

CREATE OR REPLACE FUNCTION private.plan_savings_mend (
  p_book   public.savings_books,
  p_entry  public.savings_entries,
  p_amount bigint,
  p_id     uuid,
  OUT      book public.savings_books,
  OUT      entries public.savings_entries[]
)
  RETURNS record
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_day date := p_entry.value_on;
  v_moves private.savings_move[] := array(select private.savings_move_of(e) from private.standing_savings_entries(p_book.id) e where id <> p_entry.id);
  v_right public.savings_entries;
  v_payout public.savings_payout;
  v_replay record;
begin
  if p_amount is null and p_entry.kind = 'opening' then
    perform private.fail('PT409', 'savings_void_instead');
  end if;
  perform private.check_savings_mendable(p_book, p_entry);
  perform private.check_savings_correction(p_entry, p_amount) where p_amount is not null;
  entries := private.plan_savings_reversal(p_entry, case when p_amount is null then p_id else gen_random_uuid() end);

  if p_amount is not null and p_entry.kind = 'withdrawal' then
    v_replay := private.replay_savings_book(p_book, v_moves, v_day, v_day);
    v_payout := private.reckon_savings_payout(v_replay.book, p_amount, v_day, array(select m from unnest(v_moves) m where day <= v_day));
    -- Collecting interest that waited is always allowed, so a correction of it must not be a way into a locked term.
    perform private.check_savings_early_allowed(v_replay.book, p_entry.created_at)
    where v_payout.is_early and not private.is_savings_early(v_replay.book, -(private.savings_move_of(p_entry)).amount, v_day);
    entries := entries || private.plan_savings_payout(v_payout, v_day, p_id);
    v_moves := v_moves || (v_day, -p_amount)::private.savings_move;
  elsif p_amount is not null then
    v_right.id := p_id;
    v_right.kind := p_entry.kind;
    v_right.amount := p_amount;
    v_right.value_on := v_day;
    entries := entries || v_right;
    v_moves := v_moves || (v_day, p_amount)::private.savings_move;
  end if;

  if v_payout.closes and exists (select from unnest(v_moves) where day > v_day) then
    perform private.fail('PT409', 'savings_would_close');
  end if;
  v_replay := private.replay_savings_book(p_book, v_moves, case when v_payout.closes then v_day else private.savings_day_of(p_book) end, v_day);
  book := v_replay.book;
  if book.balance = 0 and v_payout.closes is not true then
    perform private.fail('PT409', 'savings_would_empty');
  end if;

  book.closed_on := case when v_payout.closes then v_day end;
  entries := private.plan_savings_adjustment(p_book, entries, book.balance, v_replay.interest, v_replay.working, book.period_start);
end $function$;

CREATE OR REPLACE FUNCTION private.plan_savings_payout (
  p_payout   public.savings_payout,
  p_day      date,
  p_entry_id uuid
)
  RETURNS public.savings_entries[]
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_interest public.savings_entries;
  v_cash public.savings_entries;
begin
  v_cash.id := p_entry_id;
  v_cash.kind := 'withdrawal';
  v_cash.amount := -p_payout.total;
  v_cash.value_on := p_day;
  v_cash.is_closing := p_payout.closes;
  if p_payout.interest = 0 then
    return array[v_cash];
  end if;

  v_interest.id := gen_random_uuid();
  v_interest.kind := 'interest';
  v_interest.amount := p_payout.interest;
  v_interest.value_on := p_day;
  v_interest.working := p_payout.working;
  v_cash.interest_id := v_interest.id;
  return array[v_interest, v_cash];
end $function$;

CREATE OR REPLACE FUNCTION private.plan_savings_reversal (
  p_entry public.savings_entries,
  p_id    uuid
)
  RETURNS public.savings_entries[]
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_reversal public.savings_entries;
begin
  v_reversal.id := p_id;
  v_reversal.kind := p_entry.kind;
  v_reversal.amount := -p_entry.amount;
  v_reversal.value_on := p_entry.value_on;
  v_reversal.reverses_id := p_entry.id;
  v_reversal.is_closing := p_entry.is_closing;
  return array[v_reversal] || (select private.plan_savings_reversal(e, gen_random_uuid()) from public.savings_entries e where id = p_entry.interest_id);
end $function$;

CREATE OR REPLACE FUNCTION private.post_savings_mend (
  p_book    public.savings_books,
  p_entries public.savings_entries[],
  p_id      uuid,
  p_reason  text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_day date := private.savings_day_of(p_book);
  v_entry record;
  v_folds boolean := exists (
    select p_book.balance + sum(amount) over (order by ordinality) from unnest(trim_array(p_entries, 1)) with ordinality
    except select balance from public.savings_entries where book_id = p_book.id
  );
begin
  for v_entry in select * from unnest(p_entries) with ordinality order by v_folds and id = p_id, ordinality loop
    insert into public.savings_entries (
      id, book_id, kind, amount, booked_on, value_on, working, credited, interest_id, reverses_id, is_closing,
      mend_id, is_folded, reason, teller_id
    ) values (
      v_entry.id, p_book.id, v_entry.kind, v_entry.amount, v_day, v_entry.value_on, v_entry.working, v_entry.credited,
      v_entry.interest_id, v_entry.reverses_id, v_entry.is_closing is true, p_id, v_folds and v_entry.id <> p_id, p_reason, private.caller()
    );
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.quote_savings_mend (
  p_entry_id uuid,
  p_amount   bigint
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book_of(
    p_entry_id, case when p_amount is null then 'savings.transactions.reverse' else 'savings.transactions.correct' end
  );
  v_plan record;
begin
  perform private.require(v_book.business_id, 'savings.transactions.read');
  v_plan := private.plan_savings_mend(v_book, (select e from public.savings_entries e where id = p_entry_id), p_amount, gen_random_uuid());
  return private.describe_savings_mend(v_plan.entries, (v_plan.book).balance);
end $function$;

CREATE OR REPLACE FUNCTION private.quote_savings_payout (
  p_book_id uuid,
  p_amount  bigint
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
  v_book public.savings_books := private.require_savings_book(p_book_id, case
    when p_amount is null and private.savings_caller_holds(v_business_id, 'savings.books.close') then 'savings.books.close'
    else 'savings.transactions.withdraw'
  end);
  v_day date := private.savings_day_of(v_book);
  v_payout public.savings_payout;
begin
  if v_book.request is distinct from 'close' then
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, p_amount, v_day);
  end if;
  v_payout := private.reckon_savings_payout(v_book, p_amount, v_day, private.savings_moves(v_book));
  -- The working shows each day's balance, which is the ledger by another name.
  if not private.savings_caller_holds(v_business_id, 'savings.transactions.read') then
    v_payout.working := '[]';
  end if;
  return to_jsonb(v_payout);
end $function$;

CREATE OR REPLACE FUNCTION private.quote_savings_void (
  p_book_id uuid
)
  RETURNS bigint
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid := (select business_id from public.savings_books where id = p_book_id);
begin
  perform private.require_savings_book(p_book_id, case
    when private.savings_caller_holds(v_business_id, 'savings.books.delete') then 'savings.books.delete' else 'savings.transactions.reverse'
  end);
  return private.savings_void_cash(p_book_id);
end $function$;

CREATE OR REPLACE FUNCTION private.reckon_savings_payout (
  p_book   public.savings_books,
  p_amount bigint,
  p_day    date,
  p_moves  private.savings_move[]
)
  RETURNS public.savings_payout
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_payout public.savings_payout;
begin
  perform private.check_savings_amount(p_amount) where p_amount is not null;
  if p_amount > p_book.balance then
    perform private.fail('PT409', 'savings_overdrawn', 'amount');
  end if;

  v_payout.principal := coalesce(p_amount, p_book.balance);
  v_payout.closes := v_payout.principal = p_book.balance;
  v_payout.is_early := private.is_savings_early(p_book, p_amount, p_day);
  v_payout.working := case
    when v_payout.is_early then private.savings_demand_working(p_book, p_day, v_payout.principal - p_book.waiting_interest, '{}')
    when p_book.term_percent is null and v_payout.closes then private.savings_demand_working(p_book, p_day, p_book.balance, p_moves)
    else '[]'
  end;
  v_payout.interest := private.savings_interest(v_payout.working);
  v_payout.total := v_payout.principal + v_payout.interest;
  return v_payout;
end $function$;

CREATE OR REPLACE FUNCTION private.replay_savings_book (
  p_book  public.savings_books,
  p_moves private.savings_move[],
  p_until date,
  p_since date,
  OUT     book public.savings_books,
  OUT     interest bigint,
  OUT     working jsonb
)
  RETURNS record
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_day record;
  v_moves private.savings_move[] := '{}';
  v_lines jsonb;
begin
  interest := 0;
  working := '[]';
  book := p_book;
  book.balance := 0;
  book.waiting_interest := 0;
  book.stopped_on := null;
  book.term_percent := book.opening_percent;
  book := private.begin_savings_period(book, book.opened_on);

  for v_day in
    select day, sum(amount)::bigint as net, -sum(least(amount, 0))::bigint as taken
    from unnest(p_moves || (p_until, 0)::private.savings_move) where day <= p_until group by day order by day
  loop
    while book.period_end <= v_day.day loop
      v_lines := private.savings_period_working(book, v_moves);
      if book.period_end > p_since then
        interest := interest + private.savings_interest(v_lines);
        working := working || v_lines;
      end if;
      book := private.next_savings_period(book, private.savings_interest(v_lines));
      v_moves := '{}';
    end loop;

    book.balance := book.balance + v_day.net;
    book.waiting_interest := greatest(book.waiting_interest - v_day.taken, 0);
    v_moves := v_moves || (v_day.day, v_day.net)::private.savings_move;
    if book.balance < 0 then
      perform private.fail('PT409', 'savings_overdrawn');
    end if;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.require_savings_book_of (
  p_entry_id   uuid,
  p_permission text
)
  RETURNS public.savings_books
  LANGUAGE sql
  SET search_path TO ''
RETURN private.require_savings_book((SELECT savings_entries.book_id FROM public.savings_entries WHERE (savings_entries.id = require_savings_book_of.p_entry_id)), p_permission);

CREATE OR REPLACE FUNCTION private.reverse_savings_entry (
  p_entry_id uuid,
  p_reason   text,
  p_key      uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book_of(p_entry_id, 'savings.transactions.reverse');
  v_claim record := private.claim_key('reverse_savings_entry', p_key, jsonb_build_array(p_entry_id, p_reason));
begin
  if v_claim.is_new then
    perform private.mend_savings_entry(v_book, p_entry_id, null, p_reason, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.save_savings_period (
  p_book public.savings_books
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.savings_books
  set period_start = p_book.period_start, period_end = p_book.period_end, term_percent = p_book.term_percent,
    allows_early_withdrawal = p_book.allows_early_withdrawal, waiting_interest = p_book.waiting_interest, stopped_on = p_book.stopped_on
  where id = p_book.id;
end $function$;

CREATE OR REPLACE FUNCTION private.savings_coming_rates (
  p_type_id uuid,
  p_today   date
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select coalesce(jsonb_agg(jsonb_build_object('effective_on', day, 'percent', private.savings_rate_on(p_type_id, day)) order by day), '[]')
  from (select distinct effective_on from public.savings_rates where type_id = p_type_id and effective_on > p_today) change (day)
  where private.savings_rate_on(p_type_id, day) <> private.savings_rate_on(p_type_id, day - 1);
$function$;

CREATE OR REPLACE FUNCTION private.savings_dashboard (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_today date := private.savings_today(p_business_id);
begin
  perform private.require_savings_reader(p_business_id, 'savings.dashboard.read');
  return jsonb_build_object(
    'queued', (select count(*) from public.savings_books where business_id = p_business_id and request is not null),
    'types', (
      select coalesce(jsonb_agg(total order by term_months), '[]')
      from (
        select t.id, t.term_months, t.name, count(*) as books, sum(b.balance) as balance
        from public.savings_books b join public.savings_types t on t.id = b.type_id
        where b.business_id = p_business_id and b.status = 'open' group by t.id
      ) total
    ),
    'today', (
      select jsonb_build_object(
        'cash_in', coalesce(sum(amount) filter (where kind in ('opening', 'deposit')), 0),
        'cash_out', coalesce(-sum(amount) filter (where kind = 'withdrawal'), 0)
      )
      from public.savings_entries where business_id = p_business_id and booked_on = v_today
    ),
    -- One that matures today has renewed or stopped already, and is listed for today all the same.
    'maturing', (
      select coalesce(jsonb_agg(soon order by matures_on, number), '[]')
      from (
        select b.id, b.number, d.name as depositor_name, b.balance, b.on_maturity, matures_on
        from public.savings_books b join public.savings_depositors d on d.id = b.depositor_id,
          lateral (select case
            when private.is_savings_maturity(b, v_today) or b.stopped_on = v_today then v_today when b.stopped_on is null then b.period_end
          end) due (matures_on)
        where b.business_id = p_business_id and b.status = 'open' and b.term_months > 0 and matures_on <= v_today + 14
        order by matures_on, b.number limit 10
      ) soon
    ),
    'latest', (
      select coalesce(jsonb_agg(to_jsonb(recent) - 'position' order by booked_on desc, position desc), '[]')
      from (
        select e.id, e.position, e.book_id, b.number as book_number, d.name as depositor_name, e.kind, e.booked_on,
          private.savings_line_amount(e) as amount, e.reverses_id is not null as is_reversal,
          (e.mend_id = e.id and e.reverses_id is null) is true as is_correction, e.credited is not null as is_adjustment
        from public.savings_entries e join public.savings_books b on b.id = e.book_id join public.savings_depositors d on d.id = b.depositor_id
        where e.business_id = p_business_id and not e.is_folded order by e.booked_on desc, e.position desc limit 10
      ) recent
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_day_of (
  p_book public.savings_books
)
  RETURNS date
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN GREATEST(private.savings_today((p_book).business_id), (p_book).period_start, (SELECT max(savings_entries.booked_on) AS max FROM public.savings_entries
  WHERE (savings_entries.book_id = (savings_day_of.p_book).id)));

CREATE OR REPLACE FUNCTION private.savings_demand_working (
  p_book    public.savings_books,
  p_until   date,
  p_balance bigint,
  p_moves   private.savings_move[]
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_type_id uuid := (select id from public.savings_types where business_id = p_book.business_id and term_months = 0);
begin
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'from', day, 'to', next_day, 'days', next_day - day, 'percent', private.savings_rate_on(v_type_id, day),
      -- Back from the last balance, so that the length of the book's past does not matter.
      'balance', p_balance - (select coalesce(sum(amount), 0) from unnest(p_moves) m where m.day > line.day)
    ) order by day), '[]')
    from (
      select day, lead(day, 1, p_until) over (order by day) as next_day
      from (
        select p_book.period_start
        union select effective_on from public.savings_rates where type_id = v_type_id and effective_on > p_book.period_start
        union select day from unnest(p_moves) where day > p_book.period_start group by day having sum(amount) <> 0
      ) edge (day)
      where day < p_until
    ) line
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_instruction_for (
  p_book_id  uuid,
  p_maturity date
)
  RETURNS public.savings_maturity
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return coalesce(
    (select on_maturity from private.savings_instructions where book_id = p_book_id and given_on < p_maturity order by given_on desc limit 1),
    'renew_all'
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_ledger (
  p_business_id uuid,
  p_book_id     uuid,
  p_entry_id    uuid,
  p_from        date,
  p_to          date
)
  RETURNS SETOF public.savings_ledger_line
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  SET plan_cache_mode TO 'force_custom_plan'
  AS $function$
declare
  v_sees_depositors boolean := private.scope_in(p_business_id, 'savings.customers.read') is not null;
  v_line_id uuid := coalesce((select mend_id from public.savings_entries where id = p_entry_id and is_folded), p_entry_id);
begin
  perform private.require_savings_reader(p_business_id, 'savings.transactions.read');
  return query
    select e.id, e.position, e.reference, e.book_id, b.number, case when v_sees_depositors then d.name end,
      e.kind, case when e.mend_id is null then e.amount else private.savings_line_amount(e) end, e.balance,
      i.amount, coalesce(e.working, i.working), e.booked_on, e.value_on, e.reason, p.full_name,
      e.reverses_id is not null, exists (select from public.savings_entries where reverses_id = e.id), e.created_at,
      e.credited is not null, (e.mend_id = e.id and e.reverses_id is null) is true,
      case when e.mend_id is not null then (
        select private.describe_savings_mend(array_agg(m order by m.position), (array_agg(m.balance order by m.is_folded, m.position desc))[1])
        from public.savings_entries m where m.mend_id = e.mend_id
      ) end
    from public.savings_entries e
    join public.savings_books b on b.id = e.book_id
    join public.savings_depositors d on d.id = b.depositor_id
    left join public.savings_entries i on i.id = e.interest_id
    left join public.profiles p on p.id = e.teller_id
    where e.business_id = p_business_id and not e.is_folded
      and (p_book_id is null or e.book_id = p_book_id) and (v_line_id is null or e.id = v_line_id)
      and (p_from is null or e.booked_on >= p_from) and (p_to is null or e.booked_on <= p_to);
end $function$;

CREATE OR REPLACE FUNCTION private.savings_line_amount (
  p_entry public.savings_entries
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if p_entry.mend_id is distinct from p_entry.id then
    return p_entry.amount;
  end if;
  return p_entry.amount + (select coalesce(sum(amount), 0) from public.savings_entries where mend_id = p_entry.id and is_folded);
end $function$;

CREATE OR REPLACE FUNCTION private.savings_monthly_report (
  p_business_id uuid,
  p_month       date,
  p_type_id     uuid
)
  RETURNS TABLE (
    day    date,
    opened bigint,
    closed bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_first timestamp := date_trunc('month', p_month::timestamp);
begin
  perform private.require(p_business_id, 'savings.reports.read');
  if isfinite(p_month) is not true then
    perform private.fail('PT422', 'invalid_period', 'month');
  end if;
  return query
    select d::date,
      coalesce(sum(sign(e.amount)) filter (where e.kind = 'opening'), 0)::bigint, coalesce(-sum(sign(e.amount)) filter (where e.is_closing), 0)::bigint
    from generate_series(v_first, v_first + interval '1 month -1 day', interval '1 day') d
    left join (public.savings_entries e join public.savings_books b on b.id = e.book_id)
      on e.business_id = p_business_id and e.booked_on = d::date and e.booked_on >= v_first::date and e.booked_on < (v_first + interval '1 month')::date
        and (e.kind = 'opening' or e.is_closing) and (p_type_id is null or b.type_id = p_type_id)
    group by d order by d;
end $function$;

CREATE OR REPLACE FUNCTION private.savings_move_of (
  p_entry public.savings_entries
)
  RETURNS private.savings_move
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN ROW((p_entry).value_on, ((p_entry).amount + COALESCE((SELECT savings_entries.amount FROM public.savings_entries
  WHERE (savings_entries.id = (savings_move_of.p_entry).interest_id)), (0)::bigint)))::private.savings_move;

CREATE OR REPLACE FUNCTION private.savings_moves (
  p_book public.savings_books
)
  RETURNS private.savings_move[]
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return array(
    select (value_on, amount)::private.savings_move from public.savings_entries where book_id = p_book.id and value_on > p_book.period_start
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_offer (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_today date := private.savings_today(p_business_id);
  v_rules public.savings_regulations := private.savings_rules(p_business_id);
  v_sees_rates boolean := private.savings_caller_holds(p_business_id, 'savings.regulations.read');
begin
  perform private.require(p_business_id, 'savings.types.read');
  return jsonb_build_object(
    'today', v_today, 'min_opening', v_rules.min_opening, 'min_top_up', v_rules.min_top_up,
    'types', (
      select jsonb_agg(to_jsonb(t) - 'business_id' || jsonb_build_object(
        'percent', private.savings_rate_on(id, v_today),
        'coming_rates', case when v_sees_rates then private.savings_coming_rates(id, v_today) else '[]' end
      ) order by term_months, name nulls first)
      from public.savings_types t where business_id = p_business_id
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_period_working (
  p_book  public.savings_books,
  p_moves private.savings_move[]
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return case
    when p_book.term_percent is null then private.savings_demand_working(p_book, p_book.period_end, p_book.balance, p_moves)
    else jsonb_build_array(jsonb_build_object(
      'from', p_book.period_start, 'to', p_book.period_end, 'days', p_book.period_end - p_book.period_start,
      'percent', p_book.term_percent, 'balance', p_book.balance - p_book.waiting_interest
    ))
  end;
end $function$;

CREATE OR REPLACE FUNCTION private.savings_rate_on (
  p_type_id  uuid,
  p_day      date,
  p_known_at timestamp with time zone DEFAULT 'infinity'::timestamp WITH time zone
)
  RETURNS numeric
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return coalesce(
    (
      select percent from public.savings_rates where type_id = p_type_id and effective_on <= p_day and created_at <= p_known_at
      order by effective_on desc, position desc limit 1
    ),
    -- Before the first book, a change of time zone can put today before the first rate.
    (select percent from public.savings_rates where type_id = p_type_id order by position limit 1)
  );
end $function$;

CREATE OR REPLACE FUNCTION private.savings_void_cash (
  p_book_id uuid
)
  RETURNS bigint
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_cash bigint := (select coalesce(sum(amount), 0) from private.standing_savings_entries(p_book_id));
begin
  if v_cash < 0 then
    perform private.fail('PT409', 'savings_interest_paid_out');
  end if;
  return v_cash;
end $function$;

CREATE OR REPLACE FUNCTION private.serve_savings_request (
  p_book_id uuid,
  p_request public.savings_request,
  p_key     uuid,
  p_quoted  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, case p_request
    when 'open' then 'savings.transactions.deposit' when 'close' then 'savings.transactions.withdraw' else 'savings.transactions.reverse'
  end);
  v_claim record := private.claim_key('serve_savings_request', p_key, jsonb_build_array(p_book_id, p_request));
begin
  if v_claim.is_new then
    if (v_book.request = p_request) is not true then
      perform private.fail('PT409', 'savings_not_in_queue');
    end if;
    case p_request
      when 'open' then
        perform private.check_savings_opening(v_book.business_id, v_book.type_id, v_book.opening_amount);
        perform private.fund_savings_book(v_book, v_claim.id);
      when 'close' then perform private.pay_out_savings(v_book, null, p_quoted, v_claim.id);
      when 'void' then perform private.undo_savings_book(v_book, v_book.void_reason, p_quoted, v_claim.id);
    end case;
  end if;
  return (select id from public.savings_entries where id = v_claim.id);
end $function$;

CREATE OR REPLACE FUNCTION private.set_savings_maturity (
  p_book_id     uuid,
  p_on_maturity public.savings_maturity
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.update');
begin
  if v_book.status not in ('unfunded', 'open') then
    perform private.fail('PT409', 'savings_book_not_open');
  end if;
  if v_book.term_months = 0 or v_book.stopped_on is not null then
    perform private.fail('PT409', 'savings_no_maturity');
  end if;
  perform private.instruct_savings_book(v_book, p_on_maturity);
end $function$;

CREATE OR REPLACE FUNCTION private.set_savings_regulations (
  p_business_id             uuid,
  p_min_opening             bigint,
  p_min_top_up              bigint,
  p_days_before_withdrawal  integer,
  p_allows_early_withdrawal boolean
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_savings_regulator(p_business_id);
  insert into public.savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal, actor_id)
  select p_business_id, p_min_opening, p_min_top_up, p_days_before_withdrawal, p_allows_early_withdrawal, private.caller()
  from private.savings_rules(p_business_id) r
  where (r.min_opening, r.min_top_up, r.days_before_withdrawal, r.allows_early_withdrawal)
    is distinct from (p_min_opening, p_min_top_up, p_days_before_withdrawal, p_allows_early_withdrawal);

  -- A shorter wait helps every book that is still waiting.
  update public.savings_books set withdrawable_on = opened_on + p_days_before_withdrawal
  where business_id = p_business_id and withdrawable_on > greatest(opened_on + p_days_before_withdrawal, private.savings_today(p_business_id));
end $function$;

CREATE OR REPLACE FUNCTION private.standing_savings_entries (
  p_book_id uuid
)
  RETURNS SETOF public.savings_entries
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select * from public.savings_entries e
  where book_id = p_book_id and kind <> 'interest' and reverses_id is null
    and not exists (select from public.savings_entries where reverses_id = e.id);
$function$;

CREATE OR REPLACE FUNCTION private.undo_savings_book (
  p_book   public.savings_books,
  p_reason text,
  p_quoted bigint,
  p_id     uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_cash bigint := private.savings_void_cash(p_book.id);
  v_entry public.savings_entries;
  v_entries public.savings_entries[];
begin
  if p_quoted <> v_cash then
    perform private.fail('PT409', 'savings_quote_changed');
  end if;
  for v_entry in select * from private.standing_savings_entries(p_book.id) order by position desc loop
    v_entries := v_entries || private.plan_savings_reversal(v_entry, case v_entry.kind when 'opening' then p_id else gen_random_uuid() end);
  end loop;
  if v_entries is not null then
    perform private.post_savings_mend(p_book, private.plan_savings_adjustment(p_book, v_entries, 0, 0, '[]', p_book.period_start), p_id, p_reason);
  end if;
  update public.savings_books set status = 'void', void_reason = p_reason, waiting_interest = 0, request = null, requested_at = null where id = p_book.id;
end $function$;

CREATE OR REPLACE FUNCTION private.void_savings_book (
  p_book_id uuid,
  p_reason  text,
  p_quoted  bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.delete');
  v_reason text := private.savings_reason(p_reason);
begin
  if v_book.status = 'void' or v_book.request = 'void' then
    return;
  end if;
  perform private.check_savings_book_is_free(v_book) where v_book.status <> 'unfunded';

  if v_book.status = 'unfunded' or private.savings_caller_holds(v_book.business_id, 'savings.transactions.reverse') then
    perform private.undo_savings_book(v_book, v_reason, p_quoted, gen_random_uuid());
  else
    -- What no teller could serve does not enter the queue.
    perform private.savings_void_cash(p_book_id);
    update public.savings_books set request = 'void', requested_at = private.now(), void_reason = v_reason where id = p_book_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.withdraw_savings (
  p_book_id uuid,
  p_amount  bigint,
  p_key     uuid,
  p_quoted  bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.transactions.withdraw');
  v_claim record := private.claim_key('withdraw_savings', p_key, jsonb_build_array(p_book_id, p_amount));
begin
  if v_claim.is_new then
    perform private.check_savings_amount(p_amount);
    perform private.check_savings_book_is_free(v_book);
    perform private.check_savings_withdrawable(v_book, p_amount, private.savings_day_of(v_book));
    perform private.pay_out_savings(v_book, p_amount, p_quoted, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION public.open_savings_book (
  depositor_id    uuid,
  type_id         uuid,
  branch_id       uuid,
  amount          bigint,
  idempotency_key uuid,
  note            text                    DEFAULT NULL::text,
  on_maturity     public.savings_maturity DEFAULT 'renew_all'::public.savings_maturity
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.open_savings_book($1, $2, $3, $4, $5, $6, $7)$function$;

REVOKE ALL ON FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.quote_savings_mend (
  entry_id uuid,
  amount   bigint DEFAULT NULL::bigint
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.quote_savings_mend($1, $2)$function$;

REVOKE ALL ON FUNCTION "public"."quote_savings_mend"(uuid, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.quote_savings_void (
  book_id uuid
)
  RETURNS bigint
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.quote_savings_void($1)$function$;

REVOKE ALL ON FUNCTION "public"."quote_savings_void"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_savings_maturity (
  book_id     uuid,
  on_maturity public.savings_maturity
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.set_savings_maturity($1, $2)$function$;

REVOKE ALL ON FUNCTION "public"."set_savings_maturity"(uuid, public.savings_maturity) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.void_savings_book (
  book_id uuid,
  reason  text,
  quoted  bigint DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.void_savings_book($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."void_savings_book"(uuid, text, bigint) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "private"."savings_instructions"
  ADD CONSTRAINT "savings_instructions_business_id_book_id_fkey" FOREIGN KEY (business_id, book_id) REFERENCES public.savings_books(business_id, id) ON DELETE CASCADE;

ALTER TABLE "private"."savings_instructions"
  ADD CONSTRAINT "savings_instructions_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "public"."savings_books"
  ADD CONSTRAINT "savings_books_waiting_interest_check" CHECK ((waiting_interest >= 0));

ALTER TABLE "public"."savings_entries"
  ADD CONSTRAINT "savings_entries_amount_check" CHECK (((amount <> 0) AND
CASE
    WHEN (credited IS NULL) THEN ((amount < 0) = ((kind = 'withdrawal'::public.savings_entry_kind) = (reverses_id IS NULL)))
    ELSE (kind = 'interest'::public.savings_entry_kind)
END));

ALTER TABLE "public"."savings_entries"
  ADD CONSTRAINT "savings_entries_business_id_mend_id_fkey" FOREIGN KEY (business_id, mend_id) REFERENCES public.savings_entries(business_id, id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "public"."savings_entries"
  ADD CONSTRAINT "savings_entries_folded_check" CHECK (((is_folded = (balance IS NULL)) AND ((NOT is_folded) OR ((mend_id <> id) IS TRUE))));

CREATE VIEW "public"."savings_book_list" WITH (security_invoker=true) AS  SELECT b.id,
    b.business_id,
    b.number,
    b.status,
    b.request,
    b.requested_at,
    b.void_reason,
    b.note,
    b.opening_amount,
    b.balance,
    b.opened_on,
    b.closed_on,
    b.period_start,
    b.period_end,
    b.term_months,
    b.term_percent,
    b.withdrawable_on,
    b.type_id,
    t.name AS type_name,
    b.branch_id,
    r.name AS branch_name,
    b.depositor_id,
    d.name AS depositor_name,
    d.citizen_id,
    d.phone,
    d.address,
    b.on_maturity,
    b.waiting_interest,
    b.stopped_on
   FROM (((public.savings_books b
     LEFT JOIN public.savings_depositors d ON ((d.id = b.depositor_id)))
     LEFT JOIN public.savings_types t ON ((t.id = b.type_id)))
     LEFT JOIN public.branches r ON ((r.id = b.branch_id)));

CREATE OR REPLACE FUNCTION private.search_savings_books (
  p_business_id  uuid,
  p_query        text,
  p_book_id      uuid,
  p_depositor_id uuid
)
  RETURNS SETOF public.savings_book_list
  LANGUAGE plpgsql
  SET search_path TO ''
  SET plan_cache_mode TO 'force_custom_plan'
  AS $function$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
begin
  perform private.require_savings_reader(p_business_id, 'savings.books.read');
  return query
    select * from public.savings_book_list
    where business_id = p_business_id and (p_book_id is null or id = p_book_id) and (p_depositor_id is null or depositor_id = p_depositor_id)
      and (
        v_words is null or number = substring(v_words from '^0*([0-9]{1,9})$')::int
        or private.savings_depositor_matches(v_words, depositor_name, citizen_id, phone)
      );
end $function$;

CREATE OR REPLACE FUNCTION public.search_savings_books (
  business_id  uuid,
  query        text DEFAULT NULL::text,
  book_id      uuid DEFAULT NULL::uuid,
  depositor_id uuid DEFAULT NULL::uuid
)
  RETURNS SETOF public.savings_book_list
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
  AS $function$select * from private.search_savings_books($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid) FROM PUBLIC, "anon", "service_role";

REVOKE ALL ON TABLE "public"."savings_book_list" FROM "anon";

CREATE INDEX savings_instructions_business_id_idx ON private.savings_instructions USING btree (business_id);

CREATE INDEX savings_entries_mend_id_idx ON public.savings_entries USING btree (mend_id)
  WHERE (mend_id IS NOT NULL);

CREATE TRIGGER audit
  AFTER INSERT OR UPDATE OF status, request, branch_id, note, on_maturity ON public.savings_books
  FOR EACH ROW
  EXECUTE FUNCTION
    private.audit('savings', 'savings.books.read', 'depositor_id', 'type_id', 'balance', 'period_start', 'period_end', 'withdrawable_on', 'requested_at', 'opening_percent',
    'waiting_interest', 'stopped_on');

CREATE TRIGGER audit
  AFTER INSERT ON public.savings_entries
  FOR EACH ROW
  WHEN ((new.teller_id IS NOT NULL))
  EXECUTE FUNCTION
    private.audit('savings', 'savings.transactions.read', 'position', 'book_id', 'working', 'interest_id', 'reverses_id', 'teller_id', 'booked_on', 'value_on', 'is_closing',
    'credited', 'mend_id', 'is_folded');

COMMENT ON COLUMN "public"."savings_books"."allows_early_withdrawal" IS 'The rule that the term began under.';

COMMENT ON COLUMN "public"."savings_books"."opening_percent" IS 'The rate of the first term.';

COMMENT ON COLUMN "public"."savings_books"."stopped_on" IS 'The maturity at which a term book stopped renewing.';

COMMENT ON COLUMN "public"."savings_books"."term_percent" IS 'The rate of the running term. Without one, the book earns the on-demand rate.';

COMMENT ON COLUMN "public"."savings_books"."waiting_interest" IS 'The part of the balance that was not renewed. It earns nothing, and is withdrawn first.';

COMMENT ON COLUMN "public"."savings_books"."withdrawable_on" IS 'The first day for a withdrawal. A looser rule brings it forward.';

COMMENT ON COLUMN "public"."savings_entries"."balance" IS 'Of the book, after this entry and those folded into it. A folded entry has none.';

COMMENT ON COLUMN "public"."savings_entries"."credited" IS 'On an adjustment of interest, what had been credited. The amount is what the working comes to, less this.';

COMMENT ON COLUMN "public"."savings_entries"."is_closing" IS 'On the withdrawal that closed a book, and on its reversal.';

COMMENT ON COLUMN "public"."savings_entries"."is_folded" IS 'It reaches the balance together with its mend''s main entry, and shares that one''s line of the statement.';

COMMENT ON COLUMN "public"."savings_entries"."mend_id" IS 'On each entry of a reversal, a correction or a void: the main one among them.';

COMMENT ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid) IS 'Reverses an entry, writes it again with another amount, and adjusts the interest credited since. Needs savings.transactions.correct.';

COMMENT ON FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) IS 'Opens a book. Needs savings.books.open; without savings.transactions.deposit, its cash waits in the queue.';

COMMENT ON FUNCTION "public"."quote_savings_mend"(uuid, bigint) IS 'What a correction, or with no amount a reversal, would write: {entries, balance}. Needs its permission, and savings.transactions.read.';

COMMENT ON FUNCTION "public"."quote_savings_void"(uuid) IS 'The cash that voiding a book hands back. Needs savings.books.delete or savings.transactions.reverse.';

COMMENT ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid) IS 'Undoes a top-up or a withdrawal, and adjusts the interest credited since. Needs savings.transactions.reverse.';

COMMENT ON FUNCTION "public"."savings_ledger"(uuid, uuid, uuid, date, date) IS 'The lines of statements, with their book, depositor and teller. Needs savings.transactions.read.';

COMMENT ON FUNCTION "public"."savings_offer"(uuid) IS 'The types with today''s rates, and the minimums. Needs savings.types.read; coming rates need savings.regulations.read.';

COMMENT ON FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid) IS 'Books, found the same ways. Needs savings.books.read.';

COMMENT ON FUNCTION "public"."set_savings_maturity"(uuid, public.savings_maturity) IS 'Says what a term book does from its next maturity on: renew_all, renew_principal or stop. Needs savings.books.update.';

COMMENT ON FUNCTION "public"."void_savings_book"(uuid, text, bigint) IS 'Reverses a book opened in error. Needs savings.books.delete; without savings.transactions.reverse, it queues.';

COMMENT ON TABLE "private"."savings_instructions" IS 'What each book was told to do at maturity, and when. A mend works past maturities out again from this.';

COMMENT ON VIEW "public"."savings_book_list" IS 'Books with their depositor, type and branch. search_savings_books() credits what is due before it reads this.';

REVOKE ALL ON FUNCTION "private"."begin_savings_period"(public.savings_books, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."begin_savings_period"(public.savings_books, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."begin_savings_period"(public.savings_books, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_savings_correction"(public.savings_entries, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."check_savings_correction"(public.savings_entries, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_savings_correction"(public.savings_entries, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_savings_early_allowed"(public.savings_books, timestamp WITH time zone) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."check_savings_early_allowed"(public.savings_books, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_savings_early_allowed"(public.savings_books, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_savings_mendable"(public.savings_books, public.savings_entries) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."check_savings_mendable"(public.savings_books, public.savings_entries) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_savings_mendable"(public.savings_books, public.savings_entries) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_savings_opening"(uuid, uuid, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."check_savings_opening"(uuid, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_savings_opening"(uuid, uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_savings_withdrawable"(public.savings_books, bigint, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."check_savings_withdrawable"(public.savings_books, bigint, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_savings_withdrawable"(public.savings_books, bigint, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."describe_savings_mend"(public.savings_entries[], bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."describe_savings_mend"(public.savings_entries[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."describe_savings_mend"(public.savings_entries[], bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."instruct_savings_book"(public.savings_books, public.savings_maturity) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."instruct_savings_book"(public.savings_books, public.savings_maturity) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."instruct_savings_book"(public.savings_books, public.savings_maturity) TO "postgres";

REVOKE ALL ON FUNCTION "private"."is_savings_early"(public.savings_books, bigint, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."is_savings_early"(public.savings_books, bigint, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_savings_early"(public.savings_books, bigint, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."next_savings_period"(public.savings_books, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."next_savings_period"(public.savings_books, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."next_savings_period"(public.savings_books, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) TO "postgres";

REVOKE ALL ON FUNCTION "private"."plan_savings_adjustment"(public.savings_books, public.savings_entries[], bigint, bigint, jsonb, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."plan_savings_adjustment"(public.savings_books, public.savings_entries[], bigint, bigint, jsonb, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."plan_savings_adjustment"(public.savings_books, public.savings_entries[], bigint, bigint, jsonb, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."plan_savings_mend"(public.savings_books, public.savings_entries, bigint, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."plan_savings_mend"(public.savings_books, public.savings_entries, bigint, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."plan_savings_mend"(public.savings_books, public.savings_entries, bigint, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."plan_savings_payout"(public.savings_payout, date, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."plan_savings_payout"(public.savings_payout, date, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."plan_savings_payout"(public.savings_payout, date, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."plan_savings_reversal"(public.savings_entries, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."plan_savings_reversal"(public.savings_entries, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."plan_savings_reversal"(public.savings_entries, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."post_savings_mend"(public.savings_books, public.savings_entries[], uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."post_savings_mend"(public.savings_books, public.savings_entries[], uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."post_savings_mend"(public.savings_books, public.savings_entries[], uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."quote_savings_mend"(uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."quote_savings_mend"(uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."quote_savings_mend"(uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."quote_savings_mend"(uuid, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."quote_savings_void"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."quote_savings_void"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."quote_savings_void"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."quote_savings_void"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reckon_savings_payout"(public.savings_books, bigint, date, private.savings_move[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."reckon_savings_payout"(public.savings_books, bigint, date, private.savings_move[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reckon_savings_payout"(public.savings_books, bigint, date, private.savings_move[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."replay_savings_book"(public.savings_books, private.savings_move[], date, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."replay_savings_book"(public.savings_books, private.savings_move[], date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."replay_savings_book"(public.savings_books, private.savings_move[], date, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_savings_book_of"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_savings_book_of"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_savings_book_of"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_savings_period"(public.savings_books) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."save_savings_period"(public.savings_books) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_savings_period"(public.savings_books) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_coming_rates"(uuid, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_coming_rates"(uuid, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_coming_rates"(uuid, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_demand_working"(public.savings_books, date, bigint, private.savings_move[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_demand_working"(public.savings_books, date, bigint, private.savings_move[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_demand_working"(public.savings_books, date, bigint, private.savings_move[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_instruction_for"(uuid, date) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_instruction_for"(uuid, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_instruction_for"(uuid, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_line_amount"(public.savings_entries) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_line_amount"(public.savings_entries) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_line_amount"(public.savings_entries) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_move_of"(public.savings_entries) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_move_of"(public.savings_entries) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_move_of"(public.savings_entries) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_moves"(public.savings_books) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_moves"(public.savings_books) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_moves"(public.savings_books) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_period_working"(public.savings_books, private.savings_move[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_period_working"(public.savings_books, private.savings_move[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_period_working"(public.savings_books, private.savings_move[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_rate_on"(uuid, date, timestamp WITH time zone) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_rate_on"(uuid, date, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_rate_on"(uuid, date, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."savings_void_cash"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."savings_void_cash"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."savings_void_cash"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."search_savings_books"(uuid, text, uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."search_savings_books"(uuid, text, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."search_savings_books"(uuid, text, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."search_savings_books"(uuid, text, uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_savings_maturity"(uuid, public.savings_maturity) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_savings_maturity"(uuid, public.savings_maturity) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_savings_maturity"(uuid, public.savings_maturity) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_savings_maturity"(uuid, public.savings_maturity) TO "postgres";

REVOKE ALL ON FUNCTION "private"."undo_savings_book"(public.savings_books, text, bigint, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."undo_savings_book"(public.savings_books, text, bigint, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."undo_savings_book"(public.savings_books, text, bigint, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."void_savings_book"(uuid, text, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."void_savings_book"(uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."void_savings_book"(uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."void_savings_book"(uuid, text, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."open_savings_book"(uuid, uuid, uuid, bigint, uuid, text, public.savings_maturity) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."quote_savings_mend"(uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."quote_savings_mend"(uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."quote_savings_mend"(uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."quote_savings_void"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."quote_savings_void"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."quote_savings_void"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_savings_books"(uuid, text, uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_maturity"(uuid, public.savings_maturity) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_savings_maturity"(uuid, public.savings_maturity) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_savings_maturity"(uuid, public.savings_maturity) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."void_savings_book"(uuid, text, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."void_savings_book"(uuid, text, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."void_savings_book"(uuid, text, bigint) TO "postgres";

REVOKE ALL ON TABLE "public"."savings_book_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."savings_book_list" TO "authenticated";

REVOKE ALL ON TABLE "public"."savings_book_list" FROM "service_role";

GRANT SELECT ON TABLE "public"."savings_book_list" TO "service_role";

-- Stored books. No entry changes its amount, its days or its place, so every cash report stays as it is.
set constraints all immediate;
alter table public.savings_books disable trigger user;
alter table public.savings_entries disable trigger user;

-- The first term's rate is in its interest's working. Until there is one, the book still has it.
update public.savings_books b set opening_percent = coalesce(
  (select (working #>> '{0,percent}')::numeric from public.savings_entries where book_id = b.id and period_start = b.opened_on),
  case when period_start = opened_on then term_percent end,
  private.savings_rate_on(type_id, opened_on, (select min(created_at) from public.savings_entries where book_id = b.id))
)
where term_months > 0 and opened_on is not null;

-- A wait that was shortened used to be looked up at each withdrawal.
update public.savings_books b set withdrawable_on = opened_on + (private.savings_rules(business_id)).days_before_withdrawal
where withdrawable_on > opened_on + (private.savings_rules(business_id)).days_before_withdrawal;

update public.savings_entries set is_closing = true where kind = 'withdrawal' and reverses_id is null and balance = 0;
update public.savings_entries r set is_closing = true from public.savings_entries e where e.id = r.reverses_id and e.is_closing;

-- The entries of a mend have its reason and its time. The main one is the new entry, or else the first cash that is reversed.
update public.savings_entries e set mend_id = m.id
from (
  select distinct on (book_id, created_at, reason) id, book_id, created_at, reason from public.savings_entries
  where reason is not null and kind <> 'interest' order by book_id, created_at, reason, reverses_id is not null, kind
) m
where (e.book_id, e.created_at, e.reason) = (m.book_id, m.created_at, m.reason);
update public.savings_entries i set mend_id = w.mend_id from public.savings_entries w where w.interest_id = i.id and w.mend_id is not null;

-- Interest that a reopened book caught up on was dated before the mend that reopened it. It joins that mend.
update public.savings_entries i set mend_id = (
  select mend_id from public.savings_entries m
  where m.book_id = i.book_id and m.mend_id is not null and m.position < i.position and m.booked_on > i.booked_on order by m.position limit 1
)
where period_start is not null and book_id in (select book_id from public.savings_entries where is_closing and reverses_id is not null);

-- Such a mend becomes one line, as does one that passed through a balance that the book never had.
do $$
declare
  v_mend record;
begin
  for v_mend in
    select mend_id as id, book_id, min(position) as first, max(position) as last, min(booked_on) < max(booked_on) as is_late,
      (array_agg(balance order by position desc))[1] as balance
    from public.savings_entries where mend_id is not null group by mend_id, book_id order by first
  loop
    if v_mend.is_late or exists (
      select balance from public.savings_entries where mend_id = v_mend.id and position < v_mend.last
      except select balance from public.savings_entries where book_id = v_mend.book_id and position < v_mend.first
    ) then
      update public.savings_entries set is_folded = id <> v_mend.id, balance = case when id = v_mend.id then v_mend.balance end
      where mend_id = v_mend.id;
    end if;
  end loop;
end $$;

alter table public.savings_books enable trigger user;
alter table public.savings_entries enable trigger user;
