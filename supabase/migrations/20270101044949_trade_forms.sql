SET local check_function_bodies = off;

DROP FUNCTION "private"."require_restaurant_reservation"(uuid, text, public.restaurant_reservation_status[]);

DROP FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text);

DROP FUNCTION "private"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text);

DROP FUNCTION "public"."cancel_restaurant_order"(uuid, text);

DROP FUNCTION "private"."cancel_restaurant_order"(uuid, text);

DROP FUNCTION "public"."cancel_shop_order"(uuid, text);

DROP FUNCTION "private"."cancel_shop_order"(uuid, text);

DROP FUNCTION "public"."check_in_restaurant_reservation"(uuid);

DROP FUNCTION "private"."check_in_restaurant_reservation"(uuid);

DROP FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid);

DROP FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid);

DROP FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean);

DROP FUNCTION "private"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean);

DROP FUNCTION "public"."decline_restaurant_reservation"(uuid, text);

DROP FUNCTION "private"."decline_restaurant_reservation"(uuid, text);

DROP FUNCTION "public"."decline_shop_return"(uuid, text);

DROP FUNCTION "private"."decline_shop_return"(uuid, text);

DROP FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint);

DROP FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint);

DROP FUNCTION "public"."reply_in_shop_chat"(uuid, text);

DROP FUNCTION "private"."reply_in_shop_chat"(uuid, text);

DROP FUNCTION "public"."request_shop_return"(uuid, text);

DROP FUNCTION "private"."request_shop_return"(uuid, text);

DROP FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer);

DROP FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid);

DROP FUNCTION "private"."save_shop_variant"(uuid, jsonb, uuid);

DROP FUNCTION "private"."write_shop_variant"(public.shop_products, jsonb, uuid);

DROP FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint);

DROP FUNCTION "private"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint);

DROP FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text);

DROP FUNCTION "private"."set_restaurant_cart_item"(uuid, uuid, integer, text);

DROP FUNCTION "public"."set_shop_chat_closed"(uuid, boolean);

DROP FUNCTION "private"."set_shop_chat_closed"(uuid, boolean);

DROP FUNCTION "public"."write_to_shop"(uuid, text);

DROP FUNCTION "private"."write_to_shop"(uuid, text);

CREATE OR REPLACE FUNCTION private.add_restaurant_cart_item (
  p_session_id uuid,
  p_dish_id    uuid,
  p_quantity   integer,
  p_option_ids uuid[],
  p_note       text,
  p_key        uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.carts.items.upsert', true);
  v_option_ids uuid[] := array(select distinct id from unnest(p_option_ids) id order by id);
  v_line_id uuid := (
    select id from public.restaurant_cart_items
    where session_id = p_session_id and dish_id = p_dish_id and option_ids = v_option_ids and note is not distinct from private.tidy_line(p_note)
    limit 1
  );
  v_item public.restaurant_cart_items;
begin
  if not (private.claim_key('add_restaurant_cart_item', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_session_id, p_dish_id, p_quantity, v_option_ids, p_note))).is_new then
    return v_line_id;
  end if;
  if (p_quantity between 1 and 99) is not true then
    perform private.fail('PT422', 'restaurant_cart_quantity', 'quantity');
  end if;
  perform private.check_restaurant_dish(v_session.business_id, p_dish_id);
  perform private.check_restaurant_offer(v_session.branch_id, p_dish_id, v_option_ids);

  update public.restaurant_cart_items set quantity = quantity + p_quantity where id = v_line_id returning * into v_item;
  if not found then
    if (select count(*) from public.restaurant_cart_items where session_id = p_session_id) >= 60 then
      perform private.fail('PT422', 'restaurant_cart_full');
    end if;
    insert into public.restaurant_cart_items (business_id, branch_id, session_id, dish_id, option_ids, quantity, note)
    values (v_session.business_id, v_session.branch_id, p_session_id, p_dish_id, v_option_ids, p_quantity, p_note)
    returning * into v_item;
  end if;

  perform private.hold_restaurant_stock(v_item, true);
  perform private.record_restaurant_cart_change(v_session, v_item.dish_id, v_item.quantity, v_started);
  return v_item.id;
end $function$;

CREATE OR REPLACE FUNCTION private.cancel_restaurant_order (
  p_order_id    uuid,
  p_reason      text,
  p_seen_status public.restaurant_order_status,
  p_key         uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_order public.restaurant_orders := private.require_restaurant_order(p_order_id);
begin
  if not (private.claim_key('cancel_restaurant_order', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_reason))).is_new then
    return;
  end if;
  if v_order.status <> p_seen_status then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if v_order.status = 'served' then
    perform private.require_restaurant_branch(v_order.branch_id, 'restaurant.payments.refund');
  end if;
  if v_order.status = 'cancelled' then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'restaurant_reason_required', 'reason');
  end if;

  update public.restaurant_orders set status = 'cancelled', cancel_reason = p_reason, moved_at = private.now() where id = p_order_id;
  if v_order.status <> 'served' then
    perform private.move_restaurant_stock(branch_id, dish_id, -change, 'cancellation', p_reason, p_order_id)
    from (select * from public.restaurant_stock_movements where order_id = p_order_id order by dish_id) consumed;
  end if;
  perform private.update_restaurant_bill(v_order.session_id, v_order.created_at);

  perform private.record_restaurant_event(
    v_order.business_id, v_order.branch_id, v_order.session_id, 'order_cancelled',
    jsonb_build_object('number', v_order.number, 'reason', private.tidy_line(p_reason)), v_started
  );
end $function$;

CREATE OR REPLACE FUNCTION private.cancel_restaurant_reservation (
  p_reservation_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_caller uuid := private.require_caller();
  v_reservation public.restaurant_reservations;
begin
  select * into v_reservation from public.restaurant_reservations where id = p_reservation_id and user_id = v_caller for no key update;
  if not found then
    perform private.refuse('permission_denied');
  elsif v_reservation.status = 'cancelled' then
    return;
  elsif v_reservation.status not in ('requested', 'confirmed') then
    perform private.fail('PT409', 'restaurant_reservation_decided');
  elsif v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  end if;
  update public.restaurant_reservations set status = 'cancelled' where id = p_reservation_id;
  perform private.record_restaurant_reservation(p_reservation_id, v_started);
end $function$;

CREATE OR REPLACE FUNCTION private.cancel_shop_order (
  p_order_id    uuid,
  p_note        text,
  p_seen_status public.shop_order_status,
  p_key         uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := private.require_shop_order(p_order_id, 'shop.orders.cancel', true);
begin
  if not (private.claim_key('cancel_shop_order', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_note))).is_new then
    return;
  end if;
  perform private.require_not_lapsed(v_order);
  if v_order.status <> p_seen_status then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
  perform private.change_shop_status(v_order, 'cancelled', p_note);
end $function$;

CREATE OR REPLACE FUNCTION private.check_in_restaurant_reservation (
  p_reservation_id uuid,
  p_key            uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.checkin');
  v_table public.restaurant_tables;
  v_session public.restaurant_sessions;
begin
  if not (private.claim_key('check_in_restaurant_reservation', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_reservation_id))).is_new then
    return v_reservation.session_id;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{confirmed}');

  v_table := private.require_restaurant_table(v_reservation.table_id, 'restaurant.reservations.checkin');
  if v_reservation.starts_at > private.now() + interval '2 hours' then
    perform private.fail('PT409', 'restaurant_reservation_not_due');
  elsif v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  end if;

  v_session := private.seat_restaurant_party(v_table, v_reservation.party_size);
  insert into public.restaurant_guests (business_id, branch_id, session_id, user_id)
  select v_session.business_id, v_session.branch_id, v_session.id, v_reservation.user_id where v_reservation.user_id is not null;
  update public.restaurant_reservations set status = 'seated', session_id = v_session.id where id = p_reservation_id;
  -- A guest who came is a customer. Their account gets nothing of the card.
  perform private.card_for_phone(v_reservation.business_id, 'restaurant', v_reservation.name, v_reservation.phone, null);

  perform private.record_in_restaurant_session(v_session, 'session_opened', null, jsonb_build_object('party_size', v_reservation.party_size));
  perform private.record_restaurant_reservation(p_reservation_id, v_started);
  return v_session.id;
end $function$;

CREATE OR REPLACE FUNCTION private.check_restaurant_reservation (
  p_reservation public.restaurant_reservations,
  p_statuses    public.restaurant_reservation_status[],
  p_seen_status public.restaurant_reservation_status   DEFAULT NULL::public.restaurant_reservation_status
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if p_reservation.status <> all (p_statuses) or p_reservation.status <> p_seen_status then
    perform private.fail('PT409', 'restaurant_reservation_decided');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.close_restaurant_session (
  p_session_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions;
begin
  select * into v_session from public.restaurant_sessions where id = p_session_id for no key update;
  perform private.require_restaurant_branch(v_session.branch_id, 'restaurant.ops.sessions.close');
  if v_session.closed_at is null then
    perform private.end_restaurant_session(
      private.require_open_restaurant_session(p_session_id, 'restaurant.ops.sessions.close', false), v_started
    );
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.confirm_restaurant_reservation (
  p_reservation_id uuid,
  p_table_id       uuid,
  p_seen_status    public.restaurant_reservation_status
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.confirm');
  v_table public.restaurant_tables;
begin
  if v_reservation.status = 'confirmed' and v_reservation.table_id = p_table_id then
    return;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{requested,confirmed}', p_seen_status);

  v_table := private.require_restaurant_table(p_table_id, 'restaurant.reservations.confirm');
  if v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  elsif v_table.branch_id <> v_reservation.branch_id then
    perform private.fail('PT422', 'restaurant_table_elsewhere', 'table_id');
  elsif v_table.seats < v_reservation.party_size then
    perform private.fail('PT422', 'restaurant_table_too_small', 'table_id');
  elsif not private.is_restaurant_table_free_for(p_table_id, v_reservation) then
    perform private.fail('PT409', 'restaurant_table_not_free', 'table_id');
  end if;

  update public.restaurant_reservations set status = 'confirmed', table_id = p_table_id where id = p_reservation_id;
  perform private.record_restaurant_reservation(p_reservation_id, v_started, v_reservation.status = 'requested');
end $function$;

CREATE OR REPLACE FUNCTION private.create_shop_product (
  p_business_id  uuid,
  p_name         text,
  p_variant      jsonb,
  p_category_id  uuid,
  p_description  text,
  p_is_published boolean,
  p_key          uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_claim record;
  v_product public.shop_products;
begin
  perform private.require(p_business_id, 'shop.products.create');
  perform private.lock_shop_catalogue(p_business_id);
  v_claim := private.claim_key(
    'create_shop_product', coalesce(p_key, gen_random_uuid()),
    jsonb_build_array(p_business_id, p_name, p_variant, p_category_id, p_description, p_is_published)
  );
  if v_claim.is_new then
    insert into public.shop_products (id, business_id, category_id, name, description, is_published)
    values (v_claim.id, p_business_id, p_category_id, p_name, p_description, p_is_published)
    returning * into v_product;
    perform private.write_shop_variant(v_product, p_variant, null, gen_random_uuid());
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.decline_restaurant_reservation (
  p_reservation_id uuid,
  p_reason         text,
  p_seen_status    public.restaurant_reservation_status,
  p_key            uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.confirm');
begin
  if not (private.claim_key('decline_restaurant_reservation', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_reservation_id, p_reason))).is_new then
    return;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{requested,confirmed}', p_seen_status);
  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'restaurant_reason_required', 'reason');
  end if;
  update public.restaurant_reservations set status = 'declined', reason = p_reason where id = p_reservation_id;
  perform private.record_restaurant_reservation(p_reservation_id, v_started, true);
end $function$;

CREATE OR REPLACE FUNCTION private.decline_shop_return (
  p_order_id uuid,
  p_note     text,
  p_key      uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_shop_order(p_order_id, 'shop.orders.update_status');
  if private.tidy_line(p_note) is null then
    perform private.fail('PT422', 'reason_required', 'note');
  end if;
  if not (private.claim_key('decline_shop_return', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_note))).is_new then
    return;
  end if;
  update public.shop_orders set return_state = 'declined' where id = p_order_id and return_state = 'requested';
  if not found then
    perform private.fail('PT409', 'shop_return_not_requested');
  end if;
  perform private.record_shop_step(p_order_id, 'return_declined', p_note);
end $function$;

CREATE OR REPLACE FUNCTION private.mark_restaurant_no_show (
  p_reservation_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.checkin');
begin
  if v_reservation.status = 'no_show' then
    return;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{confirmed}');
  if v_reservation.starts_at > private.now() then
    perform private.fail('PT409', 'restaurant_reservation_not_due');
  end if;
  update public.restaurant_reservations set status = 'no_show' where id = p_reservation_id;
  perform private.record_restaurant_reservation(p_reservation_id, v_started);
end $function$;

CREATE OR REPLACE FUNCTION private.move_restaurant_session (
  p_session_id uuid,
  p_table_id   uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_table public.restaurant_tables := private.require_restaurant_table(p_table_id, 'restaurant.ops.sessions.open');
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.sessions.open', false);
begin
  if v_table.branch_id <> v_session.branch_id then
    perform private.fail('PT422', 'restaurant_table_elsewhere', 'table_id');
  elsif v_session.table_id = p_table_id then
    return;
  end if;
  perform private.check_restaurant_table_empty(p_table_id);

  update public.restaurant_sessions set table_id = p_table_id where id = p_session_id;
  perform private.update_restaurant_bill(p_session_id);
  perform private.record_in_restaurant_session(
    v_session, 'session_moved', v_started,
    jsonb_build_object('from_table', (select name from public.restaurant_tables where id = v_session.table_id))
  );
end $function$;

CREATE OR REPLACE FUNCTION private.move_shop_order (
  p_order_id         uuid,
  p_status           public.shop_order_status,
  p_note             text,
  p_restock          boolean,
  p_cash_collected   boolean,
  p_even_if_refunded boolean,
  p_seen_due         bigint,
  p_seen_status      public.shop_order_status,
  p_key              uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := private.require_shop_order(p_order_id, 'shop.orders.update_status');
  v_request jsonb := jsonb_build_array(p_order_id, p_status, p_note, p_restock, p_cash_collected, p_even_if_refunded);
begin
  if not (private.claim_key('move_shop_order', coalesce(p_key, gen_random_uuid()), v_request)).is_new then
    return;
  end if;
  perform private.require_not_lapsed(v_order);

  if v_order.status <> p_seen_status then
    perform private.fail('PT409', 'changed_meanwhile');
  elsif p_status is null or p_status = 'cancelled' then -- Cancelling has a permission of its own.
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

CREATE OR REPLACE FUNCTION private.reply_in_shop_chat (
  p_conversation_id uuid,
  p_body            text,
  p_key             uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_conversation public.shop_conversations := private.require_shop_conversation(p_conversation_id, 'shop.chat.respond');
begin
  if not (private.claim_key('reply_in_shop_chat', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_conversation_id, p_body))).is_new then
    return;
  end if;
  if v_conversation.is_closed then
    perform private.fail('PT409', 'shop_chat_closed');
  end if;
  perform private.add_shop_message(v_conversation, true, p_body);

  -- One mail for a customer who has probably left the page, and none while the two are talking.
  if v_conversation.unread_by_customer = 0 and v_conversation.last_message_at < private.now() - interval '10 minutes' then
    perform private.queue_mail('shop_reply', p.email, jsonb_build_object('business_name', b.name, 'slug', b.slug), b.id, 'shop')
    from public.profiles p, public.businesses b
    where p.id = v_conversation.user_id and p.email is not null and b.id = v_conversation.business_id;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.request_shop_return (
  p_order_id uuid,
  p_note     text,
  p_key      uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
  v_order public.shop_orders;
begin
  if not exists (select from public.shop_orders where id = p_order_id and buyer_id = v_caller) then
    perform private.refuse('permission_denied');
  end if;
  if private.tidy_line(p_note) is null then
    perform private.fail('PT422', 'reason_required', 'note');
  end if;

  if not (private.claim_key('request_shop_return', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_note))).is_new then
    return;
  end if;
  v_order := private.lock_shop_order(p_order_id);
  if (v_order.status in ('delivered', 'completed') and v_order.return_state is null and private.now() < v_order.return_by) is not true then
    perform private.fail('PT409', 'shop_return_closed');
  end if;
  update public.shop_orders set return_state = 'requested' where id = p_order_id;
  perform private.record_shop_step(p_order_id, 'return_requested', p_note);
end $function$;

CREATE OR REPLACE FUNCTION private.require_restaurant_reservation (
  p_reservation_id uuid,
  p_permission     text
)
  RETURNS public.restaurant_reservations
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_reservation public.restaurant_reservations;
begin
  select * into v_reservation from public.restaurant_reservations where id = p_reservation_id for no key update;
  perform private.require_restaurant_branch(v_reservation.branch_id, p_permission);
  return v_reservation;
end $function$;

CREATE OR REPLACE FUNCTION private.restaurant_table_reservations (
  p_table_id uuid
)
  RETURNS TABLE (
    name       text,
    party_size integer,
    starts_at  timestamp with time zone
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_branch_id uuid := (select branch_id from public.restaurant_tables where id = p_table_id);
  v_reach uuid[] := private.branches_with('restaurant.reservations.confirm') || private.branches_with('restaurant.reservations.checkin');
begin
  perform private.require_restaurant_branch(v_branch_id, 'restaurant.floor.manage');
  return query
    select case when v_branch_id = any (v_reach) then r.name end, r.party_size, r.starts_at from public.restaurant_reservations r
    where r.table_id = p_table_id and r.status = 'confirmed' and r.ends_at > (select private.now())
    order by r.starts_at;
end $function$;

CREATE OR REPLACE FUNCTION private.save_restaurant_settings (
  p_business_id        uuid,
  p_hold_minutes       integer,
  p_late_minutes       integer,
  p_sitting_minutes    integer,
  p_stale_hours        integer,
  p_max_guest_tables   integer,
  p_max_guest_portions integer
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_saved public.restaurant_settings := private.restaurant_settings_of(p_business_id);
begin
  perform private.require(p_business_id, 'restaurant.settings.manage');
  insert into public.restaurant_settings as saved values (
    p_business_id, coalesce(p_hold_minutes, v_saved.hold_minutes), coalesce(p_late_minutes, v_saved.late_minutes),
    coalesce(p_sitting_minutes, v_saved.sitting_minutes), coalesce(p_stale_hours, v_saved.stale_hours),
    coalesce(p_max_guest_tables, v_saved.max_guest_tables), coalesce(p_max_guest_portions, v_saved.max_guest_portions)
  )
  -- Not from `excluded`, which was read before any lock and would undo a parallel save.
  on conflict (business_id) do update set
    hold_minutes = coalesce(p_hold_minutes, saved.hold_minutes), late_minutes = coalesce(p_late_minutes, saved.late_minutes),
    sitting_minutes = coalesce(p_sitting_minutes, saved.sitting_minutes), stale_hours = coalesce(p_stale_hours, saved.stale_hours),
    max_guest_tables = coalesce(p_max_guest_tables, saved.max_guest_tables),
    max_guest_portions = coalesce(p_max_guest_portions, saved.max_guest_portions);
end $function$;

CREATE OR REPLACE FUNCTION private.save_shop_variant (
  p_product_id uuid,
  p_variant    jsonb,
  p_variant_id uuid,
  p_key        uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_product public.shop_products := private.require_shop_product(p_product_id, 'shop.products.update');
  v_claim record := private.claim_key('save_shop_variant', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_product_id, p_variant, p_variant_id));
begin
  if not v_claim.is_new then
    return coalesce(p_variant_id, v_claim.id);
  end if;
  return private.write_shop_variant(v_product, p_variant, p_variant_id, v_claim.id);
end $function$;

CREATE OR REPLACE FUNCTION private.set_restaurant_branch_dish (
  p_branch_id    uuid,
  p_dish_id      uuid,
  p_is_available boolean,
  p_price        bigint,
  p_keeps_price  boolean
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.menu.manage');
begin
  perform private.check_restaurant_dish(v_business_id, p_dish_id);
  insert into public.restaurant_branch_dishes as saved
  values (v_business_id, p_branch_id, p_dish_id, coalesce(p_is_available, true), case when p_keeps_price is not true then p_price end)
  on conflict (branch_id, dish_id) do update set
    is_available = coalesce(p_is_available, saved.is_available), price = case when p_keeps_price then saved.price else p_price end;
  perform private.log_restaurant_operation('branch_dish_set', v_business_id, p_branch_id, v_started);
end $function$;

CREATE OR REPLACE FUNCTION private.set_restaurant_cart_item (
  p_session_id    uuid,
  p_item_id       uuid,
  p_quantity      integer,
  p_note          text,
  p_seen_quantity integer
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.carts.items.upsert', true);
  v_before public.restaurant_cart_items := (select i from public.restaurant_cart_items i where id = p_item_id and session_id = p_session_id);
  v_quantity int := coalesce(p_quantity, v_before.quantity);
  v_item public.restaurant_cart_items;
begin
  if v_before.id is null then
    perform private.fail('PT404', 'restaurant_cart_item_gone');
  end if;
  if v_quantity not between 0 and 99 then
    perform private.fail('PT422', 'restaurant_cart_quantity', 'quantity');
  elsif v_before.quantity not in (p_seen_quantity, v_quantity) then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;

  if v_quantity = 0 then
    delete from public.restaurant_cart_items where id = p_item_id;
  else
    update public.restaurant_cart_items set quantity = v_quantity, note = coalesce(p_note, note) where id = p_item_id returning * into v_item;
    perform private.hold_restaurant_stock(v_item, v_quantity > v_before.quantity);
  end if;
  perform private.record_restaurant_cart_change(v_session, v_before.dish_id, v_quantity, v_started);
end $function$;

CREATE OR REPLACE FUNCTION private.set_shop_chat_closed (
  p_conversation_id uuid,
  p_is_closed       boolean,
  p_seen_message_at timestamp with time zone
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_conversation public.shop_conversations := private.require_shop_conversation(p_conversation_id, 'shop.chat.manage');
begin
  -- Closing would take a message that nobody has seen out of the inbox.
  if p_is_closed and not v_conversation.is_closed and v_conversation.last_message_at <> p_seen_message_at then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
  update public.shop_conversations set is_closed = p_is_closed where id = p_conversation_id;
end $function$;

CREATE OR REPLACE FUNCTION private.write_shop_variant (
  p_product    public.shop_products,
  p_fields     jsonb,
  p_variant_id uuid,
  p_new_id     uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_new public.shop_variants := jsonb_populate_record(null::public.shop_variants, p_fields);
  v_sku text := coalesce(private.tidy_shop_code(v_new.sku), private.new_reference('SP'));
  v_id uuid;
begin
  if v_new.cost is not null then
    perform private.require(p_product.business_id, 'shop.analytics.view_advanced');
  end if;
  if exists (
    select from public.shop_variants
    where business_id = p_product.business_id and sku = v_sku and not is_archived and id is distinct from p_variant_id
  ) then
    perform private.fail('PT409', 'shop_sku_taken', 'sku');
  end if;

  if p_variant_id is null then
    insert into public.shop_variants (id, business_id, product_id, label, sku, price, list_price, cost)
    values (p_new_id, p_product.business_id, p_product.id, v_new.label, v_sku, v_new.price, v_new.list_price, v_new.cost)
    returning id into v_id;
    insert into public.shop_stock_moves (business_id, variant_id, kind, change)
    select p_product.business_id, v_id, 'received', v_new.stock where v_new.stock <> 0;
    perform private.keep_shop_catalogue_small(p_product.business_id);
  else
    update public.shop_variants
    set label = v_new.label, sku = v_sku, price = v_new.price, list_price = v_new.list_price,
      cost = case when private.scope_in(business_id, 'shop.analytics.view_advanced') is null then cost else v_new.cost end
    where id = p_variant_id and product_id = p_product.id and not is_archived
    returning id into v_id;
    if not found then
      perform private.fail('PT404', 'shop_product_not_found');
    end if;
  end if;
  return v_id;
end $function$;

CREATE OR REPLACE FUNCTION private.write_to_shop (
  p_business_id uuid,
  p_body        text,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_shop_customer(p_business_id);
  v_conversation public.shop_conversations;
begin
  if not (private.claim_key('write_to_shop', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_business_id, p_body))).is_new then
    return (select id from public.shop_conversations where user_id = v_caller and business_id = p_business_id);
  end if;
  perform private.spend('shop_message', v_caller::text);
  insert into public.shop_conversations (business_id, user_id, customer_name)
  select p_business_id, id, coalesce(full_name, split_part(email, '@', 1)) from public.profiles where id = v_caller
  on conflict (user_id, business_id) do update set customer_name = excluded.customer_name
  returning * into v_conversation;

  perform private.add_shop_message(v_conversation, false, p_body);
  return v_conversation.id;
end $function$;

CREATE OR REPLACE FUNCTION public.add_restaurant_cart_item (
  session_id      uuid,
  dish_id         uuid,
  quantity        integer DEFAULT 1,
  option_ids      uuid[]  DEFAULT NULL::uuid[],
  note            text    DEFAULT NULL::text,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.add_restaurant_cart_item(session_id, dish_id, quantity, option_ids, note, idempotency_key);

REVOKE ALL ON FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.cancel_restaurant_order (
  order_id        uuid,
  reason          text,
  seen_status     public.restaurant_order_status DEFAULT NULL::public.restaurant_order_status,
  idempotency_key uuid                           DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.cancel_restaurant_order(order_id, reason, seen_status, idempotency_key);

REVOKE ALL ON FUNCTION "public"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.cancel_shop_order (
  order_id        uuid,
  note            text                     DEFAULT NULL::text,
  seen_status     public.shop_order_status DEFAULT NULL::public.shop_order_status,
  idempotency_key uuid                     DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.cancel_shop_order(order_id, note, seen_status, idempotency_key);

REVOKE ALL ON FUNCTION "public"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.check_in_restaurant_reservation (
  reservation_id  uuid,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.check_in_restaurant_reservation(reservation_id, idempotency_key);

REVOKE ALL ON FUNCTION "public"."check_in_restaurant_reservation"(uuid, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.confirm_restaurant_reservation (
  reservation_id uuid,
  table_id       uuid,
  seen_status    public.restaurant_reservation_status DEFAULT NULL::public.restaurant_reservation_status
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.confirm_restaurant_reservation(reservation_id, table_id, seen_status);

REVOKE ALL ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.create_shop_product (
  business_id     uuid,
  name            text,
  variant         jsonb,
  category_id     uuid    DEFAULT NULL::uuid,
  description     text    DEFAULT NULL::text,
  is_published    boolean DEFAULT true,
  idempotency_key uuid    DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.create_shop_product(business_id, name, variant, category_id, description, is_published, idempotency_key);

REVOKE ALL ON FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.decline_restaurant_reservation (
  reservation_id  uuid,
  reason          text,
  seen_status     public.restaurant_reservation_status DEFAULT NULL::public.restaurant_reservation_status,
  idempotency_key uuid                                 DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.decline_restaurant_reservation(reservation_id, reason, seen_status, idempotency_key);

REVOKE ALL ON FUNCTION "public"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.decline_shop_return (
  order_id        uuid,
  note            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.decline_shop_return(order_id, note, idempotency_key);

REVOKE ALL ON FUNCTION "public"."decline_shop_return"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.move_shop_order (
  order_id         uuid,
  status           public.shop_order_status,
  note             text                     DEFAULT NULL::text,
  restock          boolean                  DEFAULT true,
  cash_collected   boolean                  DEFAULT false,
  even_if_refunded boolean                  DEFAULT true,
  seen_due         bigint                   DEFAULT NULL::bigint,
  seen_status      public.shop_order_status DEFAULT NULL::public.shop_order_status,
  idempotency_key  uuid                     DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.move_shop_order(order_id, status, note, restock, cash_collected, even_if_refunded, seen_due, seen_status, idempotency_key);

REVOKE ALL
  ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid)
  FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.reply_in_shop_chat (
  conversation_id uuid,
  body            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.reply_in_shop_chat(conversation_id, body, idempotency_key);

REVOKE ALL ON FUNCTION "public"."reply_in_shop_chat"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.request_shop_return (
  order_id        uuid,
  note            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.request_shop_return(order_id, note, idempotency_key);

REVOKE ALL ON FUNCTION "public"."request_shop_return"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.restaurant_table_reservations (
  table_id uuid
)
  RETURNS TABLE (
    name       text,
    party_size integer,
    starts_at  timestamp with time zone
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.restaurant_table_reservations($1)$function$;

REVOKE ALL ON FUNCTION "public"."restaurant_table_reservations"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_restaurant_settings (
  business_id        uuid,
  hold_minutes       integer DEFAULT NULL::integer,
  late_minutes       integer DEFAULT NULL::integer,
  sitting_minutes    integer DEFAULT NULL::integer,
  stale_hours        integer DEFAULT NULL::integer,
  max_guest_tables   integer DEFAULT NULL::integer,
  max_guest_portions integer DEFAULT NULL::integer
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_restaurant_settings(business_id, hold_minutes, late_minutes, sitting_minutes, stale_hours, max_guest_tables, max_guest_portions);

REVOKE ALL ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_shop_variant (
  product_id      uuid,
  variant         jsonb,
  variant_id      uuid  DEFAULT NULL::uuid,
  idempotency_key uuid  DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_shop_variant(product_id, variant, variant_id, idempotency_key);

REVOKE ALL ON FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_restaurant_branch_dish (
  branch_id    uuid,
  dish_id      uuid,
  is_available boolean DEFAULT NULL::boolean,
  price        bigint  DEFAULT NULL::bigint,
  keeps_price  boolean DEFAULT false
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.set_restaurant_branch_dish(branch_id, dish_id, is_available, price, keeps_price);

REVOKE ALL ON FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_restaurant_cart_item (
  session_id    uuid,
  item_id       uuid,
  quantity      integer DEFAULT NULL::integer,
  note          text    DEFAULT NULL::text,
  seen_quantity integer DEFAULT NULL::integer
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.set_restaurant_cart_item(session_id, item_id, quantity, note, seen_quantity);

REVOKE ALL ON FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_shop_chat_closed (
  conversation_id uuid,
  is_closed       boolean,
  seen_message_at timestamp with time zone DEFAULT NULL::timestamp WITH time zone
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.set_shop_chat_closed(conversation_id, is_closed, seen_message_at);

REVOKE ALL ON FUNCTION "public"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.write_to_shop (
  business_id     uuid,
  body            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.write_to_shop(business_id, body, idempotency_key);

REVOKE ALL ON FUNCTION "public"."write_to_shop"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) IS 'Adds to the shared cart, and holds the stock. Returns the line''s id, or on a repeat null if the line is gone.';

COMMENT ON FUNCTION "public"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) IS 'Takes an order off the board and the bill, and frees its stock, unless it has left seen_status.';

COMMENT ON FUNCTION "public"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) IS 'Cancels before shipment, for the buyer or shop.orders.cancel, unless the order has left seen_status. What was paid waits for a refund.';

COMMENT ON FUNCTION "public"."check_in_restaurant_reservation"(uuid, uuid) IS 'Seats a reservation''s party. Returns the session''s id.';

COMMENT ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) IS 'Confirms a reservation onto a table, or moves it to another, unless it has left seen_status.';

COMMENT ON FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) IS 'Adds a product with its first variant. A blank SKU is made up.';

COMMENT ON FUNCTION "public"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) IS 'Declines a reservation, and mails its guest the reason, unless it has left seen_status.';

COMMENT ON FUNCTION "public"."decline_shop_return"(uuid, text, uuid) IS 'Turns a buyer''s request for a return down, with the reason.';

COMMENT ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) IS 'Moves an order on. The buyer sees the note. On a return, restock says whether the goods can be sold again, and cash_collected records what was due as cash. With even_if_refunded false, an order that was refunded in full is not shipped. seen_due and seen_status are the order as the caller last read it.';

COMMENT ON FUNCTION "public"."reply_in_shop_chat"(uuid, text, uuid) IS 'Answers a customer in an open conversation.';

COMMENT ON FUNCTION "public"."request_shop_return"(uuid, text, uuid) IS 'The buyer asks to send a delivered order back.';

COMMENT ON FUNCTION "public"."restaurant_table_reservations"(uuid) IS 'The confirmed reservations still ahead at a table, for restaurant.floor.manage. The name is null without a right to reservations.';

COMMENT ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) IS 'Sets the restaurant''s timings and its limits for a guest. What is left out stays.';

COMMENT ON FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid, uuid) IS 'Adds or changes a variant. Giving a cost also needs shop.analytics.view_advanced.';

COMMENT ON FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) IS 'Sets whether a branch offers a dish, and its own price. With no price the menu''s applies, unless keeps_price. Left out, is_available stays.';

COMMENT ON FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) IS 'Changes what is given of a line''s quantity and note. A quantity of 0 removes it. It refuses if the quantity is no longer seen_quantity.';

COMMENT ON FUNCTION "public"."set_shop_chat_closed"(uuid, boolean, timestamp with time zone) IS 'Closes or reopens a conversation. It stays open if its last message is no longer that of seen_message_at.';

COMMENT ON FUNCTION "public"."write_to_shop"(uuid, text, uuid) IS 'Sends a message, and returns the caller''s conversation with the shop.';

REVOKE ALL ON FUNCTION "private"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."check_in_restaurant_reservation"(uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."check_in_restaurant_reservation"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."check_in_restaurant_reservation"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."check_in_restaurant_reservation"(uuid, uuid) TO "postgres";

REVOKE ALL
  ON FUNCTION "private"."check_restaurant_reservation"(public.restaurant_reservations, public.restaurant_reservation_status[], public.restaurant_reservation_status)
  FROM PUBLIC;

REVOKE ALL
  ON FUNCTION "private"."check_restaurant_reservation"(public.restaurant_reservations, public.restaurant_reservation_status[], public.restaurant_reservation_status)
  FROM "postgres";

GRANT EXECUTE
  ON FUNCTION "private"."check_restaurant_reservation"(public.restaurant_reservations, public.restaurant_reservation_status[], public.restaurant_reservation_status)
  TO "postgres";

REVOKE ALL ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) TO "postgres";

REVOKE ALL ON FUNCTION "private"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."decline_shop_return"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."decline_shop_return"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."decline_shop_return"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."decline_shop_return"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reply_in_shop_chat"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."reply_in_shop_chat"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."reply_in_shop_chat"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reply_in_shop_chat"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."request_shop_return"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."request_shop_return"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."request_shop_return"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."request_shop_return"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_restaurant_reservation"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_restaurant_reservation"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_restaurant_reservation"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."restaurant_table_reservations"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."restaurant_table_reservations"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."restaurant_table_reservations"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."restaurant_table_reservations"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_shop_variant"(uuid, jsonb, uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_shop_variant"(uuid, jsonb, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_shop_variant"(uuid, jsonb, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_shop_variant"(uuid, jsonb, uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) TO "postgres";

REVOKE ALL ON FUNCTION "private"."write_shop_variant"(public.shop_products, jsonb, uuid, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."write_shop_variant"(public.shop_products, jsonb, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."write_shop_variant"(public.shop_products, jsonb, uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."write_to_shop"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."write_to_shop"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."write_to_shop"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."write_to_shop"(uuid, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."add_restaurant_cart_item"(uuid, uuid, integer, uuid[], text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_restaurant_order"(uuid, text, public.restaurant_order_status, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."cancel_shop_order"(uuid, text, public.shop_order_status, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."check_in_restaurant_reservation"(uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."check_in_restaurant_reservation"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."check_in_restaurant_reservation"(uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_shop_product"(uuid, text, jsonb, uuid, text, boolean, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."decline_restaurant_reservation"(uuid, text, public.restaurant_reservation_status, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."decline_shop_return"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."decline_shop_return"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."decline_shop_return"(uuid, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."move_shop_order"(uuid, public.shop_order_status, text, boolean, boolean, boolean, bigint, public.shop_order_status, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."reply_in_shop_chat"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."reply_in_shop_chat"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."reply_in_shop_chat"(uuid, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."request_shop_return"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."request_shop_return"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."request_shop_return"(uuid, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."restaurant_table_reservations"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."restaurant_table_reservations"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."restaurant_table_reservations"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_shop_variant"(uuid, jsonb, uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_restaurant_branch_dish"(uuid, uuid, boolean, bigint, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_restaurant_cart_item"(uuid, uuid, integer, text, integer) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_shop_chat_closed"(uuid, boolean, timestamp WITH time zone) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."write_to_shop"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."write_to_shop"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."write_to_shop"(uuid, text, uuid) TO "postgres";

REVOKE ALL ("id") ON TABLE "public"."restaurant_categories" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."restaurant_categories" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."restaurant_dishes" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."restaurant_dishes" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."restaurant_tables" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."restaurant_tables" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."shop_articles" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."shop_articles" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."shop_banners" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."shop_banners" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."shop_categories" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."shop_categories" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."shop_vouchers" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."shop_vouchers" TO "authenticated";
