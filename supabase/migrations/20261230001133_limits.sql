SET local check_function_bodies = off;

DROP POLICY "insert_avatars" ON "storage"."objects";

DROP TRIGGER "audit" ON "public"."shop_orders";

DROP VIEW "public"."shop_office_orders";

DROP FUNCTION "private"."avatar_folder_with_room"();

DROP FUNCTION "private"."export_shop_orders"(uuid, date, date);

DROP FUNCTION "private"."files_to_remove"();

DROP FUNCTION "public"."export_shop_orders"(uuid, date, date);

DROP VIEW "public"."shop_order_list";

DROP FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer);

DROP FUNCTION "private"."save_restaurant_settings"(uuid, integer, integer, integer, integer);

CREATE TABLE "private"."file_inspections" (
  "bucket" text                     NOT NULL,
  "path"   text                     NOT NULL,
  "id"     uuid                     NOT NULL DEFAULT gen_random_uuid(),
  CONSTRAINT "file_inspections_id_key" UNIQUE (id),
  CONSTRAINT "file_inspections_pkey" PRIMARY KEY (bucket, path),
  "due_at" timestamp with time zone NOT NULL DEFAULT (private.now() + '01:00:00'::interval)
);

ALTER TABLE "private"."file_inspections"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."file_links" (
  "table_name"  text NOT NULL,
  "column_name" text NOT NULL,
  CONSTRAINT "file_links_pkey" PRIMARY KEY (table_name, column_name)
);

ALTER TABLE "private"."file_links"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."file_quotas" (
  "holder"        text    NOT NULL,
  "max_files"     integer NOT NULL,
  "max_megabytes" integer NOT NULL,
  CONSTRAINT "file_quotas_holder_check" CHECK ((holder = ANY (ARRAY['account'::text, 'business'::text]))),
  CONSTRAINT "file_quotas_max_files_check" CHECK ((max_files > 0)),
  CONSTRAINT "file_quotas_max_megabytes_check" CHECK ((max_megabytes > 0)),
  CONSTRAINT "file_quotas_pkey" PRIMARY KEY (holder)
);

ALTER TABLE "private"."file_quotas"
  ENABLE ROW LEVEL SECURITY;

ALTER TABLE "public"."restaurant_settings"
  ADD COLUMN "max_guest_tables" integer NOT NULL DEFAULT 5;

ALTER TABLE "public"."restaurant_settings"
  ADD COLUMN "max_guest_portions" integer NOT NULL DEFAULT 150;

ALTER TABLE "public"."salon_settings"
  ADD COLUMN "max_open_visits" integer NOT NULL DEFAULT 5;

ALTER TABLE "public"."salon_settings"
  ADD COLUMN "max_open_hours" integer NOT NULL DEFAULT 12;

ALTER TABLE "public"."shop_orders"
  ADD COLUMN "confirm_by" timestamp WITH time zone;

ALTER TABLE "public"."shop_settings"
  ADD COLUMN "confirm_hours" integer NOT NULL DEFAULT 72;

ALTER TABLE "public"."shop_settings"
  ADD COLUMN "max_open_orders" integer NOT NULL DEFAULT 5;

ALTER TABLE "public"."shop_settings"
  ADD COLUMN "max_open_units" integer NOT NULL DEFAULT 100;

ALTER TYPE "public"."shop_step" ADD VALUE 'unconfirmed' AFTER 'return_declined';


SET local check_function_bodies = off;

CREATE OR REPLACE FUNCTION private.admit_file()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_folder uuid := private.folder_of(new.name);
  v_buckets text[] := array(select distinct bucket from private.file_columns);
  v_quota private.file_quotas := (
    select q from private.file_quotas q where holder = case new.bucket_id when 'avatars' then 'account' else 'business' end
  );
  v_is_new boolean := private.folder_of(old.name) is distinct from v_folder or old.bucket_id <> all (v_buckets);
  v_used record;
begin
  if v_folder is null or new.bucket_id <> all (v_buckets) then
    return null;
  end if;

  perform pg_advisory_xact_lock(hashtextextended('tiem.files.' || v_folder, 0));
  -- The range is all that starts with the folder, in the order of Storage's index.
  select count(*) as files, sum(private.file_size(metadata)) as bytes into v_used from storage.objects
  where bucket_id = any (v_buckets) and name collate "C" >= v_folder || '/' and name collate "C" < v_folder || '0';
  -- A folder that is over its quota may still shrink. Of a trigger's errors, Storage passes on only a refusal's message.
  if v_is_new and v_used.files > v_quota.max_files
    or (v_is_new or private.file_size(new.metadata) > private.file_size(old.metadata)) and v_used.bytes > v_quota.max_megabytes * 1048576::bigint
  then
    if v_quota.holder = 'account' then
      perform private.refuse('too_many_avatars');
    end if;
    perform private.refuse('file_quota_full');
  end if;

  insert into private.file_removals (bucket, path, due_at) values (new.bucket_id, new.name, private.now() + interval '1 day')
  on conflict (bucket, path) do update set due_at = excluded.due_at;
  insert into private.file_inspections (bucket, path) values (new.bucket_id, new.name)
  on conflict (bucket, path) do update set id = excluded.id;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.claim_file_inspections()
  RETURNS TABLE (
    id     uuid,
    bucket text,
    path   text
  )
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  delete from private.file_inspections i
  where due_at <= (select private.now()) and not exists (select from storage.objects where bucket_id = i.bucket and name = i.path);

  update private.file_inspections set due_at = private.now() + interval '1 hour'
  where id in (
    select id from private.file_inspections where due_at <= (select private.now()) order by due_at limit 50 for update skip locked
  )
  returning id, bucket, path;
$function$;

CREATE OR REPLACE FUNCTION private.discard_file()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_path text := to_jsonb(old) ->> tg_argv[1];
begin
  if v_path is not null and v_path is distinct from to_jsonb(new) ->> tg_argv[1] then
    insert into private.file_removals values (tg_argv[0], v_path)
    on conflict (bucket, path) do update set due_at = excluded.due_at;
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.discard_folder()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  insert into private.file_removals
  select bucket_id, name from storage.objects where bucket_id = any (tg_argv) and name like old.id || '/%'
  on conflict (bucket, path) do update set due_at = excluded.due_at;
  delete from private.file_inspections where bucket = any (tg_argv) and path like old.id || '/%';
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.file_size (
  p_metadata jsonb
)
  RETURNS bigint
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN ("substring"(COALESCE((p_metadata ->> 'size'::text), (p_metadata ->> 'contentLength'::text)), '^\d{1,15}'::text))::bigint;

CREATE OR REPLACE FUNCTION private.files_to_remove()
  RETURNS TABLE (
    bucket text,
    path   text
  )
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_due record;
begin
  for v_due in
    select due.bucket, array_agg(due.path) as paths from (
      select * from private.file_removals where due_at <= (select private.now()) order by due_at limit 200 for update skip locked
    ) due group by 1
  loop
    delete from private.file_removals r
    where r.bucket = v_due.bucket and r.path = any (array(select private.named_files(v_due.bucket, v_due.paths)));
    update private.file_removals r set due_at = private.now() + interval '7 days'
    where r.bucket = v_due.bucket and r.path = any (array(select private.linked_files(v_due.paths)));
    return query select r.bucket, r.path from private.file_removals r
      where r.bucket = v_due.bucket and r.path = any (v_due.paths) and r.due_at <= (select private.now());
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.finish_file_inspections (
  p_ids uuid[]
)
  RETURNS void
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  delete from private.file_inspections where id = any (p_ids);
$function$;

CREATE OR REPLACE FUNCTION private.folder_of (
  p_path text
)
  RETURNS uuid
  LANGUAGE sql
  IMMUTABLE
  SET search_path TO ''
RETURN ("substring"(p_path, '^([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/'::text))::uuid;

CREATE OR REPLACE FUNCTION private.forget_files (
  p_bucket text,
  p_paths  text[]
)
  RETURNS void
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  delete from private.file_removals where bucket = p_bucket and path = any (p_paths) and due_at <= (select private.now());
$function$;

CREATE OR REPLACE FUNCTION private.lapsed_shop_orders (
  p_business_id uuid
)
  RETURNS SETOF public.shop_orders
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select * from public.shop_orders where business_id = p_business_id and pay_by <= (select private.now())
  union all
  select * from public.shop_orders where business_id = p_business_id and confirm_by <= (select private.now());
$function$;

CREATE OR REPLACE FUNCTION private.limit_restaurant_portions()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_caller uuid := private.caller();
  v_session_ids uuid[];
begin
  if new.quantity <= old.quantity or not exists (select from public.restaurant_guests where session_id = new.session_id and user_id = v_caller) then
    return null;
  end if;
  v_session_ids := private.lock_restaurant_guest(new.business_id, v_caller);
  if (private.restaurant_settings_of(new.business_id)).max_guest_portions < (
    select sum(quantity) from (
      select quantity from public.restaurant_cart_items where session_id = any (v_session_ids)
      union all
      select l.quantity from public.restaurant_orders o join public.restaurant_order_lines l on l.order_id = o.id
      where o.session_id = any (v_session_ids) and o.status = 'new'
    ) held
  ) then
    perform private.fail('PT409', 'restaurant_too_many_portions');
  end if;
  return null;
end $function$;

CREATE OR REPLACE FUNCTION private.limit_restaurant_tables()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_session_ids uuid[] := private.lock_restaurant_guest(new.business_id, new.user_id);
begin
  if (private.restaurant_settings_of(new.business_id)).max_guest_tables < (
    select count(*) from unnest(v_session_ids) session (id)
    where not exists (select from public.restaurant_orders where session_id = session.id and status not in ('new', 'cancelled'))
  ) then
    perform private.fail('PT409', 'restaurant_too_many_tables');
  end if;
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
  select count(distinct a.visit_id) as visits, sum(a.ends_at - a.starts_at) as length into v_held
  from public.appointments a
  join private.salon_visits v on v.id = a.visit_id
  left join public.bills deposit on deposit.id = v.deposit_bill_id
  where a.business_id = new.business_id and a.starts_at >= v_now and a.changed_by = 'customer'
    and (a.user_id = new.user_id or coalesce(a.user_id, new.user_id) is null and (a.customer_phone = new.customer_phone or v.email = v_email))
    and private.appointment_status(a) in ('pending', 'confirmed') and (deposit.paid >= deposit.amount) is not true;

  if v_held.visits > v_settings.max_open_visits then
    perform private.fail('PT409', 'salon_too_many_visits');
  elsif v_held.length > make_interval(hours => v_settings.max_open_hours) then
    perform private.fail('PT409', 'salon_too_many_hours');
  end if;
  return null;
end $function$;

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
    where o.closed_at is null and private.shop_order_status(o) = 'pending' and o.payment_state <> 'paid'
      or o.confirm_by > (select private.now())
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

CREATE OR REPLACE FUNCTION private.linked_files (
  p_paths text[]
)
  RETURNS SETOF text
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_link record;
begin
  for v_link in
    select l.*, exists (
      select from pg_catalog.pg_attribute where attrelid = format('public.%I', table_name)::regclass and attname = 'business_id'
    ) as is_of_business
    from private.file_links l
  loop
    return query execute format(
      $query$
        select file.path from unnest($1) file (path) join public.businesses b on b.id = private.folder_of(file.path)
        where exists (select from public.%I t where %s strpos(t.%I, substring(file.path from '^[A-Za-z0-9_./-]+')) > 0)
      $query$,
      v_link.table_name, case when v_link.is_of_business then 't.business_id = b.id and' end, v_link.column_name
    ) using p_paths;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.lock_restaurant_guest (
  p_business_id uuid,
  p_user_id     uuid
)
  RETURNS uuid[]
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  perform pg_advisory_xact_lock(hashtextextended('tiem.restaurant_guest.' || p_business_id || p_user_id, 0));
  return array(
    select s.id from public.restaurant_guests g join public.restaurant_sessions s on s.id = g.session_id
    where g.user_id = p_user_id and s.business_id = p_business_id and s.closed_at is null
  );
end $function$;

CREATE OR REPLACE FUNCTION private.named_files (
  p_bucket text,
  p_paths  text[]
)
  RETURNS SETOF text
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_column record;
begin
  for v_column in select * from private.file_columns where bucket = p_bucket loop
    return query execute format('select %1$I from %2$s where %1$I = any ($1)', v_column.column_name, v_column.table_id) using p_paths;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.platform_health()
  RETURNS jsonb
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canUseAdminTools');
  return jsonb_build_object(
    'now', private.now(),
    'upkeep_ran_at', (select ran_at from private.last_upkeep),
    'failing_jobs', array(
      select jsonb_build_object(
        'id', r.id, 'name_vi', j.name_vi, 'name_en', j.name_en, 'business_name', b.name, 'since', r.failing_since, 'error', r.error
      )
      from private.job_runs r join private.jobs j on j.key = r.job left join public.businesses b on b.id = r.business_id
      where r.error is not null order by r.failing_since, r.id limit 50
    ),
    'files_to_remove', (select count(*) from private.file_removals where due_at <= (select private.now())),
    'mail', (
      select jsonb_build_object(
        'queued', count(*) filter (where status = 'queued'),
        'retrying', count(*) filter (where status = 'queued' and last_error is not null),
        'failed', count(*) filter (where status = 'failed'),
        'sent_last_day', count(*) filter (where sent_at > (select private.now()) - interval '1 day'),
        'oldest_queued_at', min(created_at) filter (where status = 'queued')
      )
      from public.mail_outbox
    )
  );
end $function$;

CREATE OR REPLACE FUNCTION private.restaurant_settings_of (
  p_business_id uuid
)
  RETURNS public.restaurant_settings
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return coalesce(
    (select s from public.restaurant_settings s where business_id = p_business_id),
    row(p_business_id, 15, 15, 90, 6, 5, 150)::public.restaurant_settings
  );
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
  insert into public.restaurant_settings values (
    p_business_id, p_hold_minutes, p_late_minutes, p_sitting_minutes, p_stale_hours,
    coalesce(p_max_guest_tables, v_saved.max_guest_tables), coalesce(p_max_guest_portions, v_saved.max_guest_portions)
  )
  on conflict (business_id) do update set
    hold_minutes = excluded.hold_minutes, late_minutes = excluded.late_minutes,
    sitting_minutes = excluded.sitting_minutes, stale_hours = excluded.stale_hours,
    max_guest_tables = excluded.max_guest_tables, max_guest_portions = excluded.max_guest_portions;
end $function$;

CREATE OR REPLACE FUNCTION private.settle_shop (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders;
begin
  perform private.lock_shop(p_business_id);
  for v_order in select * from private.lapsed_shop_orders(p_business_id) loop
    v_order := private.lock_shop_order(v_order.id);
    if v_order.pay_by is not null then -- Or its money came while we waited.
      perform private.change_shop_status(v_order, 'cancelled', null, true, 'expired');
    elsif v_order.confirm_by is not null then
      perform private.change_shop_status(v_order, 'cancelled', null, true, 'unconfirmed');
    end if;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.shop_order_status (
  p_order public.shop_orders
)
  RETURNS public.shop_order_status
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
begin
  return case
    when coalesce(p_order.pay_by, p_order.confirm_by) is not null and coalesce(p_order.pay_by, p_order.confirm_by) <= private.now()
    then 'cancelled' else p_order.status
  end;
end $function$;

CREATE OR REPLACE FUNCTION private.shops_to_tidy()
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select business_id from public.shop_orders where pay_by <= (select private.now())
  union
  select business_id from public.shop_orders where confirm_by <= (select private.now())
  union
  select business_id from private.finished_shop_orders;
$function$;

CREATE OR REPLACE FUNCTION private.time_shop_confirmation()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if tg_op = 'INSERT' then
    select private.now() + make_interval(hours => confirm_hours) into new.confirm_by from public.shop_settings
    where business_id = new.business_id and new.status = 'pending' and new.pay_by is null;
  elsif new.status <> 'pending' or new.paid > old.paid and old.confirm_by > private.now() then
    new.confirm_by := null;
  end if;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION public.claim_file_inspections()
  RETURNS TABLE (
    id     uuid,
    bucket text,
    path   text
  )
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select * from private.claim_file_inspections()$function$;

REVOKE ALL ON FUNCTION "public"."claim_file_inspections"() FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.files_to_remove()
  RETURNS TABLE (
    bucket text,
    path   text
  )
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select * from private.files_to_remove()$function$;

CREATE OR REPLACE FUNCTION public.finish_file_inspections (
  ids uuid[]
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.finish_file_inspections(ids);

REVOKE ALL ON FUNCTION "public"."finish_file_inspections"(uuid[]) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.save_restaurant_settings (
  business_id        uuid,
  hold_minutes       integer,
  late_minutes       integer,
  sitting_minutes    integer,
  stale_hours        integer,
  max_guest_tables   integer DEFAULT NULL::integer,
  max_guest_portions integer DEFAULT NULL::integer
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_restaurant_settings(business_id, hold_minutes, late_minutes, sitting_minutes, stale_hours, max_guest_tables, max_guest_portions);

REVOKE ALL ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "public"."restaurant_settings"
  ADD CONSTRAINT "restaurant_settings_max_guest_portions_check" CHECK (((max_guest_portions >= 1) AND (max_guest_portions <= 10000)));

ALTER TABLE "public"."restaurant_settings"
  ADD CONSTRAINT "restaurant_settings_max_guest_tables_check" CHECK (((max_guest_tables >= 1) AND (max_guest_tables <= 100)));

ALTER TABLE "public"."salon_settings"
  ADD CONSTRAINT "salon_settings_max_open_hours_check" CHECK (((max_open_hours >= 1) AND (max_open_hours <= 10000)));

ALTER TABLE "public"."salon_settings"
  ADD CONSTRAINT "salon_settings_max_open_visits_check" CHECK (((max_open_visits >= 1) AND (max_open_visits <= 1000)));

ALTER TABLE "public"."shop_orders"
  ADD CONSTRAINT "shop_orders_check1" CHECK (((confirm_by IS NULL) OR (status = 'pending'::public.shop_order_status)));

ALTER TABLE "public"."shop_settings"
  ADD CONSTRAINT "shop_settings_confirm_hours_check" CHECK (((confirm_hours >= 1) AND (confirm_hours <= 720)));

ALTER TABLE "public"."shop_settings"
  ADD CONSTRAINT "shop_settings_max_open_orders_check" CHECK (((max_open_orders >= 1) AND (max_open_orders <= 1000)));

ALTER TABLE "public"."shop_settings"
  ADD CONSTRAINT "shop_settings_max_open_units_check" CHECK (((max_open_units >= 1) AND (max_open_units <= 100000)));

CREATE VIEW "private"."file_columns" WITH (security_invoker=true) AS  SELECT (t.tgrelid)::regclass AS table_id,
    argument.argument[1] AS bucket,
    argument.argument[2] AS column_name
   FROM pg_trigger t,
    LATERAL string_to_array(encode(t.tgargs, 'escape'::text), '\000'::text) argument(argument)
  WHERE (t.tgfoid = ('private.discard_file()'::regprocedure)::oid);

CREATE VIEW "public"."shop_order_list" WITH (security_invoker=true) AS  SELECT o.id,
    o.business_id,
    o.reference,
        CASE
            WHEN ((o.pay_by IS NULL) AND (o.confirm_by IS NULL)) THEN o.status
            ELSE private.shop_order_status(o.*)
        END AS status,
    o.return_state,
    o.payment_method,
    o.payment_state,
    o.buyer_id,
    o.customer_link_id,
    o.assignee_id,
    o.recipient_name,
    o.phone,
    ('0'::text || substr(o.phone, 4)) AS local_phone,
    o.province_code,
    o.ward,
    o.street,
    o.note,
    o.subtotal,
    o.discount,
    o.shipping_fee,
    o.total,
    o.paid,
    o.refunded,
    o.voucher_code,
    o.pay_token,
    o.pay_by,
    o.is_test,
    o.created_at,
    o.return_by,
    o.closed_at,
    (((o.status = ANY (ARRAY['delivered'::public.shop_order_status, 'completed'::public.shop_order_status])) AND (o.return_state IS NULL) AND (( SELECT private.now() AS now) < o.return_by)) IS TRUE) AS is_returnable,
    o.summary,
    b.name AS business_name,
    b.slug AS business_slug,
    b.time_zone,
    o.confirm_by
   FROM (public.shop_orders o
     LEFT JOIN public.businesses b ON ((b.id = o.business_id)));

CREATE OR REPLACE FUNCTION private.export_shop_orders (
  p_business_id uuid,
  p_from        date,
  p_to          date
)
  RETURNS SETOF public.shop_order_list
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_period record;
begin
  perform private.require(p_business_id, 'shop.reports.export');
  v_period := private.shop_period(p_business_id, p_from, p_to);
  return query
    select * from public.shop_order_list where business_id = p_business_id and created_at >= v_period.starts and created_at < v_period.ends;
end $function$;

CREATE OR REPLACE FUNCTION public.export_shop_orders (
  business_id uuid,
  from_day    date,
  to_day      date
)
  RETURNS SETOF public.shop_order_list
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$ select * from private.export_shop_orders(business_id, from_day, to_day) $function$;

REVOKE ALL ON FUNCTION "public"."export_shop_orders"(uuid, date, date) FROM PUBLIC, "anon", "service_role";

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
    confirm_by
   FROM public.shop_order_list
  WHERE (business_id = ANY (( SELECT private.my_businesses_with('{shop.orders.view}'::text[]) AS my_businesses_with)::uuid[]));

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "anon", "service_role";

REVOKE ALL ON TABLE "public"."shop_order_list" FROM "anon", "service_role";

CREATE INDEX shop_orders_unconfirmed_idx ON public.shop_orders USING btree (business_id, confirm_by)
  WHERE (confirm_by IS NOT NULL);

CREATE TRIGGER limit_salon_holds
  AFTER INSERT ON public.appointments
  FOR EACH ROW
  WHEN ((new.changed_by = 'customer'::public.salon_party))
  EXECUTE FUNCTION private.limit_salon_holds();

CREATE TRIGGER limit_portions
  AFTER INSERT OR UPDATE OF quantity ON public.restaurant_cart_items
  FOR EACH ROW
  EXECUTE FUNCTION private.limit_restaurant_portions();

CREATE TRIGGER limit_tables
  AFTER INSERT ON public.restaurant_guests
  FOR EACH ROW
  EXECUTE FUNCTION private.limit_restaurant_tables();

CREATE TRIGGER limit_shop_holds
  AFTER INSERT ON public.shop_order_lines REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT
  EXECUTE FUNCTION private.limit_shop_holds();

CREATE TRIGGER audit
  AFTER UPDATE OF status, return_state, assignee_id ON public.shop_orders
  FOR EACH ROW
  EXECUTE FUNCTION private.audit('shop', 'shop.orders.view_all', 'recipient_name', 'phone', 'ward', 'street', 'note', 'pay_by', 'confirm_by', 'return_by', 'closed_at');

CREATE TRIGGER time_confirmation
  BEFORE INSERT OR UPDATE OF status, paid ON public.shop_orders
  FOR EACH ROW
  EXECUTE FUNCTION private.time_shop_confirmation();

CREATE TRIGGER admit_file
  AFTER INSERT OR UPDATE OF bucket_id, name, metadata ON storage.objects
  FOR EACH ROW
  EXECUTE FUNCTION private.admit_file();

CREATE POLICY "insert_avatars" ON "storage"."objects"
  FOR INSERT
  TO "authenticated"
  WITH CHECK (((bucket_id = 'avatars'::text) AND (split_part(name, '/'::text, 1) = (( SELECT private.caller() AS caller))::text)));

COMMENT ON COLUMN "private"."file_inspections"."id" IS 'New with each upload, so that a verdict on earlier contents clears nothing.';

COMMENT ON COLUMN "public"."restaurant_settings"."max_guest_tables" IS 'With max_guest_portions: what one guest may hold before the kitchen starts on it.';

COMMENT ON COLUMN "public"."salon_settings"."max_open_visits" IS 'With max_open_hours: what one customer may hold that no person has confirmed.';

COMMENT ON COLUMN "public"."shop_orders"."confirm_by" IS 'Like pay_by, for an order with nothing to pay in advance, while it waits for the shop.';

COMMENT ON COLUMN "public"."shop_settings"."confirm_hours" IS 'How long an order that is paid on delivery holds its stock unconfirmed.';

COMMENT ON COLUMN "public"."shop_settings"."max_open_orders" IS 'With max_open_units: what one buyer may hold that is neither confirmed nor paid.';

COMMENT ON FUNCTION "public"."claim_file_inspections"() IS 'Up to 50 uploads that are not yet known to be pictures. Secret key only.';

COMMENT ON FUNCTION "public"."export_shop_orders"(uuid, date, date) IS 'The period''s orders, one by one. Needs shop.reports.export.';

COMMENT ON FUNCTION "public"."files_to_remove"() IS 'Up to 200 files that no row names or links to. Secret key only.';

COMMENT ON FUNCTION "public"."finish_file_inspections"(uuid[]) IS 'Takes inspected uploads off that list. Secret key only.';

COMMENT ON FUNCTION "public"."read_restaurant_settings"(uuid) IS 'The restaurant''s timings and limits, or their defaults.';

COMMENT ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) IS 'Sets the restaurant''s timings and its limits for a guest. A limit that is left out stays.';

COMMENT ON TABLE "private"."file_inspections" IS 'Uploads whose first bytes upkeep has yet to read. What is no picture is removed.';

COMMENT ON TABLE "private"."file_links" IS 'The columns of Markdown, where a link may name a file. Each module adds its own.';

COMMENT ON TABLE "private"."file_quotas" IS 'What the folder of one account or business may hold, over all buckets.';

COMMENT ON TABLE "private"."file_removals" IS 'Files whose row is gone, and new uploads. Once due, upkeep removes those that are not in use.';

COMMENT ON VIEW "private"."file_columns" IS 'The columns that hold a file''s path. Upkeep and the quotas mind only their buckets.';

COMMENT ON VIEW "public"."shop_office_orders" IS 'shop_order_list, for the shops whose orders the caller handles. Page through a shop''s orders here.';

COMMENT ON VIEW "public"."shop_order_list" IS 'Orders as they stand now, for their buyer and for the shop. One that was not paid or confirmed in time is cancelled.';

REVOKE ALL ON FUNCTION "private"."admit_file"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."admit_file"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."admit_file"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."claim_file_inspections"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."claim_file_inspections"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."claim_file_inspections"() TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."claim_file_inspections"() TO "service_role";

REVOKE ALL ON FUNCTION "private"."export_shop_orders"(uuid, date, date) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."export_shop_orders"(uuid, date, date) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."export_shop_orders"(uuid, date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."export_shop_orders"(uuid, date, date) TO "postgres";

REVOKE ALL ON FUNCTION "private"."file_size"(jsonb) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."file_size"(jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."file_size"(jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."files_to_remove"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."files_to_remove"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."files_to_remove"() TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."files_to_remove"() TO "service_role";

REVOKE ALL ON FUNCTION "private"."finish_file_inspections"(uuid[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."finish_file_inspections"(uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."finish_file_inspections"(uuid[]) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."finish_file_inspections"(uuid[]) TO "service_role";

REVOKE ALL ON FUNCTION "private"."folder_of"(text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."folder_of"(text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."folder_of"(text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."limit_restaurant_portions"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."limit_restaurant_portions"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."limit_restaurant_portions"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."limit_restaurant_tables"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."limit_restaurant_tables"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."limit_restaurant_tables"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."limit_salon_holds"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."limit_salon_holds"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."limit_salon_holds"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."limit_shop_holds"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."limit_shop_holds"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."limit_shop_holds"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."linked_files"(text[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."linked_files"(text[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."linked_files"(text[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."lock_restaurant_guest"(uuid, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."lock_restaurant_guest"(uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."lock_restaurant_guest"(uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."named_files"(text, text[]) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."named_files"(text, text[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."named_files"(text, text[]) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "postgres";

REVOKE ALL ON FUNCTION "private"."time_shop_confirmation"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."time_shop_confirmation"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."time_shop_confirmation"() TO "postgres";

REVOKE ALL ON FUNCTION "public"."claim_file_inspections"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."claim_file_inspections"() TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."claim_file_inspections"() TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."export_shop_orders"(uuid, date, date) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."export_shop_orders"(uuid, date, date) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."export_shop_orders"(uuid, date, date) TO "postgres";

REVOKE ALL ON FUNCTION "public"."finish_file_inspections"(uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."finish_file_inspections"(uuid[]) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."finish_file_inspections"(uuid[]) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_restaurant_settings"(uuid, integer, integer, integer, integer, integer, integer) TO "postgres";

REVOKE ALL ("max_open_hours") ON TABLE "public"."salon_settings" FROM "authenticated";

GRANT UPDATE ("max_open_hours") ON TABLE "public"."salon_settings" TO "authenticated";

REVOKE ALL ("max_open_visits") ON TABLE "public"."salon_settings" FROM "authenticated";

GRANT UPDATE ("max_open_visits") ON TABLE "public"."salon_settings" TO "authenticated";

REVOKE ALL ("confirm_hours") ON TABLE "public"."shop_settings" FROM "authenticated";

GRANT UPDATE ("confirm_hours") ON TABLE "public"."shop_settings" TO "authenticated";

REVOKE ALL ("max_open_orders") ON TABLE "public"."shop_settings" FROM "authenticated";

GRANT UPDATE ("max_open_orders") ON TABLE "public"."shop_settings" TO "authenticated";

REVOKE ALL ("max_open_units") ON TABLE "public"."shop_settings" FROM "authenticated";

GRANT UPDATE ("max_open_units") ON TABLE "public"."shop_settings" TO "authenticated";

REVOKE ALL ON TABLE "public"."shop_office_orders" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_office_orders" TO "authenticated";

REVOKE ALL ON TABLE "public"."shop_order_list" FROM "authenticated";

GRANT SELECT ON TABLE "public"."shop_order_list" TO "authenticated";

CREATE INDEX file_inspections_due_at_idx ON private.file_inspections USING btree (due_at);

ALTER TABLE "private"."file_removals"
  ADD COLUMN "due_at" timestamp WITH time zone NOT NULL DEFAULT private.now();

CREATE INDEX file_removals_due_at_idx ON private.file_removals USING btree (due_at);

insert into private.jobs (key, name_vi, name_en, due_function, run_function) values
  ('pictures', 'Kiểm tra ảnh tải lên', 'Checking uploaded pictures', NULL, NULL);

insert into private.file_quotas (holder, max_files, max_megabytes) values
  ('account', '10', '20'),
  ('business', '20000', '2048')
on conflict do nothing;

insert into private.file_links (table_name, column_name) values
  ('business_posts', 'body'),
  ('platform_posts', 'body'),
  ('site_pages', 'body_vi'),
  ('site_pages', 'body_en'),
  ('shop_products', 'description'),
  ('shop_articles', 'body');

-- Files from before get a week in which a row can name them, and are inspected only then.
insert into private.file_removals (bucket, path, due_at)
select bucket_id, name, private.now() + interval '7 days' from storage.objects
where bucket_id in (select bucket from private.file_columns) and private.folder_of(name) is not null
on conflict do nothing;

insert into private.file_inspections (bucket, path, due_at)
select bucket_id, name, private.now() + interval '7 days' from storage.objects
where bucket_id in (select bucket from private.file_columns) and private.folder_of(name) is not null;
