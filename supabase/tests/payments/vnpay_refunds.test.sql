-- A refund that VNPay has accepted, or left unclear, and the person who settles it.
begin;
select plan(31);

select tests.business('Salon', 'lan', '{salon}'), tests.business('Khác', 'hoa', '{salon}'), tests.bill('Uốn', 'Salon', 'salon', 500000);
create function pg_temp.refund(p_name text, p_amount bigint default 100000) returns void language sql as $$
  select tests.be_service();
  select tests.keep(p_name, (begin_vnpay_refund(tests.id('lan'), tests.kept('payment'), p_amount, p_name, gen_random_uuid()) ->> 'refund_id')::uuid);
  select tests.be_service();
$$;
create function pg_temp.says(p_name text, p_succeeded boolean, p_status text) returns text language sql as $$
  select tests.be_service();
  select settle_vnpay_refund(tests.kept(p_name), p_succeeded, '00', p_name, p_status)::text;
$$;
create function pg_temp.resolve(p_name text, p_succeeded boolean, p_seen text default null) returns void language sql as $$
  select tests.be('lan');
  select resolve_vnpay_refund(tests.kept(p_name), p_succeeded, 'Đã xem', p_seen);
$$;
create temp view books with (security_invoker) as
  select array[b.refunded, p.refund_pending]::int[] as sums from payment_list p join bills b on b.id = p.bill_id where b.business_id = tests.id('Salon');
grant select on books to authenticated, service_role;
grant execute on function pg_temp.refund, pg_temp.says, pg_temp.resolve to authenticated, service_role;

select tests.be_service();
select save_vnpay_terminal(tests.id('lan'), 'salon', 'SALON001', 'sealed', tests.id('Salon'));
select tests.keep('payment', (start_vnpay_payment(tests.id('Uốn'), gen_random_uuid()) #>> '{payment,id}')::uuid);
select record_vnpay_result(terminal_id, reference, amount, true, '00') from payments where id = tests.kept('payment');

select pg_temp.refund('accepted');
select is(pg_temp.says('accepted', null, '05'), 'pending', 'an acceptance is no outcome');
select row_eq($$ select provider_status, provider_transaction, accepted_at from refunds where id = tests.kept('accepted') $$,
  row('05'::text, 'accepted'::text, private.now()), 'but is stored');
select is(pg_temp.says('accepted', false, '09'), 'pending', 'and after it only a person can fail the refund');
select throws_ok($$ select pg_temp.resolve('accepted', true, '05') $$, 'PT409', 'refund_has_news', 'not from a page that lacks VNPay''s latest word');
select tests.be('hoa');
select throws_ok($$ select resolve_vnpay_refund(tests.kept('accepted'), false, 'X', '09') $$, '42501', 'permission_denied', 'not a stranger');
select tests.be('lan');
select throws_ok($$ select resolve_vnpay_refund(tests.kept('accepted'), false, ' ', '09') $$, 'PT422', 'reason_required', 'not without a note');
select throws_ok($$ select resolve_vnpay_refund(tests.kept('accepted'), null, 'X', '09') $$, 'PT422', 'refund_outcome_required', 'or an outcome');
select results_eq($$ select id from list_payments('salon', tests.id('Salon'), is_refund_pending => true) $$, array[tests.kept('payment')], 'the list finds it');
select pg_temp.resolve('accepted', false, '09');
select is((select sums from books), '{0,0}', 'settled as not made, its amount is free');
select is_empty($$ select from list_payments('salon', tests.id('Salon'), is_refund_pending => true) $$, 'and it leaves the list');
select results_eq($$
  select e.actor_id, v.after ->> 'status' from audit_entries e join audit_values v on v.entry_id = e.id where v.after ->> 'settlement_note' = 'Đã xem'
$$, $$ values (tests.id('lan'), 'failed') $$, 'the audit log says who decided what');

select pg_temp.refund('lost');
select throws_ok($$ select pg_temp.resolve('lost', false) $$, 'PT409', 'refund_in_flight', 'an unanswered request may be on its way');
select tests.travel('15 minutes'), pg_temp.resolve('lost', true);
select lives_ok($$ select pg_temp.resolve('lost', true) $$, 'later it can be settled as made, also twice');
select is((select sums from books), '{100000,0}', 'and counts once');
select throws_ok($$ select pg_temp.resolve('lost', false) $$, 'PT409', 'refund_already_settled', 'but not the other way');
select is(pg_temp.says('lost', true, '06'), 'succeeded', 'VNPay''s word may follow');
select is((select sums from books), '{100000,0}', 'and adds nothing');

select pg_temp.refund('unsigned');
select is(note_vnpay_refund_code(tests.kept('unsigned'), '91'), 'pending', 'an unsigned refusal fails nothing');
select lives_ok($$ select pg_temp.resolve('unsigned', false) $$, 'but a person need not wait after it');
select is(pg_temp.says('unsigned', null, '05'), 'failed', 'VNPay may then turn out to have accepted it');
select is((select sums from books), '{100000,100000}', 'which puts it in doubt');
select throws_ok($$ select pg_temp.refund('another') $$, 'PT409', 'refund_pending', 'and holds back further refunds');
select throws_ok($$ select pg_temp.resolve('unsigned', false) $$, 'PT409', 'refund_has_news', 'a repeat of the first decision does not lift that');
select pg_temp.says('unsigned', false, '09');
select row_eq($$ select provider_status, is_doubted from refunds where id = tests.kept('unsigned') $$,
  row('09'::text, true), 'the person who settles it sees VNPay''s latest word');
select pg_temp.says('unsigned', null, '05');
select pg_temp.resolve('unsigned', false, '05'), pg_temp.says('unsigned', null, '05');
select is((select sums from books), '{100000,0}', 'a new one does, and the same news does not bring it back');

select pg_temp.refund('rest', 400000), pg_temp.says('unsigned', true, '06');
select throws_ok($$ select pg_temp.resolve('unsigned', true, '06') $$, 'PT409', 'refund_exceeds_payment', 'a doubted refund cannot take the sum beyond the payment');
select is(pg_temp.says('rest', false, '09'), 'failed', 'a signed refusal fails a refund that was never accepted');
select pg_temp.resolve('unsigned', true, '06');
select is((select sums from books), '{200000,0}', 'and then the doubted one can be settled as made');

reset role;
select throws_ok($$ update refunds set status = 'failed', is_doubted = true where id = tests.kept('lost') $$, 'PT409', 'has_money_records', 'one that succeeded never changes');
select throws_ok($$ update refunds set status = 'succeeded' where id = tests.kept('rest') $$, 'PT409', 'has_money_records', 'nor a failed one that nobody doubts');
select throws_ok($$ delete from refunds where id = tests.kept('rest') $$, 'PT409', 'has_money_records', 'and none is deleted');

select * from finish();
rollback;
