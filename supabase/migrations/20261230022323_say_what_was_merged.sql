SET local check_function_bodies = off;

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
