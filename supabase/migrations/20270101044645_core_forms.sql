SET local check_function_bodies = off;

DROP FUNCTION "public"."edit_user"(uuid, text, text);

DROP FUNCTION "private"."edit_user"(uuid, text, text);

DROP FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb);

DROP FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb);

DROP FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid);

DROP FUNCTION "private"."save_role"(uuid, text, text, jsonb, uuid);

DROP FUNCTION "public"."set_member_roles"(uuid, text, uuid[]);

DROP FUNCTION "private"."set_member_roles"(uuid, text, uuid[]);

CREATE OR REPLACE FUNCTION private.edit_user (
  p_user_id   uuid,
  p_full_name text,
  p_phone     text,
  p_seen      jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
begin
  perform private.require_flag('canManageUsers');
  perform private.require_still(to_jsonb(locked), p_seen)
  from (select full_name, phone from public.profiles where id = p_user_id for no key update) locked;
  update public.profiles set full_name = p_full_name, phone = p_phone where id = p_user_id;
  if not found then
    perform private.fail('PT404', 'user_not_found');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.require_still (
  p_now  jsonb,
  p_seen jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SET search_path TO ''
  AS $function$
begin
  if p_now || coalesce(p_seen, '{}') <> p_now then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
end $function$;

CREATE OR REPLACE FUNCTION private.save_customer (
  p_business_id     uuid,
  p_module          text,
  p_name            text,
  p_phone           text,
  p_email           text,
  p_notes           text,
  p_tags            text[],
  p_link_id         uuid,
  p_seen            jsonb  DEFAULT NULL::jsonb,
  p_idempotency_key uuid   DEFAULT NULL::uuid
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
  v_link_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require_duty(
    p_business_id, p_module, case when p_link_id is null then 'customers_create' else 'customers_update' end
  );

  if p_link_id is null and p_idempotency_key is not null then
    select id, is_new into v_link_id, v_is_new from private.claim_key(
      'save_customer', p_idempotency_key, jsonb_build_array(p_business_id, p_module, p_name, p_phone, p_email, p_notes, v_tags)
    );
  end if;
  if not v_is_new then
    return v_link_id;
  end if;

  v_customer_id := private.customer_with_phone(p_business_id, p_phone);
  if exists (
    select from public.customer_links
    where business_id = p_business_id and customer_id = v_customer_id and module = p_module
      and is_confirmed and id is distinct from p_link_id
  ) and not exists (select from public.customer_links where id = p_link_id and business_id = p_business_id and not is_confirmed) then
    perform private.fail('PT409', 'customer_exists', 'phone');
  end if;

  if p_link_id is null then
    insert into public.customer_links (id, business_id, customer_id, module, name, email, notes, tags)
    values (v_link_id, p_business_id, v_customer_id, p_module, p_name, p_email, p_notes, v_tags);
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

CREATE OR REPLACE FUNCTION private.save_role (
  p_business_id     uuid,
  p_module          text,
  p_name            text,
  p_permissions     jsonb,
  p_role_id         uuid,
  p_seen            jsonb,
  p_idempotency_key uuid
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_role public.roles;
  v_grant record;
  v_new_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  -- The account is locked before the team.
  perform private.hold_account();
  perform private.require_team_duty(p_business_id, p_module, 'team_assign');
  perform private.require_staffable(p_business_id, p_module);
  if jsonb_typeof(p_permissions) is distinct from 'object' or p_permissions = '{}' then
    perform private.fail('PT422', 'permissions_required', 'permissions');
  end if;
  if exists (
    select from public.member_roles r join public.members m on m.id = r.member_id
    where r.role_business_id = p_business_id and r.role_id = p_role_id and m.user_id = (select private.caller())
  ) then
    perform private.refuse('own_rights');
  end if;

  if p_role_id is null then
    if p_idempotency_key is not null then
      select id, is_new into v_new_id, v_is_new
      from private.claim_key('save_role', p_idempotency_key, jsonb_build_array(p_business_id, p_module, p_name, p_permissions));
    end if;
    if not v_is_new then
      return v_new_id;
    end if;
    if (select count(*) from public.roles where business_id = p_business_id and module = p_module) >= 50 then
      perform private.fail('PT422', 'too_many_roles');
    end if;
    insert into public.roles (id, business_id, module, name) values (v_new_id, p_business_id, p_module, p_name)
    returning * into v_role;
  else
    perform private.require_still(jsonb_build_object('name', name, 'permissions', grants), p_seen)
    from public.role_list where id = p_role_id and business_id = p_business_id;
    update public.roles set name = p_name where id = p_role_id and business_id = p_business_id and module = p_module
    returning * into v_role;
    if not found then
      perform private.fail('PT404', 'role_not_found');
    end if;
  end if;

  delete from public.role_permissions where role_id = v_role.id and not p_permissions ? permission;
  for v_grant in
    select key, value from jsonb_each_text(p_permissions)
    except
    select permission, scope::text from public.role_permissions where role_id = v_role.id
  loop
    perform private.require_scope(p_module, v_grant.key, v_grant.value);
    perform private.require_can_extend_role(v_role, v_grant.key, v_grant.value::public.scope);
    insert into public.role_permissions (role_id, permission, scope, module, business_id)
    values (v_role.id, v_grant.key, v_grant.value::public.scope, p_module, p_business_id)
    on conflict (role_id, permission) do update set scope = excluded.scope;
  end loop;
  return v_role.id;
end $function$;

CREATE OR REPLACE FUNCTION private.savings_depositor_matches (
  p_words      text,
  p_name       text,
  p_citizen_id text,
  p_phone      text
)
  RETURNS boolean
  LANGUAGE plpgsql
  IMMUTABLE
  SET search_path TO ''
  AS $function$
declare
  v_digits text := regexp_replace(p_words, '[ .()-]', '', 'g');
begin
  return strpos(private.fold(p_name), p_words) > 0
    or v_digits ~ '^\+?[0-9]{5,}$' and strpos(concat_ws(' ', p_citizen_id, p_phone, '0' || substr(p_phone, 4)), v_digits) > 0
    or v_digits ~ '[0-9]{9}' and p_phone = private.tidy_phone(p_words);
end $function$;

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
  v_phone text := private.tidy_phone(v_words);
begin
  return query
    select * from public.customer_cards card
    where card.business_id = p_business_id and card.module = p_module and (
      v_words is null
      or strpos(private.fold(concat_ws(' ', card.name, card.email, array_to_string(card.tags, ' '))), v_words) > 0
      or card.phone = v_phone
      or strpos(card.phone, v_digits) > 0
      or strpos(replace(card.phone, '+84', '0'), v_digits) > 0
    );
end $function$;

CREATE OR REPLACE FUNCTION private.set_member_roles (
  p_member_id     uuid,
  p_module        text,
  p_role_ids      uuid[],
  p_seen_role_ids uuid[]
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_member public.members;
  v_seat public.member_seats;
  v_held uuid[];
begin
  v_member := private.require_member(p_member_id, p_module, 'team_assign');
  v_seat := private.ensure_seat(v_member, p_module);
  perform private.require_roles(v_member.business_id, p_role_ids, p_module);
  v_held := array(select role_id from public.member_roles where seat_id = v_seat.id);
  if not (v_held @> p_seen_role_ids and v_held <@ p_seen_role_ids) then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;

  if exists (
    select from unnest(p_role_ids) wanted (id)
    where not exists (select from public.member_roles where seat_id = v_seat.id and role_id = wanted.id)
      and not private.can_hand_out_role(private.caller(), v_member.business_id, wanted.id, v_seat.branch_id)
  ) then
    perform private.refuse('beyond_own_rights');
  end if;

  delete from public.member_roles where seat_id = v_seat.id and role_id <> all (p_role_ids);
  perform private.add_roles(v_seat, p_role_ids);
end $function$;

CREATE OR REPLACE FUNCTION private.tidy_phone (
  p_text text
)
  RETURNS text
  LANGUAGE plpgsql
  IMMUTABLE
  PARALLEL SAFE
  SET search_path TO ''
  AS $function$
declare
  -- Spaces, brackets, dashes, and the unseen marks that a copied contact brings along.
  v_typed text := regexp_replace(
    normalize(p_text, nfkc), '[\s.()\u00ad\u061c\u200b-\u2015\u202a-\u202e\u2060-\u206f\u2212\ufeff-]', '', 'g'
  );
  -- 084 is also a mobile prefix, so a bare 84 is the country only when a whole number follows it.
  v_national text := substring(v_typed from '^(?:\+84|0084|84)?0?([35789][0-9]{8}|[12][0-9]{9}|1[89]00[0-9]{4,5})$');
  -- Mobiles of eleven digits got these prefixes in 2018.
  v_renumbered text := '{
    "120": "70", "121": "79", "122": "77", "123": "83", "124": "84", "125": "85", "126": "76", "127": "81", "128": "78",
    "129": "82", "162": "32", "163": "33", "164": "34", "165": "35", "166": "36", "167": "37", "168": "38", "169": "39",
    "186": "56", "188": "58", "199": "59"
  }'::jsonb ->> left(v_national, 3);
  v_number text := coalesce(
    '+84' || coalesce(v_renumbered || substr(v_national, 4), v_national), regexp_replace(v_typed, '^00', '+')
  );
begin
  return case when private.is_phone(v_number) then v_number else private.tidy_line(p_text) end;
end $function$;

CREATE OR REPLACE FUNCTION public.edit_user (
  user_id   uuid,
  full_name text  DEFAULT NULL::text,
  phone     text  DEFAULT NULL::text,
  seen      jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.edit_user(user_id, full_name, phone, seen);

REVOKE ALL ON FUNCTION "public"."edit_user"(uuid, text, text, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_customer (
  business_id     uuid,
  module          text,
  name            text,
  phone           text   DEFAULT NULL::text,
  email           text   DEFAULT NULL::text,
  notes           text   DEFAULT NULL::text,
  tags            text[] DEFAULT '{}'::text[],
  link_id         uuid   DEFAULT NULL::uuid,
  seen            jsonb  DEFAULT NULL::jsonb,
  idempotency_key uuid   DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_customer(business_id, module, name, phone, email, notes, tags, link_id, seen, idempotency_key);

REVOKE ALL ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.save_role (
  business_id     uuid,
  module          text,
  name            text,
  permissions     jsonb,
  role_id         uuid  DEFAULT NULL::uuid,
  seen            jsonb DEFAULT NULL::jsonb,
  idempotency_key uuid  DEFAULT NULL::uuid
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.save_role(business_id, module, name, permissions, role_id, seen, idempotency_key);

REVOKE ALL ON FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.set_member_roles (
  member_id     uuid,
  module        text,
  role_ids      uuid[],
  seen_role_ids uuid[] DEFAULT NULL::uuid[]
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.set_member_roles(member_id, module, role_ids, seen_role_ids);

REVOKE ALL ON FUNCTION "public"."set_member_roles"(uuid, text, uuid[], uuid[]) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."edit_user"(uuid, text, text, jsonb) IS 'Replaces a person''s name and phone, unless they no longer have the values in seen. Needs canManageUsers.';

COMMENT ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) IS 'Adds a customer to a module, or with link_id replaces their card, unless it no longer has the values in seen. Returns the link''s id.';

COMMENT ON FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) IS 'Creates or replaces a business''s own role. permissions is {key: scope}. seen holds name and permissions as they were read, and a role that has changed since is refused.';

COMMENT ON FUNCTION "public"."set_member_roles"(uuid, text, uuid[], uuid[]) IS 'Replaces a member''s roles in one module, unless they are no longer seen_role_ids.';

REVOKE ALL ON FUNCTION "private"."edit_user"(uuid, text, text, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."edit_user"(uuid, text, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."edit_user"(uuid, text, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."edit_user"(uuid, text, text, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."require_still"(jsonb, jsonb) FROM PUBLIC;

REVOKE ALL ON FUNCTION "private"."require_still"(jsonb, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."require_still"(jsonb, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) TO "postgres";

REVOKE ALL ON FUNCTION "private"."set_member_roles"(uuid, text, uuid[], uuid[]) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."set_member_roles"(uuid, text, uuid[], uuid[]) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."set_member_roles"(uuid, text, uuid[], uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."set_member_roles"(uuid, text, uuid[], uuid[]) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."edit_user"(uuid, text, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."edit_user"(uuid, text, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."edit_user"(uuid, text, text, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_customer"(uuid, text, text, text, text, text, text[], uuid, jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."save_role"(uuid, text, text, jsonb, uuid, jsonb, uuid) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_member_roles"(uuid, text, uuid[], uuid[]) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."set_member_roles"(uuid, text, uuid[], uuid[]) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."set_member_roles"(uuid, text, uuid[], uuid[]) TO "postgres";

REVOKE ALL ("id") ON TABLE "public"."branches" FROM "authenticated";

GRANT INSERT ("id") ON TABLE "public"."branches" TO "authenticated";
