-- Whoever may refund can give money away, so the same duty lets them give up what is due.
create function private.write_off(p_bill_id uuid, p_amount bigint, p_reason text, p_key uuid, p_seen_due bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_bill(p_bill_id, 'payments_refund');
  v_claim record := private.claim_key('write_off', p_key, jsonb_build_array(p_bill_id, p_amount, p_reason));
  v_due bigint := private.bill_due(v_bill);
begin
  if not v_claim.is_new then
    return v_claim.id;
  elsif v_due = 0 then
    perform private.fail('PT409', 'bill_not_open');
  elsif p_seen_due <> v_due then
    perform private.fail('PT409', 'due_changed', v_due::text);
  elsif p_amount > v_due then
    perform private.fail('PT409', 'amount_exceeds_due', 'amount');
  elsif private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;

  insert into public.write_offs (id, business_id, module, bill_id, amount, reason, handled_by)
  values (v_claim.id, v_bill.business_id, v_bill.module, p_bill_id, p_amount, p_reason, private.caller());
  insert into private.bill_reductions (bill_id, amount_left) values (p_bill_id, p_amount);
  perform private.recount_bill(p_bill_id);
  return v_claim.id;
end $$;

grant execute on function private.write_off to authenticated;
