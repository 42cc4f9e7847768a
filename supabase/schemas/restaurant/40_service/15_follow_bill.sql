create function private.restaurant_bill_title(p_session_id uuid) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (
    select t.name || ' · ' || b.name
    from public.restaurant_sessions s join public.restaurant_tables t on t.id = s.table_id join public.branches b on b.id = s.branch_id
    where s.id = p_session_id
  );
end $$;

-- Brings the bill into line with the orders of a locked session. p_since is when an order that was just cancelled had been sent.
create function private.update_restaurant_bill(p_session_id uuid, p_since timestamptz default '-infinity') returns void
language plpgsql set search_path = '' as $$
declare
  v_tab public.restaurant_tabs := (select tab from public.restaurant_tabs tab where session_id = p_session_id);
  v_total bigint := (
    select coalesce(sum(l.quantity * l.unit_price), 0)
    from public.restaurant_orders o join public.restaurant_order_lines l on l.order_id = o.id
    where o.session_id = p_session_id and o.status <> 'cancelled'
  );
begin
  if v_tab.bill_id is not null then
    perform private.reprice_bill(v_tab.bill_id, v_total, p_since);
    update public.bills set description = private.restaurant_bill_title(p_session_id) where id = v_tab.bill_id;
  elsif v_total > 0 then
    insert into public.bills (business_id, module, branch_id, kind, description, amount, smallest_part, return_path)
    values (
      v_tab.business_id, 'restaurant', v_tab.branch_id, 'restaurant_meal', private.restaurant_bill_title(p_session_id),
      v_total, 10000, '/restaurant/meals/' || p_session_id || '?tab=bill'
    )
    returning id into v_tab.bill_id;
    update public.restaurant_tabs set bill_id = v_tab.bill_id, total = v_total, due = v_total where session_id = p_session_id;
  end if;
end $$;

create function private.follow_restaurant_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_session_id uuid;
begin
  update public.restaurant_tabs set total = new.amount, paid = new.paid, due = private.bill_due(new), owed = private.bill_owed(new)
  where bill_id = new.id returning session_id into v_session_id;

  perform private.record_restaurant_event(new.business_id, new.branch_id, v_session_id, kind, jsonb_build_object('amount', amount), null)
  from (values
    ('bill_paid', new.paid - old.paid), ('bill_refunded', new.refunded - old.refunded), ('bill_written_off', new.written_off - old.written_off)
  ) change (kind, amount)
  where amount > 0;
  return null;
end $$;

create trigger follow_restaurant_bill after update of amount, paid, refunded, goodwill, written_off on public.bills
  for each row when (new.kind = 'restaurant_meal') execute function private.follow_restaurant_bill();
