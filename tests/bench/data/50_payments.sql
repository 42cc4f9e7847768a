-- Half are the shop's, and half the salon's: a booking's check-out or, where it was cancelled, a sale at the counter.
insert into bills (id, business_id, module, kind, description, amount, paid, settled_at, payer_id, assignee_id, created_at)
select bench.id('bill', n), business_id, case kind when 'shop_order' then 'shop' else 'salon' end, kind, 'HD' || n,
  amount, amount, at, account_id, bench.id('staff', staff), at
from bench.history,
  lateral (select case when nth / 20 % 2 = 0 then 'shop_order' when nth % 13 = 0 then 'charge' else 'salon_checkout' end) side (kind),
  lateral (select case kind when 'salon_checkout' then 50000 * (1 + n % 9) else 130000 end) worth (amount);

insert into payments (id, business_id, module, bill_id, reference, method, status, amount, tendered, created_at, captured_at)
select pay_token, business_id, module, id, description, 'cash', 'captured', amount, amount, created_at, created_at from bills;

-- One in fifty is partly given back.
insert into refunds (business_id, module, payment_id, reference, status, amount, reason, created_at, settled_at)
select business_id, module, id, 'HT' || reference, 'succeeded', 30000, 'Giao trễ', created_at, created_at
from payments where substr(reference, 3)::int / 10 % 50 = 0;
