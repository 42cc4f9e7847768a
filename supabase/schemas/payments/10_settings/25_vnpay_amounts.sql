-- What VNPay takes in one payment. No such limit is known for refunds.
create function private.vnpay_amounts() returns jsonb
language sql immutable set search_path = ''
return jsonb_build_object('least', 5000, 'most', 999999999);

-- Whether it takes the amount or, given a second one, any amount from the first to the second.
create function private.vnpay_takes(p_amount bigint, p_up_to bigint default null) returns boolean
language sql immutable set search_path = ''
return p_amount <= (private.vnpay_amounts() ->> 'most')::bigint
  and coalesce(p_up_to, p_amount) >= (private.vnpay_amounts() ->> 'least')::bigint;
