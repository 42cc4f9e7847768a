-- The copies of rights hold nothing of their own. The new reference rows at the end derive them again.
drop view private.stale_rights, private.derived_duties;
drop table private.duties, private.rights;

SET local check_function_bodies = off;

DROP POLICY "select_own_or_managed" ON "public"."admin_users";

DROP POLICY "delete_managed" ON "public"."appointments";

DROP POLICY "insert_managed" ON "public"."appointments";

DROP POLICY "select_party" ON "public"."appointments";

DROP POLICY "update_managed" ON "public"."appointments";

DROP POLICY "select_on_duty" ON "public"."audit_entries";

DROP POLICY "select_permitted" ON "public"."audit_values";

DROP POLICY "select_party" ON "public"."bills";

DROP POLICY "delete_managed" ON "public"."branches";

DROP POLICY "insert_managed" ON "public"."branches";

DROP POLICY "select_visible" ON "public"."branches";

DROP POLICY "update_managed" ON "public"."branches";

DROP POLICY "select_with_business" ON "public"."business_modules";

DROP POLICY "delete_managed" ON "public"."business_posts";

DROP POLICY "insert_managed" ON "public"."business_posts";

DROP POLICY "select_published_or_managed" ON "public"."business_posts";

DROP POLICY "select_published" ON "public"."business_posts";

DROP POLICY "update_managed" ON "public"."business_posts";

DROP POLICY "select_visible" ON "public"."businesses";

DROP POLICY "update_managed" ON "public"."businesses";

DROP POLICY "delete_on_duty" ON "public"."customer_links";

DROP POLICY "select_on_duty" ON "public"."customer_links";

DROP POLICY "select_linked" ON "public"."customers";

DROP POLICY "delete_managed" ON "public"."deals";

DROP POLICY "insert_managed" ON "public"."deals";

DROP POLICY "select_running_or_managed" ON "public"."deals";

DROP POLICY "select_running" ON "public"."deals";

DROP POLICY "update_managed" ON "public"."deals";

DROP POLICY "select_permitted" ON "public"."events";

DROP POLICY "insert_own" ON "public"."favorites";

DROP POLICY "delete_managed" ON "public"."gallery_photos";

DROP POLICY "insert_managed" ON "public"."gallery_photos";

DROP POLICY "select_public_or_managed" ON "public"."gallery_photos";

DROP POLICY "select_public" ON "public"."gallery_photos";

DROP POLICY "update_managed" ON "public"."gallery_photos";

DROP POLICY "select_managed" ON "public"."invitations";

DROP POLICY "select_with_business" ON "public"."listings";

DROP POLICY "update_managed" ON "public"."listings";

DROP POLICY "select_visible" ON "public"."member_overrides";

DROP POLICY "select_visible" ON "public"."member_roles";

DROP POLICY "select_visible" ON "public"."member_seats";

DROP POLICY "select_visible" ON "public"."members";

DROP POLICY "select_managed" ON "public"."memberships";

DROP POLICY "select_party" ON "public"."orders";

DROP POLICY "delete_party" ON "public"."ownership_offers";

DROP POLICY "select_party" ON "public"."ownership_offers";

DROP POLICY "select_managed" ON "public"."page_views";

DROP POLICY "select_on_duty" ON "public"."payment_settings";

DROP POLICY "select_on_duty" ON "public"."payments";

DROP POLICY "select_visible" ON "public"."profiles";

DROP POLICY "select_with_payment" ON "public"."refunds";

DROP POLICY "select_on_duty" ON "public"."refusals";

DROP POLICY "select_own_or_managed" ON "public"."registrations";

DROP POLICY "select_managed" ON "public"."restaurant_branch_dishes";

DROP POLICY "select_in_reach" ON "public"."restaurant_cart_items";

DROP POLICY "delete_managed" ON "public"."restaurant_categories";

DROP POLICY "insert_managed" ON "public"."restaurant_categories";

DROP POLICY "select_managed" ON "public"."restaurant_categories";

DROP POLICY "update_managed" ON "public"."restaurant_categories";

DROP POLICY "delete_managed" ON "public"."restaurant_dishes";

DROP POLICY "insert_managed" ON "public"."restaurant_dishes";

DROP POLICY "select_managed" ON "public"."restaurant_dishes";

DROP POLICY "update_managed" ON "public"."restaurant_dishes";

DROP POLICY "select_audited" ON "public"."restaurant_events";

DROP POLICY "select_in_reach" ON "public"."restaurant_holds";

DROP POLICY "select_observed" ON "public"."restaurant_operations";

DROP POLICY "select_managed" ON "public"."restaurant_option_groups";

DROP POLICY "select_managed" ON "public"."restaurant_options";

DROP POLICY "select_in_reach" ON "public"."restaurant_order_lines";

DROP POLICY "select_in_reach" ON "public"."restaurant_orders";

DROP POLICY "select_in_reach" ON "public"."restaurant_reservations";

DROP POLICY "select_in_reach" ON "public"."restaurant_sessions";

DROP POLICY "select_in_reach" ON "public"."restaurant_stock";

DROP POLICY "select_in_reach" ON "public"."restaurant_stock_movements";

DROP POLICY "insert_managed" ON "public"."restaurant_tables";

DROP POLICY "select_in_reach" ON "public"."restaurant_tables";

DROP POLICY "update_managed" ON "public"."restaurant_tables";

DROP POLICY "select_in_reach" ON "public"."restaurant_tabs";

DROP POLICY "select_visible_or_party" ON "public"."reviews";

DROP POLICY "select_visible" ON "public"."reviews";

DROP POLICY "select_visible" ON "public"."role_permissions";

DROP POLICY "select_visible" ON "public"."roles";

DROP POLICY "delete_managed" ON "public"."salon_accounts";

DROP POLICY "insert_managed" ON "public"."salon_accounts";

DROP POLICY "select_managed" ON "public"."salon_accounts";

DROP POLICY "update_managed" ON "public"."salon_accounts";

DROP POLICY "select_permitted" ON "public"."salon_booking_history";

DROP POLICY "select_permitted" ON "public"."salon_checkouts";

DROP POLICY "select_permitted" ON "public"."salon_customer_metrics";

DROP POLICY "delete_managed" ON "public"."salon_day_overrides";

DROP POLICY "insert_managed" ON "public"."salon_day_overrides";

DROP POLICY "select_permitted" ON "public"."salon_day_overrides";

DROP POLICY "update_managed" ON "public"."salon_day_overrides";

DROP POLICY "select_permitted" ON "public"."salon_loyalty_entries";

DROP POLICY "insert_managed" ON "public"."salon_point_rules";

DROP POLICY "select_permitted" ON "public"."salon_point_rules";

DROP POLICY "update_managed" ON "public"."salon_point_rules";

DROP POLICY "select_permitted" ON "public"."salon_settings";

DROP POLICY "update_permitted" ON "public"."salon_settings";

DROP POLICY "delete_managed" ON "public"."salon_skills";

DROP POLICY "insert_managed" ON "public"."salon_skills";

DROP POLICY "select_permitted" ON "public"."salon_skills";

DROP POLICY "select_permitted" ON "public"."salon_staff";

DROP POLICY "update_hours" ON "public"."salon_staff";

DROP POLICY "insert_managed" ON "public"."salon_stamp_cards";

DROP POLICY "select_permitted" ON "public"."salon_stamp_cards";

DROP POLICY "update_managed" ON "public"."salon_stamp_cards";

DROP POLICY "delete_managed" ON "public"."salon_tax_rates";

DROP POLICY "insert_managed" ON "public"."salon_tax_rates";

DROP POLICY "select_managed" ON "public"."salon_tax_rates";

DROP POLICY "update_managed" ON "public"."salon_tax_rates";

DROP POLICY "delete_requested" ON "public"."salon_time_off";

DROP POLICY "insert_requested" ON "public"."salon_time_off";

DROP POLICY "select_permitted" ON "public"."salon_time_off";

DROP POLICY "update_requested" ON "public"."salon_time_off";

DROP POLICY "select_permitted" ON "public"."savings_books";

DROP POLICY "update_permitted" ON "public"."savings_books";

DROP POLICY "delete_permitted" ON "public"."savings_depositors";

DROP POLICY "insert_permitted" ON "public"."savings_depositors";

DROP POLICY "select_permitted" ON "public"."savings_depositors";

DROP POLICY "update_permitted" ON "public"."savings_depositors";

DROP POLICY "select_permitted" ON "public"."savings_entries";

DROP POLICY "select_permitted" ON "public"."savings_rates";

DROP POLICY "select_permitted" ON "public"."savings_regulations";

DROP POLICY "delete_managed" ON "public"."savings_types";

DROP POLICY "select_permitted" ON "public"."savings_types";

DROP POLICY "update_managed" ON "public"."savings_types";

DROP POLICY "delete_managed" ON "public"."service_categories";

DROP POLICY "insert_managed" ON "public"."service_categories";

DROP POLICY "select_public_or_managed" ON "public"."service_categories";

DROP POLICY "select_public" ON "public"."service_categories";

DROP POLICY "update_managed" ON "public"."service_categories";

DROP POLICY "delete_managed" ON "public"."services";

DROP POLICY "insert_managed" ON "public"."services";

DROP POLICY "select_published_or_managed" ON "public"."services";

DROP POLICY "select_published" ON "public"."services";

DROP POLICY "update_managed" ON "public"."services";

DROP POLICY "delete_permitted" ON "public"."shop_articles";

DROP POLICY "insert_permitted" ON "public"."shop_articles";

DROP POLICY "select_published_or_permitted" ON "public"."shop_articles";

DROP POLICY "select_published" ON "public"."shop_articles";

DROP POLICY "update_permitted" ON "public"."shop_articles";

DROP POLICY "delete_permitted" ON "public"."shop_banners";

DROP POLICY "insert_permitted" ON "public"."shop_banners";

DROP POLICY "select_permitted" ON "public"."shop_banners";

DROP POLICY "update_permitted" ON "public"."shop_banners";

DROP POLICY "delete_permitted" ON "public"."shop_blocks";

DROP POLICY "select_permitted" ON "public"."shop_blocks";

DROP POLICY "delete_permitted" ON "public"."shop_categories";

DROP POLICY "insert_permitted" ON "public"."shop_categories";

DROP POLICY "select_permitted" ON "public"."shop_categories";

DROP POLICY "update_permitted" ON "public"."shop_categories";

DROP POLICY "select_party" ON "public"."shop_conversations";

DROP POLICY "select_with_conversation" ON "public"."shop_messages";

DROP POLICY "select_with_order" ON "public"."shop_order_lines";

DROP POLICY "select_with_order" ON "public"."shop_order_steps";

DROP POLICY "select_party" ON "public"."shop_orders";

DROP POLICY "delete_permitted" ON "public"."shop_pictures";

DROP POLICY "insert_permitted" ON "public"."shop_pictures";

DROP POLICY "select_permitted" ON "public"."shop_pictures";

DROP POLICY "update_permitted" ON "public"."shop_pictures";

DROP POLICY "select_permitted" ON "public"."shop_products";

DROP POLICY "update_permitted" ON "public"."shop_products";

DROP POLICY "select_permitted" ON "public"."shop_settings";

DROP POLICY "update_permitted" ON "public"."shop_settings";

DROP POLICY "select_permitted" ON "public"."shop_stock_moves";

DROP POLICY "select_permitted" ON "public"."shop_variants";

DROP POLICY "delete_permitted" ON "public"."shop_vouchers";

DROP POLICY "insert_permitted" ON "public"."shop_vouchers";

DROP POLICY "select_permitted" ON "public"."shop_vouchers";

DROP POLICY "update_permitted" ON "public"."shop_vouchers";

DROP POLICY "delete_managed" ON "public"."support_tickets";

DROP POLICY "select_party" ON "public"."support_tickets";

DROP POLICY "update_managed" ON "public"."support_tickets";

DROP POLICY "insert_managed" ON "public"."team_member_contacts";

DROP POLICY "select_managed" ON "public"."team_member_contacts";

DROP POLICY "update_managed" ON "public"."team_member_contacts";

DROP POLICY "delete_managed" ON "public"."team_members";

DROP POLICY "insert_managed" ON "public"."team_members";

DROP POLICY "select_public_or_managed" ON "public"."team_members";

DROP POLICY "select_public" ON "public"."team_members";

DROP POLICY "update_managed" ON "public"."team_members";

DROP POLICY "delete_owned" ON "public"."test_modes";

DROP POLICY "insert_owned" ON "public"."test_modes";

DROP POLICY "select_with_ticket" ON "public"."ticket_messages";

DROP POLICY "select_with_bill" ON "public"."write_offs";

DROP POLICY "delete_business_files" ON "storage"."objects";

DROP POLICY "delete_restaurant_dishes" ON "storage"."objects";

DROP POLICY "delete_shop_pictures" ON "storage"."objects";

DROP POLICY "insert_business_files" ON "storage"."objects";

DROP POLICY "insert_restaurant_dishes" ON "storage"."objects";

DROP POLICY "insert_shop_pictures" ON "storage"."objects";

DROP POLICY "select_business_files" ON "storage"."objects";

DROP POLICY "select_restaurant_dishes" ON "storage"."objects";

DROP POLICY "select_shop_pictures" ON "storage"."objects";

DROP POLICY "update_business_files" ON "storage"."objects";

DROP TRIGGER "announce_as_appointment" ON "public"."appointments";

DROP TRIGGER "announce_delete" ON "public"."appointments";

DROP TRIGGER "rights_on_update" ON "public"."module_duties";

DROP INDEX "public"."business_modules_business_id_module_idx";

DROP INDEX "public"."permissions_copies_need_idx";

DROP VIEW "private"."derived_rights";

DROP VIEW "private"."active_seats";

DROP VIEW "public"."salon_team";

DROP VIEW "public"."pending_invitations";

DROP VIEW "public"."shop_office_orders";

ALTER TABLE "public"."permissions"
  DROP CONSTRAINT "permissions_copies_need_fkey";

DROP FUNCTION "private"."branches_on_duty"(public.duty);

DROP FUNCTION "private"."branches_with"(text);

DROP FUNCTION "private"."businesses_on_duty"(public.duty);

DROP FUNCTION "private"."closed_modules"();

DROP FUNCTION "private"."export_audit"(uuid);

DROP FUNCTION "private"."first_id_if"(text, boolean);

DROP FUNCTION "private"."follow_duties"();

DROP FUNCTION "private"."is_handing_out"(public.duty);

DROP FUNCTION "private"."is_on_duty_throughout"(public.duty);

DROP FUNCTION "private"."last_id"();

DROP FUNCTION "private"."least_part"(public.bills);

DROP FUNCTION "private"."may_on_bill"(public.bills, public.duty);

DROP FUNCTION "private"."member_rights"(uuid);

DROP FUNCTION "private"."modules_on_duty"(public.duty, public.scope);

DROP FUNCTION "private"."my_businesses_on_duty"(public.duty);

DROP FUNCTION "private"."my_businesses_with"(text[], public.scope);

DROP FUNCTION "private"."my_modules_on_duty"(public.duty, public.scope);

DROP FUNCTION "private"."my_purchases"();

DROP FUNCTION "private"."my_rights"();

DROP FUNCTION "private"."my_salons_with"(text);

DROP FUNCTION "private"."my_teams"();

DROP FUNCTION "private"."my_whole_rights"();

DROP FUNCTION "private"."own_salon_avatar_prefixes"();

DROP FUNCTION "private"."own_salon_staff"(text);

DROP FUNCTION "private"."platform_modules"(public.duty);

DROP FUNCTION "private"."platform_permissions"();

DROP FUNCTION "private"."reaches"(uuid, text, uuid, uuid);

DROP FUNCTION "private"."reaches_salon_booking"(public.appointments, text, boolean);

DROP FUNCTION "private"."require_bill"(uuid, public.duty);

DROP FUNCTION "private"."require_duty"(uuid, text, public.duty);

DROP FUNCTION "private"."require_member"(uuid, text, public.duty);

DROP FUNCTION "private"."require_payment"(uuid, public.duty);

DROP FUNCTION "private"."require_salon_scope"(uuid, text);

DROP FUNCTION "private"."require_team_duty"(uuid, text, public.duty);

DROP FUNCTION "private"."require_vnpay_payment"(uuid, public.duty);

DROP FUNCTION "private"."restaurant_branches_with"(text);

DROP FUNCTION "private"."restaurant_branches_with_any"(text[]);

DROP FUNCTION "private"."restaurants_with"(text);

DROP FUNCTION "private"."salon_profile_editors"();

DROP FUNCTION "private"."salon_scope"(uuid, text);

DROP FUNCTION "private"."salon_service_editors"();

DROP FUNCTION "private"."salon_uploaders"();

DROP FUNCTION "private"."businesses_with"(text, public.scope);

DROP FUNCTION "private"."salons_with"(text);

DROP FUNCTION "private"."search_customers"(uuid, text, text);

DROP FUNCTION "private"."shop_picture_folders"();

DROP FUNCTION "private"."shops_with_all_orders"();

DROP FUNCTION "private"."visible_people"();

DROP FUNCTION "public"."export_audit"(uuid);

DROP VIEW "public"."audit_log";

DROP FUNCTION "public"."member_rights"(uuid);

DROP FUNCTION "public"."my_access"(uuid);

DROP FUNCTION "private"."my_access"(uuid);

DROP FUNCTION "public"."preview_invitation"(text);

DROP FUNCTION "private"."preview_invitation"(text);

DROP FUNCTION "private"."invitation_state"(uuid);

DROP FUNCTION "private"."is_backed"(public.invitations);

DROP FUNCTION "private"."can_manage_invitation"(uuid, public.invitations);

DROP FUNCTION "private"."duty_permission"(text, public.duty);

DROP FUNCTION "private"."has_team_duty"(uuid, uuid, text, public.duty);

DROP FUNCTION "public"."search_customers"(uuid, text, text);

DROP VIEW "public"."customer_cards";

ALTER TABLE "private"."rights_refreshes"
  DROP COLUMN "refreshed_at";

ALTER TABLE "public"."permissions"
  DROP COLUMN "copies_need";

CREATE TABLE "private"."rights" (
  "user_id"     uuid                     NOT NULL,
  "business_id" uuid                     NOT NULL,
  "module"      text                     NOT NULL,
  "key"         text                     NOT NULL,
  "scope"       public.scope             NOT NULL,
  "branch_id"   uuid,
  "is_narrowed" boolean                  NOT NULL,
  "expires_at"  timestamp with time zone NOT NULL,
  CONSTRAINT "rights_pkey" PRIMARY KEY (user_id, key, business_id, module, expires_at)
);

ALTER TABLE "private"."rights"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."team_member_logins" (
  "team_member_id" uuid NOT NULL,
  "business_id"    uuid NOT NULL,
  "user_id"        uuid NOT NULL,
  CONSTRAINT "team_member_logins_pkey" PRIMARY KEY (team_member_id)
);

ALTER TABLE "private"."team_member_logins"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "public"."implied_permissions" (
  "permission" text         NOT NULL,
  "implied"    text         NOT NULL,
  "at_most"    public.scope NOT NULL DEFAULT 'all'::public.scope,
  CONSTRAINT "implied_permissions_check" CHECK ((implied <> permission)),
  CONSTRAINT "implied_permissions_pkey" PRIMARY KEY (permission, implied)
);

ALTER TABLE "public"."implied_permissions"
  ENABLE ROW LEVEL SECURITY;

REVOKE ALL ON TABLE "public"."implied_permissions" FROM "anon";

CREATE TABLE "public"."support_sessions" (
  "id"          uuid                     NOT NULL DEFAULT gen_random_uuid(),
  "business_id" uuid                     NOT NULL,
  "admin_id"    uuid,
  "admin_name"  text,
  "reason"      text                     NOT NULL,
  CONSTRAINT "support_sessions_pkey" PRIMARY KEY (id),
  CONSTRAINT "support_sessions_reason_check" CHECK ((length(reason) <= 300)),
  "created_at"  timestamp with time zone NOT NULL DEFAULT private.now(),
  "ends_at"     timestamp with time zone NOT NULL DEFAULT (private.now() + '01:00:00'::interval)
);

ALTER TABLE "public"."support_sessions"
  ENABLE ROW LEVEL SECURITY;

REVOKE ALL ON TABLE "public"."support_sessions" FROM "anon";

ALTER TABLE "private"."rights_refreshes"
  ADD COLUMN "version" bigint NOT NULL DEFAULT 1;

ALTER TABLE "public"."audit_entries"
  ADD COLUMN "support_session_id" uuid;

ALTER TABLE "public"."module_duties"
  ALTER COLUMN "duty" DROP DEFAULT;

ALTER TABLE "public"."module_duties"
  ALTER COLUMN "duty" TYPE text USING "duty"::text;

DROP TYPE "public"."duty";

ALTER TYPE "public"."platform_reason" ADD VALUE 'needs_support_session' AFTER 'business_only';


SET local check_function_bodies = off;

ALTER TYPE "public"."right_obstacle" ADD VALUE 'needs_denied' AFTER 'no_branch';


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.accept_business (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.require_caller();
  v_member_id uuid;
begin
  perform private.lock_team(p_business_id);

  delete from public.ownership_offers o using public.members m
  where o.business_id = p_business_id and o.expires_at > private.now()
    and m.id = o.member_id and m.user_id = v_caller and not private.is_member_suspended(m)
  returning o.member_id into v_member_id;
  if not found then
    perform private.fail('PT404', 'offer_not_found');
  end if;

  update public.businesses set owner_id = v_caller where id = p_business_id;
  perform private.end_membership(v_member_id);
end $function$;

CREATE OR REPLACE FUNCTION private.access_in (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_member public.members := (select m from public.members m where business_id = p_business_id and user_id = v_caller);
  v_is_insider boolean := private.is_owner(v_caller, p_business_id) or v_member.is_suspended is false;
begin
  return (with held as (
    select module, key, scope, key in (select key from public.permissions) as is_permission from private.held_rights
    where user_id = v_caller and (business_id = p_business_id or business_id is null)
  ), permissions as (
    select key, max(scope) as scope from held where is_permission group by key
  ), duties as (
    select module, array_agg(distinct key) as duties from held
    where not is_permission and (scope = 'all' or not private.is_handing_out(key)) group by module
  ), seats as (
    select s.module, s.branch_id, m.position from private.active_seats s join public.modules m on m.key = s.module
    where s.member_id = v_member.id and s.branch_id is not null
  )
  select private.describe_workspace(b) || jsonb_build_object(
    'is_platform', not v_is_insider,
    'branch_id', (select branch_id from seats order by position limit 1),
    'branch_ids', (select coalesce(jsonb_object_agg(module, branch_id), '{}') from seats),
    'permissions', (select coalesce(jsonb_object_agg(key, scope), '{}') from permissions),
    'duties', (select coalesce(jsonb_object_agg(module, duties), '{}') from duties),
    'suspended_modules', array(select module from public.member_seats where member_id = v_member.id and is_suspended order by module),
    'support_session', (
      select jsonb_build_object('id', id, 'reason', reason, 'ends_at', ends_at)
      from private.running_support where business_id = b.id and admin_id = v_caller limit 1
    )
  )
  from public.businesses b where b.id = p_business_id and (v_is_insider or exists (table held)));
end $function$;

CREATE OR REPLACE FUNCTION private.access_stamp (
  p_business_id uuid
)
  RETURNS text
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_business_ids uuid[] := array(select unnest(private.my_businesses()) order by 1);
begin
  return md5(jsonb_build_array(
    v_caller, array(select a from public.admin_users a where user_id = v_caller), v_business_ids, (
      select row(b.name, b.status, b.time_zone, r.version)
      from public.businesses b left join private.rights_refreshes r on r.business_id = b.id
      where b.id = p_business_id and b.id = any (v_business_ids)
    )
  )::text);
end $function$;

CREATE OR REPLACE FUNCTION private.audit()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_row jsonb := coalesce(to_jsonb(new), to_jsonb(old));
  v_place record := private.place_of(tg_table_name, v_row, tg_argv[0], tg_argv[1]);
  v_change record := private.describe_change(to_jsonb(old), to_jsonb(new), tg_argv[2:]);
  v_actor uuid := private.caller();
  v_is_insider boolean;
  v_entry_id bigint;
  v_labeller text := substring(array_to_string(tg_argv, ' ') from 'label:(\w+)');
  v_label text;
begin
  if v_place.business_id is null or coalesce(v_change.before, v_change.after) is null then
    return null;
  end if;

  -- Someone who leaves or hands over is already outside when this runs.
  v_is_insider := v_place.business_id = any (private.my_workplaces())
    or tg_table_name = 'members' and (v_row ->> 'user_id')::uuid = v_actor;

  insert into public.audit_entries (
    business_id, module, entity, entity_id, action, actor_id, actor_name, actor_email, by_platform, support_session_id
  )
  select
    v_place.business_id, v_place.module, tg_table_name, (v_row ->> 'id')::uuid,
    lower(tg_op)::public.change_action, v_actor, p.full_name,
    case when v_is_insider then p.email end,
    case when exists (select from public.admin_users where user_id = v_actor and not is_locked) then
      private.person_scope(v_actor, v_place.business_id, v_place.permission) is null
        and (not v_is_insider or private.scope_in(v_place.business_id, v_place.permission) is not null)
      else false
    end,
    case tg_table_name
      when 'support_sessions' then (v_row ->> 'id')::uuid
      else (select id from private.running_support where business_id = v_place.business_id and admin_id = v_actor limit 1)
    end
  from (select) one left join public.profiles p on p.id = v_actor
  returning id into v_entry_id;

  if v_labeller is null then
    v_label := private.label_of(v_row - tg_argv[2:]);
  else
    execute format('select private.%I($1)', v_labeller) into v_label using v_row;
  end if;

  insert into public.audit_values (entry_id, business_id, module, permission, label, before, after, names)
  select
    v_entry_id, v_place.business_id, v_place.module, v_place.permission, v_label, v_change.before, v_change.after,
    coalesce(jsonb_object_agg(value, name) filter (where name is not null), '{}')
  from (select * from jsonb_each_text(v_change.before) union select * from jsonb_each_text(v_change.after)) field,
    private.name_of(key, value) name;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.branches_with (
  p_key text
)
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  return array(
    select distinct b.id from private.rights_to(p_key) r join public.branches b using (business_id)
    where r.scope = 'all' or b.id = r.branch_id
  );
end $function$;

CREATE OR REPLACE FUNCTION private.browse_shop (
  p_business_id uuid,
  p_query       text,
  p_category_id uuid
)
  RETURNS SETOF public.shop_product_card
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_words text[] := string_to_array(private.fold(private.tidy_line(left(p_query, 100))), ' ');
begin
  perform private.listed_shop(p_business_id);
  return query
    select p.id, p.name, min(v.price), (array_agg(v.list_price order by v.price, v.position))[1], min(v.price) < max(v.price),
      bool_or(v.stock > 0 or lapsed.quantity is not null),
      (select path from public.shop_pictures where product_id = p.id order by position limit 1), p.created_at
    from public.shop_products p
    join public.shop_variants v on v.product_id = p.id and v.business_id = p_business_id and not v.is_archived
    left join public.shop_categories c on c.id = p.category_id
    left join private.lapsed_shop_stock(p_business_id) lapsed on lapsed.variant_id = v.id
    where p.business_id = p_business_id and p.is_published and not p.is_archived
      and (p_category_id is null or p.category_id = p_category_id)
    group by p.id, c.id
    having v_words is null
      or private.has_shop_words(p.search_text || private.fold(concat(' ', c.name, ' ', string_agg(concat(v.label, ' ', v.sku), ' '))), v_words);
end $function$;

CREATE OR REPLACE FUNCTION private.business_figures (
  p_business_id uuid,
  p_days        integer
)
  RETURNS TABLE (
    day      date,
    views    bigint,
    bookings bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_zone text := (select time_zone from public.businesses where id = p_business_id);
  v_today date := private.now() at time zone v_zone;
  v_is_inside boolean := exists (
    select from private.my_rights() r
    where r.business_id = p_business_id and r.key in ('manage_own_business', 'bookings_read') and r.scope = 'all'
  );
begin
  perform private.require(p_business_id, 'manage_own_business');
  return query
    select d, coalesce(v.views, 0)::bigint, coalesce(a.bookings, 0)
    from private.days_of(v_today - p_days + 1, v_today) d
    left join public.page_views v on v.business_id = p_business_id and v.day = d
    left join (
      select (created_at at time zone v_zone)::date, count(*) from public.appointments
      where business_id = p_business_id and status <> 'cancelled' and created_at >= (v_today - p_days + 1)::timestamp at time zone v_zone
        and (v_is_inside or module = 'marketplace')
      group by 1
    ) a (made_on, bookings) on a.made_on = d
    order by d;
end $function$;

CREATE OR REPLACE FUNCTION private.business_plan (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_package public.packages := private.package_of(p_business_id);
begin
  if p_business_id <> all (private.my_workplaces()) then
    perform private.require(p_business_id, 'manage_own_business');
  end if;

  return jsonb_build_object(
    'package', to_jsonb(v_package),
    'ends_at', (
      select max(ends_at) from public.memberships
      where business_id = p_business_id and package_id = v_package.id and ends_at > private.now()
    ),
    'photos', (select count(*) from public.gallery_photos where business_id = p_business_id),
    'posts_this_month', coalesce(
      (select posts from private.post_counts where business_id = p_business_id and month = private.month_of(p_business_id)), 0
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.businesses_with (
  p_key   text,
  p_scope public.scope DEFAULT 'all'::public.scope
)
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_ids uuid[] := array(select distinct business_id from private.rights_to(p_key) where scope >= p_scope);
begin
  if array_position(v_ids, null) is not null then
    return array(select id from public.businesses);
  end if;
  return v_ids;
end $function$;

CREATE OR REPLACE FUNCTION private.caller()
  RETURNS uuid
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_user_id uuid := private.token_user();
begin
  return (select id from public.profiles where id = v_user_id and not is_suspended);
end $function$;

CREATE OR REPLACE FUNCTION private.can_hand_out (
  p_user_id     uuid,
  p_business_id uuid,
  p_permission  text,
  p_scope       public.scope,
  p_branch_id   uuid,
  p_role_id     uuid         DEFAULT NULL::uuid
)
  RETURNS boolean
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return private.is_owner(p_user_id, p_business_id)
    or exists (
      select from private.team_rights
      where user_id = p_user_id and business_id = p_business_id and key = p_permission
        and (scope = 'all' or scope = p_scope and (scope = 'own' or branch_id = p_branch_id))
    )
    or exists (
      select from public.roles r
      join public.member_roles held on held.role_id = r.appointed_by
      join private.active_seats s on s.id = held.seat_id
      where r.id = p_role_id and s.user_id = p_user_id and s.business_id = p_business_id
    );
end $function$;

CREATE OR REPLACE FUNCTION private.checkout (
  p_token uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills := (select b from public.bills b where pay_token = p_token);
  v_settings public.payment_settings := private.settings_of(v_bill.business_id, v_bill.module);
  v_methods public.payment_method[] := private.methods_for(v_bill);
  v_due bigint := private.bill_due(v_bill);
begin
  if v_bill.id is null then
    perform private.fail('PT404', 'bill_not_found');
  end if;

  return jsonb_build_object(
    'bill_id', v_bill.id,
    'description', v_bill.description,
    'state', private.bill_state(v_bill),
    'amount', v_bill.amount,
    'paid', v_bill.paid,
    'refunded', v_bill.refunded,
    'goodwill', v_bill.goodwill,
    'written_off', v_bill.written_off,
    'total', private.bill_total(v_bill),
    'due', v_due,
    'owed', private.bill_owed(v_bill),
    'smallest_part', v_bill.smallest_part,
    'expires_at', case when v_bill.settled_at is null then v_bill.expires_at end,
    'return_path', v_bill.return_path,
    'payee', (
      select jsonb_build_object(
        'name', b.name, 'phone', b.phone, 'time_zone', b.time_zone,
        'address', concat_ws(', ', b.street, b.ward, p.name)
      )
      from public.businesses b join public.provinces p on p.code = b.province_code where b.id = v_bill.business_id
    ),
    'methods', case
      when v_due = 0 or private.vnpay_takes(private.least_part(v_bill), v_due) then v_methods else array_remove(v_methods, 'vnpay')
    end,
    'vnpay_amounts', case when 'vnpay' = any (v_methods) then private.vnpay_amounts() end,
    'bank', case when v_settings.bank_bin is not null and private.bill_state(v_bill) = 'open' then jsonb_build_object(
      'bin', v_settings.bank_bin, 'account', v_settings.bank_account, 'account_name', v_settings.bank_account_name
    ) end,
    'duties', array(
      select duty
      from unnest('{payments_collect,payments_capture,payments_void,payments_refund,payments_simulate}'::text[]) duty
      where private.may_on_bill(v_bill, duty)
    ),
    'payments', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'id', p.id, 'reference', p.reference, 'method', p.method, 'status', private.payment_status(p),
        'amount', p.amount, 'tendered', p.tendered, 'surplus', p.surplus, 'created_at', p.created_at, 'captured_at', p.captured_at,
        'refund_owed', case when v_bill.may_owe then private.refund_owed(p) else 0 end,
        'refunded', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and status = 'succeeded'),
        'refund_pending', (select coalesce(sum(amount), 0) from public.refunds where payment_id = p.id and (status = 'pending' or is_doubted))
      ) order by p.created_at), '[]')
      from public.payments p where p.bill_id = v_bill.id
    ),
    'write_offs', (
      select coalesce(jsonb_agg(jsonb_build_object('id', id, 'amount', amount, 'reason', reason, 'created_at', created_at) order by created_at), '[]')
      from public.write_offs where bill_id = v_bill.id and private.may_on_bill(v_bill, 'payments_read')
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.close_salon_request (
  p_request_id uuid,
  p_booking_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_request public.appointments := (select a from public.appointments a where id = p_request_id and module = 'marketplace');
  v_email text := (select email from public.profiles where id = v_request.user_id);
  v_card_id uuid;
  v_visit_id uuid := (select visit_id from public.appointments where id = p_booking_id and business_id = v_request.business_id);
begin
  if private.require_any_scope(v_request.business_id, 'salon.bookings.change_status') <> 'all' then
    perform private.refuse('permission_denied', 'salon.bookings.change_status', v_request.business_id);
  end if;
  if p_booking_id is null then
    update public.appointments set status = 'cancelled' where id = p_request_id;
    return;
  end if;
  if v_visit_id is null then
    perform private.fail('PT404', 'appointment_not_found', 'booking_id');
  end if;

  perform private.lock_salon_visit(v_visit_id);
  delete from public.appointments where id = p_request_id;
  update private.salon_visits set is_by_desk = false where id = v_visit_id and user_id = v_request.user_id;
  update private.salon_visits set user_id = v_request.user_id, email = v_email, is_by_desk = false
  where id = v_visit_id and user_id is null and is_by_desk and v_request.user_id is not null
  returning customer_id into v_card_id;
  if not found then
    return;
  end if;

  -- The phone is still only what the account typed, so the visit goes on its own card, unless it has counted on another.
  if not exists (select from public.appointments where visit_id = v_visit_id and (status = 'completed' or checkout_id is not null)) then
    v_card_id := private.card_for_online(
      v_request.business_id, 'salon', v_request.customer_name, v_request.customer_phone, v_email, v_request.user_id
    );
    update private.salon_visits set customer_id = v_card_id where id = v_visit_id;
  end if;
  update public.appointments
  set user_id = v_request.user_id, customer_id = v_card_id, customer_phone = coalesce(customer_phone, v_request.customer_phone)
  where visit_id = v_visit_id;
  perform private.mail_salon_visit(v_visit_id, 'booked');
end $function$;

CREATE OR REPLACE FUNCTION private.count_page_view (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_headers jsonb := nullif(current_setting('request.headers', true), '');
  v_visitor text := coalesce(
    private.caller()::text, v_headers ->> 'cf-connecting-ip', split_part(v_headers ->> 'x-forwarded-for', ',', 1), ''
  );
begin
  perform private.require_active(p_business_id);
  if p_business_id <> all (private.my_workplaces()) and private.try_spend('page_view', md5(v_visitor || p_business_id)) then
    insert into public.page_views as counted (business_id, day, views)
    select id, (private.now() at time zone time_zone)::date, 1 from public.businesses where id = p_business_id
    on conflict (business_id, day) do update set views = counted.views + 1;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.create_salon_booking (
  p_business_id       uuid,
  p_items             jsonb,
  p_key               uuid,
  p_starts_at         timestamp with time zone,
  p_customer_id       uuid,
  p_name              text,
  p_phone             text,
  p_email             text,
  p_note              text,
  p_leaves_unassigned boolean
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_items jsonb := case private.require_any_scope(p_business_id, 'salon.bookings.create')
    when 'all' then p_items else private.own_salon_items(p_business_id, p_items) end;
  v_claim record := private.claim_key('create_salon_booking', p_key, jsonb_build_array(
    p_business_id, p_items, extract(epoch from p_starts_at), p_customer_id, p_name, p_phone, p_email, p_note, p_leaves_unassigned));
  v_is_walk_in boolean := p_starts_at is null;
  v_places private.salon_hold[];
  v_customer record;
begin
  if v_claim.is_new then
    perform private.lock_salon(p_business_id);
    perform private.release_salon_holds(p_business_id);
    v_places := private.take_salon_time(
      p_business_id, private.salon_needs(p_business_id, v_items, false, v_is_walk_in),
      date_trunc('minute', coalesce(p_starts_at, private.now())), false, '{}'
    );
    v_customer := private.salon_desk_customer(p_business_id, p_customer_id, p_name, p_phone, p_email);

    perform private.add_salon_visit(
      jsonb_populate_record(null::public.appointments, jsonb_build_object(
        'business_id', p_business_id, 'visit_id', v_claim.id, 'user_id', v_customer.user_id, 'changed_by', 'salon',
        'customer_id', v_customer.id, 'customer_name', v_customer.name, 'customer_phone', v_customer.phone, 'note', p_note,
        'status', case when v_is_walk_in then 'arrived' else 'confirmed' end
      )),
      v_items, v_places, coalesce(p_leaves_unassigned, false), v_customer.email, null
    );
    if not v_is_walk_in then
      perform private.mail_salon_visit(v_claim.id, 'booked');
    end if;
  end if;
  return (select id from public.appointments where visit_id = v_claim.id order by starts_at limit 1);
end $function$;

CREATE OR REPLACE FUNCTION private.credit_savings_book (
  p_book_id uuid
)
  RETURNS public.savings_books
  LANGUAGE plpgsql
  SET search_path TO ''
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

CREATE OR REPLACE FUNCTION private.derive_rights (
  p_business_ids uuid[]
)
  RETURNS SETOF private.rights
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return query
    with given as (
      select g.user_id, g.business_id, i.module, i.implied as permission, i.implied_scope as scope, g.branch_id,
        timestamptz 'infinity' as expires_at
      from private.granted_permissions g join private.implications i using (permission, scope)
      where g.business_id = any (p_business_ids)
      union all
      select s.admin_id, s.business_id, p.module, p.key, 'all', null, s.ends_at
      from private.running_support s, public.permissions p join public.modules m on m.key = p.module
      where s.business_id = any (p_business_ids) and p.is_open_to_platform and m.is_trade
    ), held as (
      select user_id, business_id, module, permission, expires_at, max(scope) as scope,
        case max(scope) when 'branch' then (array_agg(branch_id))[1] end as branch_id
      from given
      join public.profiles person on person.id = user_id and not person.is_suspended
      join public.business_modules using (business_id, module)
      where is_enabled
      group by user_id, business_id, module, permission, expires_at
    ), duties as (
      select h.user_id, h.business_id, d.module, d.duty, h.permission, h.scope, h.branch_id, h.expires_at,
        d.beyond_own is not null and (h.user_id, h.business_id, d.beyond_own) not in (select user_id, business_id, permission from held)
          as is_narrowed
      from held h join public.module_duties d using (permission)
      where h.expires_at = 'infinity' or not private.is_handing_out(d.duty)
    )
    select user_id, business_id, module, permission, scope, branch_id,
      (user_id, business_id, permission) in (select user_id, business_id, permission from duties where is_narrowed), expires_at
    from held
    union all
    select user_id, business_id, module, duty, case when is_narrowed then 'own' else scope end, case when not is_narrowed then branch_id end,
      false, expires_at
    from duties;
end $function$;

CREATE OR REPLACE FUNCTION private.describe_workspace (
  p_business public.businesses
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN
  jsonb_build_object('id', (p_business).id, 'slug', (p_business).slug, 'name', (p_business).name, 'status', (p_business).status, 'time_zone', (p_business).time_zone, 'modules',
  ARRAY(SELECT m.key FROM (public.business_modules bm JOIN public.modules m ON ((m.key = bm.module)))
  WHERE ((bm.business_id = (describe_workspace.p_business).id) AND bm.is_enabled AND m.is_trade) ORDER BY m."position"));

CREATE OR REPLACE FUNCTION private.duty_permission (
  p_module text,
  p_duty   text
)
  RETURNS text
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return (select permission from public.module_duties where module = p_module and duty = p_duty);
end $function$;

CREATE OR REPLACE FUNCTION private.end_support_of_former_admin()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_user_id uuid := to_jsonb(old) ->> tg_argv[0];
begin
  update public.support_sessions set ends_at = private.now()
  where admin_id = v_user_id and ends_at > private.now() and not private.person_has_flag(v_user_id, 'canManageBusinesses', true);
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.end_support_session (
  p_session_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_session public.support_sessions := (select s from public.support_sessions s where id = p_session_id);
begin
  if (v_session.admin_id = private.caller()) is not true then
    perform private.require(v_session.business_id, 'core.team.manage');
  end if;
  update public.support_sessions set ends_at = private.now() where id = p_session_id and ends_at > private.now();
end $function$;

CREATE OR REPLACE FUNCTION private.follow_catalogue()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.refresh_stale_rights();
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.grantable (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_is_owner boolean := private.is_owner(v_caller, p_business_id);
  v_modules text[] := array(
    select key from public.modules
    where key <> 'core' and (
      private.has_team_duty(v_caller, p_business_id, key, 'team_invite')
      or private.has_team_duty(v_caller, p_business_id, key, 'team_assign')
    )
  );
begin
  return jsonb_build_object(
    'role_ids', array(
      select r.id from public.roles r
      left join private.active_seats s on s.user_id = v_caller and s.business_id = p_business_id and s.module = r.module
      where (r.is_preset or r.business_id = p_business_id) and r.module = any (v_modules)
        and (v_is_owner or private.can_hand_out_role(v_caller, p_business_id, r.id, s.branch_id))
    ),
    'permissions', (
      select coalesce(jsonb_object_agg(key, case when v_is_owner then 'all' else held.scope end), '{}')
      from public.permissions
      left join (
        select key, max(scope) from private.team_rights where user_id = v_caller and business_id = p_business_id group by 1
      ) held (key, scope) using (key)
      where module = any (v_modules) and (v_is_owner or held.scope is not null)
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.has_team_duty (
  p_user_id     uuid,
  p_business_id uuid,
  p_module      text,
  p_duty        text
)
  RETURNS boolean
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return private.is_owner(p_user_id, p_business_id)
    or private.person_scope(p_user_id, p_business_id, private.duty_permission(p_module, p_duty)) is not distinct from 'all';
end $function$;

CREATE OR REPLACE FUNCTION private.is_handing_out (
  p_duty text
)
  RETURNS boolean
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN (p_duty = ANY (ARRAY['team_invite'::text, 'team_assign'::text, 'team_move'::text, 'team_suspend'::text, 'team_remove'::text]));

CREATE OR REPLACE FUNCTION private.is_member_suspended (
  p_member public.members
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN ((p_member).is_suspended OR (EXISTS (SELECT FROM public.profiles
  WHERE ((profiles.id = (is_member_suspended.p_member).user_id) AND profiles.is_suspended))) OR (EXISTS (SELECT FROM public.member_seats
  WHERE ((member_seats.member_id = (is_member_suspended.p_member).id) AND member_seats.is_suspended))));

CREATE OR REPLACE FUNCTION private.limit_shop_holds()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_held record;
begin
  for v_held in
    select count(distinct o.id) > s.max_open_orders as has_many_orders, sum(l.quantity) > s.max_open_units as has_many_units
    from (select distinct business_id, buyer_id from public.shop_orders where id in (select order_id from added)) buyer
    join public.shop_orders o using (business_id, buyer_id)
    join public.shop_order_lines l on l.order_id = o.id
    join public.shop_settings s on s.business_id = o.business_id
    where o.closed_at is null
      and (private.shop_order_status(o) = 'pending' and o.due > 0 or o.confirm_by > (select private.now()))
    group by s.business_id, o.buyer_id
  loop
    if v_held.has_many_orders then
      perform private.fail('PT409', 'shop_too_many_orders');
    elsif v_held.has_many_units then
      perform private.fail('PT409', 'shop_too_many_units');
    end if;
  end loop;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.link_salon_staff (
  p_staff_id uuid,
  p_user_id  uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_staff public.salon_staff := private.require_salon_login_giver(p_staff_id);
begin
  if p_user_id is not null and not exists (
    select from private.team_rights where user_id = p_user_id and business_id = v_staff.business_id and module = 'salon'
  ) then
    perform private.fail('PT404', 'member_not_found', 'user_id');
  end if;
  update public.salon_staff set user_id = p_user_id, invitation_id = null where id = p_staff_id;
end $function$;

CREATE OR REPLACE FUNCTION private.list_payments (
  p_business_id       uuid,
  p_module            text,
  p_from              date,
  p_to                date,
  p_method            public.payment_method,
  p_status            public.payment_status,
  p_is_owed           boolean,
  p_query             text,
  p_is_refund_pending boolean
)
  RETURNS SETOF public.payment_list
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_zone text := coalesce((select time_zone from public.businesses where id = p_business_id), private.platform_time_zone());
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_payee uuid := coalesce(p_business_id, '00000000-0000-0000-0000-000000000000');
  v_starts timestamptz := coalesce(p_from::timestamp at time zone v_zone, '-infinity');
  v_ends timestamptz := coalesce((p_to + 1)::timestamp at time zone v_zone, 'infinity');
  v_suspects uuid[];
begin
  perform private.require_lister(p_business_id, p_module);
  -- What is owed back is asked of all time, so a small index says which bills can owe anything.
  if p_is_owed then
    v_suspects := array(select id from public.bills where payee = v_payee and may_owe);
  end if;
  -- So are refunds that await their outcome.
  if p_is_refund_pending then
    v_suspects := array(
      select p.bill_id from public.refunds r join public.payments p on p.id = r.payment_id
      where r.payee = v_payee and (r.status = 'pending' or r.is_doubted)
    );
  end if;
  if v_suspects = '{}' then
    return;
  end if;

  return query
    select * from public.payment_list
    where payee = v_payee and module = p_module and dated_at >= v_starts and dated_at < v_ends
      and (p_method is null or method = p_method)
      and (p_status is null or status = p_status)
      and (v_suspects is null or bill_id in (select unnest(v_suspects)))
      and (p_is_owed is not true or refund_owed > 0)
      and (p_is_refund_pending is not true or refund_pending > 0)
      and (v_words is null or strpos(private.fold(reference || ' ' || description), v_words) > 0);
end $function$;

CREATE OR REPLACE FUNCTION private.match_shop_import (
  p_business_id uuid,
  p_rows        jsonb
)
  RETURNS private.shop_import_row[]
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  with sheet as (select *, gen_random_uuid() as new_id from private.read_shop_import(p_rows)),
  named as (
    select distinct on (lower(name)) id, lower(name) as name from public.shop_products where business_id = p_business_id and not is_archived
  )
  select array_agg(matched::private.shop_import_row) from (
    select s.number, coalesce(v.product_id, named.id, first_value(s.new_id) over (partition by lower(s.name) order by s.number)), c.id,
      s.sku, s.name, s.label, s.description, coalesce(s.price::bigint, v.price), s.list_price::bigint, s.cost::bigint, s.stock::int, v.id is null
    from sheet s
    left join public.shop_variants v on v.business_id = p_business_id and v.sku = s.sku and not v.is_archived
    left join named on named.name = lower(s.name)
    left join public.shop_categories c on c.business_id = p_business_id and lower(c.name) = lower(s.category)
  ) matched;
$function$;


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.member_rights (
  p_member_id uuid
)
  RETURNS TABLE (
    module       text,
    permission   text,
    scope        public.scope,
    branch_id    uuid,
    role_ids     uuid[],
    personal     public.permission_setting,
    obstacle     public.right_obstacle,
    implied_by   text[],
    needs_denied text[]
  )
  LANGUAGE sql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  with implied as (
    select i.implied, array_agg(distinct g.permission) as sources
    from private.granted_permissions g join private.implications i using (permission, scope)
    where g.business_id = (select business_id from public.members where id = p_member_id)
      and g.user_id = (select user_id from public.members where id = p_member_id) and i.implied <> g.permission
    group by i.implied
  ), lost as (
    select permission, array_agg(distinct denied) as denials from private.lost_permissions
    where member_id = p_member_id and denied <> permission group by permission
  )
  select
    p.module, p.key, held.scope, s.branch_id,
    array(select role_id from private.seat_grants where seat_id = s.id and permission = p.key and role_id is not null),
    case when o.is_denied then 'deny' else coalesce(o.scope::text, 'inherit') end::public.permission_setting,
    case
      when held.scope is not null then null
      when person.is_suspended then 'account_suspended'
      when not bm.is_enabled then 'module_off'
      when m.is_suspended or s.is_suspended then 'suspended'
      when o.is_denied then 'denied'
      when lost.denials is not null then 'needs_denied'
      else 'no_branch'
    end::public.right_obstacle,
    coalesce(implied.sources, '{}'), case when held.scope is null then coalesce(lost.denials, '{}') else '{}' end
  from public.members m
  join public.profiles person on person.id = m.user_id
  join public.business_modules bm on bm.business_id = m.business_id
  join public.permissions p on p.module = bm.module
  left join public.member_seats s on s.member_id = m.id and s.module = p.module
  left join public.member_overrides o on o.seat_id = s.id and o.permission = p.key
  left join implied on implied.implied = p.key
  left join lost on lost.permission = p.key
  cross join private.person_scope(m.user_id, m.business_id, p.key) held (scope)
  where m.id = p_member_id
    and (
      m.user_id = private.caller() or private.is_owner(private.caller(), m.business_id)
      or s.id is not null and private.reaches(m.business_id, 'team_read', s.branch_id, null, p.module)
    )
    and (held.scope is not null or o.is_denied or exists (select from private.seat_grants where seat_id = s.id and permission = p.key))
  order by p.position;
$function$;

CREATE OR REPLACE FUNCTION private.my_access (
  p_business_id uuid,
  p_with_rights boolean
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_admin public.admin_users := (select a from public.admin_users a where user_id = v_caller and not is_locked);
  v_business_ids uuid[] := case when p_business_id is null then private.my_workplaces() else array[p_business_id] end;
begin
  return jsonb_build_object(
    'admin', case when v_admin.id is not null then jsonb_build_object('role', v_admin.role, 'permissions', v_admin.permissions) end,
    'capabilities', private.my_capabilities(v_admin),
    'businesses', (
      select coalesce(jsonb_agg(access order by b.name), '[]')
      from public.businesses b, lateral (
        select case when p_with_rights or p_business_id is not null then private.access_in(b.id) else private.describe_workspace(b) end
      ) described (access)
      where b.id = any (v_business_ids) and access is not null
    ),
    'suspended_in', (
      select coalesce(jsonb_agg(jsonb_build_object('id', b.id, 'slug', b.slug, 'name', b.name) order by b.name), '[]')
      from public.members m join public.businesses b on b.id = m.business_id where m.user_id = v_caller and m.is_suspended
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.my_audiences()
  RETURNS public.audience[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  return case
    when private.caller() is null then '{everyone}'
    when private.my_workplaces() = '{}' then '{everyone,accounts}'
    else '{everyone,accounts,businesses}'
  end;
end $function$;

CREATE OR REPLACE FUNCTION private.my_branches()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return array(select branch_id from private.active_seats where user_id = v_caller and branch_id is not null);
end $function$;

CREATE OR REPLACE FUNCTION private.my_businesses()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return private.my_workplaces() || array(select business_id from private.running_support where admin_id = v_caller);
end $function$;

CREATE OR REPLACE FUNCTION private.my_capabilities (
  p_admin public.admin_users
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return (
    select coalesce(jsonb_object_agg(key, scope), '{}')
    from (
      select key, case
        when holder = 'everyone' or holder = 'account' and v_caller is not null or p_admin.permissions -> admin_flag = 'true' then 'all'
        when holder <> 'business' then null
        when private.has_flag('canManageBusinesses', true) then 'all'
        when exists (select from private.team_rights r where r.user_id = v_caller and r.key = p.key) then 'own'
      end as scope
      from public.permissions p where module is null or key in (select key from private.standing_keys)
    ) capability
    where scope is not null
  );
end $function$;

CREATE OR REPLACE FUNCTION private.my_memberships()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return array(select id from public.members where user_id = v_caller);
end $function$;

CREATE OR REPLACE FUNCTION private.my_rights()
  RETURNS TABLE (
    business_id uuid,
    key         text,
    scope       public.scope,
    branch_id   uuid
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  ROWS 100
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.key, case when r.is_narrowed then 'own' else r.scope end, r.branch_id
    from private.held_rights r where r.user_id = v_caller;
end $function$;

CREATE OR REPLACE FUNCTION private.my_team_members()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return array(select team_member_id from private.team_member_logins where user_id = v_caller);
end $function$;

CREATE OR REPLACE FUNCTION private.my_workplaces()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
begin
  return array(
    select id from public.businesses where owner_id = v_caller
    union
    select business_id from public.members where user_id = v_caller and not is_suspended
  );
end $function$;

CREATE OR REPLACE FUNCTION private.offer_business (
  p_member_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_member public.members := (select m from public.members m where id = p_member_id);
begin
  perform private.lock_team(v_member.business_id);
  perform private.require(v_member.business_id, 'core.ownership.transfer');
  if private.is_member_suspended(v_member) then
    perform private.fail('PT409', 'member_suspended');
  end if;
  perform private.spend('invitation', private.caller()::text);

  insert into public.ownership_offers (business_id, member_id) values (v_member.business_id, p_member_id)
  on conflict (business_id) do update set member_id = excluded.member_id, expires_at = excluded.expires_at;

  perform private.queue_mail(
    'ownership_offer', (select email from public.profiles where id = v_member.user_id),
    (select jsonb_build_object('business_name', name, 'slug', slug) from public.businesses where id = v_member.business_id),
    v_member.business_id
  );
end $function$;

CREATE OR REPLACE FUNCTION private.open_support_session (
  p_business_id uuid,
  p_reason      text
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_business public.businesses;
  v_session public.support_sessions;
begin
  -- Waits for whoever is locking or suspending this Admin, whose trigger could not see a session that opens meanwhile.
  perform from public.profiles p join public.admin_users a on a.user_id = p.id where p.id = v_caller for share;
  perform private.require_flag('canManageBusinesses', true);
  perform private.lock_team(p_business_id);

  select * into v_business from public.businesses where id = p_business_id for key share;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  elsif private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;

  select * into v_session from private.running_support where business_id = p_business_id and admin_id = v_caller;
  if not found then
    insert into public.support_sessions (business_id, admin_id, admin_name, reason)
    select p_business_id, id, full_name, p_reason from public.profiles where id = v_caller
    returning * into v_session;

    perform private.queue_mail('support_session', owner.email, jsonb_build_object(
      'business_name', v_business.name, 'slug', v_business.slug, 'time_zone', v_business.time_zone,
      'admin_name', v_session.admin_name, 'reason', v_session.reason, 'ends_at', v_session.ends_at
    ), p_business_id)
    from public.profiles owner where owner.id = v_business.owner_id;
  end if;
  return v_session.id;
end $function$;

CREATE OR REPLACE FUNCTION private.person_has_flag (
  p_user_id          uuid,
  p_flag             text,
  p_needs_admin_role boolean DEFAULT false
)
  RETURNS boolean
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return exists (
    select from public.admin_users
    where user_id = p_user_id
      and not is_locked
      and permissions -> p_flag = 'true'
      and (role = 'Admin' or not p_needs_admin_role)
      and not (select is_suspended from public.profiles where id = p_user_id)
  );
end $function$;

CREATE OR REPLACE FUNCTION private.person_scope (
  p_user_id     uuid,
  p_business_id uuid,
  p_permission  text
)
  RETURNS public.scope
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return (select max(scope) from private.team_rights where user_id = p_user_id and business_id = p_business_id and key = p_permission);
end $function$;

CREATE OR REPLACE FUNCTION private.can_manage_invitation (
  p_user_id    uuid,
  p_invitation public.invitations
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN ((EXISTS (SELECT FROM public.profiles
  WHERE ((profiles.id = can_manage_invitation.p_user_id) AND (NOT profiles.is_suspended)))) AND CASE (p_invitation).kind WHEN 'admin'::public.invitation_kind THEN
  private.person_has_flag(p_user_id, 'canManageUsers'::text, true) WHEN 'owner'::public.invitation_kind THEN private.person_has_flag(p_user_id, 'canManageBusinesses'::text) WHEN
  'member'::public.invitation_kind THEN
  (private.has_team_duty(p_user_id, (p_invitation).business_id, (p_invitation).module, 'team_invite'::text) OR (((p_invitation).customer_link_id IS
  NOT NULL) AND private.has_team_duty(p_user_id, (p_invitation).business_id, (p_invitation).module, 'customers_hire'::text))) WHEN 'customer'::public.invitation_kind THEN
  (NOT (private.person_scope(p_user_id, (p_invitation).business_id, private.duty_permission((p_invitation).module, 'customers_update'::text)) IS DISTINCT FROM 'all'::public.scope))
  ELSE false END);

CREATE OR REPLACE FUNCTION private.is_backed (
  p_invitation public.invitations
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN CASE WHEN ((p_invitation).invited_by IS NULL) THEN (NOT private.has_managing_admin()) WHEN (NOT private.can_manage_invitation((p_invitation).invited_by, p_invitation)) THEN
  false WHEN ((p_invitation).kind = 'owner'::public.invitation_kind) THEN (EXISTS (SELECT FROM public.businesses
  WHERE ((businesses.id = (is_backed.p_invitation).business_id) AND (businesses.owner_id IS NULL)))) ELSE
  (NOT (EXISTS (SELECT FROM ((unnest((is_backed.p_invitation).role_ids) wanted(id) LEFT JOIN public.roles r ON ((r.id = wanted.id))) LEFT JOIN public.business_modules m
  ON (((m.business_id = (is_backed.p_invitation).business_id) AND (m.module = r.module)))) WHERE ((m.is_enabled IS
  NOT TRUE) OR (NOT private.can_hand_out_role((is_backed.p_invitation).invited_by, (is_backed.p_invitation).business_id, r.id, (is_backed.p_invitation).branch_id)))))) END;

CREATE OR REPLACE FUNCTION private.invitation_state (
  p_invitation_id uuid
)
  RETURNS public.invitation_state
  LANGUAGE sql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
RETURN (SELECT (CASE WHEN (i.accepted_at IS NOT NULL) THEN 'accepted'::text WHEN (i.revoked_at IS
  NOT NULL) THEN 'revoked'::text WHEN (i.expires_at <= private.now()) THEN 'expired'::text WHEN (NOT private.is_backed(i.*)) THEN 'void'::text ELSE 'open'::text
  END)::public.invitation_state AS invitation_state FROM public.invitations i WHERE (i.id = invitation_state.p_invitation_id));

CREATE OR REPLACE FUNCTION private.place_of (
  p_table      text,
  p_row        jsonb,
  p_module     text,
  p_permission text,
  OUT          business_id uuid,
  OUT          module text,
  OUT          permission text
)
  RETURNS record
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  select id into business_id from public.businesses
  where id = (p_row ->> case p_table when 'businesses' then 'id' else 'business_id' end)::uuid;
  if found then
    module := case p_module when 'row' then p_row ->> 'module' else p_module end;
    permission := case
      when p_permission like 'duty:%' then private.duty_permission(module, substr(p_permission, 6))
      else p_permission
    end;
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.place_query (
  p_text text
)
  RETURNS tsquery
  LANGUAGE plpgsql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
declare
  v_words text[] := regexp_split_to_array(trim(regexp_replace(private.fold(p_text), '[^[:alnum:]]+', ' ', 'g')), ' ');
begin
  return (
    select string_agg(concat_ws(' & ', private.search_query(what), quote_literal(place)), ' | ')::tsquery
    from generate_series(greatest(cardinality(v_words) - 4, 1), cardinality(v_words)) start,
      regexp_replace(array_to_string(v_words[:start - 1], ' '), '(^| )(o|tai|in)$', '') what,
      private.place_word(array_to_string(v_words[start:], ' ')) place
    where place <> '@'
  );
end $function$;


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.platform_rights (
  p_user_id uuid
)
  RETURNS TABLE (
    permission text,
    is_held    boolean,
    reason     public.platform_reason
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canManageUsers');
  return query
    select p.key, held.is_held, case
      when p.holder = 'everyone' then 'everyone'
      when p.holder = 'business' and not p.is_open_to_platform then 'business_only'
      when person.is_suspended then 'account_suspended'
      when p.holder = 'account' then 'account'
      when a.id is null then 'not_admin'
      when a.is_locked then 'locked'
      when p.holder = 'business' then case
        when held.is_held then 'platform_admin' when a.role <> 'Admin' then 'needs_admin_role'
        when a.permissions -> 'canManageBusinesses' = 'true' then 'needs_support_session' else 'needs_flag'
      end
      when preset.permissions -> p.admin_flag = 'true' then case when held.is_held then 'preset' else 'withheld' end
      when held.is_held then 'personal'
      else 'not_in_preset'
    end::public.platform_reason
    from public.profiles person
    left join public.admin_users a on a.user_id = person.id
    left join public.admin_presets preset on preset.role = a.role
    cross join public.permissions p
    cross join lateral (
      select p.holder = 'everyone' or not person.is_suspended and case p.holder
        when 'account' then true
        when 'admin' then private.person_has_flag(person.id, p.admin_flag)
        else exists (select from private.held_rights r where r.user_id = person.id and r.key = p.key and r.business_id is null)
      end
    ) held (is_held)
    where person.id = p_user_id
    order by p.position;
end $function$;

CREATE OR REPLACE FUNCTION private.poll_events (
  p_business_id uuid,
  p_cursor      text
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  c_most constant int := 200;
  v_snapshot pg_snapshot := pg_current_snapshot();
  v_seen pg_snapshot;
  v_seen_at timestamptz;
  v_events jsonb := '[]';
  v_reset boolean := false;
begin
  if p_cursor is not null then
    begin
      v_seen := split_part(p_cursor, '@', 1);
      v_seen_at := to_timestamp(split_part(p_cursor, '@', 2)::bigint);
    exception when data_exception then
      perform private.fail('PT422', 'invalid_cursor', 'cursor');
    end;

    select coalesce(jsonb_agg(to_jsonb(news) order by id), '[]') into v_events
    from (
      select id, business_id, module, topic, entity_id from public.events
      where (business_id = p_business_id or recipient_id = (select private.caller()))
        and xid >= pg_snapshot_xmin(v_seen) and not pg_visible_in_snapshot(xid, v_seen)
      limit c_most + 1
    ) news;

    v_reset := jsonb_array_length(v_events) > c_most
      or v_seen_at < private.now() - interval '1 day'
      or pg_snapshot_xmax(v_seen) > pg_snapshot_xmax(v_snapshot); -- The database was restored.
  end if;

  return jsonb_build_object(
    'cursor', v_snapshot::text || '@' || floor(extract(epoch from private.now())),
    'now', private.now(),
    'access', private.access_stamp(p_business_id),
    'reset', v_reset,
    'events', case when v_reset then '[]' else v_events end
  );
end $function$;

CREATE OR REPLACE FUNCTION private.preview_invitation (
  p_token text
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
RETURN
  (SELECT (private.describe_invitation(i.*) || jsonb_build_object('state', private.invitation_state(i.id))) FROM private.invitation_with_token(preview_invitation.p_token) i(id,
  kind, email, business_id, module, admin_role, admin_permissions, role_ids, branch_id, customer_link_id, invited_by, created_at, expires_at, accepted_at, revoked_at));

CREATE OR REPLACE FUNCTION private.reaches (
  p_business_id uuid,
  p_key         text,
  p_branch_id   uuid,
  p_assignee_id uuid,
  p_module      text DEFAULT NULL::text
)
  RETURNS boolean
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return exists (
    select from private.rights_to(p_key) r
    where coalesce(r.business_id, p_business_id) = p_business_id and r.module = coalesce(p_module, r.module)
      and case r.scope when 'all' then true when 'branch' then r.branch_id = p_branch_id else p_assignee_id = private.caller() end
  );
end $function$;

CREATE OR REPLACE FUNCTION private.may_on_bill (
  p_bill public.bills,
  p_duty text
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN CASE WHEN ((p_bill).id IS NULL) THEN false WHEN ((p_bill).business_id IS
  NOT NULL) THEN private.reaches((p_bill).business_id, p_duty, (p_bill).branch_id, (p_bill).assignee_id, (p_bill).module) ELSE
  (private.has_flag('canManageOrders'::text) AND (p_duty <> 'payments_simulate'::text) AND ((p_duty = 'payments_read'::text) OR ((p_bill).payer_id IS DISTINCT FROM
  private.caller()))) END;

CREATE OR REPLACE FUNCTION private.least_part (
  p_bill public.bills
)
  RETURNS bigint
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN CASE WHEN private.may_on_bill(p_bill, 'payments_collect'::text) THEN (1)::bigint ELSE LEAST((p_bill).smallest_part, private.bill_due(p_bill)) END;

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
  v_bill public.bills := private.require_bill(p_bill_id, case p_method when 'cash' then 'payments_collect' else 'payments_capture' end);
  v_claim record := private.claim_key('record_payment', p_key, jsonb_build_array(p_bill_id, p_method, p_amount));
begin
  if v_claim.is_new then
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.receive(v_bill, p_method, p_amount, v_claim.id);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.refresh_rights (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_rights private.rights[];
begin
  insert into private.rights_refreshes as r (business_id) select id from public.businesses where id = p_business_id
  on conflict (business_id) do update set version = r.version + 1;

  v_rights := array(select r from private.derive_rights(array[p_business_id]) r);
  delete from private.rights r where business_id = p_business_id and r not in (select unnest(v_rights));
  insert into private.rights select * from unnest(v_rights) on conflict do nothing;
end $function$;

CREATE OR REPLACE FUNCTION private.replay_restaurant_events (
  p_branch_id  uuid,
  p_from_id    bigint,
  p_session_id uuid
)
  RETURNS SETOF public.restaurant_events
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.realtime.admin');
  v_events public.restaurant_events[] := array(
    select e from public.restaurant_events e
    where branch_id = p_branch_id and id >= p_from_id and (p_session_id is null or session_id = p_session_id)
    order by id limit 500
  );
begin
  perform private.announce_restaurant_event(v_business_id, p_branch_id, session_id, kind)
  from (select distinct session_id, kind from unnest(v_events)) news;
  perform private.log_restaurant_operation('events_replayed', v_business_id, p_branch_id, v_started);
  return query select * from unnest(v_events);
end $function$;

CREATE OR REPLACE FUNCTION private.require_bill (
  p_bill_id uuid,
  p_duty    text
)
  RETURNS public.bills
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_bill public.bills;
begin
  select * into v_bill from public.bills where id = p_bill_id for no key update;
  if private.may_on_bill(v_bill, p_duty) then
    return v_bill;
  end if;

  if v_bill.id is not null and v_bill.business_id is null then
    perform private.require_flag('canManageOrders');
    if p_duty = 'payments_simulate' then
      perform private.refuse('not_in_test_mode');
    end if;
    perform private.refuse('own_order');
  end if;
  perform private.refuse('permission_denied', private.duty_permission(v_bill.module, p_duty), v_bill.business_id);
end $function$;

CREATE OR REPLACE FUNCTION private.require_can_wake (
  p_seat_id    uuid,
  p_permission text         DEFAULT NULL::text,
  p_scope      public.scope DEFAULT NULL::public.scope
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  if exists (
    select from public.member_seats changed
    join public.member_seats s on s.member_id = changed.member_id
    join private.seat_grants g on g.seat_id = s.id
    where changed.id = p_seat_id
      and case
        when p_permission is null then s.id = changed.id
        else (g.permission, g.scope) in (select permission, scope from private.implications where implied = p_permission)
      end
      and g.scope = coalesce(p_scope, g.scope)
      and (g.scope <> 'branch' or s.branch_id is not null)
      and not exists (
        select from private.lost_permissions lost where (lost.member_id, lost.permission, lost.scope) = (s.member_id, g.permission, g.scope)
      )
      and not private.can_hand_out(private.caller(), s.business_id, g.permission, g.scope, s.branch_id, g.role_id)
  ) then
    perform private.refuse('beyond_own_rights');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_duty (
  p_business_id uuid,
  p_module      text,
  p_duty        text
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, private.duty_permission(p_module, p_duty));
end $function$;

CREATE OR REPLACE FUNCTION private.require_member (
  p_member_id uuid,
  p_module    text,
  p_duty      text
)
  RETURNS public.members
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_member public.members;
begin
  perform private.require_team_duty((select business_id from public.members where id = p_member_id), p_module, p_duty);

  select * into v_member from public.members where id = p_member_id;
  if v_member.user_id = private.caller() then
    perform private.refuse('own_rights');
  end if;
  -- To a module's manager, someone without a seat in it is not there.
  if v_member.id is null or not (
    private.is_owner(private.caller(), v_member.business_id)
    or exists (select from public.member_seats where member_id = p_member_id and module = p_module)
  ) then
    perform private.fail('PT404', 'member_not_found');
  end if;
  return v_member;
end $function$;

CREATE OR REPLACE FUNCTION private.require_payment (
  p_payment_id uuid,
  p_duty       text
)
  RETURNS public.payments
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform private.require_bill((select bill_id from public.payments where id = p_payment_id), p_duty);
  return (select p from public.payments p where id = p_payment_id);
end $function$;

CREATE OR REPLACE FUNCTION private.require_salon_booking (
  p_id            uuid,
  p_permission    text,
  p_or_unassigned boolean DEFAULT true
)
  RETURNS public.appointments
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := (select a from public.appointments a where id = p_id and module = 'salon');
begin
  perform private.require_any_scope(v_booking.business_id, p_permission);
  perform private.lock_salon_visit(v_booking.visit_id);
  select * into v_booking from public.appointments where id = p_id;
  if not private.reaches_salon_booking(v_booking, p_permission, p_or_unassigned) then
    perform private.refuse('permission_denied', p_permission, v_booking.business_id);
  end if;
  return v_booking;
end $function$;

CREATE OR REPLACE FUNCTION private.require_team_duty (
  p_business_id uuid,
  p_module      text,
  p_duty        text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform private.lock_team(p_business_id);
  if not private.has_team_duty(private.caller(), p_business_id, p_module, p_duty) then
    perform private.refuse(
      'permission_denied', coalesce(private.duty_permission(p_module, p_duty), 'core.team.manage'), p_business_id
    );
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_vnpay_payment (
  p_payment_id uuid,
  p_duty       text
)
  RETURNS public.payments
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_payment public.payments := private.require_payment(p_payment_id, p_duty);
begin
  if v_payment.method <> 'vnpay' then
    perform private.fail('PT409', 'not_a_vnpay_payment');
  end if;
  return v_payment;
end $function$;

CREATE OR REPLACE FUNCTION private.reserved_table_name (
  p_table_id uuid
)
  RETURNS text
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_reach uuid[] := private.branches_with('restaurant.reservations.confirm')
    || private.branches_with('restaurant.reservations.checkin');
begin
  return (select name from public.restaurant_tables where id = p_table_id and branch_id = any (v_reach));
end $function$;

CREATE OR REPLACE FUNCTION private.restaurant_sales (
  p_business_id uuid,
  p_from        date,
  p_to          date,
  p_branch_id   uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_reached uuid[] := private.branches_with('restaurant.reports.read');
  v_branch_ids uuid[] := array(
    select id from public.branches where business_id = p_business_id and id = any (v_reached) and id = coalesce(p_branch_id, id)
  );
begin
  if v_branch_ids = '{}' then
    perform private.require(p_business_id, 'restaurant.reports.read');
  end if;
  if (p_to - p_from between 0 and 365) is not true then
    perform private.fail('PT422', 'restaurant_sales_period', 'to_day');
  end if;

  return (
    with sent as materialized (
      select id, day, branch_id, session_id from public.restaurant_orders
      where branch_id = any (v_branch_ids) and day between p_from and p_to and status <> 'cancelled'
    ), sold as materialized (
      select o.*, l.dish_id, l.quantity, l.quantity * l.unit_price - coalesce(reduction.amount, 0) as amount
      from sent o join public.restaurant_order_lines l on l.order_id = o.id
      left join private.restaurant_line_reductions(array(select distinct session_id from sent)) reduction
        on reduction.order_id = l.order_id and reduction.position = l.position
    )
    select jsonb_build_object(
      'days', (
        select jsonb_agg(jsonb_build_object('day', p_from + n, 'sales', coalesce(sales, 0), 'orders', coalesce(orders, 0)) order by n)
        from generate_series(0, p_to - p_from) n
        left join (select day, sum(amount) as sales, count(distinct id) as orders from sold group by day) daily on daily.day = p_from + n
      ),
      'dishes', (
        select coalesce(jsonb_agg(jsonb_build_object('id', d.id, 'name', d.name, 'sales', sales, 'portions', portions) order by sales desc, d.name), '[]')
        from (select dish_id, sum(amount) as sales, sum(quantity) as portions from sold group by dish_id) by_dish
        join public.restaurant_dishes d on d.id = by_dish.dish_id
      ),
      'branches', (
        select coalesce(jsonb_agg(jsonb_build_object('id', b.id, 'name', b.name, 'sales', sales, 'parties', parties) order by sales desc, b.name), '[]')
        from (select branch_id, sum(amount) as sales, count(distinct session_id) as parties from sold group by branch_id) by_branch
        join public.branches b on b.id = by_branch.branch_id
      )
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.rights_to (
  p_key text
)
  RETURNS TABLE (
    business_id uuid,
    module      text,
    scope       public.scope,
    branch_id   uuid
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  ROWS 10
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.module, r.scope, r.branch_id from private.held_rights r where r.user_id = v_caller and r.key = p_key;
end $function$;

CREATE OR REPLACE FUNCTION private.salon_figures (
  p_business_id uuid,
  p_from        date,
  p_to          date
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_sees_all boolean := private.require_any_scope(p_business_id, 'salon.reports.read') = 'all';
  v_me uuid := private.my_salon_staff_id(p_business_id);
  v_window tstzrange := private.salon_report_window(p_business_id, p_from, p_to);
  v_zone text := (select time_zone from public.businesses where id = p_business_id);
begin
  return (
    with facts as materialized (
      select timezone(v_zone, at)::date as day, staff_id, service_name, status, amount
      from (
        select starts_at, team_member_id, service_name, status, 0 from public.appointments
        where business_id = p_business_id and module = 'salon' and starts_at >= lower(v_window) and starts_at < upper(v_window)
        union all
        -- All who have left are one row, as their bookings are.
        select r.created_at, s.id, r.service_name, null, r.amount from private.salon_revenue r left join public.salon_staff s on s.id = r.staff_id
        where r.business_id = p_business_id and r.created_at >= lower(v_window) and r.created_at < upper(v_window)
      ) fact (at, staff_id, service_name, status, amount)
      where v_sees_all or staff_id = v_me
    ), totals as (
      select day, staff_id, service_name, grouping(day, staff_id, service_name) as kind, sum(amount) as takings,
        count(*) filter (where status = 'completed') as completed,
        count(*) filter (where status = 'cancelled') as cancelled,
        count(*) filter (where status = 'no_show') as no_shows
      from facts group by grouping sets (day, staff_id, service_name)
    )
    select jsonb_build_object(
      'days', (
        select jsonb_agg(jsonb_build_object(
          'day', d, 'takings', coalesce(takings, 0), 'completed', coalesce(completed, 0),
          'cancelled', coalesce(cancelled, 0), 'no_shows', coalesce(no_shows, 0)
        ) order by d)
        from private.days_of(p_from, p_to) d left join totals on day = d
      ),
      'staff', (
        select coalesce(jsonb_agg(jsonb_build_object('name', m.name, 'takings', takings, 'completed', completed) order by takings desc), '[]')
        from totals left join public.team_members m on m.id = staff_id where kind = b'101'::int and (takings <> 0 or completed > 0)
      ),
      'services', (
        select coalesce(jsonb_agg(jsonb_build_object('name', service_name, 'takings', takings, 'completed', completed) order by takings desc), '[]')
        from totals where kind = b'110'::int and (takings <> 0 or completed > 0)
      )
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.save_customer (
  p_business_id uuid,
  p_module      text,
  p_name        text,
  p_phone       text,
  p_email       text,
  p_notes       text,
  p_tags        text[],
  p_link_id     uuid,
  p_seen        jsonb  DEFAULT NULL::jsonb
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_tags text[] := array(
    select distinct tag from unnest(p_tags) typed, private.tidy_line(typed) tag where tag is not null order by tag
  );
  v_customer_id uuid;
  v_link_id uuid;
begin
  perform private.require_duty(
    p_business_id, p_module, case when p_link_id is null then 'customers_create' else 'customers_update' end
  );

  v_customer_id := private.customer_with_phone(p_business_id, p_phone);
  if exists (
    select from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module
      and is_confirmed and id is distinct from p_link_id
  ) and not exists (select from public.customer_links where id = p_link_id and business_id = p_business_id and not is_confirmed) then
    perform private.fail('PT409', 'customer_exists', 'phone');
  end if;

  if p_link_id is null then
    insert into public.customer_links (business_id, customer_id, module, name, email, notes, tags)
    values (p_business_id, v_customer_id, p_module, p_name, p_email, p_notes, v_tags)
    returning id into v_link_id;
  else
    perform private.require_as_seen(l, p_seen) from (
      select l from public.customer_links l where id = p_link_id and business_id = p_business_id and module = p_module for no key update
    ) locked;
    update public.customer_links
    set customer_id = v_customer_id, name = p_name, email = p_email, notes = p_notes, tags = v_tags
    where id = p_link_id and business_id = p_business_id and module = p_module
    returning id into v_link_id;
    if not found then
      perform private.fail('PT404', 'customer_not_found');
    end if;
  end if;
  return v_link_id;
end $function$;

CREATE OR REPLACE FUNCTION private.save_team_member (
  p_business_id uuid,
  p_name        text,
  p_title       text,
  p_bio         text,
  p_photo_path  text,
  p_phone       text,
  p_email       text,
  p_id          uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_id uuid;
begin
  perform private.require(p_business_id, 'manage_team_members');

  if p_id is null then
    insert into public.team_members (business_id, name, title, bio, photo_path, position)
    select p_business_id, p_name, p_title, p_bio, p_photo_path, coalesce(max(position), 0) + 1
    from public.team_members where business_id = p_business_id
    returning id into v_id;
  else
    update public.team_members set name = p_name, title = p_title, bio = p_bio, photo_path = p_photo_path
    where id = p_id and business_id = p_business_id
    returning id into v_id;
    if not found then
      perform private.fail('PT404', 'member_not_found');
    end if;
  end if;

  -- Contacts that the caller cannot read stay as they are.
  update public.team_member_contacts set phone = p_phone, email = p_email where team_member_id = v_id;
  if not found then
    insert into public.team_member_contacts (team_member_id, business_id, phone, email) values (v_id, p_business_id, p_phone, p_email)
    on conflict do nothing;
    if not found and coalesce(p_phone, p_email) is not null then
      perform private.refuse('permission_denied');
    end if;
  end if;
  return v_id;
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

CREATE OR REPLACE FUNCTION private.scope_in (
  p_business_id uuid,
  p_permission  text
)
  RETURNS public.scope
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return (
    select max(r.scope) from private.rights_to(p_permission) r, public.businesses b
    where b.id = p_business_id and coalesce(r.business_id, b.id) = b.id
  );
end $function$;

CREATE OR REPLACE FUNCTION private.reaches_salon_booking (
  p_booking       public.appointments,
  p_permission    text,
  p_or_unassigned boolean
)
  RETURNS boolean
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN
  COALESCE(CASE private.scope_in((p_booking).business_id, p_permission) WHEN 'all'::public.scope THEN true WHEN 'own'::public.scope THEN (((p_booking).team_member_id =
  private.my_salon_staff_id((p_booking).business_id)) OR (p_or_unassigned AND ((p_booking).team_member_id IS NULL) AND ((p_booking).holder_id IS NOT NULL))) ELSE NULL::boolean END,
  false);

CREATE OR REPLACE FUNCTION private.search_businesses (
  p_query         text,
  p_category      text,
  p_province_code text,
  p_page          integer,
  p_page_size     integer,
  p_min_price     bigint,
  p_max_price     bigint,
  p_min_rating    numeric,
  p_sort          public.search_order,
  p_only          public.search_subset
)
  RETURNS SETOF public.business_search_result
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_is_browsing boolean := private.tidy_line(p_query) is null;
  v_is_everything boolean := v_is_browsing and num_nonnulls(p_category, p_province_code, p_min_price, p_max_price, p_min_rating, p_only) = 0;
  v_now timestamptz := private.now();
  v_caller uuid := private.caller();
  v_query tsquery;
  v_ids uuid[];
  v_package_ranks int[];
  v_total bigint;
begin
  if length(p_query) > 200 then
    perform private.fail('PT422', 'query_too_long', 'query');
  end if;
  if (p_page between 1 and 10000 and p_page_size between 1 and 50) is not true then
    perform private.fail('PT422', 'invalid_page', 'page');
  end if;
  v_query := private.search_query(p_query);
  v_query := coalesce(v_query || private.place_query(p_query), v_query);

  -- Counting the matches makes Postgres keep them all, so the whole marketplace is counted apart.
  -- It also drops a left join that no filter or order needs.
  select array_agg(id), array_agg(package_rank), min(total) into v_ids, v_package_ranks, v_total
  from (
    select b.id, coalesce(r.package_rank, 0) as package_rank,
      case when v_is_everything then (select count(*) from public.businesses where status = 'active') else count(*) over () end as total
    from public.businesses b
    left join private.search_documents d on d.business_id = b.id
    left join public.listings l on l.business_id = b.id
    left join (
      select m.business_id, max(p.rank) as package_rank from public.memberships m join public.packages p on p.id = m.package_id
      where m.starts_at <= v_now and m.ends_at > v_now group by 1
    ) r on r.business_id = b.id
    where b.status = 'active'
      and (v_is_browsing or d.words @@ v_query)
      and (p_category is null or b.category = p_category)
      and (p_province_code is null or b.province_code = p_province_code)
      and (p_min_rating is null or l.rating >= p_min_rating)
      and (p_min_price is null and p_max_price is null or exists (
        select from public.services s
        where s.business_id = b.id and s.is_published and s.price between coalesce(p_min_price, 0) and coalesce(p_max_price, s.price)
      ))
      and (p_only is null
        or p_only = 'featured' and l.is_featured
        or p_only = 'favorites' and b.id = any (array(select business_id from public.favorites where user_id = v_caller)))
    order by
      case p_sort when 'rating' then -l.rating when 'price_low' then d.min_price when 'price_high' then -d.min_price end,
      case p_sort when 'newest' then b.created_at end desc,
      ts_filter(d.words, '{a}') @@ v_query desc, r.package_rank desc nulls last,
      l.rating desc nulls last, l.review_count desc, b.created_at desc, b.id
    limit p_page_size offset (p_page - 1) * p_page_size
  ) page;

  return query select * from private.search_results(v_ids, v_package_ranks, v_total, v_query);
end $function$;

CREATE OR REPLACE FUNCTION private.search_query (
  p_text text
)
  RETURNS tsquery
  LANGUAGE plpgsql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
begin
  return (
    select string_agg(quote_literal(lexeme) || case when is_last then ':*' else '' end, ' & ')::tsquery
    from (
      select lexeme, rank() over (order by positions[cardinality(positions)] desc) = 1 as is_last
      from unnest(private.search_words(p_text))
    ) word
  );
end $function$;

CREATE OR REPLACE FUNCTION private.search_results (
  p_ids           uuid[],
  p_package_ranks integer[],
  p_total         bigint,
  p_query         tsquery
)
  RETURNS SETOF public.business_search_result
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return query
    select
      b.id, b.slug, b.name, b.category, b.description, b.province_code, b.ward, b.street, d.min_price,
      array(
        select s.name from public.services s where s.business_id = b.id and s.is_published
        order by case when p_query is not null then (private.search_words(s.name) || places) @@ p_query end desc, s.created_at, s.name
        limit 3
      ),
      l.logo_path,
      (select path from public.gallery_photos g where g.business_id = b.id order by g.position, g.created_at limit 1),
      l.rating::numeric, l.review_count, l.is_featured, f.package_rank, p_total
    from unnest(p_ids, p_package_ranks) with ordinality f (id, package_rank, place)
    join public.businesses b using (id)
    join public.listings l on l.business_id = b.id
    join private.search_documents d on d.business_id = b.id,
      private.place_words(b.ward, b.province_code) places
    order by f.place;
end $function$;

CREATE OR REPLACE FUNCTION private.search_savings_books (
  p_business_id  uuid,
  p_query        text,
  p_book_id      uuid,
  p_depositor_id uuid
)
  RETURNS SETOF public.savings_book_list
  LANGUAGE plpgsql
  SET search_path TO ''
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

CREATE OR REPLACE FUNCTION private.set_review_hidden (
  p_review_id uuid,
  p_is_hidden boolean
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_review public.reviews := (select r from public.reviews r where id = p_review_id);
begin
  perform private.require_flag('canManageBusinesses');
  if v_review.id is null then
    perform private.fail('PT404', 'review_not_found');
  end if;
  if v_review.author_id = private.caller() or v_review.business_id = any (private.my_workplaces()) then
    perform private.refuse('own_business');
  end if;

  update public.reviews set is_hidden = p_is_hidden where id = p_review_id;
  delete from private.hidden_reviews where author_id = v_review.author_id and business_id = v_review.business_id;
  insert into private.hidden_reviews select v_review.author_id, v_review.business_id where p_is_hidden;
end $function$;

CREATE OR REPLACE FUNCTION private.set_salon_avatar (
  p_staff_id uuid,
  p_path     text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_staff public.salon_staff := (select s from public.salon_staff s where id = p_staff_id);
begin
  if not private.reaches(v_staff.business_id, 'salon.uploads.manage', null, v_staff.user_id) then
    perform private.require_salon_staff(p_staff_id, 'salon.staff.update');
  end if;
  if split_part(p_path, '_', 1) <> v_staff.business_id || '/' || v_staff.id then
    perform private.fail('PT422', 'salon_avatar_misplaced', 'path');
  end if;
  update public.team_members set photo_path = p_path where id = p_staff_id;
end $function$;

CREATE OR REPLACE FUNCTION private.share_salon_login()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  delete from private.team_member_logins where team_member_id = new.id;
  insert into private.team_member_logins (team_member_id, business_id, user_id)
  select new.id, new.business_id, new.user_id where new.user_id is not null;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.shop_colleagues (
  p_business_id uuid
)
  RETURNS TABLE (
    user_id      uuid,
    name         text,
    takes_orders boolean,
    takes_chats  boolean
  )
  LANGUAGE sql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  select p.id, coalesce(p.full_name, p.email),
    bool_or(r.key = 'shop.orders.view'), bool_or(r.key = 'shop.chat.respond')
  from private.team_rights r join public.profiles p on p.id = r.user_id
  where r.business_id = p_business_id and r.module = 'shop'
    and exists (
      select from private.my_rights() mine
      where mine.business_id = p_business_id and mine.key in ('shop.orders.view', 'shop.chat.view', 'shop.products.view')
    )
  group by p.id order by 2;
$function$;

CREATE OR REPLACE FUNCTION private.shop_workload (
  p_business_id uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_has_all boolean := p_business_id = any (private.businesses_with('shop.orders.view_all'));
begin
  return (
    with work as not materialized (
      select * from public.shop_office_orders where business_id = p_business_id and (v_has_all or assignee_id = v_caller)
    )
    select jsonb_build_object(
      'pending', count(*) filter (where status = 'pending'),
      'confirmed', count(*) filter (where status = 'confirmed'),
      'shipping', count(*) filter (where status = 'shipping'),
      'delivered', count(*) filter (where status = 'delivered'),
      'returns', (select count(*) from work where return_state = 'requested'),
      'refunds', (select count(*) from work where may_owe and owed > 0)
    )
    from work where closed_at is null
  );
end $function$;

CREATE OR REPLACE FUNCTION private.token_user()
  RETURNS uuid
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_user_id uuid := auth.uid();
  v_session_id uuid := auth.jwt() ->> 'session_id';
begin
  -- An account that is gone has no rights left, and is a visitor.
  if v_session_id is not null and not exists (select from auth.sessions where id = v_session_id)
    and exists (select from public.profiles where id = v_user_id)
  then
    perform private.fail('PT401', 'session_ended');
  end if;
  return v_user_id;
end $function$;

CREATE OR REPLACE FUNCTION private.undo_salon_checkout (
  p_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_checkout public.salon_checkouts := (select c from public.salon_checkouts c where id = p_id);
  v_visit private.salon_visits;
  v_bill public.bills;
begin
  perform private.require_reach(v_checkout.business_id, 'salon.payments.collect', null, v_checkout.assignee_id);
  perform private.require_any_scope(v_checkout.business_id, 'salon.payments.collect');
  v_visit := private.lock_salon_visit(v_checkout.visit_id);
  select * into v_checkout from public.salon_checkouts where id = p_id;

  if v_checkout.cancelled_at is not null then
    return;
  end if;
  select * into v_bill from public.bills where id = v_checkout.bill_id;
  if private.salon_kept(v_bill) > 0 or v_bill.goodwill > 0 then
    perform private.fail('PT409', 'salon_checkout_paid');
  end if;
  -- Billing the work again takes a write-off back, which is for those who may give one.
  if v_bill.written_off > 0 then
    perform private.require(v_checkout.business_id, 'salon.payments.refund');
  end if;

  perform private.post_salon_revenue(p_id, 0);
  update public.bills set cancelled_at = private.now() where id = v_checkout.bill_id;
  update public.salon_checkouts set cancelled_at = private.now(), paid_at = null where id = p_id;
  update public.appointments set checkout_id = null, paid_at = null, changed_by = 'salon' where checkout_id = p_id;
  perform private.post_salon_loyalty(v_visit.business_id, v_visit.customer_id, v_checkout.card_id, 'returned', v_checkout.stamps);
  perform private.post_salon_loyalty(v_visit.business_id, v_visit.customer_id, null, 'returned', v_checkout.points);
  perform private.restore_salon_deposit(v_visit.id);
  perform private.settle_salon_visit(v_visit.id);
end $function$;

CREATE OR REPLACE FUNCTION private.update_salon_booking (
  p_id         uuid,
  p_starts_at  timestamp with time zone,
  p_staff_id   uuid,
  p_unassigns  boolean,
  p_service_id uuid,
  p_note       text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_booking public.appointments := private.require_salon_booking(p_id, 'salon.bookings.update');
  v_staff_id uuid := case when p_unassigns is not true then coalesce(p_staff_id, v_booking.team_member_id) end;
  v_starts_at timestamptz := date_trunc('minute', coalesce(p_starts_at, v_booking.starts_at));
  v_is_handed boolean := v_staff_id is distinct from v_booking.team_member_id;
  v_is_other_service boolean := p_service_id is not null and p_service_id is distinct from v_booking.service_id;
  v_need private.salon_need;
  v_place private.salon_hold;
begin
  if v_is_handed and private.scope_in(v_booking.business_id, 'salon.bookings.update') <> 'all' then
    perform private.refuse('salon_own_bookings_only', 'salon.bookings.update', v_booking.business_id);
  end if;
  if p_note is not null then
    update public.appointments set note = p_note, changed_by = 'salon' where id = p_id;
  end if;
  if not (v_is_handed or v_is_other_service or v_starts_at <> v_booking.starts_at) then
    return;
  end if;

  perform private.require_movable_salon_booking(v_booking);
  if v_is_other_service then
    v_need := private.salon_need(v_booking.business_id, p_service_id, v_staff_id, false);
    update public.appointments a set service_id = s.id, service_name = s.name, price = s.price, changed_by = 'salon'
    from public.services s where a.id = p_id and s.id = p_service_id;
  else
    v_need := private.salon_need_of(v_booking, v_staff_id);
  end if;
  v_need.ignores_shifts := v_booking.status = 'arrived' and v_staff_id is not null;

  v_place := (private.take_salon_time(v_booking.business_id, array[v_need], v_starts_at, false, array[p_id]))[1];
  perform private.place_salon_booking(p_id, v_place, v_staff_id is not null, 'salon');
  set constraints public.appointments_overlap immediate;

  perform private.assign_salon_deposit(v_booking.visit_id);
  if v_booking.status <> 'arrived' and (v_starts_at <> v_booking.starts_at or v_is_other_service or v_booking.is_person_chosen) then
    perform private.mail_salon_visit(v_booking.visit_id, 'changed');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.visible_members()
  RETURNS uuid[]
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return array(select user_id from public.members);
end $function$;

CREATE OR REPLACE FUNCTION public.end_support_session (
  session_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.end_support_session(session_id);

REVOKE ALL ON FUNCTION "public"."end_support_session"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.member_rights (
  member_id uuid
)
  RETURNS TABLE (
    module       text,
    permission   text,
    scope        public.scope,
    branch_id    uuid,
    role_ids     uuid[],
    personal     public.permission_setting,
    obstacle     public.right_obstacle,
    implied_by   text[],
    needs_denied text[]
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.member_rights($1)$function$;

REVOKE ALL ON FUNCTION "public"."member_rights"(uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.my_access (
  business_id uuid    DEFAULT NULL::uuid,
  with_rights boolean DEFAULT true
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN private.my_access(business_id, with_rights);

CREATE OR REPLACE FUNCTION public.open_support_session (
  business_id uuid,
  reason      text
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.open_support_session(business_id, reason);

REVOKE ALL ON FUNCTION "public"."open_support_session"(uuid, text) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.preview_invitation (
  token text
)
  RETURNS jsonb
  LANGUAGE sql
  STABLE
  SET search_path TO ''
RETURN private.preview_invitation(token);

REVOKE ALL ON FUNCTION "public"."preview_invitation"(text) FROM PUBLIC, "service_role";

ALTER TABLE "private"."rights"
  ADD CONSTRAINT "rights_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "private"."team_member_logins"
  ADD CONSTRAINT "team_member_logins_business_id_team_member_id_fkey" FOREIGN KEY (business_id, team_member_id) REFERENCES public.team_members(business_id, id) ON DELETE CASCADE;

ALTER TABLE "private"."team_member_logins"
  ADD CONSTRAINT "team_member_logins_user_id_fkey" FOREIGN KEY (user_id) REFERENCES public.profiles(id) ON DELETE CASCADE;

ALTER TABLE "public"."implied_permissions"
  ADD CONSTRAINT "implied_permissions_implied_fkey" FOREIGN KEY (implied) REFERENCES public.permissions(key);

ALTER TABLE "public"."implied_permissions"
  ADD CONSTRAINT "implied_permissions_permission_fkey" FOREIGN KEY (permission) REFERENCES public.permissions(key);

ALTER TABLE "public"."module_duties"
  ADD CONSTRAINT "module_duties_duty_check" CHECK ((duty ~ '^[a-z_]{1,40}$'::text));

ALTER TABLE "public"."support_sessions"
  ADD CONSTRAINT "support_sessions_admin_id_fkey" FOREIGN KEY (admin_id) REFERENCES public.profiles(id) ON DELETE SET NULL;

ALTER TABLE "public"."support_sessions"
  ADD CONSTRAINT "support_sessions_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

CREATE VIEW "private"."active_seats" WITH (security_invoker=true) AS  SELECT s.id,
    s.business_id,
    s.module,
    s.branch_id,
    m.user_id,
    s.member_id
   FROM ((public.member_seats s
     JOIN public.members m ON (((m.id = s.member_id) AND (m.business_id = s.business_id))))
     JOIN public.business_modules bm ON (((bm.business_id = s.business_id) AND (bm.module = s.module))))
  WHERE (bm.is_enabled AND (NOT m.is_suspended) AND (NOT s.is_suspended));

CREATE VIEW "private"."implications" WITH (security_invoker=true) AS  WITH RECURSIVE implication(permission, scope, implied, module, implied_scope) AS (
         SELECT permissions.key,
            scope.scope,
            permissions.key,
            permissions.module,
            scope.scope
           FROM public.permissions,
            LATERAL unnest(ARRAY['all'::public.scope, permissions.narrow_scope]) scope(scope)
          WHERE ((permissions.module IS NOT NULL) AND (scope.scope IS NOT NULL))
        UNION
         SELECT so_far.permission,
            so_far.scope,
            p.key,
            p.module,
                CASE LEAST(so_far.implied_scope, step.at_most)
                    WHEN p.narrow_scope THEN p.narrow_scope
                    ELSE 'all'::public.scope
                END AS "case"
           FROM ((implication so_far
             JOIN public.implied_permissions step ON ((step.permission = so_far.implied)))
             JOIN public.permissions p ON ((p.key = step.implied)))
          WHERE ((so_far.implied_scope = 'all'::public.scope) OR (so_far.module = p.module))
        )
 SELECT permission,
    scope,
    implied,
    module,
    implied_scope
   FROM implication;

CREATE VIEW "private"."lost_permissions" WITH (security_invoker=true) AS  SELECT o.business_id,
    o.member_id,
    i.permission,
    i.scope,
    o.permission AS denied
   FROM ((public.member_overrides o
     JOIN public.business_modules bm ON (((bm.business_id = o.business_id) AND (bm.module = o.module) AND bm.is_enabled)))
     JOIN private.implications i ON ((i.implied = o.permission)))
  WHERE o.is_denied;

CREATE VIEW "private"."granted_permissions" WITH (security_invoker=true) AS  SELECT b.owner_id AS user_id,
    b.id AS business_id,
    rp.permission,
    rp.scope,
    NULL::uuid AS branch_id
   FROM (((public.businesses b
     JOIN public.business_modules bm ON (((bm.business_id = b.id) AND bm.is_enabled)))
     JOIN public.roles r ON (((r.module = bm.module) AND r.is_top)))
     JOIN public.role_permissions rp ON ((rp.role_id = r.id)))
UNION ALL
 SELECT s.user_id,
    s.business_id,
    g.permission,
    g.scope,
    s.branch_id
   FROM (private.active_seats s
     JOIN private.seat_grants g ON ((g.seat_id = s.id)))
  WHERE (((g.scope <> 'branch'::public.scope) OR (s.branch_id IS NOT NULL)) AND (NOT (EXISTS ( SELECT
           FROM private.lost_permissions lost
          WHERE ((lost.business_id = s.business_id) AND (lost.member_id = s.member_id) AND (lost.permission = g.permission) AND (lost.scope = g.scope))))));

CREATE VIEW "private"."stale_rights" WITH (security_invoker=true) AS  SELECT DISTINCT differing.user_id,
    differing.business_id,
    differing.module
   FROM ( SELECT array_agg(b.id) AS array_agg
           FROM ( SELECT businesses.id,
                    (row_number() OVER () / 100) AS "?column?"
                   FROM public.businesses) b(id, n)
          GROUP BY b.n) batch(ids),
    LATERAL ( WITH copied AS (
                 SELECT rights.user_id,
                    rights.business_id,
                    rights.module,
                    rights.key,
                    rights.scope,
                    rights.branch_id,
                    rights.is_narrowed,
                    rights.expires_at
                   FROM private.rights
                  WHERE ((rights.business_id = ANY (batch.ids)) AND (rights.expires_at > ( SELECT private.now() AS now)))
                ), derived AS (
                 SELECT derive_rights.user_id,
                    derive_rights.business_id,
                    derive_rights.module,
                    derive_rights.key,
                    derive_rights.scope,
                    derive_rights.branch_id,
                    derive_rights.is_narrowed,
                    derive_rights.expires_at
                   FROM private.derive_rights(batch.ids) derive_rights(user_id, business_id, module, key, scope, branch_id, is_narrowed, expires_at)
                )
        (
                 SELECT copied.user_id,
                    copied.business_id,
                    copied.module,
                    copied.key,
                    copied.scope,
                    copied.branch_id,
                    copied.is_narrowed,
                    copied.expires_at
                   FROM copied
                EXCEPT
                 SELECT derived.user_id,
                    derived.business_id,
                    derived.module,
                    derived.key,
                    derived.scope,
                    derived.branch_id,
                    derived.is_narrowed,
                    derived.expires_at
                   FROM derived
        ) UNION ALL (
                 SELECT derived.user_id,
                    derived.business_id,
                    derived.module,
                    derived.key,
                    derived.scope,
                    derived.branch_id,
                    derived.is_narrowed,
                    derived.expires_at
                   FROM derived
                EXCEPT
                 SELECT copied.user_id,
                    copied.business_id,
                    copied.module,
                    copied.key,
                    copied.scope,
                    copied.branch_id,
                    copied.is_narrowed,
                    copied.expires_at
                   FROM copied
        )) differing;

CREATE VIEW "private"."standing_keys" WITH (security_invoker=true) AS  WITH permission AS (
         SELECT p.module,
            p.key
           FROM (public.permissions p
             JOIN public.modules m ON ((m.key = p.module)))
          WHERE (p.is_open_to_platform AND (NOT m.is_trade))
        )
 SELECT permission.module,
    permission.key
   FROM permission
UNION ALL
 SELECT d.module,
    d.duty AS key
   FROM (public.module_duties d
     JOIN permission p ON ((p.key = d.permission)));

CREATE VIEW "private"."held_rights" WITH (security_invoker=true) AS  SELECT rights.user_id,
    rights.business_id,
    rights.module,
    rights.key,
    rights.scope,
    rights.branch_id,
    rights.is_narrowed
   FROM private.rights
  WHERE ((rights.expires_at = 'infinity'::timestamp with time zone) OR (rights.expires_at > ( SELECT private.now() AS now)))
UNION ALL
 SELECT a.user_id,
    NULL::uuid AS business_id,
    k.module,
    k.key,
    'all'::public.scope AS scope,
    NULL::uuid AS branch_id,
    false AS is_narrowed
   FROM public.admin_users a,
    private.standing_keys k
  WHERE private.person_has_flag(a.user_id, 'canManageBusinesses'::text, true);

CREATE VIEW "private"."team_rights" WITH (security_invoker=true) AS  SELECT user_id,
    business_id,
    module,
    key,
    scope,
    branch_id
   FROM private.rights
  WHERE (expires_at = 'infinity'::timestamp with time zone);

CREATE VIEW "public"."audit_log" WITH (security_invoker=true) AS  SELECT e.id,
    e.business_id,
    e.module,
    e.created_at,
    e.actor_id,
    e.actor_name,
    e.actor_email,
    e.by_platform,
    e.entity,
    e.entity_id,
    e.action,
    (v.entry_id IS NOT NULL) AS has_values,
    v.label,
    v.before,
    v.after,
    v.names,
    e.support_session_id
   FROM (public.audit_entries e
     LEFT JOIN public.audit_values v ON ((v.entry_id = e.id)));

CREATE OR REPLACE FUNCTION private.export_audit (
  p_business_id uuid
)
  RETURNS SETOF public.audit_log
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_modules text[] := array(select module from private.rights_to('audit_export') where business_id = p_business_id and scope = 'all');
begin
  if v_modules = '{}' then
    perform private.refuse('permission_denied', null, p_business_id);
  end if;
  return query select * from public.audit_log where business_id = p_business_id and module = any (v_modules);
end $function$;

CREATE OR REPLACE FUNCTION public.export_audit (
  business_id uuid
)
  RETURNS SETOF public.audit_log
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.export_audit($1)$function$;

REVOKE ALL ON FUNCTION "public"."export_audit"(uuid) FROM PUBLIC, "anon", "service_role";

REVOKE ALL ON TABLE "public"."audit_log" FROM "anon";

CREATE VIEW "public"."customer_cards" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    module,
    customer_id,
    name,
    phone,
    email,
    notes,
    tags,
    (user_id IS NOT NULL) AS has_account,
    created_at,
    is_confirmed
   FROM public.customer_links;

CREATE OR REPLACE FUNCTION private.search_customers (
  p_business_id uuid,
  p_module      text,
  p_query       text
)
  RETURNS SETOF public.customer_cards
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_words text := private.fold(private.tidy_line(left(p_query, 200)));
  v_digits text := substring(regexp_replace(v_words, '[ .()-]', '', 'g') from '^\+?[0-9]+$');
begin
  return query
    select * from public.customer_cards card
    where card.business_id = p_business_id and card.module = p_module and (
      v_words is null
      or strpos(private.fold(concat_ws(' ', card.name, card.email, array_to_string(card.tags, ' '))), v_words) > 0
      or strpos(card.phone, v_digits) > 0
      or strpos(replace(card.phone, '+84', '0'), v_digits) > 0
    );
end $function$;

CREATE OR REPLACE FUNCTION public.search_customers (
  business_id uuid,
  module      text,
  query       text DEFAULT NULL::text
)
  RETURNS SETOF public.customer_cards
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.search_customers($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."search_customers"(uuid, text, text) FROM PUBLIC, "anon", "service_role";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "anon";

CREATE VIEW "public"."pending_invitations" WITH (security_invoker=true) AS  SELECT id,
    kind,
    email,
    business_id,
    module,
    admin_role,
    admin_permissions,
    role_ids,
    branch_id,
    customer_link_id,
    created_at,
    expires_at,
    private.invitation_state(id) AS state
   FROM public.invitations
  WHERE ((accepted_at IS NULL) AND (revoked_at IS NULL));

REVOKE ALL ON TABLE "public"."pending_invitations" FROM "anon";

CREATE VIEW "public"."salon_team" WITH (security_invoker=true) AS  SELECT s.id,
    s.business_id,
    m.name,
    m.title,
    m.photo_path,
    m."position",
    s.color,
    s.is_bookable,
    s.weekly_hours,
    s.user_id,
    c.phone,
    c.email,
    ( SELECT i.email
           FROM public.pending_invitations i
          WHERE (i.id = s.invitation_id)) AS invited_email
   FROM ((public.salon_staff s
     JOIN public.team_members m ON ((m.id = s.id)))
     LEFT JOIN public.team_member_contacts c ON ((c.team_member_id = s.id)));

REVOKE ALL ON TABLE "public"."salon_team" FROM "anon";

CREATE VIEW "public"."shop_office_orders" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    reference,
    status,
    return_state,
    payment_method,
    payment_state,
    buyer_id,
    customer_link_id,
    assignee_id,
    recipient_name,
    phone,
    local_phone,
    province_code,
    ward,
    street,
    note,
    subtotal,
    discount,
    shipping_fee,
    total,
    paid,
    refunded,
    voucher_code,
    pay_token,
    pay_by,
    is_test,
    created_at,
    return_by,
    closed_at,
    is_returnable,
    summary,
    business_name,
    business_slug,
    time_zone,
    confirm_by,
    goodwill,
    written_off,
    due,
    owed,
    refund_pending,
    may_owe,
    is_refunded
   FROM public.shop_order_list
  WHERE (business_id = ANY (( SELECT private.businesses_with('shop.orders.view'::text) AS businesses_with)::uuid[]));

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "anon", "service_role";

CREATE INDEX rights_business_id_user_id_idx ON private.rights USING btree (business_id, user_id);

CREATE INDEX team_member_logins_user_id_idx ON private.team_member_logins USING btree (user_id);

CREATE INDEX audit_entries_support_session_id_idx ON public.audit_entries USING btree (support_session_id)
  WHERE (support_session_id IS NOT NULL);

CREATE INDEX implied_permissions_implied_idx ON public.implied_permissions USING btree (implied);

CREATE INDEX members_user_id_idx ON public.members USING btree (user_id)
  WHERE is_suspended;

CREATE TRIGGER end_support
  AFTER DELETE OR UPDATE ON public.admin_users
  FOR EACH ROW
  EXECUTE FUNCTION private.end_support_of_former_admin('user_id');

CREATE TRIGGER announce_delete
  AFTER DELETE ON public.appointments
  FOR EACH ROW
  WHEN ((old.module = 'marketplace'::text))
  EXECUTE FUNCTION private.announce('marketplace', 'manage_appointments', 'appointments');

CREATE TRIGGER rights_on_update
  AFTER INSERT OR DELETE OR UPDATE OR TRUNCATE ON public.implied_permissions
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_catalogue();

CREATE TRIGGER rights_on_update
  AFTER INSERT OR DELETE OR UPDATE OR TRUNCATE ON public.module_duties
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_catalogue();

CREATE TRIGGER rights_on_update
  AFTER UPDATE OF narrow_scope, is_open_to_platform ON public.permissions
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_catalogue();

CREATE TRIGGER end_support
  AFTER UPDATE OF is_suspended ON public.profiles
  FOR EACH ROW
  WHEN (new.is_suspended)
  EXECUTE FUNCTION private.end_support_of_former_admin('id');

CREATE TRIGGER share_login
  AFTER INSERT OR UPDATE OF user_id ON public.salon_staff
  FOR EACH ROW
  EXECUTE FUNCTION private.share_salon_login();

CREATE TRIGGER rights_on_delete
  AFTER DELETE ON public.support_sessions REFERENCING OLD TABLE AS old_rows
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_team();

CREATE TRIGGER rights_on_insert
  AFTER INSERT ON public.support_sessions REFERENCING NEW TABLE AS new_rows
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_team();

CREATE TRIGGER rights_on_truncate
  AFTER TRUNCATE ON public.support_sessions
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_team();

CREATE TRIGGER rights_on_update
  AFTER UPDATE ON public.support_sessions REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.follow_team();

CREATE TRIGGER tidy
  BEFORE INSERT ON public.support_sessions
  FOR EACH ROW
  EXECUTE FUNCTION private.tidy('reason');

CREATE POLICY "select_own_or_managed" ON "public"."admin_users"
  FOR SELECT
  TO "authenticated"
  USING ((((user_id = ( SELECT private.caller() AS caller)) AND (NOT is_locked)) OR ( SELECT private.has_flag('canManageUsers'::text) AS has_flag)));

CREATE POLICY "delete_managed" ON "public"."appointments"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_appointments'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."appointments"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_appointments'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_party" ON "public"."appointments"
  FOR SELECT
  TO "authenticated"
  USING
    (((user_id = ( SELECT private.caller() AS caller)) OR (business_id = ANY (( SELECT private.businesses_with('bookings_read'::text) AS businesses_with)::uuid[])) OR ((business_id
    = ANY (( SELECT private.businesses_with('bookings_read'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND
    ((team_member_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) OR ((team_member_id IS NULL) AND (holder_id IS
    NOT NULL)))) OR ((module = 'marketplace'::text) AND (business_id = ANY (( SELECT private.businesses_with('manage_appointments'::text) AS businesses_with)::uuid[])))));

CREATE POLICY "update_managed" ON "public"."appointments"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_appointments'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_on_duty" ON "public"."audit_entries"
  FOR SELECT
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('audit_read'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('audit_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope)))));

CREATE POLICY "select_permitted" ON "public"."audit_values"
  FOR SELECT
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('audit_read'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('audit_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))) AND ((business_id, permission) IN ( SELECT my_rights.business_id,
    my_rights.key
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.scope = 'all'::public.scope)))));

CREATE POLICY "select_party" ON "public"."bills"
  FOR SELECT
  TO "authenticated"
  USING (((payer_id = ( SELECT private.caller() AS caller)) OR (payee = ( SELECT '00000000-0000-0000-0000-000000000000'::uuid AS uuid
  WHERE private.has_flag('canManageOrders'::text))) OR
    ((business_id = ANY (( SELECT private.businesses_with('payments_read'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND (((business_id, module) IN ( SELECT
    rights_to.business_id,
    rights_to.module
   FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))) OR ((branch_id, module) IN ( SELECT rights_to.branch_id,
    rights_to.module
   FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id))) OR
     ((assignee_id = ( SELECT private.caller() AS caller)) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'own'::public.scope))))))));

CREATE POLICY "delete_managed" ON "public"."branches"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('core.branches.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."branches"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('core.branches.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_visible" ON "public"."branches"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('branches_read'::text) AS businesses_with)::uuid[])) OR (id = ANY (( SELECT private.my_branches() AS
    my_branches)::uuid[]))));

CREATE POLICY "update_managed" ON "public"."branches"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('core.branches.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_with_business" ON "public"."business_modules"
  FOR SELECT
  TO "anon", "authenticated"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE (b.id = business_modules.business_id))));

CREATE POLICY "delete_managed" ON "public"."business_posts"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('publish_business_blog'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."business_posts"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('publish_business_blog'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_published_or_managed" ON "public"."business_posts"
  FOR SELECT
  TO "authenticated"
  USING ((((status = 'published'::public.post_status) AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = business_posts.business_id) AND (b.status = 'active'::public.business_status))))) OR
    (business_id = ANY (( SELECT private.businesses_with('publish_business_blog'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_published" ON "public"."business_posts"
  FOR SELECT
  TO "anon"
  USING (((status = 'published'::public.post_status) AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = business_posts.business_id) AND (b.status = 'active'::public.business_status))))));

CREATE POLICY "update_managed" ON "public"."business_posts"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('publish_business_blog'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_visible" ON "public"."businesses"
  FOR SELECT
  TO "authenticated"
  USING
    (((status = 'active'::public.business_status) OR ( SELECT private.has_flag('canManageBusinesses'::text) AS has_flag) OR (id = ANY (( SELECT private.my_businesses() AS
    my_businesses)::uuid[]))));

CREATE POLICY "update_managed" ON "public"."businesses"
  FOR UPDATE
  TO "authenticated"
  USING ((id = ANY (( SELECT private.businesses_with('business_update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_on_duty" ON "public"."customer_links"
  FOR DELETE
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('customers_delete'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('customers_delete'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope)))));

CREATE POLICY "select_on_duty" ON "public"."customer_links"
  FOR SELECT
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('customers_read'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('customers_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope)))));

CREATE POLICY "select_linked" ON "public"."customers"
  FOR SELECT
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('customers_read'::text) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.customer_links l
  WHERE ((l.business_id = customers.business_id) AND (l.customer_id = customers.id))))));

CREATE POLICY "delete_managed" ON "public"."deals"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_deals'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."deals"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_deals'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_running_or_managed" ON "public"."deals"
  FOR SELECT
  TO "authenticated"
  USING (((EXISTS ( SELECT
   FROM public.businesses b
  WHERE
    ((b.id = deals.business_id) AND (b.status = 'active'::public.business_status) AND ((((( SELECT private.now() AS now) AT TIME ZONE b.time_zone))::date >= deals.starts_on) AND
    (((( SELECT private.now() AS now) AT TIME ZONE b.time_zone))::date <= deals.ends_on))))) OR
    (business_id = ANY (( SELECT private.businesses_with('manage_deals'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_running" ON "public"."deals"
  FOR SELECT
  TO "anon"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE
    ((b.id = deals.business_id) AND (b.status = 'active'::public.business_status) AND ((((( SELECT private.now() AS now) AT TIME ZONE b.time_zone))::date >= deals.starts_on) AND
    (((( SELECT private.now() AS now) AT TIME ZONE b.time_zone))::date <= deals.ends_on))))));

CREATE POLICY "update_managed" ON "public"."deals"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_deals'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."events"
  FOR SELECT
  TO "authenticated"
  USING
    (((recipient_id = ( SELECT private.caller() AS caller)) OR ((business_id = ANY (( SELECT private.my_businesses() AS my_businesses)::uuid[])) AND (((business_id, permission) IN
    ( SELECT my_rights.business_id,
    my_rights.key
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.scope = 'all'::public.scope))) OR ((branch_id, permission) IN ( SELECT my_rights.branch_id,
    my_rights.key
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id))) OR
     ((is_unassigned OR (assignee_id = ( SELECT private.caller() AS caller))) AND ((business_id, permission) IN ( SELECT my_rights.business_id,
    my_rights.key
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.scope = 'own'::public.scope)))))) OR
    ((business_id = ANY (( SELECT private.businesses_with('business_update'::text) AS businesses_with)::uuid[])) AND (permission IN ( SELECT my_rights.key
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.business_id IS NULL))))));

CREATE POLICY "insert_own" ON "public"."favorites"
  FOR INSERT
  TO "authenticated"
  WITH CHECK (((user_id = ( SELECT private.caller() AS caller)) AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = favorites.business_id) AND (b.status = 'active'::public.business_status))))));

CREATE POLICY "delete_managed" ON "public"."gallery_photos"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_gallery'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."gallery_photos"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_gallery'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_public_or_managed" ON "public"."gallery_photos"
  FOR SELECT
  TO "authenticated"
  USING (((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = gallery_photos.business_id) AND (b.status = 'active'::public.business_status)))) OR
    (business_id = ANY (( SELECT private.businesses_with('manage_gallery'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_public" ON "public"."gallery_photos"
  FOR SELECT
  TO "anon"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = gallery_photos.business_id) AND (b.status = 'active'::public.business_status)))));

CREATE POLICY "update_managed" ON "public"."gallery_photos"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_gallery'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_all" ON "public"."implied_permissions"
  FOR SELECT
  TO "authenticated"
  USING (true);

CREATE POLICY "select_managed" ON "public"."invitations"
  FOR SELECT
  TO "authenticated"
  USING
    ((((kind = 'admin'::public.invitation_kind) AND ( SELECT private.has_flag('canManageUsers'::text) AS has_flag)) OR ((kind = 'owner'::public.invitation_kind) AND ( SELECT
    private.has_flag('canManageBusinesses'::text) AS has_flag)) OR
    ((kind = 'member'::public.invitation_kind) AND (business_id = ANY (( SELECT private.businesses_with('core.team.manage'::text) AS businesses_with)::uuid[]))) OR
    ((kind = 'member'::public.invitation_kind) AND (business_id = ANY (( SELECT private.businesses_with('team_invite'::text) AS businesses_with)::uuid[])) AND ((business_id,
    module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('team_invite'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope)))) OR
    ((kind = 'customer'::public.invitation_kind) AND (business_id = ANY (( SELECT private.businesses_with('customers_update'::text) AS businesses_with)::uuid[])) AND ((business_id,
    module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('customers_update'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))))));

CREATE POLICY "select_with_business" ON "public"."listings"
  FOR SELECT
  TO "anon", "authenticated"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE (b.id = listings.business_id))));

CREATE POLICY "update_managed" ON "public"."listings"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('upload_business_files'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_visible" ON "public"."member_overrides"
  FOR SELECT
  TO "authenticated"
  USING ((seat_id = ANY (ARRAY( SELECT member_seats.id
   FROM public.member_seats))));

CREATE POLICY "select_visible" ON "public"."member_roles"
  FOR SELECT
  TO "authenticated"
  USING ((seat_id = ANY (ARRAY( SELECT member_seats.id
   FROM public.member_seats))));

CREATE POLICY "select_visible" ON "public"."member_seats"
  FOR SELECT
  TO "authenticated"
  USING
    (((member_id = ANY (( SELECT private.my_memberships() AS my_memberships)::uuid[])) OR (business_id = ANY (( SELECT private.businesses_with('core.team.manage'::text) AS
    businesses_with)::uuid[])) OR
    ((business_id = ANY (( SELECT private.businesses_with('team_read'::text, 'branch'::public.scope) AS businesses_with)::uuid[])) AND (((business_id, module) IN ( SELECT
    rights_to.business_id,
    rights_to.module
   FROM private.rights_to('team_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))) OR ((branch_id, module) IN ( SELECT rights_to.branch_id,
    rights_to.module
   FROM private.rights_to('team_read'::text) rights_to(business_id, module, scope, branch_id)))))));

CREATE POLICY "select_visible" ON "public"."members"
  FOR SELECT
  TO "authenticated"
  USING
    (((user_id = ( SELECT private.caller() AS caller)) OR (business_id = ANY (( SELECT private.businesses_with('core.team.manage'::text) AS businesses_with)::uuid[])) OR
    ((business_id = ANY (( SELECT private.businesses_with('team_read'::text, 'branch'::public.scope) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.member_seats s
  WHERE (s.member_id = members.id))))));

CREATE POLICY "select_managed" ON "public"."memberships"
  FOR SELECT
  TO "authenticated"
  USING
    ((( SELECT private.has_flag('canManageOrders'::text) AS has_flag) OR (business_id = ANY (( SELECT private.businesses_with('manage_own_business'::text) AS
    businesses_with)::uuid[]))));

CREATE POLICY "select_party" ON "public"."orders"
  FOR SELECT
  TO "authenticated"
  USING
    (((user_id = ( SELECT private.caller() AS caller)) OR ( SELECT private.has_flag('canManageOrders'::text) AS has_flag) OR (business_id = ANY (( SELECT
    private.businesses_with('manage_support_tickets'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "delete_party" ON "public"."ownership_offers"
  FOR DELETE
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('core.ownership.transfer'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT private.my_businesses()
    AS my_businesses)::uuid[])) AND (member_id = ANY (( SELECT private.my_memberships() AS my_memberships)::uuid[])))));

CREATE POLICY "select_party" ON "public"."ownership_offers"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('core.ownership.transfer'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT private.my_businesses()
    AS my_businesses)::uuid[])) AND (member_id = ANY (( SELECT private.my_memberships() AS my_memberships)::uuid[])))));

CREATE POLICY "select_managed" ON "public"."page_views"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_own_business'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_on_duty" ON "public"."payment_settings"
  FOR SELECT
  TO "authenticated"
  USING
    ((((business_id IS NULL) AND ( SELECT private.has_flag('canManageSystemSettings'::text, true) AS has_flag)) OR ((business_id = ANY (( SELECT
    private.businesses_with('payments_configure'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('payments_configure'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))))));

CREATE POLICY "select_on_duty" ON "public"."payments"
  FOR SELECT
  TO "authenticated"
  USING (((payee = ( SELECT '00000000-0000-0000-0000-000000000000'::uuid AS uuid
  WHERE private.has_flag('canManageOrders'::text))) OR
    ((business_id = ANY (( SELECT private.businesses_with('payments_read'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND (((business_id, module) IN ( SELECT
    rights_to.business_id,
    rights_to.module
   FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))) OR (EXISTS ( SELECT
   FROM public.bills b
  WHERE ((b.id = payments.bill_id) AND (((b.branch_id, b.module) IN ( SELECT rights_to.branch_id,
            rights_to.module
           FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id))) OR
             ((b.assignee_id = ( SELECT private.caller() AS caller)) AND ((b.business_id, b.module) IN ( SELECT rights_to.business_id,
            rights_to.module
           FROM private.rights_to('payments_read'::text) rights_to(business_id, module, scope, branch_id)
          WHERE (rights_to.scope = 'own'::public.scope))))))))))));

CREATE POLICY "select_visible" ON "public"."profiles"
  FOR SELECT
  TO "authenticated"
  USING
    (((id = ( SELECT private.caller() AS caller)) OR ( SELECT private.has_flag('canManageUsers'::text) AS has_flag) OR (id = ANY (( SELECT private.visible_members() AS
    visible_members)::uuid[]))));

CREATE POLICY "select_with_payment" ON "public"."refunds"
  FOR SELECT
  TO "authenticated"
  USING (((payee = ( SELECT '00000000-0000-0000-0000-000000000000'::uuid AS uuid
  WHERE private.has_flag('canManageOrders'::text))) OR
    ((business_id = ANY (( SELECT private.businesses_with('payments_read'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.payments p
  WHERE (p.id = refunds.payment_id))))));

CREATE POLICY "select_on_duty" ON "public"."refusals"
  FOR SELECT
  TO "authenticated"
  USING
    ((((business_id IS NULL) AND ( SELECT private.has_flag('canViewActivityLog'::text) AS has_flag)) OR ((business_id = ANY (( SELECT private.businesses_with('refusals_read'::text)
    AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT rights_to.business_id,
    rights_to.module
   FROM private.rights_to('refusals_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope))))));

CREATE POLICY "select_own_or_managed" ON "public"."registrations"
  FOR SELECT
  TO "authenticated"
  USING (((applicant_id = ( SELECT private.caller() AS caller)) OR ( SELECT private.has_flag('canManageRegistrations'::text) AS has_flag)));

CREATE POLICY "select_managed" ON "public"."restaurant_branch_dishes"
  FOR SELECT
  TO "authenticated"
  USING ((branch_id = ANY (( SELECT private.branches_with('restaurant.menu.manage'::text) AS branches_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_cart_items"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY (( SELECT private.branches_with('restaurant.ops.carts.get'::text) AS branches_with)::uuid[])) OR (session_id = ANY (( SELECT private.my_restaurant_sessions()
    AS my_restaurant_sessions)::uuid[]))));

CREATE POLICY "delete_managed" ON "public"."restaurant_categories"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."restaurant_categories"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."restaurant_categories"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text, 'branch'::public.scope) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."restaurant_categories"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."restaurant_dishes"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."restaurant_dishes"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."restaurant_dishes"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text, 'branch'::public.scope) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."restaurant_dishes"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_audited" ON "public"."restaurant_events"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.realtime.admin'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_holds"
  FOR SELECT
  TO "authenticated"
  USING ((branch_id = ANY (( SELECT private.branches_with('restaurant.inventory.holds.read'::text) AS branches_with)::uuid[])));

CREATE POLICY "select_observed" ON "public"."restaurant_operations"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.observability.admin.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."restaurant_option_groups"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text, 'branch'::public.scope) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."restaurant_options"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('restaurant.menu.manage'::text, 'branch'::public.scope) AS businesses_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_order_lines"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY ((( SELECT private.branches_with('restaurant.ops.carts.get'::text) AS branches_with) || ( SELECT
    private.branches_with('restaurant.cashier.unpaid.read'::text) AS branches_with)))) OR
    (session_id = ANY (( SELECT private.my_restaurant_sessions() AS my_restaurant_sessions)::uuid[]))));

CREATE POLICY "select_in_reach" ON "public"."restaurant_orders"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY (((( SELECT private.branches_with('restaurant.kitchen.queue.read'::text) AS branches_with) || ( SELECT
    private.branches_with('restaurant.ops.carts.get'::text) AS branches_with)) || ( SELECT private.branches_with('restaurant.cashier.unpaid.read'::text) AS branches_with)))) OR
    (session_id = ANY (( SELECT private.my_restaurant_sessions() AS my_restaurant_sessions)::uuid[]))));

CREATE POLICY "select_in_reach" ON "public"."restaurant_reservations"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY ((( SELECT private.branches_with('restaurant.reservations.confirm'::text) AS branches_with) || ( SELECT
    private.branches_with('restaurant.reservations.checkin'::text) AS branches_with)))) OR (user_id = ( SELECT private.caller() AS caller))));

CREATE POLICY "select_in_reach" ON "public"."restaurant_sessions"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY (( SELECT private.branches_with('restaurant.ops.tables.read'::text) AS branches_with)::uuid[])) OR (id = ANY (( SELECT private.my_restaurant_sessions() AS
    my_restaurant_sessions)::uuid[]))));

CREATE POLICY "select_in_reach" ON "public"."restaurant_stock"
  FOR SELECT
  TO "authenticated"
  USING ((branch_id = ANY (( SELECT private.branches_with('restaurant.inventory.read'::text) AS branches_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_stock_movements"
  FOR SELECT
  TO "authenticated"
  USING ((branch_id = ANY (( SELECT private.branches_with('restaurant.inventory.read'::text) AS branches_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."restaurant_tables"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((branch_id = ANY (( SELECT private.branches_with('restaurant.floor.manage'::text) AS branches_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_tables"
  FOR SELECT
  TO "authenticated"
  USING
    ((branch_id = ANY ((( SELECT private.branches_with('restaurant.ops.tables.read'::text) AS branches_with) || ( SELECT private.branches_with('restaurant.floor.manage'::text) AS
    branches_with)))));

CREATE POLICY "update_managed" ON "public"."restaurant_tables"
  FOR UPDATE
  TO "authenticated"
  USING ((branch_id = ANY (( SELECT private.branches_with('restaurant.floor.manage'::text) AS branches_with)::uuid[])));

CREATE POLICY "select_in_reach" ON "public"."restaurant_tabs"
  FOR SELECT
  TO "authenticated"
  USING
    (((branch_id = ANY (( SELECT private.branches_with('restaurant.cashier.unpaid.read'::text) AS branches_with)::uuid[])) OR (session_id = ANY (( SELECT
    private.my_restaurant_sessions() AS my_restaurant_sessions)::uuid[]))));

CREATE POLICY "select_visible_or_party" ON "public"."reviews"
  FOR SELECT
  TO "authenticated"
  USING ((( SELECT private.has_flag('canManageBusinesses'::text) AS has_flag) OR ((NOT is_hidden) AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = reviews.business_id) AND (b.status = 'active'::public.business_status))))) OR (author_id = ( SELECT private.caller() AS caller)) OR
    (business_id = ANY (( SELECT private.businesses_with('reply_to_reviews'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_visible" ON "public"."reviews"
  FOR SELECT
  TO "anon"
  USING (((NOT is_hidden) AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = reviews.business_id) AND (b.status = 'active'::public.business_status))))));

CREATE POLICY "select_visible" ON "public"."role_permissions"
  FOR SELECT
  TO "authenticated"
  USING ((role_id = ANY (ARRAY( SELECT roles.id
   FROM public.roles))));

CREATE POLICY "select_visible" ON "public"."roles"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id IS NULL) OR ((business_id = ANY (( SELECT private.businesses_with('team_read'::text) AS businesses_with)::uuid[])) AND ((business_id, module) IN ( SELECT
    rights_to.business_id,
    rights_to.module
   FROM private.rights_to('team_read'::text) rights_to(business_id, module, scope, branch_id)
  WHERE (rights_to.scope = 'all'::public.scope)))) OR (id = ANY (ARRAY( SELECT member_roles.role_id
   FROM public.member_roles)))));

CREATE POLICY "delete_managed" ON "public"."salon_accounts"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.accounts.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_accounts"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.accounts.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."salon_accounts"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.accounts.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."salon_accounts"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.accounts.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_booking_history"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('salon.bookings.read_history'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT
    private.businesses_with('salon.bookings.read_history'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.appointments a
  WHERE ((a.id = salon_booking_history.booking_id) AND (a.team_member_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[]))))))));

CREATE POLICY "select_permitted" ON "public"."salon_checkouts"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('salon.payments.read'::text) AS businesses_with)::uuid[])) OR ((assignee_id = ( SELECT private.caller() AS caller)) AND
    (business_id = ANY (( SELECT private.businesses_with('salon.payments.read'::text, 'own'::public.scope) AS businesses_with)::uuid[])))));

CREATE POLICY "select_permitted" ON "public"."salon_customer_metrics"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.customers.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."salon_day_overrides"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.schedules.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_day_overrides"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.schedules.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_day_overrides"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.staff.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."salon_day_overrides"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.schedules.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_loyalty_entries"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_point_rules"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_point_rules"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."salon_point_rules"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_settings"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.settings.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."salon_settings"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.settings.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."salon_skills"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.staff.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_skills"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.staff.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_skills"
  FOR SELECT
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('salon.staff.read'::text) AS businesses_with)::uuid[])) OR (business_id = ANY (( SELECT
    private.businesses_with('salon.services.read'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_permitted" ON "public"."salon_staff"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.staff.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_hours" ON "public"."salon_staff"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.schedules.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_stamp_cards"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."salon_stamp_cards"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."salon_stamp_cards"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.loyalty.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."salon_tax_rates"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.taxes.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."salon_tax_rates"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('salon.taxes.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."salon_tax_rates"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.taxes.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."salon_tax_rates"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.taxes.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_requested" ON "public"."salon_time_off"
  FOR DELETE
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('salon.time_off.request'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT
    private.businesses_with('salon.time_off.request'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND
    (staff_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (status <> 'approved'::public.salon_time_off_status))));

CREATE POLICY "insert_requested" ON "public"."salon_time_off"
  FOR INSERT
  TO "authenticated"
  WITH
    CHECK
    (((business_id = ANY (( SELECT private.businesses_with('salon.time_off.request'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT
    private.businesses_with('salon.time_off.request'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND
    (staff_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])))));

CREATE POLICY "select_permitted" ON "public"."salon_time_off"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('salon.staff.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_requested" ON "public"."salon_time_off"
  FOR UPDATE
  TO "authenticated"
  USING
    (((business_id = ANY (( SELECT private.businesses_with('salon.time_off.request'::text) AS businesses_with)::uuid[])) OR ((business_id = ANY (( SELECT
    private.businesses_with('salon.time_off.request'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND
    (staff_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (status <> 'approved'::public.salon_time_off_status))));

CREATE POLICY "select_permitted" ON "public"."savings_books"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.books.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."savings_books"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.books.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."savings_depositors"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.customers.delete'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."savings_depositors"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('savings.customers.create'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."savings_depositors"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.customers.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."savings_depositors"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.customers.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."savings_entries"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.transactions.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."savings_rates"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.regulations.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."savings_regulations"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.regulations.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."savings_types"
  FOR DELETE
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('savings.types.manage'::text) AS businesses_with)::uuid[])) AND (term_months > 0)));

CREATE POLICY "select_permitted" ON "public"."savings_types"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.types.read'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_managed" ON "public"."savings_types"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('savings.types.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."service_categories"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."service_categories"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_public_or_managed" ON "public"."service_categories"
  FOR SELECT
  TO "authenticated"
  USING (((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = service_categories.business_id) AND (b.status = 'active'::public.business_status)))) OR
    (business_id = ANY (( SELECT private.businesses_with('services_read'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_public" ON "public"."service_categories"
  FOR SELECT
  TO "anon"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = service_categories.business_id) AND (b.status = 'active'::public.business_status)))));

CREATE POLICY "update_managed" ON "public"."service_categories"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."services"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."services"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_published_or_managed" ON "public"."services"
  FOR SELECT
  TO "authenticated"
  USING (((is_published AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = services.business_id) AND (b.status = 'active'::public.business_status))))) OR
    (business_id = ANY (( SELECT private.businesses_with('services_read'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_published" ON "public"."services"
  FOR SELECT
  TO "anon"
  USING ((is_published AND (EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = services.business_id) AND (b.status = 'active'::public.business_status))))));

CREATE POLICY "update_managed" ON "public"."services"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_services'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."shop_articles"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.articles.delete'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."shop_articles"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('shop.articles.create'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_published_or_permitted" ON "public"."shop_articles"
  FOR SELECT
  TO "authenticated"
  USING (((is_published AND (EXISTS ( SELECT
   FROM public.listed_shops s
  WHERE (s.id = shop_articles.business_id)))) OR (business_id = ANY (( SELECT private.businesses_with('shop.articles.view'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_published" ON "public"."shop_articles"
  FOR SELECT
  TO "anon"
  USING ((is_published AND (EXISTS ( SELECT
   FROM public.listed_shops s
  WHERE (s.id = shop_articles.business_id)))));

CREATE POLICY "update_permitted" ON "public"."shop_articles"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.articles.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."shop_banners"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.banners.delete'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."shop_banners"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('shop.banners.create'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_banners"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.banners.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_banners"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.banners.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."shop_blocks"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.security.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_blocks"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.security.manage'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."shop_categories"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.delete'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."shop_categories"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('shop.products.create'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_categories"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_categories"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_party" ON "public"."shop_conversations"
  FOR SELECT
  TO "authenticated"
  USING (((user_id = ( SELECT private.caller() AS caller)) OR (business_id = ANY (( SELECT private.businesses_with('shop.chat.view'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_with_conversation" ON "public"."shop_messages"
  FOR SELECT
  TO "authenticated"
  USING (((business_id = ANY (( SELECT private.businesses_with('shop.chat.view'::text) AS businesses_with)::uuid[])) OR (conversation_id = ANY (ARRAY( SELECT shop_conversations.id
   FROM public.shop_conversations
  WHERE (shop_conversations.user_id = ( SELECT private.caller() AS caller)))))));

CREATE POLICY "select_with_order" ON "public"."shop_order_lines"
  FOR SELECT
  TO "authenticated"
  USING ((((business_id = ANY (( SELECT private.businesses_with('shop.orders.view'::text) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.shop_orders o
  WHERE (o.id = shop_order_lines.order_id)))) OR (order_id = ANY (ARRAY( SELECT shop_orders.id
   FROM public.shop_orders
  WHERE (shop_orders.buyer_id = ( SELECT private.caller() AS caller)))))));

CREATE POLICY "select_with_order" ON "public"."shop_order_steps"
  FOR SELECT
  TO "authenticated"
  USING ((((business_id = ANY (( SELECT private.businesses_with('shop.orders.view'::text) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.shop_orders o
  WHERE (o.id = shop_order_steps.order_id)))) OR (order_id = ANY (ARRAY( SELECT shop_orders.id
   FROM public.shop_orders
  WHERE (shop_orders.buyer_id = ( SELECT private.caller() AS caller)))))));

CREATE POLICY "select_party" ON "public"."shop_orders"
  FOR SELECT
  TO "authenticated"
  USING
    (((buyer_id = ( SELECT private.caller() AS caller)) OR (business_id = ANY (( SELECT private.businesses_with('shop.orders.view_all'::text) AS businesses_with)::uuid[])) OR
    ((business_id = ANY (( SELECT private.businesses_with('shop.orders.view'::text) AS businesses_with)::uuid[])) AND (assignee_id = ( SELECT private.caller() AS caller)))));

CREATE POLICY "delete_permitted" ON "public"."shop_pictures"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."shop_pictures"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('shop.products.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_pictures"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_pictures"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_products"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_products"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_settings"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.settings.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_settings"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.settings.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_stock_moves"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_variants"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.products.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_permitted" ON "public"."shop_vouchers"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.vouchers.delete'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_permitted" ON "public"."shop_vouchers"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('shop.vouchers.create'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_permitted" ON "public"."shop_vouchers"
  FOR SELECT
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.vouchers.view'::text) AS businesses_with)::uuid[])));

CREATE POLICY "update_permitted" ON "public"."shop_vouchers"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('shop.vouchers.update'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_party" ON "public"."support_sessions"
  FOR SELECT
  TO "authenticated"
  USING (((admin_id = ( SELECT private.caller() AS caller)) OR (business_id = ANY (( SELECT private.businesses_with('core.team.manage'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "delete_managed" ON "public"."support_tickets"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_support_tickets'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_party" ON "public"."support_tickets"
  FOR SELECT
  TO "authenticated"
  USING
    ((( SELECT private.has_flag('canManageSupportTickets'::text) AS has_flag) OR (business_id = ANY (( SELECT private.businesses_with('manage_support_tickets'::text) AS
    businesses_with)::uuid[]))));

CREATE POLICY "update_managed" ON "public"."support_tickets"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_support_tickets'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."team_member_contacts"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_team_members'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_managed" ON "public"."team_member_contacts"
  FOR SELECT
  TO "authenticated"
  USING ((((business_id = ANY (( SELECT private.businesses_with('people_contacts_read'::text) AS businesses_with)::uuid[])) AND ((business_id IN ( SELECT r.business_id
   FROM private.rights_to('people_contacts_read'::text) r(business_id, module, scope, branch_id)
  WHERE (r.scope = 'all'::public.scope))) OR (NOT (EXISTS ( SELECT
   FROM (public.business_modules bm
     JOIN public.module_duties d ON ((d.module = bm.module)))
  WHERE ((bm.business_id = team_member_contacts.business_id) AND (d.duty = 'people_contacts_read'::text) AND (d.module <> 'marketplace'::text))))))) OR
    ((team_member_id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (business_id = ANY (( SELECT private.businesses_with('people_contacts_read'::text,
    'own'::public.scope) AS businesses_with)::uuid[])))));

CREATE POLICY "update_managed" ON "public"."team_member_contacts"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_team_members'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_managed" ON "public"."team_members"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('people_remove'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_managed" ON "public"."team_members"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('manage_team_members'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_public_or_managed" ON "public"."team_members"
  FOR SELECT
  TO "authenticated"
  USING (((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = team_members.business_id) AND (b.status = 'active'::public.business_status)))) OR
    (business_id = ANY (( SELECT private.businesses_with('people_read'::text) AS businesses_with)::uuid[]))));

CREATE POLICY "select_public" ON "public"."team_members"
  FOR SELECT
  TO "anon"
  USING ((EXISTS ( SELECT
   FROM public.businesses b
  WHERE ((b.id = team_members.business_id) AND (b.status = 'active'::public.business_status)))));

CREATE POLICY "update_managed" ON "public"."team_members"
  FOR UPDATE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('manage_team_members'::text) AS businesses_with)::uuid[])));

CREATE POLICY "delete_owned" ON "public"."test_modes"
  FOR DELETE
  TO "authenticated"
  USING ((business_id = ANY (( SELECT private.businesses_with('core.payments.test_mode'::text) AS businesses_with)::uuid[])));

CREATE POLICY "insert_owned" ON "public"."test_modes"
  FOR INSERT
  TO "authenticated"
  WITH CHECK ((business_id = ANY (( SELECT private.businesses_with('core.payments.test_mode'::text) AS businesses_with)::uuid[])));

CREATE POLICY "select_with_ticket" ON "public"."ticket_messages"
  FOR SELECT
  TO "authenticated"
  USING
    ((( SELECT private.has_flag('canManageSupportTickets'::text) AS has_flag) OR (business_id = ANY (( SELECT private.businesses_with('manage_support_tickets'::text) AS
    businesses_with)::uuid[]))));

CREATE POLICY "select_with_bill" ON "public"."write_offs"
  FOR SELECT
  TO "authenticated"
  USING (((payee = ( SELECT '00000000-0000-0000-0000-000000000000'::uuid AS uuid
  WHERE private.has_flag('canManageOrders'::text))) OR
    ((business_id = ANY (( SELECT private.businesses_with('payments_read'::text, 'own'::public.scope) AS businesses_with)::uuid[])) AND (EXISTS ( SELECT
   FROM public.bills b
  WHERE (b.id = write_offs.bill_id))))));

CREATE POLICY "delete_business_files" ON "storage"."objects"
  FOR DELETE
  TO "authenticated"
  USING
    (((bucket_id = ANY (ARRAY['business-logos'::text, 'business-gallery'::text])) AND ((split_part(name, '/'::text, 1) = ANY ((( SELECT
    private.businesses_with('upload_business_files'::text) AS businesses_with))::text[])) OR
    ((bucket_id <> 'business-logos'::text) AND (split_part(name, '_'::text, 1) IN ( SELECT ((team_members.business_id || '/'::text) || team_members.id)
   FROM public.team_members
  WHERE
    ((team_members.id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (team_members.business_id = ANY (( SELECT
    private.businesses_with('people_photo_upload'::text, 'own'::public.scope) AS businesses_with)::uuid[])))))))));

CREATE POLICY "delete_restaurant_dishes" ON "storage"."objects"
  FOR DELETE
  TO "authenticated"
  USING
    (((bucket_id = 'restaurant-dishes'::text) AND (split_part(name, '/'::text, 1) = ANY ((( SELECT private.businesses_with('restaurant.menu.manage'::text) AS
    businesses_with))::text[]))));

CREATE POLICY "delete_shop_pictures" ON "storage"."objects"
  FOR DELETE
  TO "authenticated"
  USING
    (((bucket_id = 'shop-pictures'::text) AND ("substring"(name, '^[^/]+/[^/]+'::text) IN ( SELECT ((my_rights.business_id || '/'::text) || split_part(my_rights.key, '.'::text, 2))
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.key ~ '^shop\.(products|banners|articles)\.(create|update)$'::text)))));

CREATE POLICY "insert_business_files" ON "storage"."objects"
  FOR INSERT
  TO "authenticated"
  WITH
    CHECK
    (((bucket_id = ANY (ARRAY['business-logos'::text, 'business-gallery'::text])) AND ((split_part(name, '/'::text, 1) = ANY ((( SELECT
    private.businesses_with('upload_business_files'::text) AS businesses_with))::text[])) OR
    ((bucket_id <> 'business-logos'::text) AND (split_part(name, '_'::text, 1) IN ( SELECT ((team_members.business_id || '/'::text) || team_members.id)
   FROM public.team_members
  WHERE
    ((team_members.id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (team_members.business_id = ANY (( SELECT
    private.businesses_with('people_photo_upload'::text, 'own'::public.scope) AS businesses_with)::uuid[])))))))));

CREATE POLICY "insert_restaurant_dishes" ON "storage"."objects"
  FOR INSERT
  TO "authenticated"
  WITH
    CHECK
    (((bucket_id = 'restaurant-dishes'::text) AND (split_part(name, '/'::text, 1) = ANY ((( SELECT private.businesses_with('restaurant.menu.manage'::text) AS
    businesses_with))::text[]))));

CREATE POLICY "insert_shop_pictures" ON "storage"."objects"
  FOR INSERT
  TO "authenticated"
  WITH
    CHECK
    (((bucket_id = 'shop-pictures'::text) AND ("substring"(name, '^[^/]+/[^/]+'::text) IN ( SELECT ((my_rights.business_id || '/'::text) || split_part(my_rights.key, '.'::text, 2))
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.key ~ '^shop\.(products|banners|articles)\.(create|update)$'::text)))));

CREATE POLICY "select_business_files" ON "storage"."objects"
  FOR SELECT
  TO "authenticated"
  USING
    (((bucket_id = ANY (ARRAY['business-logos'::text, 'business-gallery'::text])) AND ((split_part(name, '/'::text, 1) = ANY ((( SELECT
    private.businesses_with('upload_business_files'::text) AS businesses_with))::text[])) OR
    ((bucket_id <> 'business-logos'::text) AND (split_part(name, '_'::text, 1) IN ( SELECT ((team_members.business_id || '/'::text) || team_members.id)
   FROM public.team_members
  WHERE
    ((team_members.id = ANY (( SELECT private.my_team_members() AS my_team_members)::uuid[])) AND (team_members.business_id = ANY (( SELECT
    private.businesses_with('people_photo_upload'::text, 'own'::public.scope) AS businesses_with)::uuid[])))))))));

CREATE POLICY "select_restaurant_dishes" ON "storage"."objects"
  FOR SELECT
  TO "authenticated"
  USING
    (((bucket_id = 'restaurant-dishes'::text) AND (split_part(name, '/'::text, 1) = ANY ((( SELECT private.businesses_with('restaurant.menu.manage'::text) AS
    businesses_with))::text[]))));

CREATE POLICY "select_shop_pictures" ON "storage"."objects"
  FOR SELECT
  TO "authenticated"
  USING
    (((bucket_id = 'shop-pictures'::text) AND ("substring"(name, '^[^/]+/[^/]+'::text) IN ( SELECT ((my_rights.business_id || '/'::text) || split_part(my_rights.key, '.'::text, 2))
   FROM private.my_rights() my_rights(business_id, key, scope, branch_id)
  WHERE (my_rights.key ~ '^shop\.(products|banners|articles)\.(create|update)$'::text)))));

CREATE POLICY "update_business_files" ON "storage"."objects"
  FOR UPDATE
  TO "authenticated"
  USING
    (((bucket_id = ANY (ARRAY['business-logos'::text, 'business-gallery'::text])) AND (split_part(name, '/'::text, 1) = ANY ((( SELECT
    private.businesses_with('upload_business_files'::text) AS businesses_with))::text[]))));

COMMENT ON COLUMN "private"."rights"."branch_id" IS 'Set where the scope is branch.';

COMMENT ON COLUMN "private"."rights"."expires_at" IS 'The end of the support session that gives it, or else infinity.';

COMMENT ON COLUMN "private"."rights"."is_narrowed" IS 'One of this permission''s duties lacks its beyond_own, so it does not open every row.';

COMMENT ON COLUMN "public"."appointments"."team_member_id" IS 'Who performs a booking. Null while it waits for someone to pick it.';

COMMENT ON COLUMN "public"."audit_entries"."support_session_id" IS 'The support session in which it was made, or that it opens or ends.';

COMMENT ON COLUMN "public"."implied_permissions"."at_most" IS 'The widest scope that it gives.';

COMMENT ON COLUMN "public"."module_duties"."beyond_own" IS 'A second permission, without which the duty has the scope own.';

COMMENT ON COLUMN "public"."permissions"."is_open_to_platform" IS 'Whether a platform Admin with canManageBusinesses can hold it: a trade''s in a support session, any other in every business.';

COMMENT ON FUNCTION "public"."end_support_session"(uuid) IS 'Ends a support session now. For its Admin, and the business''s owner.';

COMMENT ON FUNCTION "public"."export_audit"(uuid) IS 'The audit log of the modules that the caller may export. Filter and page it like a table.';

COMMENT ON FUNCTION "public"."member_rights"(uuid) IS 'A member''s rights in the modules that the caller may see, with the source of each.';

COMMENT ON FUNCTION "public"."my_access"(uuid, boolean) IS 'The caller''s admin flags, capabilities, and permissions in each of their businesses, or in the one named. with_rights false only lists their businesses.';

COMMENT ON FUNCTION "public"."open_support_session"(uuid, text) IS 'Opens a business''s records to the calling Admin for an hour, and tells its owner. Returns the session, or the one that is running.';

COMMENT ON FUNCTION "public"."poll_events"(uuid, text) IS 'Events of a business, and the caller''s own, since the cursor of the last call: {cursor, now, access, reset, events: [{id, business_id, module, topic, entity_id}]}. access changes when the caller''s rights do.';

COMMENT ON FUNCTION "public"."preview_invitation"(text) IS 'What a token invites to: {kind, state, email, business_name, admin_role, roles: [{vi, en}], expires_at}.';

COMMENT ON FUNCTION "public"."search_customers"(uuid, text, text) IS 'A module''s customers by name, phone, e-mail or tag. Order and page it like a table.';

COMMENT ON FUNCTION "public"."set_salon_avatar"(uuid, text) IS 'Sets or removes a person''s picture. Needs salon.uploads.manage or salon.staff.update.';

COMMENT ON TABLE "private"."rights" IS 'Who holds which permission or duty in which business. Only refresh_rights() writes here.';

COMMENT ON TABLE "private"."team_member_logins" IS 'Which account a team member is, and so what the scope own reaches. A module that gives them logins keeps it.';

COMMENT ON TABLE "public"."implied_permissions" IS 'What a permission cannot work without. Holding it gives the implied one, and a denial of the implied one takes it away.';

COMMENT ON TABLE "public"."module_duties" IS 'Which of a module''s permissions opens each shared feature. This is how a module serves those that it does not know.';

COMMENT ON TABLE "public"."support_sessions" IS 'An hour in which one platform Admin may work in a business''s records. Kept as long as the audit log, which refers to them.';

COMMENT ON VIEW "private"."active_seats" IS 'Seats that count: the module is on and nothing is suspended.';

COMMENT ON VIEW "private"."granted_permissions" IS 'The owner''s top roles, and what members were given and have not lost.';

COMMENT ON VIEW "private"."held_rights" IS 'What everybody holds at this moment. A null business is every business.';

COMMENT ON VIEW "private"."implications" IS 'All that a permission gives at each of its scopes, step by step, itself included.';

COMMENT ON VIEW "private"."lost_permissions" IS 'What a member''s denials take away: the denied permission, and all that imply it.';

COMMENT ON VIEW "private"."stale_rights" IS 'Empty, unless somebody wrote to a team''s tables with triggers switched off.';

COMMENT ON VIEW "private"."standing_keys" IS 'What a platform Admin holds in every business, with no support session: its listing.';

COMMENT ON VIEW "private"."team_rights" IS 'What people hold as owners and members.';

COMMENT ON VIEW "public"."audit_log" IS 'Audit entries, each with its values where the reader may see them.';

COMMENT ON VIEW "public"."customer_cards" IS 'A customer as one module sees them. id is that of the link.';

COMMENT ON VIEW "public"."pending_invitations" IS 'Invitations that were neither accepted nor revoked, with their state: open, expired or void.';

COMMENT ON VIEW "public"."salon_team" IS 'A salon''s staff. Phone and e-mail are null for a reader who may not edit that person.';

COMMENT ON VIEW "public"."shop_office_orders" IS 'shop_order_list, for the shops whose orders the caller handles. Page through a shop''s orders here.';

REVOKE ALL ON FUNCTION "private"."access_stamp"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."access_stamp"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."access_stamp"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."access_stamp"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."branches_with"(text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."branches_with"(text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."branches_with"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."branches_with"(text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."businesses_with"(text, public.scope) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."businesses_with"(text, public.scope) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."businesses_with"(text, public.scope) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."businesses_with"(text, public.scope) TO "postgres";

REVOKE ALL ON FUNCTION "private"."can_manage_invitation"(uuid, public.invitations) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."can_manage_invitation"(uuid, public.invitations) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."can_manage_invitation"(uuid, public.invitations) TO "postgres";

REVOKE ALL ON FUNCTION "private"."derive_rights"(uuid[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."derive_rights"(uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."derive_rights"(uuid[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."describe_workspace"(public.businesses) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."describe_workspace"(public.businesses) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."describe_workspace"(public.businesses) TO "postgres";

REVOKE ALL ON FUNCTION "private"."duty_permission"(text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."duty_permission"(text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."duty_permission"(text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."end_support_of_former_admin"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."end_support_of_former_admin"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."end_support_of_former_admin"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."end_support_session"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."end_support_session"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."end_support_session"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."end_support_session"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."export_audit"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."export_audit"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."export_audit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."export_audit"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."follow_catalogue"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."follow_catalogue"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."follow_catalogue"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."has_team_duty"(uuid, uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."has_team_duty"(uuid, uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."has_team_duty"(uuid, uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."invitation_state"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invitation_state"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invitation_state"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invitation_state"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."invitation_state"(uuid) TO "service_role";

REVOKE ALL ON FUNCTION "private"."is_backed"(public.invitations) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."is_backed"(public.invitations) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_backed"(public.invitations) TO "postgres";

REVOKE ALL ON FUNCTION "private"."is_handing_out"(text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."is_handing_out"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_handing_out"(text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."is_member_suspended"(public.members) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."is_member_suspended"(public.members) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."is_member_suspended"(public.members) TO "postgres";

REVOKE ALL ON FUNCTION "private"."least_part"(public.bills) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."least_part"(public.bills) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."least_part"(public.bills) TO "postgres";

REVOKE ALL ON FUNCTION "private"."may_on_bill"(public.bills, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."may_on_bill"(public.bills, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."may_on_bill"(public.bills, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."member_rights"(uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."member_rights"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."member_rights"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."member_rights"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."my_access"(uuid, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."my_access"(uuid, boolean) TO "anon", "authenticated";

REVOKE ALL ON FUNCTION "private"."my_access"(uuid, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_access"(uuid, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_access"(uuid, boolean) TO "service_role";

REVOKE ALL ON FUNCTION "private"."my_capabilities"(public.admin_users) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."my_capabilities"(public.admin_users) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_capabilities"(public.admin_users) TO "postgres";

REVOKE ALL ON FUNCTION "private"."my_rights"() FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."my_rights"() TO "authenticated";

REVOKE ALL ON FUNCTION "private"."my_rights"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_rights"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."my_team_members"() FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."my_team_members"() TO "authenticated";

REVOKE ALL ON FUNCTION "private"."my_team_members"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_team_members"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."my_workplaces"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."my_workplaces"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."my_workplaces"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."open_support_session"(uuid, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."open_support_session"(uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."open_support_session"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_support_session"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."preview_invitation"(text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."preview_invitation"(text) TO "anon", "authenticated";

REVOKE ALL ON FUNCTION "private"."preview_invitation"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."preview_invitation"(text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reaches"(uuid, text, uuid, uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."reaches"(uuid, text, uuid, uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reaches"(uuid, text, uuid, uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."reaches_salon_booking"(public.appointments, text, boolean) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."reaches_salon_booking"(public.appointments, text, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."reaches_salon_booking"(public.appointments, text, boolean) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_bill"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_bill"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_bill"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_duty"(uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_duty"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_duty"(uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_member"(uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_member"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_member"(uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_payment"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_payment"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_payment"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_team_duty"(uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_team_duty"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_team_duty"(uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_vnpay_payment"(uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_vnpay_payment"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_vnpay_payment"(uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."rights_to"(text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."rights_to"(text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."rights_to"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."rights_to"(text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."search_customers"(uuid, text, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."search_customers"(uuid, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."search_customers"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."search_customers"(uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."share_salon_login"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."share_salon_login"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."share_salon_login"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."visible_members"() FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."visible_members"() TO "authenticated";

REVOKE ALL ON FUNCTION "private"."visible_members"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."visible_members"() TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."end_support_session"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."end_support_session"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."end_support_session"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."export_audit"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."export_audit"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."export_audit"(uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."member_rights"(uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."member_rights"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."member_rights"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "public"."my_access"(uuid, boolean) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "public"."my_access"(uuid, boolean) TO "anon", "authenticated";

REVOKE ALL ON FUNCTION "public"."my_access"(uuid, boolean) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."my_access"(uuid, boolean) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."my_access"(uuid, boolean) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."open_support_session"(uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."open_support_session"(uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."open_support_session"(uuid, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."preview_invitation"(text) TO "anon", "authenticated";

REVOKE ALL ON FUNCTION "public"."preview_invitation"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."preview_invitation"(text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_customers"(uuid, text, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."search_customers"(uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."search_customers"(uuid, text, text) TO "postgres";

REVOKE ALL ON TABLE "public"."implied_permissions" FROM "authenticated";

GRANT SELECT ON TABLE "public"."implied_permissions" TO "authenticated";

REVOKE ALL ON TABLE "public"."implied_permissions" FROM "service_role";

GRANT SELECT ON TABLE "public"."implied_permissions" TO "service_role";

REVOKE ALL ON TABLE "public"."support_sessions" FROM "authenticated";

GRANT SELECT ON TABLE "public"."support_sessions" TO "authenticated";

REVOKE ALL ON TABLE "public"."support_sessions" FROM "service_role";

GRANT SELECT ON TABLE "public"."support_sessions" TO "service_role";

REVOKE ALL ON TABLE "public"."audit_log" FROM "authenticated";

GRANT SELECT ON TABLE "public"."audit_log" TO "authenticated";

REVOKE ALL ON TABLE "public"."audit_log" FROM "service_role";

GRANT SELECT ON TABLE "public"."audit_log" TO "service_role";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "authenticated";

GRANT SELECT ON TABLE "public"."customer_cards" TO "authenticated";

REVOKE ALL ON TABLE "public"."customer_cards" FROM "service_role";

GRANT SELECT ON TABLE "public"."customer_cards" TO "service_role";

REVOKE ALL ON TABLE "public"."pending_invitations" FROM "authenticated";

GRANT SELECT ON TABLE "public"."pending_invitations" TO "authenticated";

REVOKE ALL ON TABLE "public"."pending_invitations" FROM "service_role";

GRANT SELECT ON TABLE "public"."pending_invitations" TO "service_role";

REVOKE ALL ON TABLE "public"."salon_team" FROM "authenticated";

GRANT SELECT ON TABLE "public"."salon_team" TO "authenticated";

REVOKE ALL ON TABLE "public"."salon_team" FROM "service_role";

GRANT SELECT ON TABLE "public"."salon_team" TO "service_role";

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_office_orders" TO "authenticated";

CREATE VIEW "private"."running_support" WITH (security_invoker=true) AS  SELECT id,
    business_id,
    admin_id,
    admin_name,
    reason,
    created_at,
    ends_at
   FROM public.support_sessions
  WHERE ((admin_id IS NOT NULL) AND (ends_at > ( SELECT private.now() AS now)));

CREATE INDEX support_sessions_admin_id_ends_at_idx ON public.support_sessions USING btree (admin_id, ends_at);

CREATE INDEX support_sessions_business_id_ends_at_idx ON public.support_sessions USING btree (business_id, ends_at);

CREATE TRIGGER announce
  AFTER INSERT OR UPDATE OF ends_at ON public.support_sessions
  FOR EACH ROW
  EXECUTE FUNCTION private.announce('core', 'core.team.manage', 'support_sessions');

CREATE TRIGGER audit
  AFTER INSERT OR UPDATE OF ends_at ON public.support_sessions
  FOR EACH ROW
  EXECUTE FUNCTION private.audit('core', 'core.team.manage', 'admin_id', 'admin_name');

COMMENT ON COLUMN "public"."support_sessions"."ends_at" IS 'Ending a session early moves this to that moment.';

COMMENT ON VIEW "private"."running_support" IS 'The support sessions that have not ended.';

insert into public.implied_permissions (permission, implied, at_most) values
  ('manage_gallery', 'upload_business_files', 'all'),
  ('salon.settings.update', 'salon.settings.read', 'all'),
  ('salon.settings.update', 'manage_own_business', 'all'),
  ('salon.onboarding.run', 'salon.settings.read', 'all'),
  ('salon.staff.manage', 'salon.staff.read', 'all'),
  ('salon.staff.update', 'salon.staff.read', 'all'),
  ('salon.time_off.request', 'salon.staff.read', 'all'),
  ('salon.time_off.approve', 'salon.staff.read', 'all'),
  ('salon.availability.read', 'salon.staff.read', 'all'),
  ('salon.bookings.read', 'salon.staff.read', 'all'),
  ('salon.uploads.manage', 'salon.staff.read', 'all'),
  ('salon.schedules.manage', 'salon.availability.read', 'all'),
  ('salon.services.manage', 'salon.services.read', 'all'),
  ('salon.services.manage', 'manage_services', 'all'),
  ('salon.bookings.create', 'salon.bookings.read', 'all'),
  ('salon.bookings.create', 'salon.services.read', 'all'),
  ('salon.bookings.create', 'salon.availability.read', 'all'),
  ('salon.bookings.update', 'salon.bookings.read', 'all'),
  ('salon.bookings.update', 'salon.services.read', 'all'),
  ('salon.bookings.update', 'salon.availability.read', 'all'),
  ('salon.bookings.change_status', 'salon.bookings.read', 'all'),
  ('salon.bookings.read_history', 'salon.bookings.read', 'all'),
  ('salon.customers.create', 'salon.customers.read', 'all'),
  ('salon.customers.update', 'salon.customers.read', 'all'),
  ('salon.customers.delete', 'salon.customers.read', 'all'),
  ('salon.customers.adjust_metrics', 'salon.customers.read', 'all'),
  ('salon.payments.list', 'salon.payments.read', 'all'),
  ('salon.payments.collect', 'salon.payments.read', 'all'),
  ('salon.payments.capture', 'salon.payments.list', 'all'),
  ('salon.payments.void', 'salon.payments.list', 'all'),
  ('salon.payments.refund', 'salon.payments.list', 'all'),
  ('salon.payments.simulate', 'salon.payments.list', 'all'),
  ('salon.loyalty.manage', 'salon.loyalty.read', 'all'),
  ('salon.loyalty.redeem', 'salon.loyalty.read', 'all'),
  ('salon.loyalty.redeem', 'salon.customers.read', 'all'),
  ('salon.loyalty.adjust', 'salon.loyalty.read', 'all'),
  ('salon.loyalty.adjust', 'salon.customers.read', 'all'),
  ('salon.uploads.manage', 'upload_business_files', 'all'),
  ('manage_appointments', 'salon.bookings.create', 'all'),
  ('manage_appointments', 'salon.bookings.update', 'all'),
  ('manage_appointments', 'salon.bookings.change_status', 'all'),
  ('manage_appointments', 'salon.bookings.read_history', 'all'),
  ('salon.bookings.self_pick', 'salon.bookings.read', 'own'),
  ('restaurant.ops.carts.get', 'restaurant.ops.tables.read', 'all'),
  ('restaurant.reservations.confirm', 'restaurant.ops.tables.read', 'all'),
  ('restaurant.reservations.checkin', 'restaurant.ops.tables.read', 'all'),
  ('restaurant.ops.sessions.open', 'restaurant.ops.carts.get', 'all'),
  ('restaurant.ops.sessions.close', 'restaurant.ops.carts.get', 'all'),
  ('restaurant.ops.carts.items.upsert', 'restaurant.ops.carts.get', 'all'),
  ('restaurant.ops.orders.create', 'restaurant.ops.carts.get', 'all'),
  ('restaurant.orders.status.change', 'restaurant.kitchen.queue.read', 'all'),
  ('restaurant.cashier.settle_cash', 'restaurant.cashier.unpaid.read', 'all'),
  ('restaurant.payments.mock_success', 'restaurant.cashier.unpaid.read', 'all'),
  ('restaurant.payments.confirm', 'restaurant.payments.read', 'all'),
  ('restaurant.payments.refund', 'restaurant.payments.read', 'all'),
  ('restaurant.inventory.adjust', 'restaurant.inventory.read', 'all'),
  ('restaurant.inventory.holds.read', 'restaurant.inventory.read', 'all'),
  ('restaurant.staff.manage', 'restaurant.staff.read', 'all'),
  ('restaurant.customers.manage', 'restaurant.customers.read', 'all'),
  ('shop.products.create', 'shop.products.view', 'all'),
  ('shop.products.update', 'shop.products.view', 'all'),
  ('shop.products.delete', 'shop.products.view', 'all'),
  ('shop.products.bulk', 'shop.products.view', 'all'),
  ('shop.orders.view_all', 'shop.orders.view', 'all'),
  ('shop.orders.update_status', 'shop.orders.view', 'all'),
  ('shop.orders.cancel', 'shop.orders.view', 'all'),
  ('shop.orders.refund', 'shop.orders.view', 'all'),
  ('shop.payments.simulate', 'shop.orders.view', 'all'),
  ('shop.customers.create', 'shop.customers.view', 'all'),
  ('shop.customers.update', 'shop.customers.view', 'all'),
  ('shop.customers.delete', 'shop.customers.view', 'all'),
  ('shop.customers.manage_roles', 'shop.customers.view', 'all'),
  ('shop.security.manage', 'shop.customers.view', 'all'),
  ('shop.staff.create', 'shop.staff.view', 'all'),
  ('shop.staff.update', 'shop.staff.view', 'all'),
  ('shop.staff.delete', 'shop.staff.view', 'all'),
  ('shop.staff.assign_permissions', 'shop.staff.view', 'all'),
  ('shop.security.manage', 'shop.staff.view', 'all'),
  ('shop.vouchers.create', 'shop.vouchers.view', 'all'),
  ('shop.vouchers.update', 'shop.vouchers.view', 'all'),
  ('shop.vouchers.delete', 'shop.vouchers.view', 'all'),
  ('shop.reports.export', 'shop.reports.generate', 'all'),
  ('shop.settings.update', 'shop.settings.view', 'all'),
  ('shop.settings.system', 'shop.settings.view', 'all'),
  ('shop.banners.create', 'shop.banners.view', 'all'),
  ('shop.banners.update', 'shop.banners.view', 'all'),
  ('shop.banners.delete', 'shop.banners.view', 'all'),
  ('shop.articles.create', 'shop.articles.view', 'all'),
  ('shop.articles.update', 'shop.articles.view', 'all'),
  ('shop.articles.delete', 'shop.articles.view', 'all'),
  ('shop.audit.export', 'shop.audit.view', 'all'),
  ('shop.chat.respond', 'shop.chat.view', 'all'),
  ('shop.chat.manage', 'shop.chat.view', 'all'),
  ('savings.customers.create', 'savings.customers.read', 'all'),
  ('savings.customers.update', 'savings.customers.read', 'all'),
  ('savings.customers.delete', 'savings.customers.read', 'all'),
  ('savings.books.read', 'savings.branches.read', 'all'),
  ('savings.books.open', 'savings.books.read', 'all'),
  ('savings.books.open', 'savings.customers.read', 'all'),
  ('savings.books.open', 'savings.types.read', 'all'),
  ('savings.books.update', 'savings.books.read', 'all'),
  ('savings.books.delete', 'savings.books.read', 'all'),
  ('savings.books.close', 'savings.books.read', 'all'),
  ('savings.transactions.deposit', 'savings.transactions.read', 'all'),
  ('savings.transactions.deposit', 'savings.books.read', 'all'),
  ('savings.transactions.withdraw', 'savings.transactions.read', 'all'),
  ('savings.transactions.withdraw', 'savings.books.read', 'all'),
  ('savings.transactions.correct', 'savings.transactions.read', 'all'),
  ('savings.transactions.correct', 'savings.books.read', 'all'),
  ('savings.transactions.reverse', 'savings.transactions.read', 'all'),
  ('savings.transactions.reverse', 'savings.books.read', 'all'),
  ('savings.employees.read', 'savings.branches.read', 'all'),
  ('savings.employees.manage', 'savings.employees.read', 'all'),
  ('savings.regulations.update', 'savings.regulations.read', 'all'),
  ('savings.regulations.update', 'savings.types.read', 'all'),
  ('savings.types.manage', 'savings.types.read', 'all'),
  ('savings.reports.read', 'savings.types.read', 'all');

insert into public.module_duties (duty, module, permission, beyond_own) values
  ('business_update', 'marketplace', 'manage_own_business', NULL),
  ('services_read', 'marketplace', 'manage_services', NULL),
  ('people_read', 'marketplace', 'manage_team_members', NULL),
  ('people_remove', 'marketplace', 'manage_team_members', NULL),
  ('people_contacts_read', 'marketplace', 'manage_team_members', NULL),
  ('services_read', 'salon', 'salon.services.read', NULL),
  ('people_read', 'salon', 'salon.staff.read', NULL),
  ('people_remove', 'salon', 'salon.staff.manage', NULL),
  ('people_contacts_read', 'salon', 'salon.staff.update', NULL),
  ('people_photo_upload', 'salon', 'salon.uploads.manage', NULL),
  ('bookings_read', 'salon', 'salon.bookings.read', NULL);

insert into private.personal_data (table_name, user_column, left_out, private_view) values
  ('support_sessions', 'admin_id', '{}', NULL);

-- The salons have logins already.
insert into private.team_member_logins (team_member_id, business_id, user_id)
select id, business_id, user_id from public.salon_staff where user_id is not null;

-- The salon's bookings were news under the listing's key too, which the platform holds.
update public.events e set permission = 'salon.bookings.read'
from public.appointments a where e.topic = 'appointments' and a.id = e.entity_id and a.module = 'salon';
