insert into audit_entries (id, business_id, module, created_at, actor_id, actor_name, by_platform, entity, entity_id, action)
overriding system value
select n, business_id, 'salon', at, bench.id('staff', staff), 'Staff ' || staff, false, 'appointments', bench.id('booking', n), 'update'
from bench.history;
select setval(pg_get_serial_sequence('audit_entries', 'id'), records) from bench.size;

insert into audit_values (entry_id, business_id, module, permission, before, after, names)
select n, business_id, 'salon', 'salon.bookings.read', '{"status": "confirmed"}', '{"status": "completed"}', '{}' from bench.history;

-- Events are pruned after a week, so there are fewer. The newest ten of business 1 are news to its poll.
insert into events (xid, created_at, business_id, module, topic, entity_id, permission, assignee_id)
select case when n > records - 100 then '5' else '3' end::xid8, at, business_id, 'salon', 'salon_bookings', bench.id('booking', n),
  'salon.bookings.read', bench.id('staff', staff)
from bench.recent, bench.size;

insert into private.idempotency_keys (operation, key, request_hash, result_id)
select ('{book_salon_online,place_shop_order,deposit_savings}'::text[])[1 + n % 3], bench.id('key', n), '', business_id from bench.history;
