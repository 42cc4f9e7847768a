-- p_seen_total is the total that the till shows with these changes, so a line that came meanwhile is noticed.
create function private.amend_sale(
  p_sale_id uuid, p_lines jsonb, p_key uuid, p_discount jsonb, p_surcharge jsonb, p_customer_id uuid, p_seen_total bigint
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_sale public.sales := private.require_sale(p_sale_id, 'sales_sell');
begin
  if not (private.claim_key('amend_sale', p_key, jsonb_build_array(p_sale_id, p_lines, p_discount, p_surcharge, p_customer_id))).is_new then
    return;
  end if;
  v_sale := private.lock_sale(v_sale, p_lines, p_customer_id);
  perform private.check_sale_stands(v_sale);
  if v_sale.closed_at is not null or not (select is_amended_at_till from public.sale_channels where key = v_sale.channel) then
    perform private.fail('PT409', 'sale_closed');
  end if;

  update public.sales set customer_id = p_customer_id where id = p_sale_id and p_customer_id is not null;
  perform private.rebill_sale(p_sale_id, private.ring_up(v_sale, p_lines, p_discount, p_surcharge));
  perform private.require_seen_total(p_seen_total, total) from public.sales where id = p_sale_id;
end $$;

create function private.name_sale_buyer(p_sale_id uuid, p_name text, p_tax_code text, p_address text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_sale(p_sale_id, 'sales_sell');
  update public.sales set buyer_name = p_name, buyer_tax_code = p_tax_code, buyer_address = p_address where id = p_sale_id;
end $$;

grant execute on function private.amend_sale, private.name_sale_buyer to authenticated;
