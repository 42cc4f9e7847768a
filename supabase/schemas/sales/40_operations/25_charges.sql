-- A counter sale of one free line.
create function private.create_charge(
  p_business_id uuid, p_module text, p_description text, p_amount bigint, p_key uuid, p_branch_id uuid
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_till public.sales := private.require_till(p_business_id, p_module, p_branch_id);
  v_claim record := private.claim_key('create_charge', p_key, jsonb_build_array(p_business_id, p_module, p_description, p_amount, p_branch_id));
begin
  if p_amount < 1 then
    perform private.fail('PT422', 'amount_too_small', 'amount');
  elsif v_claim.is_new then
    perform private.sell_at_counter(
      v_claim.id, v_till, null, jsonb_build_array(jsonb_build_object('name', p_description, 'unit_price', p_amount)), null, null, p_description
    );
  end if;
  return v_claim.id;
end $$;

-- Other sales are called off by their trade, with the booking or order that they belong to.
-- The seller may take back their own for a quarter of an hour, while no money has come.
create function private.cancel_charge(p_bill_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_sale public.sales := (select s from public.sales s where bill_id = p_bill_id and channel = 'counter');
  v_is_own_and_new boolean := v_sale.assignee_id = private.caller() and v_sale.created_at > private.now() - interval '15 minutes';
  v_bill public.bills := (select b from public.bills b where id = p_bill_id);
begin
  if private.may_on_bill(v_bill, 'payments_collect') or private.may_on_bill(v_bill, 'payments_void') then
    v_sale := private.lock_sale(v_sale);
  end if;
  v_bill := private.require_bill(
    p_bill_id, case when v_is_own_and_new and (select paid = 0 from public.bills where id = p_bill_id) then 'payments_collect' else 'payments_void' end
  );
  if v_sale.id is null or private.bill_state(v_bill) <> 'open' then
    perform private.fail('PT409', 'bill_not_open');
  end if;
  perform private.void_sale(v_sale);
end $$;

grant execute on function private.create_charge, private.cancel_charge to authenticated;
