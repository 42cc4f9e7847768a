-- A bill for something that no module tracks, such as a sale at the counter.
create function private.create_charge(
  p_business_id uuid, p_module text, p_description text, p_amount bigint, p_key uuid, p_branch_id uuid
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_permission text := private.duty_permission(p_module, 'payments_collect');
  v_branch_id uuid := coalesce(p_branch_id, (
    select branch_id from private.active_seats
    where user_id = private.require_caller() and business_id = p_business_id and module = p_module
  ));
  v_claim record;
begin
  perform private.require_reach(p_business_id, v_permission, v_branch_id, private.caller());
  perform private.require_branch(p_business_id, v_branch_id);
  if p_amount < 1 then
    perform private.fail('PT422', 'amount_too_small', 'amount');
  end if;

  v_claim := private.claim_key('create_charge', p_key, jsonb_build_array(p_business_id, p_module, p_description, p_amount, p_branch_id));
  if v_claim.is_new then
    insert into public.bills (id, business_id, module, branch_id, kind, description, amount, assignee_id)
    values (v_claim.id, p_business_id, p_module, v_branch_id, 'charge', p_description, p_amount, private.caller());
  end if;
  return v_claim.id;
end $$;

-- Other bills are cancelled by their module, with the booking or order that they belong to.
create function private.cancel_charge(p_bill_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_void');
begin
  if v_bill.kind <> 'charge' or private.bill_state(v_bill) <> 'open' then
    perform private.fail('PT409', 'bill_not_open');
  end if;
  update public.bills set cancelled_at = private.now() where id = p_bill_id;
end $$;

grant execute on function private.create_charge, private.cancel_charge to authenticated;
