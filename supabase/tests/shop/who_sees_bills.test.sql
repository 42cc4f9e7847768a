-- A bill goes with its order: without orders.view_all, a member reaches those of their own orders alone.
begin;
select plan(13);

select tests.shop(), tests.shop_product('Ấm', 200000, 10), tests.hire('Gốm', 'kiet', '{shop.staff}');
select tests.be('han');
select tests.shop_order('his', tests.shop_cart('Ấm'), 'transfer'), tests.shop_order('other', tests.shop_cart('Ấm'), 'transfer');
select tests.be('son');
select assign_shop_order(tests.kept('his'), tests.id('kiet'));

create temp view seen with (security_invoker) as
  select id from bills union all select bill_id from payments union all select bill_id from list_payments('shop', tests.id('Gốm'));
grant select on seen to authenticated;

select tests.be('kiet');
select is((select count(*) from seen), 6::bigint, 'staff see every bill and payment');

select tests.be('son');
select set_member_permission(tests.member('kiet'), 'shop.orders.view_all', 'deny');
select tests.be('kiet');
select bag_eq('table seen', array_fill(tests.shop_bill('his'), '{3}'), 'denied orders.view_all, only those of assigned orders');
select is(payment_totals('shop', tests.id('Gốm')) -> 'pending', '230000', 'in the totals too');
select throws_ok($$ select capture_payment(tests.shop_payment('other')) $$, '42501', 'permission_denied', 'he confirms no other transfer');
select throws_ok($$ select void_payment(tests.shop_payment('other')) $$, '42501', 'permission_denied', 'nor voids it');
select throws_ok($$ select collect_cash(tests.shop_bill('other'), gen_random_uuid()) $$, '42501', 'permission_denied', 'nor takes cash for it');
select lives_ok($$ select capture_payment(tests.shop_payment('his')) $$, 'but confirms his own');
select lives_ok(
  $$ select collect_cash(create_charge(tests.id('Gốm'), 'shop', 'Chén', 50000, gen_random_uuid()), gen_random_uuid()) $$,
  'and sells at the counter'
);

select tests.be('son');
select set_member_permission(tests.member('kiet'), 'shop.audit.view', 'all'), set_member_permission(tests.member('thao'), 'shop.audit.view', 'all');
select tests.be('kiet');
select is_empty($$ select from audit_log where entity in ('bills', 'payments') and has_values $$, 'the audit log shows him no bill''s values');
select bag_eq($$ select entity_id from events where entity_id in (tests.shop_bill('his'), tests.shop_bill('other')) group by 1 $$,
  array[tests.shop_bill('his')], 'and he hears only of his own');
select tests.be('thao');
select isnt_empty($$ select from audit_log where entity = 'bills' and has_values $$, 'a colleague who reads every bill sees them');
select isnt_empty($$ select from events where entity_id = tests.shop_bill('other') $$, 'and hears of all');

select tests.be('son');
select assign_shop_order(tests.kept('his'), tests.id('thao'));
select tests.be('kiet');
select is_empty($$ select from seen where id = tests.shop_bill('his') $$, 'an order that is handed on takes its bill along');

select * from finish();
rollback;
