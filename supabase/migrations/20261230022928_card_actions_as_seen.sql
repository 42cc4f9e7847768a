SET local check_function_bodies = off;

DROP FUNCTION "public"."confirm_customer"(uuid, text);

DROP FUNCTION "private"."confirm_customer"(uuid, text);

DROP FUNCTION "public"."invite_customer"(uuid);

DROP FUNCTION "private"."invite_customer"(uuid);

DROP FUNCTION "public"."unlink_customer_account"(uuid);

DROP FUNCTION "private"."unlink_customer_account"(uuid);

CREATE OR REPLACE FUNCTION private.add_up_cards (
  p_kept   public.customer_links,
  p_merged public.customer_links
)
  RETURNS public.customer_links
  LANGUAGE plpgsql
  STABLE
  SET search_path TO ''
  AS $function$
declare
  v_first public.customer_links := case when p_merged.is_confirmed and not p_kept.is_confirmed then p_merged else p_kept end;
  v_second public.customer_links := case v_first.id when p_kept.id then p_merged else p_kept end;
  v_sum public.customer_links := p_kept;
  v_in_english boolean := exists (select from public.profiles where id = (select private.caller()) and locale = 'en');
begin
  v_sum.is_confirmed := v_first.is_confirmed;
  v_sum.user_id := coalesce(v_first.user_id, v_second.user_id);
  v_sum.phone := coalesce(v_first.phone, v_second.phone);
  -- Of two unconfirmed cards, the address stays that of the account.
  v_sum.email := case when not v_first.is_confirmed and v_second.user_id is not null then v_second.email else coalesce(v_first.email, v_second.email) end;
  v_sum.created_at := least(p_kept.created_at, p_merged.created_at);
  v_sum.tags := array(select distinct tag from unnest(p_kept.tags || p_merged.tags) tag order by tag);
  v_sum.notes := concat_ws(e'\n',
    p_kept.notes, nullif(p_merged.notes, p_kept.notes),
    case when v_in_english then 'Merged from “' else 'Đã gộp từ hồ sơ “' end || nullif(p_merged.name, p_kept.name) || '”',
    case when v_in_english then 'Other contact: ' else 'Liên hệ khác: ' end || nullif(concat_ws(' · ',
      replace(nullif(v_second.phone, v_sum.phone), '+84', '0'), nullif(v_first.email, v_sum.email), nullif(v_second.email, v_sum.email)
    ), '')
  );
  return v_sum;
end $function$;

CREATE OR REPLACE FUNCTION private.confirm_customer (
  p_link_id uuid,
  p_email   text,
  p_seen    jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.email is distinct from private.tidy_email(p_email) then
    perform private.fail('PT409', 'customer_changed');
  end if;
  if not v_link.is_confirmed then
    perform private.require_as_seen(v_link, p_seen);
  end if;
  perform private.require_known_account(v_link), private.require_free_phone(v_link);
  update public.customer_links set is_confirmed = true where id = p_link_id and not is_confirmed;
end $function$;

CREATE OR REPLACE FUNCTION private.invite_customer (
  p_link_id uuid,
  p_seen    jsonb
)
  RETURNS uuid
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  perform private.require_as_seen(v_link, p_seen);
  if v_link.email is null then
    perform private.fail('PT422', 'customer_has_no_email', 'email');
  end if;
  if v_link.user_id is not null and v_link.is_confirmed then
    perform private.fail('PT409', 'customer_already_linked');
  end if;
  perform private.require_free_phone(v_link);

  update public.invitations set revoked_at = private.now()
  where business_id = v_link.business_id and customer_link_id = p_link_id and accepted_at is null and revoked_at is null;

  return private.send_invitation(jsonb_build_object(
    'kind', 'customer', 'email', v_link.email, 'business_id', v_link.business_id, 'module', v_link.module,
    'customer_link_id', p_link_id
  ));
end $function$;

CREATE OR REPLACE FUNCTION private.unlink_customer_account (
  p_link_id uuid,
  p_seen    jsonb
)
  RETURNS void
  LANGUAGE plpgsql
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
declare
  v_link public.customer_links := private.require_card(p_link_id);
begin
  if v_link.user_id is not null then
    perform private.require_as_seen(v_link, p_seen);
  end if;
  update public.customer_links l set user_id = null, email = nullif(l.email, p.email)
  from public.profiles p where l.id = p_link_id and p.id = l.user_id;
end $function$;

CREATE OR REPLACE FUNCTION public.confirm_customer (
  link_id uuid,
  email   text  DEFAULT NULL::text,
  seen    jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.confirm_customer(link_id, email, seen);

REVOKE ALL ON FUNCTION "public"."confirm_customer"(uuid, text, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.invite_customer (
  link_id uuid,
  seen    jsonb DEFAULT NULL::jsonb
)
  RETURNS uuid
  LANGUAGE sql
  SET search_path TO ''
RETURN private.invite_customer(link_id, seen);

REVOKE ALL ON FUNCTION "public"."invite_customer"(uuid, jsonb) FROM PUBLIC, "anon", "service_role";

CREATE OR REPLACE FUNCTION public.unlink_customer_account (
  link_id uuid,
  seen    jsonb DEFAULT NULL::jsonb
)
  RETURNS void
  LANGUAGE sql
  SET search_path TO ''
RETURN private.unlink_customer_account(link_id, seen);

REVOKE ALL ON FUNCTION "public"."unlink_customer_account"(uuid, jsonb) FROM PUBLIC, "anon", "service_role";

COMMENT ON FUNCTION "public"."confirm_customer"(uuid, text, jsonb) IS 'Vouches for a card that was made online, and so links its account. email is the address on the card.';

COMMENT ON FUNCTION "public"."invite_customer"(uuid, jsonb) IS 'Asks a customer by mail to link their account to their card.';

COMMENT ON FUNCTION "public"."unlink_customer_account"(uuid, jsonb) IS 'Parts a customer''s card from the account that was linked to it.';

REVOKE ALL ON FUNCTION "private"."confirm_customer"(uuid, text, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."confirm_customer"(uuid, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."confirm_customer"(uuid, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."confirm_customer"(uuid, text, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."invite_customer"(uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."invite_customer"(uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."invite_customer"(uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."invite_customer"(uuid, jsonb) TO "postgres";

REVOKE ALL ON FUNCTION "private"."unlink_customer_account"(uuid, jsonb) FROM PUBLIC;

GRANT EXECUTE ON FUNCTION "private"."unlink_customer_account"(uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "private"."unlink_customer_account"(uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "private"."unlink_customer_account"(uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_customer"(uuid, text, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."confirm_customer"(uuid, text, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."confirm_customer"(uuid, text, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_customer"(uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."invite_customer"(uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."invite_customer"(uuid, jsonb) TO "postgres";

GRANT EXECUTE ON FUNCTION "public"."unlink_customer_account"(uuid, jsonb) TO "authenticated";

REVOKE ALL ON FUNCTION "public"."unlink_customer_account"(uuid, jsonb) FROM "postgres";

GRANT EXECUTE ON FUNCTION "public"."unlink_customer_account"(uuid, jsonb) TO "postgres";
