-- Money changes the payment's state and never the order's status. Paid in full, an order stops waiting.
create function private.follow_shop_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_order_id uuid;
begin
  update public.shop_orders
  set paid = new.paid, refunded = new.refunded, pay_by = case when new.settled_at is null then pay_by end,
    is_test = exists (select from public.payments where bill_id = new.id and method = 'simulated')
  where bill_id = new.id
  returning id into v_order_id;

  if new.paid > old.paid then
    perform private.record_shop_step(v_order_id, 'paid', null, new.paid - old.paid);
  elsif new.refunded > old.refunded then
    perform private.record_shop_step(v_order_id, 'refunded', null, new.refunded - old.refunded);
  end if;
  return null;
end $$;

create trigger follow_shop_bill after update of paid, refunded on public.bills
  for each row when (new.kind = 'shop_order') execute function private.follow_shop_bill();
