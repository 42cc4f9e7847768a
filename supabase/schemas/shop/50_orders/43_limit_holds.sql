-- An order counts until the shop confirms it or it is paid. The shop's lock is held, so checkouts take turns.
create function private.limit_shop_holds() returns trigger
language plpgsql set search_path = '' as $$
declare
  v_held record;
begin
  for v_held in
    select count(distinct o.id) > s.max_open_orders as has_many_orders, sum(l.quantity) > s.max_open_units as has_many_units
    from (select distinct business_id, buyer_id from public.shop_orders where id in (select order_id from added)) buyer
    join public.shop_orders o using (business_id, buyer_id)
    join public.shop_order_lines l on l.order_id = o.id
    join public.shop_settings s on s.business_id = o.business_id
    where o.closed_at is null
      and (private.shop_order_status(o) = 'pending' and o.due > 0 or o.confirm_by > (select private.now()))
    group by s.business_id, o.buyer_id
  loop
    if v_held.has_many_orders then
      perform private.fail('PT409', 'shop_too_many_orders');
    elsif v_held.has_many_units then
      perform private.fail('PT409', 'shop_too_many_units');
    end if;
  end loop;
  return null;
end $$;

create trigger limit_shop_holds after insert on public.shop_order_lines
  referencing new table as added for each statement execute function private.limit_shop_holds();
