-- Which payments upkeep asks VNPay about, and how often.
begin;
select plan(13);

select tests.business('Salon', 'lan', '{salon}');
create temp table attempts as select unnest('{lost,told,overtaken}'::text[]) as name;
select tests.bill(name, 'Salon', 'salon', 500000) from attempts;
create function pg_temp.claimed_after(p_since_start interval) returns text[] language sql as $$
  select tests.travel(p_since_start);
  select array(
    select name from jsonb_array_elements(claim_vnpay_queries()) context
    join attempts on tests.kept(name) = (context #>> '{payment,id}')::uuid order by name
  );
$$;
create function pg_temp.pay(p_name text) returns void language sql as $$
  select record_vnpay_result(terminal_id, reference, amount, true, '00') from payments where id = tests.kept(p_name);
$$;
create function pg_temp.fail_by_hand() returns void language sql as $$
  select tests.be('lan');
  select resolve_vnpay_refund(id, false, 'Không thấy') from refunds where payment_id = tests.kept('told') and status = 'pending';
  select tests.be_service();
$$;
grant select on attempts to service_role;
grant execute on function pg_temp.claimed_after, pg_temp.pay, pg_temp.fail_by_hand to service_role;

select tests.be_service();
select save_vnpay_terminal(tests.id('lan'), 'salon', 'SALON001', 'sealed', tests.id('Salon'));
select tests.keep(name, (start_vnpay_payment(tests.id(name), gen_random_uuid()) #>> '{payment,id}')::uuid) from attempts;
select pg_temp.pay('told');

select tests.be('lan');
select collect_cash(tests.id('overtaken'), gen_random_uuid());
select throws_ok('select claim_vnpay_queries()', '42501', null, 'an owner cannot claim them');

select tests.be_service();
select is(pg_temp.claimed_after('14 minutes'), '{}', 'none while the payer may still be at the bank');
select is(pg_temp.claimed_after('15 minutes'), '{lost,overtaken}', 'then those without an answer, even if the bill was paid another way');
select is(pg_temp.claimed_after('20 minutes'), '{}', 'not again at once');
select pg_temp.pay('overtaken');
select is(pg_temp.claimed_after('75 minutes'), '{lost}', 'but later, unless the answer has come');
select is(pg_temp.claimed_after('134 minutes'), '{}', 'an hour overdue, it waits an hour');
select is(pg_temp.claimed_after('135 minutes'), '{lost}', 'and no longer');
select is(pg_temp.claimed_after('4 days'), '{}', 'after three days it is left to a person');

select begin_vnpay_refund(tests.id('lan'), tests.kept('told'), 1000, 'Trả dư', gen_random_uuid());
select is(pg_temp.claimed_after('4 days 14 minutes'), '{}', 'a refund may be on its way');
select is(pg_temp.claimed_after('4 days 15 minutes'), '{told}', 'and is asked about after 15 minutes');

select pg_temp.fail_by_hand();
select is(pg_temp.claimed_after('4 days 30 minutes'), '{told}', 'also when a person has failed it, who may be wrong');
select begin_vnpay_refund(tests.id('lan'), tests.kept('told'), 1000, 'Lần nữa', gen_random_uuid());
select is(pg_temp.claimed_after('5 days'), '{told}', 'two refunds of one payment take one query');
select pg_temp.fail_by_hand();
select is(pg_temp.claimed_after('8 days 16 minutes'), '{}', 'and that too ends after three days');

select * from finish();
rollback;
