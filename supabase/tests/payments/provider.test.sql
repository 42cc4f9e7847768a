-- What the database does with VNPay's word. Signatures are tested through the functions.
begin;
select plan(20);

select tests.business('Salon', 'lan', '{salon}'), tests.business('Khác', 'hoa', '{salon}'), tests.bill('Uốn tóc', 'Salon', 'salon', 500000);
create function pg_temp.start(p_name text) returns void language sql as $$
  select tests.keep(p_name, (start_vnpay_payment(tests.id('Uốn tóc'), tests.id(p_name)) #>> '{payment,id}')::uuid);
$$;
create function pg_temp.report(p_name text, p_is_paid boolean, p_amount bigint default 500000) returns text language sql as $$
  select record_vnpay_result(terminal_id, reference, p_amount, p_is_paid, case when p_is_paid then '00' else '24' end)::text
  from payments where id = tests.kept(p_name);
$$;
grant execute on function pg_temp.start, pg_temp.report to service_role;

select tests.be_service();
select throws_ok($$ select save_vnpay_terminal(tests.id('hoa'), 'salon', 'SALON001', 'x', tests.id('Salon')) $$, '42501', 'permission_denied', 'a stranger sets no secret');
select save_vnpay_terminal(tests.id('lan'), 'salon', 'SALON001', 'sealed-by-lan', tests.id('Salon'));
select save_vnpay_terminal(tests.id('hoa'), 'salon', 'SALON001', 'sealed-by-hoa', tests.id('Khác'));
select is_empty($$
  select from audit_values v where v::text like '%sealed-by%' union all select from payment_settings s where s::text like '%sealed-by%'
$$, 'a secret is in no log and no settings row');

select pg_temp.start(name) from unnest('{first,second,third}'::text[]) name;
select tests.be_service();
select is(
  (select array(
    select record_vnpay_result((t ->> 'id')::uuid, reference, 1, true, '00')::text from jsonb_array_elements(vnpay_terminals_for('SALON001', reference)) t
  ) from payments where id = tests.kept('first')),
  '{wrong_amount,unknown_payment}', 'a payment''s own terminal is tried first, and a copy of its code cannot settle it');

select is(array[pg_temp.report('first', false), pg_temp.report('first', false)], '{recorded,already_recorded}', 'a failure is recorded once');
select is((select status from payment_list where id = tests.kept('first')), 'failed', 'as failed');

select tests.be('lan');
select throws_ok($$ select capture_payment(tests.kept('second')) $$, 'PT409', 'payment_not_pending', 'nobody captures a VNPay payment by hand');
select collect_cash(tests.id('Uốn tóc'), gen_random_uuid(), 200000) from tests.travel('15 minutes');
select is((select status from payment_list where id = tests.kept('second')), 'expired', 'it expires after 15 minutes, with no job run');

select tests.be_service();
select is(array[pg_temp.report('second', true), pg_temp.report('second', true), pg_temp.report('second', false)],
  '{recorded,already_recorded,already_recorded}', 'money that comes late is recorded once');
select is(pg_temp.report('first', true), 'recorded', 'also after a failure, and for a bill that is paid');
select results_eq($$ select refund_owed from payment_list where id in (tests.kept('first'), tests.kept('second')) order by 1 $$,
  array[200000::bigint, 500000], 'what the bill did not need is owed back');
select row_eq($$ select total, paid, owed from bill_balances where id = tests.id('Uốn tóc') $$,
  row(500000::bigint, 1200000::bigint, 700000::bigint), 'and the bill counts all of it');

select tests.be('lan');
select bag_eq($$ select id from list_payments('salon', tests.id('Salon'), is_refund_owed => true) $$,
  array[tests.kept('first'), tests.kept('second')], 'the list of what is owed has them, and not the bill''s other payment');
select throws_ok($$ select refund_payment(tests.kept('second'), 1, 'X', gen_random_uuid()) $$, 'PT409', 'refund_through_vnpay', 'VNPay''s money goes back through VNPay');
select disconnect_vnpay('salon', tests.id('Salon'));

select tests.be_service();
select throws_ok($$ select begin_vnpay_refund(tests.id('hoa'), tests.kept('second'), 1, 'X', gen_random_uuid()) $$, '42501', 'permission_denied', 'not at a stranger''s word');
select tests.keep('refund', (begin_vnpay_refund(tests.id('lan'), tests.kept('second'), 500000, 'Trả dư', tests.id('key')) ->> 'refund_id')::uuid);
select is(begin_vnpay_refund(tests.id('lan'), tests.kept('second'), 500000, 'Trả dư', tests.id('key')) -> 'is_new', 'false', 'a retry starts no second refund');
select throws_ok($$ select begin_vnpay_refund(tests.id('lan'), tests.kept('second'), 1, 'X', gen_random_uuid()) $$, 'PT409', 'refund_pending', 'nor does another, while one awaits its answer');
select settle_vnpay_refund(tests.kept('refund'), false, '95');
select settle_vnpay_refund(tests.kept('refund'), true, '00');
select is((select status from refunds where id = tests.kept('refund')), 'failed', 'a refund settles once');

select settle_vnpay_refund((begin_vnpay_refund(tests.id('lan'), tests.kept('second'), 250000, 'Trả dư', gen_random_uuid()) ->> 'refund_id')::uuid, true);
select is((select refunded from payment_list where id = tests.kept('second')), 250000::bigint, 'a failed one frees its amount for the next');
select row_eq($$ select total, owed from bill_balances where id = tests.id('Uốn tóc') $$,
  row(500000::bigint, 450000::bigint), 'which pays back what is owed, whichever payment brought it');

select tests.be('lan');
select set_module(tests.id('Salon'), 'salon', false);
select is(checkout(tests.id('Uốn tóc')) -> 'methods', '[]', 'a module that is off takes no money');

select * from finish();
rollback;
