SET local check_function_bodies = off;

DROP TRIGGER "credit_all_savings" ON "private"."last_upkeep";

DROP TRIGGER "tidy_salons" ON "private"."last_upkeep";

DROP TRIGGER "tidy_shops" ON "private"."last_upkeep";

DROP TRIGGER "trim_restaurant_log" ON "private"."last_upkeep";

ALTER TABLE "public"."restaurant_stock"
  DROP CONSTRAINT "restaurant_stock_on_hand_check";

ALTER TABLE "public"."shop_variants"
  DROP CONSTRAINT "shop_variants_stock_check";

DROP FUNCTION "private"."apply_shop_retention"();

DROP FUNCTION "private"."credit_all_savings"();

DROP FUNCTION "private"."tidy_salons"();

DROP FUNCTION "private"."tidy_shops"();

DROP FUNCTION "private"."trim_restaurant_log"();

CREATE TABLE "private"."job_runs" (
  "id"            bigint                   GENERATED ALWAYS AS IDENTITY NOT NULL,
  "job"           text                     NOT NULL,
  "business_id"   uuid,
  "ran_at"        timestamp with time zone NOT NULL,
  "failing_since" timestamp with time zone,
  "error"         text,
  CONSTRAINT "job_runs_check" CHECK (((error IS NULL) = (failing_since IS NULL))),
  CONSTRAINT "job_runs_error_check" CHECK ((length(error) <= 300)),
  CONSTRAINT "job_runs_job_business_id_key" UNIQUE NULLS NOT DISTINCT (job, business_id),
  CONSTRAINT "job_runs_pkey" PRIMARY KEY (id)
);

ALTER TABLE "private"."job_runs"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."jobs" (
  "key"          text NOT NULL,
  "name_vi"      text NOT NULL,
  "name_en"      text NOT NULL,
  "due_function" text,
  "run_function" text,
  CONSTRAINT "jobs_check" CHECK (((due_function IS NULL) OR (run_function IS NOT NULL))),
  CONSTRAINT "jobs_due_function_check" CHECK ((due_function ~ '^[a-z_]{1,60}$'::text)),
  CONSTRAINT "jobs_key_check" CHECK ((key ~ '^[a-z_]{1,40}$'::text)),
  CONSTRAINT "jobs_name_en_check" CHECK ((length(name_en) <= 80)),
  CONSTRAINT "jobs_name_vi_check" CHECK ((length(name_vi) <= 80)),
  CONSTRAINT "jobs_pkey" PRIMARY KEY (key),
  CONSTRAINT "jobs_run_function_check" CHECK ((run_function ~ '^[a-z_]{1,60}$'::text))
);

ALTER TABLE "private"."jobs"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."retention" (
  "table_name"  text     NOT NULL,
  "time_column" text     NOT NULL,
  "keep_for"    interval NOT NULL,
  "only_where"  text     NOT NULL DEFAULT 'true'::text,
  CONSTRAINT "retention_keep_for_check" CHECK ((keep_for >= '00:00:00'::interval)),
  CONSTRAINT "retention_pkey" PRIMARY KEY (table_name),
  CONSTRAINT "retention_table_name_check" CHECK ((table_name ~ '^(public|private)\.\w+$'::text))
);

ALTER TABLE "private"."retention"
  ENABLE ROW LEVEL SECURITY;

CREATE TYPE "public"."job_outcome" AS ENUM (
  'done',
  'busy',
  'failed'
);

CREATE OR REPLACE FUNCTION private.adjust_restaurant_stock (
  p_branch_id uuid,
  p_dish_id   uuid,
  p_reason    public.restaurant_stock_reason,
  p_quantity  integer,
  p_key       uuid,
  p_note      text
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_started timestamptz := clock_timestamp();
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.inventory.adjust');
  v_on_hand int;
begin
  perform private.check_restaurant_dish(v_business_id, p_dish_id);
  if (p_reason in ('delivery', 'waste', 'count', 'uncounted')) is not true then
    perform private.fail('PT422', 'restaurant_stock_reason', 'reason');
  end if;
  if p_reason <> 'uncounted' and (p_quantity between (p_reason <> 'count')::int and 100000) is not true then
    perform private.fail('PT422', 'restaurant_stock_quantity', 'quantity');
  end if;
  if not (private.claim_key('adjust_restaurant_stock', p_key, jsonb_build_array(p_branch_id, p_dish_id, p_reason, p_quantity, p_note))).is_new then
    return;
  end if;

  insert into public.restaurant_stock as stock (business_id, branch_id, dish_id) values (v_business_id, p_branch_id, p_dish_id)
  on conflict (branch_id, dish_id) do update set on_hand = stock.on_hand
  returning on_hand into v_on_hand;
  if p_reason = 'waste' and p_quantity > v_on_hand then
    perform private.fail('PT409', 'restaurant_waste_exceeds_stock', 'quantity');
  end if;
  -- The limit is on what people enter. What a cancelled order gives back always fits.
  if p_reason = 'delivery' and v_on_hand + p_quantity > 1000000 then
    perform private.fail('PT409', 'restaurant_stock_too_large', 'quantity');
  end if;

  perform private.move_restaurant_stock(p_branch_id, p_dish_id, case p_reason
    when 'delivery' then p_quantity when 'waste' then -p_quantity when 'count' then p_quantity - v_on_hand else -v_on_hand
  end, p_reason, p_note, null);
  if p_reason = 'uncounted' then
    delete from public.restaurant_stock where branch_id = p_branch_id and dish_id = p_dish_id;
  end if;
  perform private.log_restaurant_operation('stock_adjusted', v_business_id, p_branch_id, v_started);
end $function$;

CREATE OR REPLACE FUNCTION private.append_only()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  -- A business's log goes when the business itself does.
  if tg_op = 'DELETE' and to_jsonb(old) ->> 'business_id' is not null
    and not exists (select from public.businesses where id = (to_jsonb(old) ->> 'business_id')::uuid)
  then
    return old;
  end if;
  -- And when its retention is over.
  if tg_op = 'DELETE' and exists (
    select from private.retention
    where table_name = tg_table_schema || '.' || tg_table_name and (to_jsonb(old) ->> time_column)::timestamptz < private.now() - keep_for
  ) then
    return old;
  end if;
  -- It forgets who acted when their account is deleted.
  if tg_op = 'UPDATE' and tg_table_name = 'audit_entries'
    and to_jsonb(new) = to_jsonb(old) || '{"actor_id": null, "actor_name": null, "actor_email": null}'
    and not exists (select from public.profiles where id = (to_jsonb(old) ->> 'actor_id')::uuid)
  then
    return new;
  end if;
  perform private.refuse('append_only');
end $function$;

CREATE OR REPLACE FUNCTION private.apply_retention()
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_rule private.retention;
begin
  for v_rule in select * from private.retention order by table_name loop
    execute format(
      'delete from %1$s where ctid = any (array(select ctid from %1$s where %2$I < $1 and (%3$s) limit 20000 for update skip locked))',
      v_rule.table_name, v_rule.time_column, v_rule.only_where
    ) using private.now() - v_rule.keep_for;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.apply_shop_retention (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  delete from public.shop_conversations where id = any (array(
    select id from private.expired_shop_chats where business_id = p_business_id limit 1000 for update skip locked
  ));
  select private.forget_shop_addresses(array(
    select id from private.expired_shop_addresses where business_id = p_business_id limit 2000 for no key update skip locked
  ));
$function$;

CREATE OR REPLACE FUNCTION private.apply_shop_stock_move()
  RETURNS TRIGGER
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  update public.shop_variants set stock = stock + new.change
  where id = new.variant_id and stock + new.change >= 0 and (stock + new.change <= 1000000 or new.change < 0 or new.order_id is not null)
  returning stock into new.stock_after;
  if not found then
    perform private.fail('PT409', 'shop_stock_out_of_range', 'change');
  end if;
  new.note := private.tidy_line(new.note);
  new.actor_id := case when new.kind not in ('ordered', 'released') then private.caller() end;
  return new;
end $function$;

CREATE OR REPLACE FUNCTION private.close_stale_restaurant_sessions (
  p_business_id uuid,
  p_is_preview  boolean
)
  RETURNS SETOF jsonb
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_before timestamptz := private.now() - make_interval(hours => (private.restaurant_settings_of(p_business_id)).stale_hours);
  v_session public.restaurant_sessions;
  v_last_event_at timestamptz;
  v_due bigint;
begin
  -- One that is locked is in use, and so not stale.
  for v_session in
    select * from public.restaurant_sessions where business_id = p_business_id and closed_at is null and opened_at < v_before
    order by opened_at for no key update skip locked
  loop
    v_last_event_at := coalesce(
      (select created_at from public.restaurant_events where session_id = v_session.id order by id desc limit 1), v_session.opened_at
    );
    continue when v_last_event_at >= v_before;
    v_due := (select due from public.restaurant_tabs where session_id = v_session.id);
    if v_due = 0 and not p_is_preview then
      perform private.end_restaurant_session(v_session, null);
    end if;
    return next jsonb_build_object(
      'branch_id', v_session.branch_id, 'subject', (select name from public.restaurant_tables where id = v_session.table_id),
      'outcome', case when v_due = 0 then 'closed' else 'unpaid' end, 'due', v_due, 'since', v_last_event_at
    );
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.credit_savings_share (
  p_business_id uuid
)
  RETURNS integer
  LANGUAGE sql
  SET search_path TO ''
RETURN private.credit_savings_desk(p_business_id, 1000);

CREATE OR REPLACE FUNCTION private.desks_with_interest_due()
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select business_id from public.savings_books
  where status = 'open' and period_end <= (select timezone('UTC', private.now() + interval '1 day')::date)
  group by business_id having min(period_end) <= private.savings_today(business_id);
$function$;

CREATE OR REPLACE FUNCTION private.due_for (
  p_job private.jobs
)
  RETURNS SETOF uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_ids uuid[] := '{null}';
begin
  if p_job.due_function is not null then
    execute format('select array(select private.%I())', p_job.due_function) into v_ids;
    -- A row with no business is an earlier failure of that question.
    delete from private.job_runs where job = p_job.key and business_id is null;
  end if;
  return query select unnest(v_ids) union select business_id from private.job_runs where job = p_job.key and error is not null;
exception when others or query_canceled then
  perform private.record_job_failure(p_job.key, null, sqlstate, sqlerrm);
end $function$;

CREATE OR REPLACE FUNCTION private.due_jobs()
  RETURNS TABLE (
    job         text,
    business_id uuid
  )
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  insert into private.last_upkeep (ran_at) values (private.now())
  on conflict (is_only_row) do update set ran_at = excluded.ran_at;

  select j.key, due.id
  from private.jobs j cross join private.due_for(j) due (id)
  left join private.job_runs last on last.job = j.key and last.business_id is not distinct from due.id
  where j.run_function is not null
  order by last.error is not null, last.ran_at nulls first, j.key, due.id
  limit 500;
$function$;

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
    'files_to_remove', (select count(*) from private.file_removals),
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

CREATE OR REPLACE FUNCTION private.prune()
  RETURNS jsonb
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  select coalesce(jsonb_object_agg(outcome, runs), '{}') from (
    select private.run_job(job, business_id) as outcome, count(*) as runs from private.due_jobs() group by 1
  ) counted;
$function$;

CREATE OR REPLACE FUNCTION private.record_job (
  p_job         text,
  p_business_id uuid,
  p_error       text
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
  AS $function$
  insert into private.job_runs as run (job, business_id, ran_at, failing_since, error)
  select p_job, p_business_id, private.now(), case when p_error is not null then private.now() end, left(p_error, 300)
  where p_business_id is null or exists (select from public.businesses where id = p_business_id)
  on conflict (job, business_id) do update set
    ran_at = excluded.ran_at, error = excluded.error,
    failing_since = case when p_error is not null then coalesce(run.failing_since, excluded.failing_since) end;
$function$;

CREATE OR REPLACE FUNCTION private.record_job_failure (
  p_job         text,
  p_business_id uuid,
  p_state       text,
  p_message     text
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  raise log 'The job % failed for %: % (%)', p_job, coalesce(p_business_id::text, 'the platform'), p_message, p_state;
  perform private.record_job(
    p_job, p_business_id, format('%s (%s)', case when p_state like '22%' then 'bad data' else p_message end, p_state)
  );
end $function$;

CREATE OR REPLACE FUNCTION private.report_jobs (
  p_errors jsonb
)
  RETURNS void
  LANGUAGE sql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
  select private.record_job(key, null, value) from jsonb_each_text(p_errors) order by key;
$function$;

CREATE OR REPLACE FUNCTION private.run_job (
  p_job         text,
  p_business_id uuid
)
  RETURNS public.job_outcome
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  SET lock_timeout TO '10ms'
  AS $function$
declare
  v_job private.jobs := (select j from private.jobs j where key = p_job);
begin
  if v_job.run_function is null or (v_job.due_function is null) <> (p_business_id is null) then
    perform private.fail('PT422', 'unknown_job', 'job');
  end if;

  begin
    execute format('select private.%I(%s)', v_job.run_function, case when p_business_id is not null then '$1' end)
    using p_business_id;
    perform private.record_job(p_job, p_business_id, null);
    return 'done';
  exception
    when lock_not_available then
      return 'busy';
    when others or query_canceled then
      perform private.record_job_failure(p_job, p_business_id, sqlstate, sqlerrm);
      return 'failed';
  end;
end $function$;

CREATE OR REPLACE FUNCTION private.salons_to_tidy()
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select business_id from public.appointments where held_until <= (select private.now())
  union
  select business_id from private.salon_visits where remind_at <= (select private.now());
$function$;

CREATE OR REPLACE FUNCTION private.shops_past_retention()
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select business_id from public.shop_settings s
  where exists (select from private.expired_shop_chats where business_id = s.business_id)
    or exists (select from private.expired_shop_addresses where business_id = s.business_id);
$function$;

CREATE OR REPLACE FUNCTION private.shops_to_tidy()
  RETURNS SETOF uuid
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$
  select business_id from public.shop_orders where pay_by <= (select private.now())
  union
  select business_id from private.finished_shop_orders;
$function$;

CREATE OR REPLACE FUNCTION private.tidy_salon (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_visit_id uuid;
begin
  perform private.lock_salon(p_business_id);
  perform private.release_salon_holds(p_business_id);
  for v_visit_id in
    select id from private.salon_visits where business_id = p_business_id and remind_at <= private.now() order by remind_at limit 200
  loop
    update private.salon_visits set remind_at = null where id = v_visit_id;
    if private.is_salon(p_business_id) and (
      select min(starts_at) > private.now() and bool_and(status = 'confirmed') from private.salon_visit_bookings(v_visit_id)
    ) then
      perform private.mail_salon_visit(v_visit_id, 'reminder');
    end if;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.tidy_shop (
  p_business_id uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_order public.shop_orders;
begin
  perform private.settle_shop(p_business_id);
  for v_order in
    select (locked).* from (select id from private.finished_shop_orders where business_id = p_business_id limit 20) due,
      private.lock_shop_order(due.id) locked
  loop
    continue when v_order.return_state = 'requested';
    perform private.change_shop_status(v_order, 'completed', null);
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION public.due_jobs()
  RETURNS TABLE (
    job         text,
    business_id uuid
  )
  LANGUAGE sql
  SET search_path TO ''
  AS $function$select * from private.due_jobs()$function$;

REVOKE ALL ON FUNCTION "public"."due_jobs"() FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.report_jobs (
  errors jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.report_jobs(errors);

REVOKE ALL ON FUNCTION "public"."report_jobs"(jsonb) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.run_job (
  job         text,
  business_id uuid DEFAULT NULL::uuid
)
  RETURNS public.job_outcome
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '8s'
RETURN private.run_job(job, business_id);

REVOKE ALL ON FUNCTION "public"."run_job"(text, uuid) FROM PUBLIC, "anon", "authenticated";

ALTER TABLE "private"."job_runs"
  ADD CONSTRAINT "job_runs_business_id_fkey" FOREIGN KEY (business_id) REFERENCES public.businesses(id) ON DELETE CASCADE;

ALTER TABLE "private"."job_runs"
  ADD CONSTRAINT "job_runs_job_fkey" FOREIGN KEY (job) REFERENCES private.jobs(key) ON DELETE CASCADE;

ALTER TABLE "public"."restaurant_stock"
  ADD CONSTRAINT "restaurant_stock_on_hand_check" CHECK ((on_hand >= 0));

ALTER TABLE "public"."shop_variants"
  ADD CONSTRAINT "shop_variants_stock_check" CHECK ((stock >= 0));

CREATE VIEW "private"."expired_shop_addresses" WITH (security_invoker=true) AS  SELECT o.id,
    s.business_id
   FROM (public.shop_settings s
     JOIN public.shop_orders o USING (business_id))
  WHERE ((s.address_retention_days IS NOT NULL) AND (o.recipient_name IS NOT NULL) AND (o.closed_at < (( SELECT private.now() AS now) - make_interval(days => s.address_retention_days))) AND (o.payment_state <> 'refund_due'::public.shop_payment_state) AND (o.return_state IS DISTINCT FROM 'requested'::public.shop_return_state));

CREATE VIEW "private"."expired_shop_chats" WITH (security_invoker=true) AS  SELECT c.id,
    s.business_id
   FROM (public.shop_settings s
     JOIN public.shop_conversations c USING (business_id))
  WHERE ((s.chat_retention_days IS NOT NULL) AND c.is_closed AND (c.last_message_at < (( SELECT private.now() AS now) - make_interval(days => s.chat_retention_days))));

CREATE INDEX job_runs_business_id_idx ON private.job_runs USING btree (business_id);

CREATE INDEX mail_outbox_created_at_idx ON public.mail_outbox USING btree (created_at);

CREATE INDEX restaurant_events_created_at_idx ON public.restaurant_events USING btree (created_at);

COMMENT ON COLUMN "private"."jobs"."due_function" IS 'A function of private that lists the businesses with work. Null for a job of the platform.';

COMMENT ON COLUMN "private"."jobs"."run_function" IS 'A function of private that does a bounded share of one business''s work, or the platform''s. Null where upkeep does it over the network.';

COMMENT ON FUNCTION "public"."due_jobs"() IS 'Up to 500 jobs that have work, each with its business. Secret key only.';

COMMENT ON FUNCTION "public"."platform_health"() IS 'The state of the mail queue and of upkeep, with the jobs that fail. Needs canUseAdminTools.';

COMMENT ON FUNCTION "public"."prune"() IS 'Runs the due jobs of the database in one transaction, and counts their outcomes. Upkeep runs each apart. Secret key only.';

COMMENT ON FUNCTION "public"."report_jobs"(jsonb) IS 'Records how the jobs that upkeep does itself went: {job: error or null}. Secret key only.';

COMMENT ON FUNCTION "public"."run_job"(text, uuid) IS 'Runs one job for one business, unless it meets a lock. A failure is recorded, not raised. Secret key only.';

COMMENT ON TABLE "private"."job_runs" IS 'How the last run of each job went, for each business.';

COMMENT ON TABLE "private"."jobs" IS 'The periodic work. Each module adds its own.';

COMMENT ON TABLE "private"."retention" IS 'How long the rows of a table are kept, counted from time_column. Operators may edit it.';

COMMENT ON TABLE "public"."restaurant_events" IS 'What happened on the floor, for audit and replay. Kept for 90 days. Append-only, but it forgets a deleted account.';

COMMENT ON VIEW "private"."expired_shop_addresses" IS 'Closed orders whose address their shop no longer keeps.';

COMMENT ON VIEW "private"."expired_shop_chats" IS 'Closed conversations that their shop no longer keeps.';

REVOKE ALL ON FUNCTION "private"."apply_retention"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."apply_retention"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."apply_retention"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."apply_shop_retention"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."apply_shop_retention"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."apply_shop_retention"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."credit_savings_share"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."credit_savings_share"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."credit_savings_share"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."desks_with_interest_due"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."desks_with_interest_due"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."desks_with_interest_due"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."due_for"(private.jobs) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."due_for"(private.jobs) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."due_for"(private.jobs) TO "postgres";

REVOKE ALL ON FUNCTION "private"."due_jobs"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."due_jobs"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."due_jobs"() TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."due_jobs"() TO "service_role";

REVOKE ALL ON FUNCTION "private"."record_job"(text, uuid, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."record_job"(text, uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."record_job"(text, uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."record_job_failure"(text, uuid, text, text) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."record_job_failure"(text, uuid, text, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."record_job_failure"(text, uuid, text, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."report_jobs"(jsonb) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."report_jobs"(jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."report_jobs"(jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."report_jobs"(jsonb) TO "service_role";

REVOKE ALL ON FUNCTION "private"."run_job"(text, uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."run_job"(text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."run_job"(text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."run_job"(text, uuid) TO "service_role";

REVOKE ALL ON FUNCTION "private"."salons_to_tidy"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."salons_to_tidy"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."salons_to_tidy"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."shops_past_retention"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."shops_past_retention"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."shops_past_retention"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."shops_to_tidy"() FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."shops_to_tidy"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."shops_to_tidy"() TO "postgres";

REVOKE ALL ON FUNCTION "private"."tidy_salon"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."tidy_salon"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."tidy_salon"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."tidy_shop"(uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."tidy_shop"(uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."tidy_shop"(uuid) TO "postgres";

REVOKE ALL ON FUNCTION "public"."due_jobs"() FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."due_jobs"() TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."due_jobs"() TO "service_role";

REVOKE ALL ON FUNCTION "public"."report_jobs"(jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."report_jobs"(jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."report_jobs"(jsonb) TO "service_role";

REVOKE ALL ON FUNCTION "public"."run_job"(text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."run_job"(text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."run_job"(text, uuid) TO "service_role";

ALTER TABLE "private"."idempotency_keys"
  ADD COLUMN "created_at" timestamp WITH time zone NOT NULL DEFAULT private.now();

CREATE INDEX idempotency_keys_created_at_idx ON private.idempotency_keys USING btree (created_at);

insert into private.retention (table_name, time_column, keep_for, only_where) values
  ('private.rate_counters', 'resets_at', '00:00:00', 'true'),
  ('public.events', 'created_at', '7 days', 'true'),
  ('private.idempotency_keys', 'created_at', '30 days', 'true'),
  ('public.mail_outbox', 'created_at', '90 days', 'status <> ''queued'''),
  ('public.refusals', 'created_at', '180 days', 'true'),
  ('public.restaurant_operations', 'created_at', '30 days', 'true'),
  ('public.restaurant_events', 'created_at', '90 days', 'true')
on conflict do nothing;

insert into private.jobs (key, name_vi, name_en, due_function, run_function) values
  ('mail', 'Gửi thư', 'Sending mail', NULL, NULL),
  ('files', 'Xoá tệp không còn dùng', 'Removing unused files', NULL, NULL),
  ('retention', 'Xoá bản ghi hết hạn lưu', 'Deleting expired records', NULL, 'apply_retention'),
  ('vnpay', 'Hỏi VNPay về giao dịch chưa rõ', 'Asking VNPay about unanswered payments', NULL, NULL),
  ('salon_visits', 'Nhắc lịch và nhả giờ đang giữ', 'Reminders and lapsed holds', 'salons_to_tidy', 'tidy_salon'),
  ('shop_orders', 'Huỷ đơn quá hạn và hoàn tất đơn', 'Expiring and completing orders', 'shops_to_tidy', 'tidy_shop'),
  ('shop_retention', 'Xoá tin nhắn và địa chỉ cũ', 'Deleting old chats and addresses', 'shops_past_retention', 'apply_shop_retention'),
  ('savings_interest', 'Nhập lãi', 'Crediting interest', 'desks_with_interest_due', 'credit_savings_share');
