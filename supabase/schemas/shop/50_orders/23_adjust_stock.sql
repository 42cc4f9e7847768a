-- By a difference and not to a number, so that a sale during the count is not undone.
create function private.adjust_shop_stock(p_variant_id uuid, p_change int, p_kind public.shop_stock_kind, p_key uuid, p_note text)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.shop_variants where id = p_variant_id);
begin
  perform private.require(v_business_id, 'shop.products.update');
  if (abs(p_change::bigint) between 1 and 1000000 and (p_kind = 'corrected' or p_kind = 'received' and p_change > 0)) is not true then
    perform private.fail('PT422', 'shop_stock_change_invalid', 'change');
  end if;

  perform private.settle_shop(v_business_id);
  if (private.claim_key('adjust_shop_stock', p_key, jsonb_build_array(p_variant_id, p_change, p_kind, p_note))).is_new then
    insert into public.shop_stock_moves (business_id, variant_id, kind, change, note)
    values (v_business_id, p_variant_id, p_kind, p_change, p_note);
  end if;
end $$;

grant execute on function private.adjust_shop_stock to authenticated;

create view public.shop_stock_ledger with (security_invoker) as
  select m.*, v.product_id, v.sku, v.label, o.reference
  from public.shop_stock_moves m
  join public.shop_variants v on v.id = m.variant_id
  left join public.shop_orders o on o.id = m.order_id;
comment on view public.shop_stock_ledger is 'Stock moves with their variant, and their order where the reader may see it.';

grant select on public.shop_stock_ledger to authenticated;
