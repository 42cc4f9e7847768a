SET local check_function_bodies = off;

DROP FUNCTION "public"."merge_customers"(uuid, uuid);

DROP FUNCTION "private"."merge_customers"(uuid, uuid);

DROP FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid);

DROP FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid);

ALTER TABLE "private"."salon_visits"
  ADD COLUMN "is_for_another" boolean NOT NULL DEFAULT false;

CREATE OR REPLACE FUNCTION private.add_salon_visit (
  p_shared            public.appointments,
  p_items             jsonb,
  p_places            private.salon_hold[],
  p_leaves_unassigned boolean,
  p_email             text,
  p_locale            text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  insert into private.salon_visits (id, business_id, user_id, customer_id, email, locale, is_by_desk, is_for_another)
  values (
    p_shared.visit_id, p_shared.business_id, p_shared.user_id, p_shared.customer_id, private.tidy_email(p_email), p_locale,
    p_shared.changed_by = 'salon',
    exists (select from public.customer_links where id = p_shared.customer_id and private.fold(name) <> private.fold(p_shared.customer_name))
  );

  insert into public.appointments (
    module, business_id, visit_id, user_id, customer_id, customer_name, customer_phone, note, status, held_until, changed_by,
    service_id, service_name, price, starts_at, ends_at, busy_until, holder_id, team_member_id, is_person_chosen
  )
  select
    'salon', p_shared.business_id, p_shared.visit_id, p_shared.user_id, p_shared.customer_id, p_shared.customer_name,
    p_shared.customer_phone, p_shared.note, p_shared.status, p_shared.held_until, p_shared.changed_by,
    s.id, s.name, s.price, lower(h.service), upper(h.service), upper(h.busy), h.holder_id,
    case when item.staff_id is not null or not p_leaves_unassigned then h.holder_id end, item.staff_id is not null
  from private.salon_items(p_items) item
  join unnest(p_places) with ordinality h on h.ordinality = item.place
  join public.services s on s.id = item.service_id;
  set constraints public.appointments_overlap immediate;
end $function$;

CREATE OR REPLACE FUNCTION private.check_shop_import (
  p_business_id uuid,
  p_rows        jsonb
)
  RETURNS TABLE (
    row_number integer,
    field      text,
    problem    text
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  c_money constant text := '^[0-9]{1,9}$';
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  if jsonb_typeof(p_rows) is distinct from 'array' or jsonb_array_length(p_rows) not between 1 and 10000 then
    perform private.fail('PT422', 'shop_import_size', 'rows');
  end if;
  if exists (select from jsonb_array_elements(p_rows) r where trim(r ->> 'cost') <> '') then
    perform private.require(p_business_id, 'shop.analytics.view_advanced');
  end if;

  return query
    select s.number, fault.field, fault.problem
    from (select *, row_number() over (partition by sku order by number) as nth from private.read_shop_import(p_rows)) s
    left join public.shop_variants known on known.business_id = p_business_id and known.sku = s.sku and not known.is_archived,
      lateral (values
        ('sku', case
          when s.sku is null then 'required' when length(s.sku) > 40 then 'too_long'
          when s.sku !~ '^[A-Z0-9][A-Z0-9._/-]*$' then 'invalid' when s.nth > 1 then 'repeated'
        end),
        ('name', case when s.name is null and known.id is null then 'required' when length(s.name) > 160 then 'too_long' end),
        ('label', case when length(s.label) > 80 then 'too_long' end),
        ('category', case when length(s.category) > 60 then 'too_long' end),
        ('price', case when s.price is null and known.id is null then 'required' when s.price !~ c_money then 'invalid' end),
        ('list_price', case when s.list_price !~ c_money then 'invalid' end),
        ('cost', case when s.cost !~ c_money then 'invalid' end),
        ('stock', case when s.stock !~ '^([0-9]{1,6}|1000000)$' and s.stock is distinct from known.stock::text then 'invalid' end),
        ('description', case when length(s.description) > 5000 then 'too_long' end)
      ) fault (field, problem)
    where fault.problem is not null
    order by s.number;
end $function$;

CREATE OR REPLACE FUNCTION private.follow_salon_account()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_visit_id uuid;
begin
  -- The account could read these tickets, so each gets a new token. A deleted account has forget_in_salon().
  for v_visit_id in
    update private.salon_visits v set user_id = null, token = gen_random_uuid(), email = nullif(nullif(v.email, p.email), old.email)
    from public.profiles p
    where p.id = old.user_id and p.id is distinct from new.user_id and v.user_id = p.id and v.customer_id = new.id and v.is_by_desk
    returning v.id
  loop
    update public.appointments set user_id = null where visit_id = v_visit_id;
    update public.bills set payer_id = null where id in (select bill_id from public.salon_checkouts where visit_id = v_visit_id);
    if exists (select from public.appointments where visit_id = v_visit_id and status = 'confirmed' and starts_at > private.now()) then
      perform private.mail_salon_visit(v_visit_id, 'changed');
    end if;
  end loop;

  -- A visit with somebody else's name or address stays theirs alone.
  with given as (
    update private.salon_visits v set user_id = p.id
    from public.profiles p
    where p.id = new.user_id and new.is_confirmed and v.customer_id = new.id and v.is_by_desk and v.user_id is null
      and not v.is_for_another and (v.email is null or v.email in (p.email, new.email))
    returning v.id
  )
  update public.appointments set user_id = new.user_id where visit_id in (table given);
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.limit_salon_holds()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_settings public.salon_settings := (select s from public.salon_settings s where business_id = new.business_id);
  v_email text := (select email from private.salon_visits where id = new.visit_id);
  v_now timestamptz := private.now();
  v_held record;
begin
  -- The salon has vouched for this account.
  if exists (select from public.customer_links where id = new.customer_id and user_id = new.user_id and is_confirmed) then
    return null;
  end if;

  select count(distinct a.visit_id) as visits, sum(a.ends_at - a.starts_at) as length into v_held
  from public.appointments a
  join private.salon_visits v on v.id = a.visit_id
  left join public.bills deposit on deposit.id = v.deposit_bill_id
  where a.business_id = new.business_id and a.starts_at >= v_now and a.changed_by = 'customer'
    and (a.user_id = new.user_id or coalesce(a.user_id, new.user_id) is null and v.email = v_email)
    and private.appointment_status(a) in ('pending', 'confirmed') and (deposit.paid >= deposit.amount) is not true;

  if v_held.visits > v_settings.max_open_visits then
    perform private.fail('PT409', 'salon_too_many_visits');
  elsif v_held.length > make_interval(hours => v_settings.max_open_hours) then
    perform private.fail('PT409', 'salon_too_many_hours');
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.merge_customers (
  p_kept_id     uuid,
  p_merged_id   uuid,
  p_seen_kept   jsonb,
  p_seen_merged jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business_id uuid;
  v_module text;
  v_kept public.customer_links;
  v_merged public.customer_links;
  v_sum public.customer_links;
begin
  select business_id, module into v_business_id, v_module from public.customer_links where id = p_kept_id
  union all select business_id, module from private.customer_merges where merged_id = p_kept_id;
  perform private.require_duty(v_business_id, v_module, 'customers_update');
  if p_kept_id = p_merged_id then
    perform private.fail('PT422', 'customer_same_card', 'merged_id');
  end if;

  perform private.lock_cards(v_business_id, v_module, array[p_kept_id, p_merged_id]);
  if exists (select from private.customer_merges where merged_id = p_merged_id and kept_id = p_kept_id) then
    return;
  end if;
  select * into v_kept from public.customer_links where id = p_kept_id;
  select * into v_merged from public.customer_links where id = p_merged_id and business_id = v_business_id and module = v_module;
  if v_kept.id is null or v_merged.id is null then
    perform private.fail('PT404', 'customer_not_found');
  elsif v_kept.user_id <> v_merged.user_id then
    perform private.fail('PT409', 'customer_two_accounts');
  end if;
  perform private.require_as_seen(v_kept, p_seen_kept), private.require_as_seen(v_merged, p_seen_merged);
  v_sum := private.add_up_cards(v_kept, v_merged);
  if length(v_sum.notes) > 2000 or not private.is_tag_list(v_sum.tags) then
    perform private.fail('PT409', 'customer_card_full');
  end if;

  insert into private.customer_merges (merged_id, kept_id, business_id, module) values (p_merged_id, p_kept_id, v_business_id, v_module);
  delete from public.customer_links where id = p_merged_id;
  v_sum.customer_id := private.customer_with_phone(v_business_id, v_sum.phone);
  if v_sum.is_confirmed then
    perform private.require_known_account(v_kept), private.require_known_account(v_merged), private.require_free_phone(v_sum);
  end if;
  update public.customer_links
  set customer_id = v_sum.customer_id, email = v_sum.email, notes = v_sum.notes, tags = v_sum.tags, user_id = v_sum.user_id,
    is_confirmed = v_sum.is_confirmed, created_at = v_sum.created_at
  where id = p_kept_id;
end $function$;

CREATE OR REPLACE FUNCTION private.require_as_seen (
  p_link public.customer_links,
  p_seen jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_card jsonb := to_jsonb(p_link) - 'user_id' || jsonb_build_object('has_account', p_link.user_id is not null);
begin
  if p_link.id is not null and v_card || coalesce(p_seen, '{}') <> v_card then
    perform private.fail('PT409', 'customer_changed');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_card (
  p_link_id uuid
)
  RETURNS public.customer_links
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := (select l from public.customer_links l where id = p_link_id);
begin
  if v_link.id is null then
    select business_id, module into v_link.business_id, v_link.module from private.customer_merges where merged_id = p_link_id;
  end if;
  perform private.require_duty(v_link.business_id, v_link.module, 'customers_update');
  perform private.lock_cards(v_link.business_id, v_link.module, array[p_link_id]);
  select * into v_link from public.customer_links where id = p_link_id;
  if not found then
    perform private.fail('PT404', 'customer_not_found');
  end if;
  return v_link;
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
    p_business_id, p_module, case when p_link_id is null then 'customers_create' else 'customers_update' end::public.duty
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

CREATE OR REPLACE FUNCTION private.unlink_customer_account (
  p_link_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_card(p_link_id);
  update public.customer_links l set user_id = null, email = nullif(l.email, p.email)
  from public.profiles p where l.id = p_link_id and p.id = l.user_id;
end $function$;

CREATE OR REPLACE FUNCTION public.merge_customers (
  kept_id     uuid,
  merged_id   uuid,
  seen_kept   jsonb DEFAULT NULL::jsonb,
  seen_merged jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.merge_customers(kept_id, merged_id, seen_kept, seen_merged);

REVOKE ALL ON FUNCTION "public"."merge_customers"(uuid, uuid, jsonb, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_customer (
  business_id uuid,
  module      text,
  name        text,
  phone       text   DEFAULT NULL::text,
  email       text   DEFAULT NULL::text,
  notes       text   DEFAULT NULL::text,
  tags        text[] DEFAULT '{}'::text[],
  link_id     uuid   DEFAULT NULL::uuid,
  seen        jsonb  DEFAULT NULL::jsonb
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_customer(business_id, module, name, phone, email, notes, tags, link_id, seen);

REVOKE ALL ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) FROM PUBLIC, "anon", "service_role";

COMMENT ON COLUMN "private"."salon_visits"."is_for_another" IS 'Booked under another name than its card had then, so the card''s account never gets it.';

COMMENT ON FUNCTION "public"."merge_customers"(uuid, uuid, jsonb, jsonb) IS 'Moves all that is on one card to another of the same module, and removes the first, unless either no longer has the values seen.';

COMMENT ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) IS 'Adds a customer to a module, or with link_id replaces their card, unless it no longer has the values in seen. Returns the link''s id.';

REVOKE ALL ON FUNCTION "private"."merge_customers"(uuid, uuid, jsonb, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."merge_customers"(uuid, uuid, jsonb, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."merge_customers"(uuid, uuid, jsonb, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."merge_customers"(uuid, uuid, jsonb, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_as_seen"(public.customer_links, jsonb) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_as_seen"(public.customer_links, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_as_seen"(public.customer_links, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."merge_customers"(uuid, uuid, jsonb, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."merge_customers"(uuid, uuid, jsonb, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."merge_customers"(uuid, uuid, jsonb, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb) TO "postgres";

-- Stored visits that no account has, under another name than their card's.
update private.salon_visits v set is_for_another = true
from public.customer_links l
where l.id = v.customer_id and v.is_by_desk and v.user_id is null
  and exists (select from public.appointments a where a.visit_id = v.id and private.fold(a.customer_name) <> private.fold(l.name));
