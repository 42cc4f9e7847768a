SET local check_function_bodies = off;

DROP FUNCTION "private"."cancel_savings_request"(uuid);

DROP FUNCTION "private"."correct_savings_entry"(uuid, bigint, text, uuid);

DROP FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid);

DROP FUNCTION "private"."reverse_savings_entry"(uuid, text, uuid);

DROP FUNCTION "public"."cancel_savings_request"(uuid);

DROP FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint);

DROP FUNCTION "private"."collect_cash"(uuid, uuid, bigint, bigint);

DROP FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid);

DROP FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid);

DROP FUNCTION "public"."simulate_payment"(uuid, uuid, bigint);

DROP FUNCTION "private"."simulate_payment"(uuid, uuid, bigint);

CREATE OR REPLACE FUNCTION private.cancel_savings_request (
  p_book_id           uuid,
  p_seen_requested_at timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_request public.savings_request := (select request from public.savings_books where id = p_book_id);
begin
  perform private.require_savings_book(p_book_id, case v_request when 'void' then 'savings.books.delete' else 'savings.books.close' end);
  update public.savings_books set request = null, requested_at = null, void_reason = null
  where id = p_book_id and request = v_request and request <> 'open' and requested_at = coalesce(p_seen_requested_at, requested_at);
  if not found then
    perform private.fail('PT409', 'savings_not_in_queue');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.capture_payment (
  p_payment_id uuid,
  p_amount     bigint,
  p_seen_paid  bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_payment public.payments := private.require_payment(p_payment_id, 'payments_capture');
begin
  if v_payment.method <> 'transfer' or v_payment.status = 'captured' then
    perform private.fail('PT409', 'payment_not_pending');
  end if;
  perform private.require_seen_paid(p_seen_paid, (select paid from public.bills where id = v_payment.bill_id));
  update public.payments set amount = p_amount where id = p_payment_id and amount <> p_amount;
  perform private.capture(p_payment_id);
end $function$;

CREATE OR REPLACE FUNCTION private.collect_cash (
  p_bill_id   uuid,
  p_key       uuid,
  p_amount    bigint,
  p_tendered  bigint,
  p_seen_paid bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_collect');
  v_claim record := private.claim_key('collect_cash', p_key, jsonb_build_array(p_bill_id, p_amount, p_tendered));
begin
  if v_claim.is_new then
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.open_payment(v_claim.id, v_bill, 'cash', p_amount, p_tendered);
    perform private.capture(v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.correct_savings_entry (
  p_entry_id     uuid,
  p_amount       bigint,
  p_reason       text,
  p_key          uuid,
  p_seen_amounts bigint[],
  p_seen_balance bigint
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
    perform private.mend_savings_entry(v_book, p_entry_id, p_amount, p_reason, v_claim.id, p_seen_amounts, p_seen_balance);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.mend_savings_entry (
  p_book         public.savings_books,
  p_entry_id     uuid,
  p_amount       bigint,
  p_reason       text,
  p_id           uuid,
  p_seen_amounts bigint[],
  p_seen_balance bigint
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
  v_amounts jsonb := jsonb_path_query_array(private.describe_savings_mend(v_plan.entries, v_book.balance), '$.entries[*].amount');
begin
  -- The teller counts out cash by the preview.
  if to_jsonb(p_seen_amounts) <> v_amounts or p_seen_balance <> v_book.balance then
    perform private.fail('PT409', 'savings_mend_changed');
  end if;
  update public.savings_books set status = 'open', closed_on = null where id = p_book.id and status = 'closed';
  perform private.post_savings_mend(p_book, v_plan.entries, p_id, v_reason);
  perform private.save_savings_period(v_book);
  update public.savings_books set opening_amount = p_amount where id = p_book.id and v_entry.kind = 'opening';
  update public.savings_books set status = 'closed', closed_on = v_book.closed_on where id = p_book.id and v_book.closed_on is not null;
end $function$;

CREATE OR REPLACE FUNCTION private.record_payment (
  p_bill_id   uuid,
  p_method    public.payment_method,
  p_amount    bigint,
  p_key       uuid,
  p_seen_paid bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.require_bill(p_bill_id, case p_method when 'cash' then 'payments_collect' else 'payments_capture' end::public.duty);
  v_claim record := private.claim_key('record_payment', p_key, jsonb_build_array(p_bill_id, p_method, p_amount));
begin
  if v_claim.is_new then
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.receive(v_bill, p_method, p_amount, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.require_seen_paid (
  p_seen_paid bigint,
  p_paid      bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if p_seen_paid <> p_paid then
    perform private.fail('PT409', 'paid_meanwhile');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.reverse_savings_entry (
  p_entry_id     uuid,
  p_reason       text,
  p_key          uuid,
  p_seen_amounts bigint[],
  p_seen_balance bigint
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
    perform private.mend_savings_entry(v_book, p_entry_id, null, p_reason, v_claim.id, p_seen_amounts, p_seen_balance);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.simulate_payment (
  p_bill_id   uuid,
  p_key       uuid,
  p_amount    bigint,
  p_seen_paid bigint
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_simulate');
  v_claim record := private.claim_key('simulate_payment', p_key, jsonb_build_array(p_bill_id, p_amount));
begin
  if v_claim.is_new then
    if 'simulated' <> all (private.methods_for(v_bill)) then
      perform private.refuse('not_in_test_mode');
    end if;
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.open_payment(v_claim.id, v_bill, 'simulated', p_amount);
    perform private.capture(v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.void_savings_book (
  p_book_id uuid,
  p_reason  text,
  p_quoted  bigint,
  p_key     uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_book public.savings_books := private.require_savings_book(p_book_id, 'savings.books.delete');
  v_reason text := private.savings_reason(p_reason);
  v_is_teller boolean := private.savings_caller_holds(v_book.business_id, 'savings.transactions.reverse');
  v_cash bigint;
begin
  if p_key is not null then
    if not (private.claim_key('void_savings_book', p_key, jsonb_build_array(p_book_id, p_reason))).is_new then
      return;
    end if;
  elsif v_book.status = 'void' then
    return;
  end if;
  if v_book.request = 'void' and not v_is_teller then
    return;
  end if;
  perform private.check_savings_book_is_free(v_book) where v_book.status <> 'unfunded' and v_book.request is distinct from 'void';

  if v_book.status = 'unfunded' or v_is_teller then
    perform private.undo_savings_book(v_book, v_reason, p_quoted, gen_random_uuid());
  else
    -- What no teller could serve does not enter the queue, nor does another sum than the depositor was told.
    v_cash := private.savings_void_cash(p_book_id);
    if p_quoted <> v_cash then
      perform private.fail('PT409', 'savings_quote_changed');
    end if;
    update public.savings_books set request = 'void', requested_at = private.now(), void_reason = v_reason where id = p_book_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION public.cancel_savings_request (
  book_id           uuid,
  seen_requested_at timestamp with time zone DEFAULT NULL::timestamp WITH time zone
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.cancel_savings_request($1, $2)$function$;

REVOKE ALL ON FUNCTION "public"."cancel_savings_request"(uuid, timestamp WITH time zone) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.collect_cash (
  bill_id         uuid,
  idempotency_key uuid,
  amount          bigint DEFAULT NULL::bigint,
  tendered        bigint DEFAULT NULL::bigint,
  seen_paid       bigint DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.collect_cash(bill_id, idempotency_key, amount, tendered, seen_paid);

REVOKE ALL ON FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.correct_savings_entry (
  entry_id        uuid,
  amount          bigint,
  reason          text,
  idempotency_key uuid,
  seen_amounts    bigint[] DEFAULT NULL::bigint[],
  seen_balance    bigint   DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.correct_savings_entry($1, $2, $3, $4, $5, $6)$function$;

REVOKE ALL ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.reverse_savings_entry (
  entry_id        uuid,
  reason          text,
  idempotency_key uuid,
  seen_amounts    bigint[] DEFAULT NULL::bigint[],
  seen_balance    bigint   DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.reverse_savings_entry($1, $2, $3, $4, $5)$function$;

REVOKE ALL ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.simulate_payment (
  bill_id         uuid,
  idempotency_key uuid,
  amount          bigint DEFAULT NULL::bigint,
  seen_paid       bigint DEFAULT NULL::bigint
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.simulate_payment(bill_id, idempotency_key, amount, seen_paid);

REVOKE ALL ON FUNCTION "public"."simulate_payment"(uuid, uuid, bigint, bigint) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."cancel_savings_request"(uuid, timestamp with time zone) IS 'Takes a closing or a void out of the queue. Needs the permission that put it there. seen_requested_at is the book''s requested_at as the caller last read it.';

COMMENT ON FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint, bigint) IS 'Records cash taken for a bill. Returns the payment''s id. seen_paid is the bill''s paid sum as the caller last read it.';

COMMENT ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) IS 'Reverses an entry, writes it again with another amount, and adjusts the interest credited since. Needs savings.transactions.correct. seen_amounts and seen_balance are those of quote_savings_mend.';

COMMENT ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) IS 'Undoes a top-up or a withdrawal, and adjusts the interest credited since. Needs savings.transactions.reverse. seen_amounts and seen_balance are those of quote_savings_mend.';

COMMENT ON FUNCTION "public"."simulate_payment"(uuid, uuid, bigint, bigint) IS 'Pays a bill with no money, in test mode only. It is left out of revenue.';

REVOKE ALL ON FUNCTION "private"."cancel_savings_request"(uuid, timestamp WITH time zone) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."cancel_savings_request"(uuid, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."cancel_savings_request"(uuid, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."cancel_savings_request"(uuid, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."collect_cash"(uuid, uuid, bigint, bigint, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."collect_cash"(uuid, uuid, bigint, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."collect_cash"(uuid, uuid, bigint, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."collect_cash"(uuid, uuid, bigint, bigint, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid, bigint[], bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid, bigint[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."mend_savings_entry"(public.savings_books, uuid, bigint, text, uuid, bigint[], bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_seen_paid"(bigint, bigint) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_seen_paid"(bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_seen_paid"(bigint, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."simulate_payment"(uuid, uuid, bigint, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."simulate_payment"(uuid, uuid, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."simulate_payment"(uuid, uuid, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."simulate_payment"(uuid, uuid, bigint, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_savings_request"(uuid, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."cancel_savings_request"(uuid, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_savings_request"(uuid, timestamp WITH time zone) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."collect_cash"(uuid, uuid, bigint, bigint, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."correct_savings_entry"(uuid, bigint, text, uuid, bigint[], bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."reverse_savings_entry"(uuid, text, uuid, bigint[], bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."simulate_payment"(uuid, uuid, bigint, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."simulate_payment"(uuid, uuid, bigint, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."simulate_payment"(uuid, uuid, bigint, bigint) TO "postgres";
