SET local check_function_bodies = off;

DROP POLICY "select_permitted" ON "public"."audit_values";

DROP POLICY "select_permitted" ON "public"."events";

DROP TRIGGER "audit" ON "public"."invitations";

DROP TRIGGER "publish" ON "public"."restaurant_branch_dishes";

DROP TRIGGER "publish" ON "public"."restaurant_categories";

DROP TRIGGER "publish" ON "public"."restaurant_dishes";

DROP TRIGGER "publish" ON "public"."restaurant_option_groups";

ALTER TABLE "public"."permissions"
  ADD COLUMN "copies_need" text;

CREATE OR REPLACE FUNCTION private.account_lock (
  p_user_id uuid
)
  RETURNS bigint
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN hashtextextended(('tiem.account.'::text || p_user_id), (0)::bigint);

CREATE OR REPLACE FUNCTION private.check_restaurant_dish (
  p_business_id uuid,
  p_dish_id     uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform from public.restaurant_dishes where business_id = p_business_id and id = p_dish_id for key share;
  if not found then
    perform private.fail('PT404', 'restaurant_dish_not_found', 'dish_id');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.claim_key (
  p_operation text,
  p_key       uuid,
  p_arguments jsonb,
  OUT         id uuid,
  OUT         is_new boolean
)
  RETURNS record
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_hash bytea := sha256(convert_to(jsonb_build_array(auth.uid(), p_arguments)::text, 'UTF8'));
begin
  if p_key is null then
    perform private.fail('PT422', 'idempotency_key_required', 'idempotency_key');
  end if;

  perform private.hold_account();
  insert into private.idempotency_keys (operation, key, request_hash) values (p_operation, p_key, v_hash)
  on conflict do nothing
  returning result_id into id;
  is_new := found;

  if not is_new then
    select result_id into id from private.idempotency_keys
    where operation = p_operation and key = p_key and request_hash = v_hash;
    if not found then
      perform private.fail('PT409', 'idempotency_key_reused', 'idempotency_key');
    end if;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.export_shop_products (
  p_business_id uuid
)
  RETURNS SETOF public.shop_export_row
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_sees_cost boolean := private.scope_in(p_business_id, 'shop.analytics.view_advanced') is not null;
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  perform private.require(p_business_id, 'shop.products.view');
  return query
    select v.id, v.sku, p.name, v.label, c.name, v.price, v.list_price, case when v_sees_cost then v.cost end, v.stock, p.description
    from public.shop_variants v
    join public.shop_products p on p.id = v.product_id
    left join public.shop_categories c on c.id = p.category_id
    where v.business_id = p_business_id and not v.is_archived and not p.is_archived;
end $function$;

CREATE OR REPLACE FUNCTION private.hold_account()
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_user_id uuid := auth.uid();
begin
  if v_user_id is null then
    return;
  end if;
  if pg_try_advisory_xact_lock_shared(private.account_lock(v_user_id)) then
    perform from public.profiles where id = v_user_id;
  end if;
  if not found then
    perform private.refuse('sign_in_required');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.keep_booked_salon_staff()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  if exists (select from public.businesses where id = old.business_id) and exists (
    select from public.appointments a
    where holder_id = old.id and status not in ('cancelled', 'no_show') and tstzrange(starts_at, busy_until) && tstzrange(private.now(), null)
      and private.appointment_status(a) not in ('cancelled', 'completed')
  ) then
    perform private.fail('PT409', 'salon_staff_has_bookings');
  end if;
  return old;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_account()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform pg_advisory_xact_lock(private.account_lock(old.id));
  return old;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_buyers_shops()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.lock_shop(business_id) from (select distinct business_id from public.shop_orders where buyer_id = old.id order by 1) shops;
  return old;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_customer (
  p_customer_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform from public.customers where id = p_customer_id for update;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_payers_bills()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform from public.bills where payer_id = old.id order by id for no key update;
  return old;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_visited_salons()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.lock_salon(business_id) from (
    select business_id from private.salon_visits where user_id = old.id
    union
    select business_id from public.customer_links where user_id = old.id and module = 'salon'
    order by 1
  ) visited;
  return old;
end $function$;

CREATE OR REPLACE FUNCTION private.my_whole_rights()
  RETURNS TABLE (
    business_id uuid,
    permission  text
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  ROWS 100
  SET search_path TO ''
  SET plan_cache_mode TO 'force_generic_plan'
  AS $function$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.permission from private.rights r join public.permissions p on p.key = r.permission
    where r.user_id = v_caller and r.scope = 'all' and (p.copies_need is null or exists (
      select from private.rights other where other.user_id = v_caller and other.business_id = r.business_id and other.permission = p.copies_need
    ));
end $function$;

CREATE OR REPLACE FUNCTION private.require_open_restaurant_session (
  p_session_id    uuid,
  p_permission    text,
  p_admits_guests boolean
)
  RETURNS public.restaurant_sessions
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_session public.restaurant_sessions;
begin
  select * into v_session from public.restaurant_sessions where id = p_session_id for no key update;
  if p_admits_guests then
    perform private.require_restaurant_party(v_session, p_permission);
  else
    perform private.require_restaurant_branch(v_session.branch_id, p_permission);
  end if;
  if v_session.closed_at is not null then
    perform private.fail('PT409', 'restaurant_session_closed');
  end if;
  perform from public.restaurant_dishes
  where id in (select dish_id from public.restaurant_cart_items where session_id = p_session_id) for key share;
  return v_session;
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
begin
  perform private.require_savings_reader(p_business_id, 'savings.transactions.read');
  return query
    select e.id, e.position, e.reference, e.book_id, b.number, case when v_sees_depositors then d.name end,
      e.kind, e.amount, e.balance, i.amount, coalesce(e.working, i.working), e.booked_on, e.value_on, e.reason, p.full_name,
      e.reverses_id is not null, exists (select from public.savings_entries where reverses_id = e.id), e.created_at
    from public.savings_entries e
    join public.savings_books b on b.id = e.book_id
    join public.savings_depositors d on d.id = b.depositor_id
    left join public.savings_entries i on i.id = e.interest_id
    left join public.profiles p on p.id = e.teller_id
    where e.business_id = p_business_id and (p_book_id is null or e.book_id = p_book_id) and (p_entry_id is null or e.id = p_entry_id)
      and (p_from is null or e.booked_on >= p_from) and (p_to is null or e.booked_on <= p_to);
end $function$;

CREATE OR REPLACE FUNCTION private.set_salon_skills (
  p_business_id uuid,
  p_id          uuid,
  p_other_ids   uuid[]
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, 'salon.staff.manage');

  delete from public.salon_skills
  where business_id = p_business_id
    and (staff_id = p_id and service_id <> all (p_other_ids) or service_id = p_id and staff_id <> all (p_other_ids));

  insert into public.salon_skills (business_id, staff_id, service_id)
  select p_business_id, case when is_staff then p_id else other_id end, case when is_staff then other_id else p_id end
  from unnest(p_other_ids) other_id, (select exists (select from public.salon_staff where id = p_id)) side (is_staff)
  on conflict do nothing;
exception when foreign_key_violation then
  perform private.fail('PT404', 'salon_skill_gone', 'other_ids');
end $function$;

CREATE OR REPLACE FUNCTION private.take_turn()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  SET lock_timeout TO '500ms'
  AS $function$
begin
  execute format('select private.%I($1)', tg_argv[0]) using (to_jsonb(old) ->> tg_argv[1])::uuid;
  return old;
exception when lock_not_available then
  perform private.fail('PT409', 'in_use_just_now');
end $function$;

CREATE OR REPLACE FUNCTION private.try_spend (
  p_action  text,
  p_subject text
)
  RETURNS boolean
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_now timestamptz := private.now();
  v_rule private.rate_rules;
  v_hits int;
begin
  perform private.hold_account();
  select * into strict v_rule from private.rate_rules where action = p_action;

  insert into private.rate_counters as counter (action, subject, hits, resets_at)
  values (p_action, p_subject, 1, v_now + v_rule.period)
  on conflict (action, subject) do update set
    hits = case when counter.resets_at <= v_now then 1 else counter.hits + 1 end,
    resets_at = case when counter.resets_at <= v_now then excluded.resets_at else counter.resets_at end
  returning hits into v_hits;
  return v_hits <= v_rule.max_hits;
end $function$;

ALTER TABLE "public"."permissions"
  ADD CONSTRAINT "permissions_copies_need_fkey" FOREIGN KEY (copies_need) REFERENCES public.permissions(key);

CREATE INDEX permissions_copies_need_idx ON public.permissions USING btree (copies_need);

CREATE TRIGGER lock_1_account
  BEFORE DELETE ON auth.users
  FOR EACH ROW
  EXECUTE FUNCTION private.lock_account();

CREATE TRIGGER lock_2_shops
  BEFORE DELETE ON auth.users
  FOR EACH ROW
  EXECUTE FUNCTION private.lock_buyers_shops();

CREATE TRIGGER lock_3_bills
  BEFORE DELETE ON auth.users
  FOR EACH ROW
  EXECUTE FUNCTION private.lock_payers_bills();

CREATE TRIGGER lock_4_salons
  BEFORE DELETE ON auth.users
  FOR EACH ROW
  EXECUTE FUNCTION private.lock_visited_salons();

CREATE TRIGGER take_turn_in_salon
  BEFORE DELETE ON public.customer_links
  FOR EACH ROW
  WHEN ((old.module = 'salon'::text))
  EXECUTE FUNCTION private.take_turn('lock_salon', 'business_id');

CREATE TRIGGER take_turn_in_shop
  BEFORE DELETE ON public.customer_links
  FOR EACH ROW
  WHEN ((old.module = 'shop'::text))
  EXECUTE FUNCTION private.take_turn('lock_shop', 'business_id');

CREATE TRIGGER take_turn_on_phone
  BEFORE DELETE ON public.customer_links
  FOR EACH ROW
  EXECUTE FUNCTION private.take_turn('lock_customer', 'customer_id');

CREATE TRIGGER audit
  AFTER INSERT OR UPDATE ON public.invitations
  FOR EACH ROW
  WHEN ((new.kind = 'member'::public.invitation_kind))
  EXECUTE FUNCTION private.audit('row', 'duty:team_invite', 'invited_by', 'admin_role', 'admin_permissions', 'customer_link_id');

CREATE CONSTRAINT TRIGGER publish
  AFTER INSERT OR DELETE OR UPDATE ON public.restaurant_branch_dishes DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW
  EXECUTE FUNCTION private.publish_restaurant_menu();

CREATE CONSTRAINT TRIGGER publish
  AFTER INSERT OR DELETE OR UPDATE ON public.restaurant_categories DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW
  EXECUTE FUNCTION private.publish_restaurant_menu();

CREATE CONSTRAINT TRIGGER publish
  AFTER INSERT OR DELETE OR UPDATE ON public.restaurant_dishes DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW
  EXECUTE FUNCTION private.publish_restaurant_menu();

CREATE CONSTRAINT TRIGGER publish
  AFTER INSERT OR DELETE OR UPDATE ON public.restaurant_option_groups DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW
  EXECUTE FUNCTION private.publish_restaurant_menu();

CREATE TRIGGER await_salon
  BEFORE DELETE ON public.salon_staff
  FOR EACH ROW
  EXECUTE FUNCTION private.take_turn('lock_salon', 'business_id');

CREATE TRIGGER take_turn_in_salon
  BEFORE DELETE ON public.services
  FOR EACH ROW
  EXECUTE FUNCTION private.take_turn('lock_salon', 'business_id');

CREATE TRIGGER take_turn_in_shop
  BEFORE DELETE ON public.shop_vouchers
  FOR EACH ROW
  EXECUTE FUNCTION private.take_turn('lock_shop', 'business_id');

CREATE POLICY "select_permitted" ON "public"."audit_values"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.my_businesses_on_duty('audit_read'::public.duty) AS my_businesses_on_duty)::uuid[])) AND ((business_id, module) IN ( SELECT
    my_modules_on_duty.business_id,
    my_modules_on_duty.module
   FROM private.my_modules_on_duty('audit_read'::public.duty) my_modules_on_duty(business_id, module))) AND ((business_id, permission) IN ( SELECT my_whole_rights.business_id,
    my_whole_rights.permission
   FROM private.my_whole_rights() my_whole_rights(business_id, permission)))));

CREATE POLICY "select_permitted" ON "public"."events"
  FOR SELECT
  TO "authenticated"
  USING
    (((recipient_id = ( SELECT private.caller() AS caller)) OR ((business_id = ANY (( SELECT private.my_businesses() AS my_businesses)::uuid[])) AND (((business_id, permission) IN
    ( SELECT my_whole_rights.business_id,
    my_whole_rights.permission
   FROM private.my_whole_rights() my_whole_rights(business_id, permission))) OR ((branch_id, permission) IN ( SELECT my_rights.branch_id,
    my_rights.permission
   FROM private.my_rights() my_rights(business_id, permission, scope, branch_id)
  WHERE (my_rights.scope = 'branch'::public.scope))) OR
    ((is_unassigned OR (assignee_id = ( SELECT private.caller() AS caller))) AND ((business_id, permission) IN ( SELECT my_rights.business_id,
    my_rights.permission
   FROM private.my_rights() my_rights(business_id, permission, scope, branch_id)
  WHERE (my_rights.scope <> 'branch'::public.scope)))))) OR
    ((business_id >= ( SELECT private.first_id_if('canManageBusinesses'::text) AS first_id_if)) AND (business_id <= ( SELECT private.last_id() AS last_id)) AND (permission = ANY ((
    SELECT private.platform_permissions() AS platform_permissions)::text[])) AND (EXISTS ( SELECT
   FROM public.business_modules m
  WHERE ((m.business_id = events.business_id) AND (m.module = events.module) AND m.is_enabled)
 OFFSET 0)))));

COMMENT ON COLUMN "public"."permissions"."copies_need" IS 'A second permission, without which this one reads only some rows. Audit values and events under this one need both.';

COMMENT ON FUNCTION "public"."export_shop_products"(uuid) IS 'Every variant. Needs shop.products.bulk and shop.products.view. The cost is null without shop.analytics.view_advanced.';

REVOKE ALL ON FUNCTION "private"."account_lock"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."account_lock"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."account_lock"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."hold_account"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."hold_account"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."hold_account"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_account"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_account"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_account"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_buyers_shops"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_buyers_shops"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_buyers_shops"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_customer"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_customer"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_customer"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_payers_bills"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_payers_bills"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_payers_bills"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_visited_salons"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_visited_salons"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_visited_salons"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."my_whole_rights"() FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."my_whole_rights"() TO "authenticated";

REVOKE ALL ON FUNCTION "private"."my_whole_rights"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_whole_rights"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."take_turn"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."take_turn"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."take_turn"() TO "postgres";

update public.permissions set copies_need = 'shop.orders.view_all'
where key = 'shop.payments.read';

update public.permissions set copies_need = 'shop.orders.view'
where key = 'shop.orders.view_all';

-- An invitation's logged values open to those who read invitations.
alter table public.audit_values disable trigger append_only;
update public.audit_values v set permission = private.duty_permission(v.module, 'team_invite')
from public.audit_entries e
where e.id = v.entry_id and e.entity = 'invitations' and v.permission <> private.duty_permission(v.module, 'team_invite');
alter table public.audit_values enable trigger append_only;
