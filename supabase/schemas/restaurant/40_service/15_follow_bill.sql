create function private.restaurant_bill_title(p_session_id uuid) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (
    select t.name || ' · ' || b.name
    from public.restaurant_sessions s join public.restaurant_tables t on t.id = s.table_id join public.branches b on b.id = s.branch_id
    where s.id = p_session_id
  );
end $$;

-- Brings the tab and its bill into line with the orders of a locked session.
create function private.update_restaurant_bill(p_session_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_tab public.restaurant_tabs;
  v_bill_id uuid;
begin
  perform from public.bills where id = (select bill_id from public.restaurant_tabs where session_id = p_session_id) for no key update;
  update public.restaurant_tabs set total = (
    select coalesce(sum(l.quantity * l.unit_price), 0)
    from public.restaurant_orders o join public.restaurant_order_lines l on l.order_id = o.id
    where o.session_id = p_session_id and o.status <> 'cancelled'
  )
  where session_id = p_session_id returning * into v_tab;

  if v_tab.paid + v_tab.due = 0 then
    -- A bill cannot be for nothing. The next order starts another.
    update public.bills set cancelled_at = private.now() where id = v_tab.bill_id;
    update public.restaurant_tabs set bill_id = null where session_id = p_session_id;
  elsif v_tab.bill_id is null then
    insert into public.bills (business_id, module, branch_id, kind, description, amount, smallest_part, return_path)
    values (
      v_tab.business_id, 'restaurant', v_tab.branch_id, 'restaurant_meal', private.restaurant_bill_title(p_session_id),
      v_tab.due, 10000, '/restaurant/meals/' || p_session_id || '?tab=bill'
    )
    returning id into v_bill_id;
    update public.restaurant_tabs set bill_id = v_bill_id where session_id = p_session_id;
  else
    update public.bills set amount = v_tab.paid + v_tab.due, description = private.restaurant_bill_title(p_session_id)
    where id = v_tab.bill_id;
  end if;
end $$;

create function private.follow_restaurant_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_session_id uuid;
begin
  update public.restaurant_tabs set paid = new.paid, given_back = given_back + least(new.refunded - old.refunded, owed)
  where bill_id = new.id returning session_id into v_session_id;
  perform private.record_restaurant_event(
    new.business_id, new.branch_id, v_session_id, case when new.paid > old.paid then 'bill_paid' else 'bill_refunded' end,
    jsonb_build_object('amount', new.paid - old.paid + new.refunded - old.refunded), null
  );
  return null;
end $$;

create trigger follow_restaurant_bill after update of paid, refunded on public.bills for each row
  when (new.kind = 'restaurant_meal' and (new.paid, new.refunded) <> (old.paid, old.refunded))
  execute function private.follow_restaurant_bill();
