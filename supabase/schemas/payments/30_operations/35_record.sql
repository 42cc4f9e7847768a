-- Records money that has already arrived for a locked bill, be it due or not.
create function private.receive(
  p_bill public.bills, p_method public.payment_method, p_amount bigint, p_id uuid default gen_random_uuid(), p_tender_id uuid default null
) returns uuid
language plpgsql set search_path = '' as $$
begin
  insert into public.payments (id, business_id, module, bill_id, method, amount, tendered, tender)
  values (
    p_id, p_bill.business_id, p_bill.module, p_bill.id, p_method, p_amount, case p_method when 'cash' then p_amount end,
    case p_method when 'other' then private.tender_name(p_bill.business_id, p_bill.module, p_tender_id) end
  );
  perform private.capture(p_id);
  return p_id;
end $$;

-- The duty that records money of this kind by hand. What is taken at the counter is collected, and a transfer is confirmed.
create function private.duty_to_record(p_method public.payment_method) returns text
language plpgsql stable set search_path = '' as $$
begin
  if (p_method in ('cash', 'transfer', 'other')) is not true then
    perform private.fail('PT422', 'method_not_by_hand', 'method');
  end if;
  return case p_method when 'transfer' then 'payments_capture' else 'payments_collect' end;
end $$;

create function private.record_payment(
  p_bill_id uuid, p_method public.payment_method, p_amount bigint, p_key uuid, p_seen_paid bigint, p_tender_id uuid
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_bill public.bills := private.require_bill(p_bill_id, private.duty_to_record(p_method));
  v_claim record := private.claim_key('record_payment', p_key, jsonb_build_array(p_bill_id, p_method, p_amount, p_tender_id));
begin
  if v_claim.is_new then
    perform private.require_seen_paid(p_seen_paid, v_bill.paid);
    perform private.receive(v_bill, p_method, p_amount, v_claim.id, p_tender_id);
  end if;
  return v_claim.id;
end $$;

grant execute on function private.record_payment to authenticated;
