SET local check_function_bodies = off;

DROP FUNCTION "private"."preview_shop_prices"(uuid, integer, bigint, integer, uuid);

DROP FUNCTION "public"."assign_shop_chat"(uuid, uuid);

DROP FUNCTION "private"."assign_shop_chat"(uuid, uuid);

DROP FUNCTION "public"."assign_shop_order"(uuid, uuid);

DROP FUNCTION "private"."assign_shop_order"(uuid, uuid);

DROP FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status);

DROP FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status);

DROP FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid);

DROP FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid);

DROP FUNCTION "private"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid);

CREATE OR REPLACE FUNCTION private.assign_shop_chat (
  p_conversation_id uuid,
  p_assignee_id     uuid,
  p_seen            jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_conversation public.shop_conversations := private.require_shop_conversation(p_conversation_id, 'shop.chat.manage');
begin
  perform private.check_shop_assignee(v_conversation.business_id, p_assignee_id, 'shop.chat.respond');
  if v_conversation.assignee_id is distinct from p_assignee_id then
    perform private.require_still(jsonb_build_object('assignee_id', v_conversation.assignee_id), p_seen);
  end if;
  update public.shop_conversations set assignee_id = p_assignee_id where id = p_conversation_id;
end $function$;

CREATE OR REPLACE FUNCTION private.assign_shop_order (
  p_order_id    uuid,
  p_assignee_id uuid,
  p_seen        jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders := private.require_shop_order(p_order_id, 'shop.orders.update_status');
begin
  perform private.check_shop_assignee(v_order.business_id, p_assignee_id, 'shop.orders.view');
  if v_order.assignee_id is distinct from p_assignee_id then
    perform private.require_still(jsonb_build_object('assignee_id', v_order.assignee_id), p_seen);
  end if;
  update public.shop_orders set assignee_id = p_assignee_id where id = p_order_id;
  update public.bills set assignee_id = p_assignee_id where id = v_order.bill_id;
end $function$;

CREATE OR REPLACE FUNCTION private.confirm_restaurant_reservation (
  p_reservation_id uuid,
  p_table_id       uuid,
  p_seen_status    public.restaurant_reservation_status,
  p_seen           jsonb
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
  perform private.require_still(jsonb_build_object('table_id', v_reservation.table_id), p_seen);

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

CREATE OR REPLACE FUNCTION private.preview_shop_prices (
  p_business_id uuid,
  p_percent     integer,
  p_amount      bigint,
  p_round_to    integer,
  p_category_id uuid
)
  RETURNS TABLE (
    id            uuid,
    sku           text,
    name          text,
    label         text,
    price         bigint,
    new_price     bigint,
    sum_of_prices bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  if (p_percent between -99 and 1000 and abs(p_amount) <= 999999999 and p_round_to between 1 and 100000) is not true then
    perform private.fail('PT422', 'shop_price_change_invalid');
  end if;

  return query
    select v.id, v.sku, p.name, v.label, v.price,
      (round((v.price * (100 + p_percent) / 100.0 + p_amount) / p_round_to) * p_round_to)::bigint, (sum(v.price) over ())::bigint
    from public.shop_variants v join public.shop_products p on p.id = v.product_id
    where v.business_id = p_business_id and not v.is_archived and not p.is_archived
      and (p_category_id is null or p.category_id = p_category_id);
end $function$;

CREATE OR REPLACE FUNCTION private.reprice_shop_products (
  p_business_id uuid,
  p_key         uuid,
  p_percent     integer,
  p_amount      bigint,
  p_round_to    integer,
  p_category_id uuid,
  p_seen_sum    bigint
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_arguments jsonb := jsonb_build_array(p_business_id, p_percent, p_amount, p_round_to, p_category_id);
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  perform private.lock_shop_catalogue(p_business_id);
  perform private.lock_shop(p_business_id);
  if not (private.claim_key('reprice_shop_products', p_key, v_arguments)).is_new then
    return;
  end if;

  if p_seen_sum <> (select coalesce(sum(price), 0) from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id)) then
    perform private.fail('PT409', 'changed_meanwhile');
  elsif exists (
    select from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id)
    where new_price <> price and new_price not between 1 and 999999999
  ) then
    perform private.fail('PT422', 'shop_price_out_of_range');
  end if;
  update public.shop_variants v set price = change.new_price
  from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id) change
  where v.id = change.id and v.price <> change.new_price;
end $function$;

CREATE OR REPLACE FUNCTION public.assign_shop_chat (
  conversation_id uuid,
  assignee_id     uuid  DEFAULT NULL::uuid,
  seen            jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.assign_shop_chat(conversation_id, assignee_id, seen);

REVOKE ALL ON FUNCTION "public"."assign_shop_chat"(uuid, uuid, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.assign_shop_order (
  order_id    uuid,
  assignee_id uuid  DEFAULT NULL::uuid,
  seen        jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.assign_shop_order(order_id, assignee_id, seen);

REVOKE ALL ON FUNCTION "public"."assign_shop_order"(uuid, uuid, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.confirm_restaurant_reservation (
  reservation_id uuid,
  table_id       uuid,
  seen_status    public.restaurant_reservation_status DEFAULT NULL::public.restaurant_reservation_status,
  seen           jsonb                                DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.confirm_restaurant_reservation(reservation_id, table_id, seen_status, seen);

REVOKE ALL ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.preview_shop_prices (
  business_id uuid,
  percent     integer DEFAULT 0,
  amount      bigint  DEFAULT 0,
  round_to    integer DEFAULT 1,
  category_id uuid    DEFAULT NULL::uuid
)
  RETURNS TABLE (
    id            uuid,
    sku           text,
    name          text,
    label         text,
    price         bigint,
    new_price     bigint,
    sum_of_prices bigint
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$ select * from private.preview_shop_prices(business_id, percent, amount, round_to, category_id) $function$;

REVOKE ALL ON FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.reprice_shop_products (
  business_id     uuid,
  idempotency_key uuid,
  percent         integer DEFAULT 0,
  amount          bigint  DEFAULT 0,
  round_to        integer DEFAULT 1,
  category_id     uuid    DEFAULT NULL::uuid,
  seen_sum        bigint  DEFAULT NULL::bigint
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
RETURN private.reprice_shop_products(business_id, idempotency_key, percent, amount, round_to, category_id, seen_sum);

REVOKE ALL ON FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."assign_shop_chat"(uuid, uuid, jsonb) IS 'Gives a conversation to a colleague, or to nobody, unless it no longer has the assignee_id in seen.';

COMMENT ON FUNCTION "public"."assign_shop_order"(uuid, uuid, jsonb) IS 'Gives an order to a colleague, or to nobody, unless it no longer has the assignee_id in seen.';

COMMENT ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) IS 'Confirms a reservation onto a table, or moves it to another, unless it has left seen_status or the table_id in seen.';

COMMENT ON FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) IS 'What reprice_shop_products would do. sum_of_prices adds up today''s prices of all the rows.';

COMMENT ON FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) IS 'Raises or lowers the prices of a category, or of the whole shop, unless they no longer add up to seen_sum, the preview''s sum_of_prices.';

REVOKE ALL ON FUNCTION "private"."assign_shop_chat"(uuid, uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."assign_shop_chat"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."assign_shop_chat"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."assign_shop_chat"(uuid, uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."assign_shop_order"(uuid, uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."assign_shop_order"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."assign_shop_order"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."assign_shop_order"(uuid, uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."assign_shop_chat"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."assign_shop_chat"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."assign_shop_chat"(uuid, uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."assign_shop_order"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."assign_shop_order"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."assign_shop_order"(uuid, uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_restaurant_reservation"(uuid, uuid, public.restaurant_reservation_status, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."preview_shop_prices"(uuid, integer, bigint, integer, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."reprice_shop_products"(uuid, uuid, integer, bigint, integer, uuid, bigint) TO "postgres";

insert into private.dependants (subject, table_name, effect, only_where, name_vi, name_en, measure) values
  ('shop_variants', 'shop_products', 'blocks', 'd.id = r.product_id and not exists (select from public.shop_variants where product_id = d.id and id <> r.id and not is_archived)', 'mỗi phân loại này trong sản phẩm', 'the product having no other variant', NULL);
