-- The caller has locked the table.
create function private.seat_restaurant_party(p_table public.restaurant_tables, p_party_size int) returns public.restaurant_sessions
language plpgsql set search_path = '' as $$
declare
  v_session public.restaurant_sessions;
begin
  perform private.check_restaurant_table_empty(p_table.id);
  insert into public.restaurant_sessions (business_id, branch_id, table_id, party_size)
  values (p_table.business_id, p_table.branch_id, p_table.id, p_party_size)
  returning * into v_session;
  insert into public.restaurant_tabs (session_id, business_id, branch_id) values (v_session.id, p_table.business_id, p_table.branch_id);
  return v_session;
end $$;

create function private.open_restaurant_session(p_table_id uuid, p_party_size int) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_table public.restaurant_tables := private.require_restaurant_table(p_table_id, 'restaurant.ops.sessions.open');
  v_session public.restaurant_sessions := private.seat_restaurant_party(v_table, p_party_size);
begin
  perform private.record_in_restaurant_session(v_session, 'session_opened', v_started, jsonb_build_object('party_size', p_party_size));
  return v_session.id;
end $$;

create function private.move_restaurant_session(p_session_id uuid, p_table_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_table public.restaurant_tables := private.require_restaurant_table(p_table_id, 'restaurant.ops.sessions.open');
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.sessions.open', false);
begin
  if v_table.branch_id <> v_session.branch_id then
    perform private.fail('PT422', 'restaurant_table_elsewhere', 'table_id');
  elsif v_session.table_id = p_table_id then
    return;
  end if;
  perform private.check_restaurant_table_empty(p_table_id);

  update public.restaurant_sessions set table_id = p_table_id where id = p_session_id;
  update public.bills set description = private.restaurant_bill_title(p_session_id)
  where id = (select bill_id from public.restaurant_tabs where session_id = p_session_id);
  perform private.record_in_restaurant_session(
    v_session, 'session_moved', v_started,
    jsonb_build_object('from_table', (select name from public.restaurant_tables where id = v_session.table_id))
  );
end $$;

grant execute on function private.open_restaurant_session, private.move_restaurant_session to authenticated;
