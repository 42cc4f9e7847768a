-- Paid, delivered, and past its time for a return.
create view private.finished_shop_orders with (security_invoker) as
  select id, business_id from public.shop_orders
  where status = 'delivered' and return_by <= (select private.now()) and due = 0 and return_state is distinct from 'requested';
comment on view private.finished_shop_orders is 'Orders that upkeep completes.';

create function private.shops_to_tidy() returns setof uuid
language sql stable set search_path = '' as $$
  select business_id from public.shop_orders where pay_by <= (select private.now())
  union
  select business_id from public.shop_orders where confirm_by <= (select private.now())
  union
  select business_id from private.finished_shop_orders;
$$;

-- The shop's checkouts wait until this ends, so it takes only a few orders.
create function private.tidy_shop(p_business_id uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_order public.shop_orders;
begin
  perform private.settle_shop(p_business_id);
  for v_order in
    select (locked).* from (select id from private.finished_shop_orders where business_id = p_business_id limit 20) due,
      private.lock_shop_order(due.id) locked
  loop
    continue when v_order.return_state = 'requested' or v_order.due > 0;
    perform private.change_shop_status(v_order, 'completed', null);
  end loop;
end $$;
