-- An order outlives its buyer's account, as the shop's record. It keeps the address only until it is closed.
create function private.forget_shop_recipient() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform private.forget_shop_addresses(array[new.id]);
  return null;
end $$;

create trigger forget_recipient after update of buyer_id, closed_at on public.shop_orders for each row
  when (new.buyer_id is null and new.closed_at is not null) execute function private.forget_shop_recipient();

create function private.forget_shop_addresses(p_order_ids uuid[]) returns void
language sql set search_path = '' as $$
  update public.shop_orders set recipient_name = null, phone = null, ward = null, street = null, note = null where id = any (p_order_ids);
  update public.shop_order_steps set note = null where order_id = any (p_order_ids) and note is not null;
$$;

-- A batch over all shops, so that a run stays short however much has expired. Upkeep takes the rest next time.
create function private.apply_shop_retention() returns void
language sql set search_path = '' as $$
  delete from public.shop_conversations where id = any (array(
    select expired.id from public.shop_settings s, lateral (
      select id from public.shop_conversations
      where business_id = s.business_id and is_closed
        and last_message_at < (select private.now()) - make_interval(days => s.chat_retention_days)
      for update skip locked
    ) expired
    where s.chat_retention_days is not null limit 1000
  ));

  select private.forget_shop_addresses(array(
    select expired.id from public.shop_settings s, lateral (
      select id from public.shop_orders
      where business_id = s.business_id and recipient_name is not null
        and closed_at < (select private.now()) - make_interval(days => s.address_retention_days)
        and payment_state <> 'refund_due' and return_state is distinct from 'requested'
      for no key update skip locked
    ) expired
    where s.address_retention_days is not null limit 2000
  ));
$$;

create view public.shop_order_exports with (security_invoker) as
  select o.buyer_id, o.business_id, o.reference, private.shop_order_status(o) as status, o.recipient_name, o.phone, o.province_code,
    o.ward, o.street, o.note, o.subtotal, o.discount, o.shipping_fee, o.total, o.voucher_code, o.paid, o.refunded, o.created_at,
    (
      select jsonb_agg(jsonb_build_object('name', name, 'label', label, 'price', price, 'quantity', quantity) order by position)
      from public.shop_order_lines where order_id = o.id
    ) as lines
  from public.shop_orders o;
comment on view public.shop_order_exports is 'Orders with their lines, as "download my data" gives them to their buyer.';
