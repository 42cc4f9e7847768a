-- Opens a free table for the caller, or lets them into its session with the party's code.
-- A wrong code is an answer and not an error, because an error would roll back the count of tries.
create function private.join_restaurant_table(p_qr_code uuid, p_join_code text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_caller uuid := private.require_caller();
  v_code text := nullif(regexp_replace(left(p_join_code, 40), '\s', '', 'g'), '');
  v_outcome text := 'joined';
  v_table public.restaurant_tables;
  v_session public.restaurant_sessions;
begin
  select * into v_table from public.restaurant_tables where qr_code = p_qr_code and removed_at is null for no key update;
  if not private.is_restaurant_visible(v_table.business_id) then
    perform private.fail('PT404', 'restaurant_qr_unknown');
  end if;
  select * into v_session from public.restaurant_sessions where table_id = v_table.id and closed_at is null for no key update;

  if not found then
    if (private.restaurant_reservation_at(v_table.id)).id is not null then
      perform private.fail('PT409', 'restaurant_table_reserved');
    end if;
    perform private.spend('restaurant_open_table', v_caller::text);
    v_session := private.seat_restaurant_party(v_table, null);
    v_outcome := 'opened';
  elsif exists (select from public.restaurant_guests where session_id = v_session.id and user_id = v_caller) then
    return jsonb_build_object('outcome', 'joined', 'session_id', v_session.id);
  elsif v_code is null then
    return jsonb_build_object('outcome', 'code_required');
  else
    perform private.spend('restaurant_join_code', v_caller::text);
    if v_code <> v_session.join_code then
      perform private.log_restaurant_operation('join_refused', v_table.business_id, v_table.branch_id, v_started);
      return jsonb_build_object('outcome', 'wrong_code');
    end if;
  end if;

  insert into public.restaurant_guests (business_id, branch_id, session_id, user_id)
  values (v_session.business_id, v_session.branch_id, v_session.id, v_caller);
  perform private.record_in_restaurant_session(v_session, case v_outcome when 'opened' then 'session_opened' else 'guest_joined' end, v_started);
  return jsonb_build_object('outcome', v_outcome, 'session_id', v_session.id);
end $$;

-- For when somebody is in a session who is not at the table. Every phone must join again.
create function private.renew_restaurant_join_code(p_session_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.sessions.open', false);
begin
  update public.restaurant_sessions set join_code = private.new_restaurant_join_code() where id = p_session_id;
  -- First, while the phones can still be told.
  perform private.record_in_restaurant_session(v_session, 'code_renewed', v_started);
  delete from public.restaurant_guests where session_id = p_session_id;
end $$;

grant execute on function private.join_restaurant_table, private.renew_restaurant_join_code to authenticated;
