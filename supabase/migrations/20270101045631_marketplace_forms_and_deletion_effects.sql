SET local check_function_bodies = off;

DROP FUNCTION "public"."answer_ticket"(uuid, text);

DROP FUNCTION "private"."answer_ticket"(uuid, text);

DROP FUNCTION "public"."create_business"(uuid, text, jsonb, text[]);

DROP FUNCTION "private"."create_business"(uuid, text, jsonb, text[]);

DROP FUNCTION "public"."import_businesses"(jsonb);

DROP FUNCTION "private"."import_businesses"(jsonb);

DROP FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean);

DROP FUNCTION "private"."moderate_business"(uuid, text, public.business_status, text, boolean);

DROP FUNCTION "public"."open_ticket"(uuid, text, text);

DROP FUNCTION "private"."open_ticket"(uuid, text, text);

DROP FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid);

DROP FUNCTION "private"."save_team_member"(uuid, text, text, text, text, text, text, uuid);

DROP FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status);

DROP FUNCTION "private"."set_ticket_status"(uuid, public.ticket_status);

CREATE TABLE "private"."deletables" (
  "subject"    text NOT NULL,
  "table_name" text NOT NULL,
  "allowed_if" text,
  CONSTRAINT "deletables_pkey" PRIMARY KEY (subject)
);

ALTER TABLE "private"."deletables"
  ENABLE ROW LEVEL SECURITY;

CREATE TABLE "private"."dependants" (
  "subject"    text NOT NULL,
  "table_name" text NOT NULL
);

ALTER TABLE "private"."dependants"
  ENABLE ROW LEVEL SECURITY;

CREATE TYPE "public"."deletion_effect" AS ENUM (
  'blocks',
  'archives',
  'deleted',
  'voided',
  'unlinked',
  'kept'
);

ALTER TABLE "private"."dependants"
  ADD COLUMN "effect" public.deletion_effect NOT NULL;

ALTER TABLE "private"."dependants"
  ADD COLUMN "only_where" text NOT NULL;

ALTER TABLE "private"."dependants"
  ADD COLUMN "name_vi" text NOT NULL;

ALTER TABLE "private"."dependants"
  ADD COLUMN "name_en" text NOT NULL;

ALTER TABLE "private"."dependants"
  ADD COLUMN "measure" text NOT NULL DEFAULT 'count(*)'::text;

CREATE OR REPLACE FUNCTION private.answer_ticket (
  p_ticket_id uuid,
  p_body      text,
  p_key       uuid
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  -- Before the ticket's lock, because it holds the caller's account.
  v_claim record := private.claim_key('answer_ticket', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_ticket_id, p_body));
  v_is_platform boolean := private.require_ticket(p_ticket_id);
begin
  if not v_claim.is_new then
    return;
  end if;
  perform private.add_message(p_ticket_id, p_body, v_is_platform);

  update public.support_tickets
  set last_message_at = private.now(), awaits_platform = not v_is_platform,
    status = case
      when v_is_platform and status = 'open' then 'in_progress'
      when not v_is_platform and status = 'closed' then 'open'
      else status
    end
  where id = p_ticket_id;

  perform private.queue_mail(
    'ticket_answered', owner.email, jsonb_build_object('subject', t.subject, 'slug', b.slug, 'ticket_id', t.id),
    p_module => 'marketplace'
  )
  from public.support_tickets t
  join public.businesses b on b.id = t.business_id
  join public.profiles owner on owner.id = b.owner_id
  where t.id = p_ticket_id and v_is_platform;
end $function$;

CREATE OR REPLACE FUNCTION private.claim_team_member (
  p_business_id uuid,
  p_key         uuid,
  p_details     jsonb,
  OUT           id uuid,
  OUT           is_new boolean
)
  RETURNS record
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require(p_business_id, 'manage_team_members');
  select * into id, is_new from private.claim_key('save_team_member', p_key, jsonb_build_array(p_business_id, p_details));
end $function$;

CREATE OR REPLACE FUNCTION private.create_business (
  p_actor_id    uuid,
  p_owner_email text,
  p_listing     jsonb,
  p_modules     text[],
  p_key         uuid
)
  RETURNS jsonb
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_business public.businesses;
  v_claim record;
begin
  perform private.act_as(p_actor_id);
  perform private.require_flag('canManageBusinesses');

  if p_key is not null then
    v_claim := private.claim_key('create_business', p_key, jsonb_build_array(p_owner_email, p_listing, p_modules));
    if not v_claim.is_new then
      select * into v_business from public.businesses where id = v_claim.id;
      if not found then
        perform private.fail('PT404', 'business_not_found');
      end if;
      return jsonb_build_object(
        'business_id', v_business.id,
        'slug', v_business.slug,
        'invitation_id', (select id from public.invitations where business_id = v_business.id and kind = 'owner' order by created_at limit 1)
      );
    end if;
  end if;

  v_business := private.open_business(null, p_listing, p_modules);
  -- open_business chooses the id.
  update private.idempotency_keys set result_id = v_business.id where operation = 'create_business' and key = p_key;
  return jsonb_build_object(
    'business_id', v_business.id,
    'slug', v_business.slug,
    'invitation_id', private.invite_owner(v_business.id, p_owner_email)
  );
end $function$;

CREATE OR REPLACE FUNCTION private.deletion_effects (
  p_subject text,
  p_id      uuid,
  p_module  text
)
  RETURNS TABLE (
    effect  public.deletion_effect,
    name_vi text,
    name_en text,
    count   bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_subject private.deletables := (select s from private.deletables s where subject = p_subject);
  v_table regclass := to_regclass('public.' || v_subject.table_name);
  v_is_allowed boolean;
  v_dependant private.dependants;
  v_same_business text := case when exists (select from pg_catalog.pg_attribute where attrelid = v_table and attname = 'business_id')
    then 'd.business_id = r.business_id' else 'true' end;
begin
  if v_table is null then
    return;
  end if;
  execute format(
    'select exists (select from %s %s where id = $1 and (%s))',
    v_table, case when v_subject.allowed_if is not null then 'r' end,
    coalesce(v_subject.allowed_if, (select pg_get_expr(polqual, polrelid) from pg_catalog.pg_policy where polrelid = v_table and polcmd = 'd'))
  ) into v_is_allowed using p_id, p_module;
  if not v_is_allowed then
    return;
  end if;

  for v_dependant in select * from private.dependants d where subject = p_subject order by d.effect, d.name_en loop
    execute format(
      'select %s from %s r, public.%I d where r.id = $1 and %s and (%s)',
      v_dependant.measure, v_table, v_dependant.table_name, v_same_business, v_dependant.only_where
    ) into count using p_id, p_module;
    continue when coalesce(count, 0) = 0;
    exit when effect in ('blocks', 'archives') and v_dependant.effect <> effect;
    select v_dependant.effect, v_dependant.name_vi, v_dependant.name_en into effect, name_vi, name_en;
    return next;
  end loop;
end $function$;

CREATE OR REPLACE FUNCTION private.import_businesses (
  p_rows jsonb,
  p_key  uuid
)
  RETURNS integer
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canUseAdminTools');
  if p_key is not null and not (private.claim_key('import_businesses', p_key, p_rows)).is_new then
    return jsonb_array_length(p_rows);
  end if;
  -- Sent twice without a key, the second waits here and then finds every row already listed.
  perform pg_advisory_xact_lock(hashtext('tiem.import_businesses'));
  if exists (select from private.check_business_import(p_rows)) then
    perform private.fail('PT422', 'import_has_errors', 'rows');
  end if;

  insert into public.businesses (name, category, phone, email, province_code, ward, street, description)
  select * from jsonb_to_recordset(p_rows)
    sheet (name text, category text, phone text, email text, province_code text, ward text, street text, description text);
  return jsonb_array_length(p_rows);
end $function$;

CREATE OR REPLACE FUNCTION private.moderate_business (
  p_business_id uuid,
  p_name        text,
  p_status      public.business_status,
  p_category    text,
  p_is_featured boolean,
  p_seen_status public.business_status
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canManageBusinesses');

  perform private.require_still(jsonb_build_object('status', status), jsonb_build_object('status', p_seen_status))
  from (select status from public.businesses where id = p_business_id for no key update) locked
  where p_seen_status is not null and status is distinct from p_status;

  update public.businesses
  set name = coalesce(p_name, name), status = coalesce(p_status, status), category = coalesce(p_category, category)
  where id = p_business_id;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  end if;
  update public.listings set is_featured = p_is_featured where business_id = p_business_id and is_featured <> p_is_featured;
end $function$;

CREATE OR REPLACE FUNCTION private.open_ticket (
  p_business_id uuid,
  p_subject     text,
  p_body        text,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_claim record;
begin
  perform private.require(p_business_id, 'manage_support_tickets');
  v_claim := private.claim_key('open_ticket', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_business_id, p_subject, p_body));
  if v_claim.is_new then
    insert into public.support_tickets (id, business_id, business_name, subject)
    select v_claim.id, id, name, p_subject from public.businesses where id = p_business_id;
    perform private.add_message(v_claim.id, p_body, false);
  end if;
  return v_claim.id;
end $function$;

CREATE OR REPLACE FUNCTION private.save_team_member (
  p_business_id uuid,
  p_name        text,
  p_title       text,
  p_bio         text,
  p_photo_path  text,
  p_phone       text,
  p_email       text,
  p_id          uuid,
  p_key         uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
declare
  v_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require(p_business_id, 'manage_team_members');

  if p_id is null then
    if p_key is not null then
      select * into v_id, v_is_new
      from private.claim_team_member(p_business_id, p_key, jsonb_build_array(p_name, p_title, p_bio, p_photo_path, p_phone, p_email));
    end if;
    if not v_is_new then
      return v_id;
    end if;
    insert into public.team_members (id, business_id, name, title, bio, photo_path, position)
    select v_id, p_business_id, p_name, p_title, p_bio, p_photo_path, coalesce(max(position), 0) + 1
    from public.team_members where business_id = p_business_id;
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

CREATE OR REPLACE FUNCTION private.set_ticket_status (
  p_ticket_id   uuid,
  p_status      public.ticket_status,
  p_seen_status public.ticket_status
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  -- On its own: as an operand of `and`, Postgres may skip the check.
  v_is_platform boolean := private.require_ticket(p_ticket_id);
begin
  if not v_is_platform and p_status = 'in_progress' then
    perform private.refuse('permission_denied', 'manage_all_support_tickets');
  end if;
  perform private.require_still(jsonb_build_object('status', status), jsonb_build_object('status', p_seen_status))
  from public.support_tickets where id = p_ticket_id and p_seen_status is not null and status <> p_status;
  update public.support_tickets set status = p_status where id = p_ticket_id;
end $function$;

CREATE OR REPLACE FUNCTION public.answer_ticket (
  ticket_id       uuid,
  body            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.answer_ticket(ticket_id, body, idempotency_key);

REVOKE ALL ON FUNCTION "public"."answer_ticket"(uuid, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.create_business (
  actor_id        uuid,
  owner_email     text,
  listing         jsonb,
  modules         text[] DEFAULT '{}'::text[],
  idempotency_key uuid   DEFAULT NULL::uuid
)
  RETURNS jsonb
  LANGUAGE sql
  SET search_path TO ''
RETURN private.create_business(actor_id, owner_email, listing, modules, idempotency_key);

REVOKE ALL ON FUNCTION "public"."create_business"(uuid, text, jsonb, text[], uuid) FROM PUBLIC, "anon", "authenticated";

CREATE OR REPLACE FUNCTION public.deletion_effects (
  subject   text,
  record_id uuid,
  module    text DEFAULT NULL::text
)
  RETURNS TABLE (
    effect  public.deletion_effect,
    name_vi text,
    name_en text,
    count   bigint
  )
  LANGUAGE sql
  STABLE
  SET search_path TO ''
  AS $function$select * from private.deletion_effects($1, $2, $3)$function$;

REVOKE ALL ON FUNCTION "public"."deletion_effects"(text, uuid, text) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.import_businesses (
  rows            jsonb,
  idempotency_key uuid  DEFAULT NULL::uuid
)
  RETURNS integer
  LANGUAGE sql
  SET search_path TO ''
  SET statement_timeout TO '60s'
RETURN private.import_businesses(ROWS, idempotency_key);

REVOKE ALL ON FUNCTION "public"."import_businesses"(jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.moderate_business (
  business_id uuid,
  name        text                   DEFAULT NULL::text,
  status      public.business_status DEFAULT NULL::public.business_status,
  category    text                   DEFAULT NULL::text,
  is_featured boolean                DEFAULT NULL::boolean,
  seen_status public.business_status DEFAULT NULL::public.business_status
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.moderate_business(business_id, name, status, category, is_featured, seen_status);

REVOKE ALL ON FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.open_ticket (
  business_id     uuid,
  subject         text,
  body            text,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.open_ticket(business_id, subject, body, idempotency_key);

REVOKE ALL ON FUNCTION "public"."open_ticket"(uuid, text, text, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_team_member (
  business_id     uuid,
  name            text,
  title           text DEFAULT NULL::text,
  bio             text DEFAULT NULL::text,
  photo_path      text DEFAULT NULL::text,
  phone           text DEFAULT NULL::text,
  email           text DEFAULT NULL::text,
  team_member_id  uuid DEFAULT NULL::uuid,
  idempotency_key uuid DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_team_member(business_id, name, title, bio, photo_path, phone, email, team_member_id, idempotency_key);

REVOKE ALL ON FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_ticket_status (
  ticket_id   uuid,
  status      public.ticket_status,
  seen_status public.ticket_status DEFAULT NULL::public.ticket_status
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.set_ticket_status(ticket_id, status, seen_status);

REVOKE ALL ON FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) FROM PUBLIC, "anon", "service_role";

ALTER TABLE "private"."dependants"
  ADD CONSTRAINT "dependants_pkey" PRIMARY KEY (subject, name_en);

ALTER TABLE "private"."dependants"
  ADD CONSTRAINT "dependants_subject_fkey" FOREIGN KEY (subject) REFERENCES private.deletables(subject);

COMMENT ON COLUMN "private"."deletables"."allowed_if" IS 'Who may, as a condition on the record r and the module $2. Null for a plain delete, whose policy says it.';

COMMENT ON COLUMN "private"."dependants"."only_where" IS 'A condition on the dependant d, the record r and the module $2.';

COMMENT ON FUNCTION "public"."answer_ticket"(uuid, text, uuid) IS 'Adds a message to a ticket, for the business or for the platform.';

COMMENT ON FUNCTION "public"."create_business"(uuid, text, jsonb, text[], uuid) IS 'Opens a business and invites its owner. Secret key only.';

COMMENT ON FUNCTION "public"."deletion_effects"(text, uuid, text) IS 'Counts what deleting a record would take with it, or what stands in the way. Answers only someone who may delete that record.';

COMMENT ON FUNCTION "public"."import_businesses"(jsonb, uuid) IS 'Lists all of the rows as businesses without an owner, or none. Needs canUseAdminTools.';

COMMENT ON FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) IS 'Changes what is given of a listing''s name, status, category and featuring, unless its status is neither seen_status nor the new one. Needs canManageBusinesses.';

COMMENT ON FUNCTION "public"."open_ticket"(uuid, text, text, uuid) IS 'Opens a support ticket with its first message.';

COMMENT ON FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) IS 'Adds or replaces someone on the business''s page, with their private contacts.';

COMMENT ON FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) IS 'Closes or reopens a ticket, unless its status is neither seen_status nor the new one. Only the platform marks one in progress.';

COMMENT ON TABLE "private"."deletables" IS 'What can be deleted or given up while something depends on it. Each module adds its own.';

COMMENT ON TABLE "private"."dependants" IS 'What a deletion says that it affects. A module adds those in its own tables, to any subject.';

REVOKE ALL ON FUNCTION "private"."answer_ticket"(uuid, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."answer_ticket"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."answer_ticket"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."answer_ticket"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."claim_team_member"(uuid, uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."claim_team_member"(uuid, uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."claim_team_member"(uuid, uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."claim_team_member"(uuid, uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."create_business"(uuid, text, jsonb, text[], uuid) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."create_business"(uuid, text, jsonb, text[], uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."create_business"(uuid, text, jsonb, text[], uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "private"."create_business"(uuid, text, jsonb, text[], uuid) TO "service_role";

REVOKE ALL ON FUNCTION "private"."deletion_effects"(text, uuid, text) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."deletion_effects"(text, uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."deletion_effects"(text, uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."deletion_effects"(text, uuid, text) TO "postgres";

REVOKE ALL ON FUNCTION "private"."import_businesses"(jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."import_businesses"(jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."import_businesses"(jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."import_businesses"(jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) TO "postgres";

REVOKE ALL ON FUNCTION "private"."open_ticket"(uuid, text, text, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."open_ticket"(uuid, text, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."open_ticket"(uuid, text, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."open_ticket"(uuid, text, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."answer_ticket"(uuid, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."answer_ticket"(uuid, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."answer_ticket"(uuid, text, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "public"."create_business"(uuid, text, jsonb, text[], uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_business"(uuid, text, jsonb, text[], uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."create_business"(uuid, text, jsonb, text[], uuid) TO "service_role";

GRANT EXECUTE ON FUNCTION "public"."deletion_effects"(text, uuid, text) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."deletion_effects"(text, uuid, text) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."deletion_effects"(text, uuid, text) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."import_businesses"(jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."import_businesses"(jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."import_businesses"(jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."moderate_business"(uuid, text, public.business_status, text, boolean, public.business_status) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."open_ticket"(uuid, text, text, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."open_ticket"(uuid, text, text, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."open_ticket"(uuid, text, text, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_team_member"(uuid, text, text, text, text, text, text, uuid, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_ticket_status"(uuid, public.ticket_status, public.ticket_status) TO "postgres";

REVOKE ALL ("id") ON TABLE "public"."announcements" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."announcements" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."appointments" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."appointments" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."business_posts" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."business_posts" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."deals" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."deals" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."packages" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."packages" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."platform_posts" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."platform_posts" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."registrations" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."registrations" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."reviews" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."reviews" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."service_categories" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."service_categories" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."services" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."services" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."site_pages" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."site_pages" TO "authenticated";

REVOKE ALL ("id") ON TABLE "public"."team_members" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."team_members" TO "authenticated";

insert into private.deletables (subject, table_name, allowed_if) values
  ('branches', 'branches', NULL),
  ('customer_links', 'customer_links', NULL),
  ('admin_users', 'admin_users', NULL),
  ('roles', 'roles', 'private.has_team_duty((select private.caller()), r.business_id, r.module, ''team_assign'')'),
  ('members', 'members', 'r.user_id = (select private.caller()) and not r.is_suspended
    or private.has_team_duty((select private.caller()), r.business_id, $2, ''team_remove'')
      and (private.is_owner((select private.caller()), r.business_id) or exists (select from public.member_seats where member_id = r.id and module = $2))'),
  ('businesses', 'businesses', 'private.has_flag(''canManageBusinesses'')'),
  ('ownership', 'businesses', 'private.scope_in(r.id, ''core.ownership.transfer'') = ''all'' or exists (
    select from public.ownership_offers o
    where o.business_id = r.id and o.member_id = any (private.my_memberships()) and o.expires_at > private.now()
  )'),
  ('account', 'profiles', 'r.id = (select private.caller())'),
  ('services', 'services', NULL),
  ('service_categories', 'service_categories', NULL),
  ('team_members', 'team_members', NULL),
  ('packages', 'packages', NULL),
  ('support_tickets', 'support_tickets', NULL),
  ('salon_tax_rates', 'salon_tax_rates', NULL),
  ('salon_accounts', 'salon_accounts', NULL),
  ('salon_day_overrides', 'salon_day_overrides', NULL),
  ('restaurant_categories', 'restaurant_categories', NULL),
  ('restaurant_dishes', 'restaurant_dishes', NULL),
  ('restaurant_tables', 'restaurant_tables', 'private.reaches(r.business_id, ''restaurant.floor.manage'', r.branch_id, null)'),
  ('shop_categories', 'shop_categories', NULL),
  ('shop_vouchers', 'shop_vouchers', NULL),
  ('shop_products', 'shop_products', 'private.scope_in(r.business_id, ''shop.products.delete'') = ''all'''),
  ('shop_variants', 'shop_variants', 'private.scope_in(r.business_id, ''shop.products.delete'') = ''all'''),
  ('savings_depositors', 'savings_depositors', NULL),
  ('savings_types', 'savings_types', NULL);

insert into private.dependants (subject, table_name, effect, only_where, name_vi, name_en, measure) values
  ('branches', 'member_seats', 'blocks', 'd.branch_id = r.id', 'nhân viên làm ở chi nhánh', 'members who work there', 'count(distinct d.member_id)'),
  ('branches', 'invitations', 'voided', 'd.branch_id = r.id and private.invitation_state(d.id) = ''open''', 'lời mời đang chờ', 'pending invitations', 'count(*)'),
  ('customer_links', 'invitations', 'voided', 'd.customer_link_id = r.id and private.invitation_state(d.id) = ''open''', 'lời mời đang chờ', 'pending invitations', 'count(*)'),
  ('admin_users', 'invitations', 'voided', 'd.invited_by = r.user_id and d.kind in (''admin'', ''owner'') and private.invitation_state(d.id) = ''open''', 'lời mời người này gửi, đang chờ', 'pending invitations that they sent', 'count(*)'),
  ('roles', 'member_roles', 'blocks', 'd.role_id = r.id', 'nhân viên giữ vai trò', 'members who hold it', 'count(*)'),
  ('roles', 'invitations', 'voided', 'r.id = any (d.role_ids) and private.invitation_state(d.id) = ''open''', 'lời mời đang chờ', 'pending invitations', 'count(*)'),
  ('members', 'member_overrides', 'deleted', 'd.member_id = r.id and d.module = coalesce($2, d.module)', 'quyền được cấp hoặc bị chặn riêng', 'personal grants and denials', 'count(*)'),
  ('members', 'invitations', 'voided', 'd.invited_by = r.user_id and d.module = coalesce($2, d.module) and private.invitation_state(d.id) = ''open''', 'lời mời người này gửi, đang chờ', 'pending invitations that they sent', 'count(*)'),
  ('members', 'ownership_offers', 'voided', 'd.member_id = r.id and d.expires_at > private.now()
      and not exists (select from public.member_seats where member_id = r.id and module <> $2)', 'đề nghị chuyển giao tiệm', 'the offer of the business', 'count(*)'),
  ('businesses', 'branches', 'deleted', 'd.business_id = r.id', 'chi nhánh', 'branches', 'count(*)'),
  ('businesses', 'members', 'deleted', 'd.business_id = r.id', 'thành viên trong đội ngũ', 'members of its team', 'count(*)'),
  ('businesses', 'customer_links', 'deleted', 'd.business_id = r.id', 'hồ sơ khách hàng', 'customer cards', 'count(*)'),
  ('businesses', 'invitations', 'voided', 'd.business_id = r.id and private.invitation_state(d.id) = ''open''', 'lời mời đang chờ', 'pending invitations', 'count(*)'),
  ('ownership', 'invitations', 'voided', 'd.business_id = r.id and d.invited_by = r.owner_id and private.invitation_state(d.id) = ''open''', 'lời mời chủ tiệm hiện tại gửi, đang chờ', 'pending invitations that the present owner sent', 'count(*)'),
  ('account', 'businesses', 'blocks', 'd.owner_id = r.id', 'tiệm bạn đang làm chủ', 'businesses that you own', 'count(*)'),
  ('account', 'members', 'deleted', 'd.user_id = r.id', 'chỗ làm của bạn ở các tiệm', 'your places in teams', 'count(*)'),
  ('account', 'invitations', 'voided', 'd.invited_by = r.id and private.invitation_state(d.id) = ''open''', 'lời mời bạn gửi, đang chờ', 'pending invitations that you sent', 'count(*)'),
  ('branches', 'bills', 'blocks', 'd.branch_id = r.id', 'hoá đơn', 'bills', 'count(*)'),
  ('businesses', 'payments', 'blocks', 'd.business_id = r.id', 'khoản thanh toán', 'payments', 'count(*)'),
  ('businesses', 'write_offs', 'blocks', 'd.business_id = r.id', 'khoản xoá nợ', 'write-offs', 'count(*)'),
  ('services', 'appointments', 'unlinked', 'd.service_id = r.id and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')', 'lịch hẹn sắp tới', 'coming appointments', 'count(*)'),
  ('services', 'appointments', 'unlinked', 'd.service_id = r.id and not (d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed''))', 'lịch hẹn đã qua hoặc đã huỷ', 'past or cancelled appointments', 'count(*)'),
  ('service_categories', 'services', 'unlinked', 'd.category_id = r.id', 'dịch vụ', 'services', 'count(*)'),
  ('packages', 'orders', 'blocks', 'd.package_id = r.id', 'đơn mua gói', 'orders', 'count(*)'),
  ('packages', 'memberships', 'blocks', 'd.package_id = r.id', 'kỳ thành viên', 'membership periods', 'count(*)'),
  ('support_tickets', 'ticket_messages', 'deleted', 'd.ticket_id = r.id', 'tin nhắn', 'messages', 'count(*)'),
  ('businesses', 'orders', 'blocks', 'd.business_id = r.id and exists (select from public.payments where bill_id = d.bill_id and status = ''captured'')', 'đơn mua gói đã trả tiền', 'paid package orders', 'count(*)'),
  ('businesses', 'services', 'deleted', 'd.business_id = r.id', 'dịch vụ', 'services', 'count(*)'),
  ('businesses', 'appointments', 'deleted', 'd.business_id = r.id and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')', 'lịch hẹn sắp tới', 'coming appointments', 'count(*)'),
  ('businesses', 'reviews', 'deleted', 'd.business_id = r.id', 'đánh giá', 'reviews', 'count(*)'),
  ('businesses', 'business_posts', 'deleted', 'd.business_id = r.id', 'bài viết', 'posts', 'count(*)'),
  ('businesses', 'gallery_photos', 'deleted', 'd.business_id = r.id', 'ảnh', 'photos', 'count(*)'),
  ('account', 'reviews', 'deleted', 'd.author_id = r.id', 'đánh giá của bạn', 'your reviews', 'count(*)'),
  ('account', 'favorites', 'deleted', 'd.user_id = r.id', 'tiệm yêu thích', 'your favourites', 'count(*)'),
  ('account', 'appointments', 'deleted', 'd.user_id = r.id and d.module = ''marketplace'' and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')', 'yêu cầu đặt hẹn sắp tới', 'your coming appointment requests', 'count(*)'),
  ('services', 'salon_stamp_cards', 'blocks', 'd.service_id = r.id', 'thẻ tích dấu cho dịch vụ này', 'stamp cards for this service', 'count(*)'),
  ('services', 'salon_skills', 'unlinked', 'd.service_id = r.id', 'thợ làm dịch vụ này', 'people who perform it', 'count(*)'),
  ('customer_links', 'salon_loyalty_entries', 'deleted', 'd.customer_id = r.id and d.card_id is null', 'điểm tích luỹ', 'points', 'sum(d.change)'),
  ('customer_links', 'salon_loyalty_entries', 'deleted', 'd.customer_id = r.id and d.card_id is not null', 'dấu đã tích', 'stamps', 'sum(d.change)'),
  ('customer_links', 'appointments', 'unlinked', 'd.customer_id = r.id and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')', 'lịch hẹn sắp tới', 'coming bookings', 'count(*)'),
  ('customer_links', 'appointments', 'unlinked', 'd.customer_id = r.id and not (d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed''))', 'lịch hẹn đã qua hoặc đã huỷ', 'past or cancelled bookings', 'count(*)'),
  ('team_members', 'appointments', 'blocks', 'd.holder_id = r.id and d.busy_until > private.now()
      and private.appointment_status(d) not in (''cancelled'', ''no_show'', ''completed'')', 'lịch hẹn sắp tới', 'coming bookings', 'count(*)'),
  ('team_members', 'appointments', 'unlinked', 'd.team_member_id = r.id', 'lịch hẹn đã qua hoặc đã huỷ', 'past or cancelled bookings', 'count(*)'),
  ('team_members', 'salon_time_off', 'deleted', 'd.staff_id = r.id', 'đơn nghỉ phép', 'requests for leave', 'count(*)'),
  ('team_members', 'salon_day_overrides', 'deleted', 'd.staff_id = r.id', 'ngày có giờ làm riêng', 'days with their own hours', 'count(*)'),
  ('team_members', 'salon_skills', 'unlinked', 'd.staff_id = r.id', 'dịch vụ người này làm', 'services that they perform', 'count(*)'),
  ('members', 'appointments', 'kept', 'd.module = coalesce($2, d.module) and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')
      and d.team_member_id in (select id from public.salon_staff where business_id = r.business_id and user_id = r.user_id)', 'lịch hẹn sắp tới với người này', 'coming bookings with them', 'count(*)'),
  ('salon_day_overrides', 'appointments', 'kept', 'd.holder_id = r.staff_id and d.starts_at > private.now() and private.appointment_status(d) in (''pending'', ''confirmed'')
      and (d.starts_at at time zone (select time_zone from public.businesses where id = r.business_id))::date = r.day', 'lịch hẹn trong ngày đó', 'bookings on that day', 'count(*)'),
  ('salon_tax_rates', 'services', 'unlinked', 'd.tax_rate_id = r.id', 'dịch vụ', 'services', 'count(*)'),
  ('salon_accounts', 'services', 'unlinked', 'd.account_id = r.id', 'dịch vụ', 'services', 'count(*)'),
  ('branches', 'restaurant_sessions', 'blocks', 'd.branch_id = r.id', 'lượt khách đã ngồi bàn', 'visits to its tables', 'count(*)'),
  ('branches', 'restaurant_reservations', 'blocks', 'd.branch_id = r.id', 'lượt đặt bàn', 'reservations', 'count(*)'),
  ('branches', 'restaurant_stock_movements', 'blocks', 'd.branch_id = r.id', 'lần nhập xuất kho', 'stock movements', 'count(*)'),
  ('branches', 'restaurant_tables', 'deleted', 'd.branch_id = r.id and d.removed_at is null', 'bàn, cùng mã QR của bàn', 'tables, with their QR codes', 'count(*)'),
  ('branches', 'restaurant_branch_dishes', 'deleted', 'd.branch_id = r.id and (d.price is not null or not d.is_available)', 'giá riêng hoặc món tạm ngưng của chi nhánh', 'its own prices and paused dishes', 'count(*)'),
  ('restaurant_categories', 'restaurant_dishes', 'blocks', 'd.category_id = r.id', 'món', 'dishes', 'count(*)'),
  ('restaurant_dishes', 'restaurant_order_lines', 'blocks', 'd.dish_id = r.id', 'lượt gọi có món này', 'orders of it', 'count(distinct d.order_id)'),
  ('restaurant_dishes', 'restaurant_stock_movements', 'blocks', 'd.dish_id = r.id', 'lần nhập xuất kho', 'stock movements', 'count(*)'),
  ('restaurant_dishes', 'restaurant_cart_items', 'deleted', 'd.dish_id = r.id', 'phần đang trong giỏ của khách', 'portions in guests’ carts', 'sum(d.quantity)'),
  ('restaurant_dishes', 'restaurant_option_groups', 'deleted', 'd.dish_id = r.id', 'nhóm tuỳ chọn', 'groups of options', 'count(*)'),
  ('restaurant_dishes', 'restaurant_branch_dishes', 'deleted', 'd.dish_id = r.id and d.price is not null', 'giá riêng ở chi nhánh', 'branches’ own prices', 'count(*)'),
  ('restaurant_tables', 'restaurant_sessions', 'blocks', 'd.table_id = r.id and d.closed_at is null', 'nhóm khách đang ngồi', 'a party at the table', 'count(*)'),
  ('restaurant_tables', 'restaurant_reservations', 'blocks', 'd.table_id = r.id and d.status = ''confirmed'' and d.ends_at > private.now()', 'lượt đặt bàn đã xác nhận', 'confirmed reservations', 'count(*)'),
  ('businesses', 'restaurant_dishes', 'deleted', 'd.business_id = r.id', 'món', 'dishes', 'count(*)'),
  ('businesses', 'restaurant_tables', 'deleted', 'd.business_id = r.id and d.removed_at is null', 'bàn, cùng mã QR của bàn', 'tables, with their QR codes', 'count(*)'),
  ('shop_categories', 'shop_products', 'unlinked', 'd.category_id = r.id', 'sản phẩm', 'products', 'count(*)'),
  ('shop_categories', 'shop_banners', 'unlinked', 'd.category_id = r.id', 'banner', 'banners', 'count(*)'),
  ('shop_vouchers', 'shop_orders', 'unlinked', 'd.voucher_id = r.id', 'đơn hàng đã dùng mã, vẫn được giảm giá', 'orders that used it, with their discount', 'count(*)'),
  ('shop_products', 'shop_order_lines', 'archives', 'd.variant_id in (select id from public.shop_variants where product_id = r.id)', 'đơn hàng', 'orders', 'count(distinct d.order_id)'),
  ('shop_products', 'shop_variants', 'deleted', 'd.product_id = r.id', 'hàng tồn kho', 'units in stock', 'sum(d.stock)'),
  ('shop_products', 'shop_pictures', 'deleted', 'd.product_id = r.id', 'ảnh', 'pictures', 'count(*)'),
  ('shop_variants', 'shop_order_lines', 'archives', 'd.variant_id = r.id', 'đơn hàng', 'orders', 'count(distinct d.order_id)'),
  ('shop_variants', 'shop_variants', 'deleted', 'd.id = r.id', 'hàng tồn kho', 'units in stock', 'sum(d.stock)'),
  ('shop_variants', 'shop_stock_moves', 'deleted', 'd.variant_id = r.id', 'lần nhập xuất kho', 'stock movements', 'count(*)'),
  ('shop_variants', 'shop_pictures', 'unlinked', 'd.variant_id = r.id', 'ảnh', 'pictures', 'count(*)'),
  ('customer_links', 'shop_orders', 'unlinked', 'd.customer_link_id = r.id', 'đơn hàng', 'orders', 'count(*)'),
  ('members', 'shop_orders', 'kept', 'coalesce($2, ''shop'') = ''shop'' and d.assignee_id = r.user_id and d.status in (''pending'', ''confirmed'', ''shipping'', ''delivered'')', 'đơn hàng đang giao cho người này', 'open orders assigned to them', 'count(*)'),
  ('members', 'shop_conversations', 'kept', 'coalesce($2, ''shop'') = ''shop'' and d.assignee_id = r.user_id and not d.is_closed', 'cuộc trò chuyện đang giao cho người này', 'open chats assigned to them', 'count(*)'),
  ('businesses', 'shop_products', 'deleted', 'd.business_id = r.id', 'sản phẩm', 'products', 'count(*)'),
  ('businesses', 'shop_orders', 'deleted', 'd.business_id = r.id', 'đơn hàng', 'shop orders', 'count(*)'),
  ('account', 'shop_orders', 'unlinked', 'd.buyer_id = r.id', 'đơn hàng của bạn', 'your orders', 'count(*)'),
  ('branches', 'savings_books', 'blocks', 'd.branch_id = r.id', 'sổ tiết kiệm', 'savings books', 'count(*)'),
  ('branches', 'savings_entries', 'blocks', 'd.branch_id = r.id', 'bút toán', 'ledger entries', 'count(*)'),
  ('savings_depositors', 'savings_books', 'blocks', 'd.depositor_id = r.id', 'sổ tiết kiệm', 'savings books', 'count(*)'),
  ('savings_types', 'savings_books', 'blocks', 'd.type_id = r.id', 'sổ tiết kiệm', 'savings books', 'count(*)'),
  ('savings_types', 'savings_rates', 'deleted', 'd.type_id = r.id', 'mức lãi suất', 'rates', 'count(*)'),
  ('businesses', 'savings_entries', 'blocks', 'd.business_id = r.id', 'bút toán', 'ledger entries', 'count(*)'),
  ('businesses', 'savings_depositors', 'deleted', 'd.business_id = r.id', 'người gửi', 'depositors', 'count(*)');
