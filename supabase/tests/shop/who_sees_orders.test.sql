begin;
select plan(17);

select tests.shop(), tests.shop_product('Ấm', 200000, 10), tests.hire('Gốm', 'kiet', '{shop.staff}');
select tests.business('Tre', 'ba', '{shop}'), tests.admin('an', 'Admin');
select tests.be('han');
select tests.shop_order('hers', tests.shop_cart('Ấm'));
select tests.be('vy');
select tests.shop_order('other', tests.shop_cart('Ấm', 2));

create temp view seen as
  select id from shop_order_list union select order_id from shop_order_lines union select order_id from shop_order_steps
  union select entity_id from events where topic = 'shop_orders';
alter view seen set (security_invoker);
grant select on seen to authenticated;

select bag_eq('table seen', array[tests.kept('other')], 'a customer sees their own order alone');
select throws_ok($$ select cancel_shop_order(tests.kept('hers')) $$, '42501', 'permission_denied', 'and cannot cancel another''s');
select tests.be('ba');
select is_empty('table seen', 'another shop sees none');
select tests.be('an');
select is_empty('table seen', 'nor does a platform Admin');

select tests.be('thao');
select bag_eq('table seen', array[tests.kept('hers'), tests.kept('other')], 'staff see all');
select bag_eq($$ select name from shop_colleagues(tests.id('Gốm')) $$, array['Son', 'Thao', 'Kiet'], 'and whom to give them to');
select throws_ok($$ select assign_shop_order(tests.kept('hers'), tests.id('vy')) $$, 'PT422', 'shop_assignee_unfit', 'which is no outsider');
select assign_shop_order(tests.kept('hers'), tests.id('kiet'));
select tests.be('vy');
select is_empty($$ select from shop_colleagues(tests.id('Gốm')) $$, 'a customer does not learn their names');

select tests.be('son');
select set_member_permission(tests.member('kiet'), 'shop.orders.view_all', 'deny');
select tests.be('kiet');
select bag_eq('table seen', array[tests.kept('hers')], 'a member denied orders.view_all sees only assigned orders');
select is(shop_workload(tests.id('Gốm')) -> 'pending', '1', 'counts only those');
select is((select sum(orders) from shop_customer_list), 1::bigint, 'on the customers'' cards too');
select throws_ok($$ select tests.shop_move('other', 'confirmed') $$, '42501', 'permission_denied', 'and cannot move another');
select throws_ok($$ select assign_shop_order(tests.kept('other'), tests.id('kiet')) $$, '42501', 'permission_denied', 'or take it');
select lives_ok($$ select tests.shop_move('hers', 'confirmed') $$, 'but moves their own');
select tests.shop_order('bought', tests.shop_cart('Ấm', 3));
select is((select summary from shop_order_list where id = tests.kept('bought')), '3 × Ấm', 'what they buy here they see as its buyer');
select is(shop_workload(tests.id('Gốm')) -> 'pending', '0', 'and it is not their work');

select tests.be('son');
select set_member_permission(tests.member('thao'), 'shop.orders.view', 'deny');
select tests.be('thao');
select is_empty('select from shop_orders', 'view_all opens nothing without view');

select * from finish();
rollback;
