-- p_seen holds any keys of p_now as the caller last read them. Null asks for no check.
create function private.require_still(p_now jsonb, p_seen jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  if p_now || coalesce(p_seen, '{}') <> p_now then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
end $$;
