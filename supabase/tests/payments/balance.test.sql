-- One equation, whatever the order of events.
begin;
select plan(42);

select tests.business('Salon', 'lan', '{salon}'), tests.hire('Salon', 'mai', '{salon.staff}'), tests.business('Khác', 'hoa', '{salon}');
select tests.bill(name, 'Salon', 'salon', 185000) from unnest('{Nhầm,Thiện chí,Thiếu,Muộn,Huỷ}'::text[]) name;
update bills set expires_at = private.now() + interval '30 minutes' where id in (tests.id('Muộn'), tests.id('Nhầm'));
insert into sales (id, business_id, module, channel, number, day, total, bill_id)
values (tests.id('Huỷ'), tests.id('Salon'), 'salon', 'counter', 1, private.today(), 185000, tests.id('Huỷ'));
create function pg_temp.sums(p_bill text) returns text language sql as $$
  select format('%s: total %s, due %s, owed %s', state, total, due, owed) from bill_balances where id = tests.id(p_bill);
$$;
create function pg_temp.refund(p_payment text, p_amount bigint, p_kind refund_kind default null) returns uuid language sql as $$
  select refund_payment(tests.kept(p_payment), p_amount, 'Lý do', gen_random_uuid(), kind => p_kind);
$$;
grant execute on function pg_temp.sums, pg_temp.refund to authenticated;
select tests.be('lan');
select save_payment_settings('salon', true, tests.id('Salon'), '970436', '0000000000', 'Lan');

select tests.keep('wrong', collect_cash(tests.id('Nhầm'), gen_random_uuid(), 100000));
select pg_temp.refund('wrong', 100000, 'mistake');
select is(pg_temp.sums('Nhầm'), 'open: total 185000, due 185000, owed 0', 'a payment that was a mistake is due again');
select tests.keep('right', collect_cash(tests.id('Nhầm'), gen_random_uuid()));

select tests.keep('kind', collect_cash(tests.id('Thiện chí'), gen_random_uuid()));
select throws_ok($$ select pg_temp.refund('kind', 1, 'owed') $$, 'PT409', 'refund_exceeds_owed', 'what is not owed cannot be paid back as owed');
select pg_temp.refund('kind', 20000, 'goodwill');
select is(pg_temp.sums('Thiện chí'), 'paid: total 165000, due 0, owed 0', 'goodwill lowers the total');
select tests.keep('twice', record_payment(tests.id('Thiện chí'), 'transfer', 50000, tests.id('key'), 185000));
select is(record_payment(tests.id('Thiện chí'), 'transfer', 50000, tests.id('key'), 185000), tests.kept('twice'), 'money is recorded once for a key');
select throws_ok($$ select record_payment(tests.id('Thiện chí'), 'transfer', 50000, gen_random_uuid(), 185000) $$,
  'PT409', 'paid_meanwhile', 'and not again from a page that lacks it');
select throws_ok($$ select record_payment(tests.id('Thiện chí'), 'vnpay', 50000, gen_random_uuid()) $$, 'PT422', 'method_not_by_hand', 'nor in VNPay''s name');
select throws_ok($$ select record_payment(tests.id('Thiện chí'), 'cash', 0, gen_random_uuid()) $$, '23514', null, 'nor is nothing');
select is(pg_temp.sums('Thiện chí'), 'paid: total 165000, due 0, owed 50000', 'what does not fit is owed back');
select throws_ok($$ select refund_payment(tests.kept('kind'), 5000, 'X', gen_random_uuid(), kind => 'goodwill', seen_owed => 0) $$,
  'PT409', 'owed_changed', 'a refund is refused if its kind was chosen before that');
select tests.keep('split', pg_temp.refund('kind', 60000));
select row_eq($$ select kind::text, goodwill from refunds where id = tests.kept('split') $$, row('owed'::text, 10000::bigint),
  'with no kind, a refund pays back what is owed and the rest is goodwill');
select is(pg_temp.sums('Thiện chí'), 'paid: total 155000, due 0, owed 0', 'from whichever payment it is made');
select is_empty($$ select from list_payments('salon', tests.id('Salon'), is_refund_owed => true) $$, 'so the other payment is not flagged');

select collect_cash(tests.id('Thiếu'), gen_random_uuid(), 180000), tests.keep('rest', start_transfer(tests.id('Thiếu')));
select throws_ok($$ select write_off(tests.id('Thiếu'), 5001, 'X', gen_random_uuid()) $$, 'PT409', 'amount_exceeds_due', 'a write-off stops at what is due');
select throws_ok($$ select write_off(tests.id('Thiếu'), -1, 'X', gen_random_uuid()) $$, '23514', null, 'is positive');
select throws_ok($$ select write_off(tests.id('Thiếu'), 5000, ' ', gen_random_uuid()) $$, 'PT422', 'reason_required', 'has a reason');
select throws_ok($$ select write_off(tests.id('Thiếu'), 2000, 'X', gen_random_uuid(), 7000) $$, 'PT409', 'due_changed', 'and a page that is up to date');
select write_off(tests.id('Thiếu'), 5000, 'Khách thiếu tiền lẻ', tests.id('off')), write_off(tests.id('Thiếu'), 5000, 'Khách thiếu tiền lẻ', tests.id('off'));
select is(pg_temp.sums('Thiếu'), 'paid: total 180000, due 0, owed 0', 'sent twice, it lowers the total once');
select is((select status from payments where id = tests.kept('rest')), 'void', 'and the transfer is no longer awaited');
select throws_ok($$ select write_off(tests.id('Thiếu'), 1, 'X', gen_random_uuid()) $$, 'PT409', 'bill_not_open', 'nothing is left to write off');
select results_eq($$
  select e.actor_id, v.after ->> 'reason' from audit_entries e join audit_values v on v.entry_id = e.id where e.entity = 'write_offs'
$$, $$ values (tests.id('lan'), 'Khách thiếu tiền lẻ') $$, 'the audit log says who did it and why');
select is(checkout(tests.id('Thiếu')) #>> '{write_offs,0,reason}', 'Khách thiếu tiền lẻ', 'as does the bill, to staff');

select tests.be_visitor();
select results_eq($$ select c -> 'written_off', c -> 'write_offs' from checkout(tests.id('Thiếu')) c $$, $$ values ('5000'::jsonb, '[]'::jsonb) $$,
  'the payer sees the sum and no reason');
select tests.keep('late', start_transfer(tests.id('Muộn'))), tests.keep('voided', start_transfer(tests.id('Huỷ')));
select tests.be('hoa');
select is_empty('select from write_offs union all select from bill_balances', 'another business sees nothing');
select tests.be('mai');
select is_empty('select from write_offs', 'nor does a stylist whose bill it is not');
select tests.be_operator();
update bills set assignee_id = tests.id('mai') where id in (tests.id('Thiếu'), tests.id('Huỷ'));
select tests.be('mai');
select isnt_empty('select from write_offs', 'until it is');
select throws_ok($$ select write_off(tests.id('Huỷ'), 1, 'X', gen_random_uuid()) $$, '42501', 'permission_denied', 'she writes nothing off');
select throws_ok($$ select record_payment(tests.id('Huỷ'), 'transfer', 1, gen_random_uuid()) $$, '42501', 'permission_denied', 'and records no transfer');

select tests.be('lan'), tests.travel('31 minutes');
select is(pg_temp.sums('Muộn'), 'expired: total 0, due 0, owed 0', 'a bill expires by the clock');
select capture_payment(tests.kept('late'));
select is(pg_temp.sums('Muộn'), 'cancelled: total 0, due 0, owed 185000', 'a transfer that is seen late is recorded, and revives nothing');
select throws_ok($$ select pg_temp.refund('late', 1, 'goodwill') $$, 'PT409', 'goodwill_exceeds_total', 'no total is left for goodwill to lower');
select pg_temp.refund('late', 185000, 'owed');
select is(pg_temp.sums('Muộn'), 'cancelled: total 0, due 0, owed 0', 'it can be paid back');

select pg_temp.refund('right', 85000, 'mistake');
select is(pg_temp.sums('Nhầm'), 'open: total 185000, due 85000, owed 0', 'a bill that was once paid in time does not expire');
select is(checkout(tests.id('Nhầm')) -> 'expires_at', 'null', 'and names no deadline');

select cancel_charge(tests.id('Huỷ')), capture_payment(tests.kept('voided'), 158000);
select is(pg_temp.sums('Huỷ'), 'cancelled: total 0, due 0, owed 158000', 'a void transfer is recorded too, in the sum that came');
select results_eq($$ select id, refund_owed from list_payments('salon', tests.id('Salon'), is_refund_owed => true) $$,
  $$ values (tests.kept('voided'), 158000::bigint) $$, 'and Payments lists it');
select lives_ok($$ select refund_payment(tests.kept('voided'), 8000, 'X', gen_random_uuid(), kind => 'owed', seen_owed => 158000) $$,
  'a page that shows the debt pays it back');
select tests.keep('unmarked', start_transfer(tests.id('Nhầm'))), record_payment(tests.id('Nhầm'), 'transfer', 85000, gen_random_uuid());
select throws_ok($$ select capture_payment(tests.kept('unmarked'), seen_paid => 285000) $$,
  'PT409', 'paid_meanwhile', 'a transfer is not confirmed from a page that lacks a payment, which may be the same money');
select lives_ok($$ select capture_payment(tests.kept('unmarked'), seen_paid => 370000) $$, 'but is from one that shows it');
select throws_ok($$ select create_charge(tests.id('Salon'), 'salon', 'X', 0, gen_random_uuid()) $$, 'PT422', 'amount_too_small', 'no charge is for nothing');

select tests.be_operator();
select throws_ok(statement, 'PT409', 'has_money_records', 'not even the database owner can ' || description) from (values
  ('update write_offs set amount = 1', 'change a write-off'), ('delete from write_offs', 'delete it'), ('truncate write_offs', 'empty the table')
) attempt (statement, description);

select * from finish();
rollback;
