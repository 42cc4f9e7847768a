-- Paid, delivered, and past its time for a return.
create view private.finished_shop_orders with (security_invoker) as
  select id, business_id from public.shop_orders
  where status = 'delivered' and return_by <= (select private.now()) and paid = total and return_state is distinct from 'requested';
comment on view private.finished_shop_orders is 'Orders that upkeep completes.';

-- Runs whenever upkeep does. Shops are locked in the order of their ids, so that two runs cannot deadlock.
-- Their checkouts wait until the run ends, so it takes only a few orders of each.
create function private.tidy_shops() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid;
  v_order public.shop_orders;
begin
  for v_business_id in
    select business_id from public.shop_orders where pay_by <= (select private.now())
    union
    select business_id from private.finished_shop_orders
    order by 1 limit 50
  loop
    perform private.settle_shop(v_business_id);
    for v_order in
      select (locked).* from (select id from private.finished_shop_orders where business_id = v_business_id limit 20) due,
        private.lock_shop_order(due.id) locked
    loop
      continue when v_order.return_state = 'requested';
      perform private.change_shop_status(v_order, 'completed', null);
    end loop;
  end loop;

  perform private.apply_shop_retention();
  return null;
end $$;

create trigger tidy_shops after insert or update on private.last_upkeep for each row execute function private.tidy_shops();
