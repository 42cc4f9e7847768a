-- The buyer asks once. The shop accepts by moving the order to returned, when the goods are back.
create function private.request_shop_return(p_order_id uuid, p_note text, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_caller uuid := private.require_caller();
  v_order public.shop_orders;
begin
  if not exists (select from public.shop_orders where id = p_order_id and buyer_id = v_caller) then
    perform private.refuse('permission_denied');
  end if;
  if private.tidy_line(p_note) is null then
    perform private.fail('PT422', 'reason_required', 'note');
  end if;

  if not (private.claim_key('request_shop_return', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_note))).is_new then
    return;
  end if;
  v_order := private.lock_shop_order(p_order_id);
  if (v_order.status in ('delivered', 'completed') and v_order.return_state is null and private.now() < v_order.return_by) is not true then
    perform private.fail('PT409', 'shop_return_closed');
  end if;
  update public.shop_orders set return_state = 'requested' where id = p_order_id;
  perform private.record_shop_step(p_order_id, 'return_requested', p_note);
end $$;

create function private.decline_shop_return(p_order_id uuid, p_note text, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_shop_order(p_order_id, 'shop.orders.update_status');
  if private.tidy_line(p_note) is null then
    perform private.fail('PT422', 'reason_required', 'note');
  end if;
  if not (private.claim_key('decline_shop_return', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_note))).is_new then
    return;
  end if;
  update public.shop_orders set return_state = 'declined' where id = p_order_id and return_state = 'requested';
  if not found then
    perform private.fail('PT409', 'shop_return_not_requested');
  end if;
  perform private.record_shop_step(p_order_id, 'return_declined', p_note);
end $$;

grant execute on function private.request_shop_return, private.decline_shop_return to authenticated;
