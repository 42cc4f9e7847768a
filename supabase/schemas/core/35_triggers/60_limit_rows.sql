-- Caps a table's rows per business at the argument, so that pages may load them whole.
create function private.limit_rows() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_count bigint;
begin
  perform pg_advisory_xact_lock(hashtextextended('tiem.limit.' || tg_table_name || new.business_id, 0));
  execute format('select count(*) from %I.%I where business_id = $1', tg_table_schema, tg_table_name)
  into v_count using new.business_id;
  if v_count > tg_argv[0]::int then
    perform private.fail('PT422', 'too_many_rows');
  end if;
  return null;
end $$;
