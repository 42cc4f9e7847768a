-- The caller has locked the session. Emptying the cart frees its holds.
create function private.end_restaurant_session(p_session public.restaurant_sessions, p_started timestamptz) returns void
language plpgsql set search_path = '' as $$
begin
  if (select due from public.restaurant_tabs where session_id = p_session.id) > 0
    and not exists (select from public.sales where id = p_session.id and is_on_account and customer_id is not null)
  then
    perform private.fail('PT409', 'restaurant_bill_unpaid');
  end if;
  delete from public.restaurant_cart_items where session_id = p_session.id;
  perform private.close_sale(p_session.id);
  update public.restaurant_sessions set closed_at = private.now() where id = p_session.id;
  perform private.record_in_restaurant_session(p_session, 'session_closed', p_started);
end $$;

create function private.close_restaurant_session(p_session_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions;
begin
  select * into v_session from public.restaurant_sessions where id = p_session_id for no key update;
  perform private.require_restaurant_branch(v_session.branch_id, 'restaurant.ops.sessions.close');
  if v_session.closed_at is null then
    perform private.end_restaurant_session(
      private.require_open_restaurant_session(p_session_id, 'restaurant.ops.sessions.close', false), v_started
    );
  end if;
end $$;

create function private.request_restaurant_bill(p_session_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.orders.create', true);
begin
  if (select due from public.restaurant_tabs where session_id = p_session_id) = 0 then
    perform private.fail('PT409', 'restaurant_nothing_due');
  end if;
  if v_session.bill_requested_at is null then
    update public.restaurant_sessions set bill_requested_at = private.now() where id = p_session_id;
    perform private.record_in_restaurant_session(v_session, 'bill_requested', v_started);
  end if;
end $$;

grant execute on function private.close_restaurant_session, private.request_restaurant_bill to authenticated;
