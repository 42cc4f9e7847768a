-- p_seen holds any columns of customer_cards as a page showed them, so that an old page neither erases nor vouches for what came since.
create function private.require_as_seen(p_link public.customer_links, p_seen jsonb) returns void
language plpgsql stable set search_path = '' as $$
declare
  v_card jsonb := to_jsonb(p_link) - 'user_id' || jsonb_build_object('has_account', p_link.user_id is not null);
begin
  if p_link.id is not null and v_card || coalesce(p_seen, '{}') <> v_card then
    perform private.fail('PT409', 'customer_changed');
  end if;
end $$;
