SET local check_function_bodies = off;

DROP FUNCTION "private"."void_savings_book"(uuid, text, bigint);

DROP FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean);

DROP FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean);

DROP FUNCTION "public"."void_savings_book"(uuid, text, bigint);

CREATE OR REPLACE FUNCTION private.move_shop_order (
  p_order_id         uuid,
  p_status           public.shop_order_status,
  p_note             text,
  p_restock          boolean,
  p_cash_collected   boolean,
  p_even_if_refunded boolean,
  p_seen_due         bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := private.require_not_lapsed(private.require_shop_order(p_order_id, 'shop.orders.update_status'));
begin
  if p_status is null or p_status = 'cancelled' then -- Cancelling has a permission of its own.
    perform private.fail('PT409', 'shop_illegal_move', 'status');
  elsif p_status = 'shipping' and v_order.status = 'confirmed' and v_order.is_refunded and not p_even_if_refunded then
    perform private.fail('PT409', 'shop_order_refunded');
  elsif p_status <> v_order.status and p_seen_due <> v_order.due then
    perform private.fail('PT409', 'due_changed', v_order.due::text);
  elsif p_status = 'returned' and p_cash_collected and v_order.due > 0 then
    perform private.receive(private.require_bill(v_order.bill_id, 'payments_collect'), 'cash', v_order.due);
  end if;
  perform private.change_shop_status(v_order, p_status, p_note, p_restock is not false);
end $function$;

CREATE OR REPLACE FUNCTION private.restaurant_unpaid_bills (
  p_branch_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_restaurant_branch(p_branch_id, 'restaurant.cashier.unpaid.read');
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'session_id', s.id, 'table', t.name, 'opened_at', s.opened_at, 'bill_requested_at', s.bill_requested_at,
      'total', tab.total, 'due', tab.due, 'owed', tab.owed, 'closed_at', s.closed_at,
      'is_part_paid', tab.due > 0 and (select paid > refunded from public.bills where id = tab.bill_id),
      'has_pending_transfer', exists (select from public.payments where bill_id = tab.bill_id and method = 'transfer' and status = 'pending')
    ) order by s.bill_requested_at, s.opened_at), '[]')
    from public.restaurant_tabs tab
    join public.restaurant_sessions s on s.id = tab.session_id
    join public.restaurant_tables t on t.id = s.table_id
    where tab.branch_id = p_branch_id and (tab.due > 0 or tab.owed > 0)
  );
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
    -- What no teller could serve does not enter the queue.
    perform private.savings_void_cash(p_book_id);
    update public.savings_books set request = 'void', requested_at = private.now(), void_reason = v_reason where id = p_book_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.waive_salon_deposit (
  p_booking_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_booking_id, 'salon.bookings.change_status');
  v_was_held boolean;
begin
  if v_booking.status = 'cancelled' then
    perform private.fail('PT409', 'salon_deposit_not_awaited');
  end if;
  v_was_held := private.end_salon_hold(v_booking.visit_id, 'salon');

  if private.stop_asking_salon_deposit(v_booking.visit_id) then
    perform private.note_salon_deposit(v_booking.visit_id, 'waived');
  elsif private.bill_due(private.salon_deposit(v_booking.visit_id)) > 0 then
    perform private.fail('PT409', 'salon_deposit_used');
  elsif not v_was_held and not exists (
    select from public.salon_booking_history where booking_id = p_booking_id and changes ->> 'deposit' = 'waived'
  ) then
    -- It was paid meanwhile, and the caller must not think that the customer still pays it all.
    perform private.fail('PT409', 'salon_deposit_not_awaited');
  end if;
  if v_was_held then
    perform private.mail_salon_visit(v_booking.visit_id, 'booked');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION public.move_shop_order (
  order_id         uuid,
  status           public.shop_order_status,
  note             text                     DEFAULT NULL::text,
  restock          boolean                  DEFAULT true,
  cash_collected   boolean                  DEFAULT false,
  even_if_refunded boolean                  DEFAULT true,
  seen_due         bigint                   DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.move_shop_order(order_id, status, note, restock, cash_collected, even_if_refunded, seen_due);

REVOKE ALL ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.void_savings_book (
  book_id         uuid,
  reason          text,
  quoted          bigint DEFAULT NULL::bigint,
  idempotency_key uuid   DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select private.void_savings_book($1, $2, $3, $4)$function$;

REVOKE ALL ON FUNCTION "public"."void_savings_book"(uuid, text, bigint, uuid) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) IS 'Moves an order on. The buyer sees the note. On a return, restock says whether the goods can be sold again, and cash_collected records what was due as cash. With even_if_refunded false, an order that was refunded in full is not shipped. seen_due is what was due as the caller last read it.';

COMMENT ON FUNCTION "public"."void_savings_book"(uuid, text, bigint, uuid) IS 'Reverses a book opened in error. Needs savings.books.delete; without savings.transactions.reverse, it queues. With a key, a book that another request has voided is refused.';

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) TO "postgres";

REVOKE ALL ON FUNCTION "private"."void_savings_book"(uuid, text, bigint, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."void_savings_book"(uuid, text, bigint, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."void_savings_book"(uuid, text, bigint, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."void_savings_book"(uuid, text, bigint, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."void_savings_book"(uuid, text, bigint, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."void_savings_book"(uuid, text, bigint, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."void_savings_book"(uuid, text, bigint, uuid) TO "postgres";
