-- Each key of the till, and each scope.
begin;
select plan(39);
select tests.restaurant(), tests.salon(), tests.shop(), tests.hire('Quán', 'vy', '{restaurant.manager}', 'Vinh');

select tests.be('mai');
select throws_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở')) $$, '42501', 'permission_denied', 'a waiter does not sell at the till');
select throws_ok($$ select till_items(tests.id('Quán'), 'restaurant') $$, '42501', 'permission_denied', 'or see its items');

select tests.be('thu');
select tests.sell('soup', 'Quán', tests.item_line('dish', 'Phở', 2, '{"unit_price": 60000}') || tests.free_line('Khăn', 2000));
select ok(tests.sale('soup') @> '{"total": 122000, "branch": "Huế"}', 'a cashier sells items at their price and free lines, in her branch');
select throws_ok(statement, '42501', 'permission_denied', 'but cannot ' || description) from (values
  ($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở', 1, '{"unit_price": 1}')) $$, 'change a price'),
  ($$ select create_sale(tests.id('Quán'), 'restaurant', tests.item_line('dish', 'Phở'), gen_random_uuid(), surcharge => tests.amount_off(1)) $$, 'add a surcharge'),
  ($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở'), tests.percent_off(1)) $$, 'discount a sale'),
  ($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Phở', 1, jsonb_build_object('discount', tests.amount_off(1)))) $$, 'discount a line'),
  ($$ select tests.take_back('soup', tests.line_of('soup', 1, 1)) $$, 'take a return'),
  ($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Chả'), p_exchange => tests.exchange('soup', tests.line_of('soup', 1, 1))) $$, 'exchange'),
  ($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Chả'), p_customer => gen_random_uuid()) $$, 'choose a customer'),
  ($$ select create_sale(tests.id('Quán'), 'restaurant', tests.item_line('dish', 'Phở'), gen_random_uuid(), branch_id => tests.id('Vinh')) $$, 'sell in another branch'),
  ($$ select create_sale(tests.id('Quán'), 'shop', tests.free_line('A', 1), gen_random_uuid()) $$, 'sell in another trade'),
  ($$ select tests.sell('x', 'Gốm', tests.free_line('A', 1)) $$, 'sell in another business')
) attempt (statement, description);

select tests.be('lan'), set_member_permission(tests.member('thu'), 'restaurant.sales.free_line', 'deny'), tests.be('thu');
select throws_ok($$ select tests.sell('x', 'Quán', tests.free_line('Khăn', 2000)) $$, '42501', 'permission_denied', 'a free line has a key of its own');
select throws_ok($$ select create_charge(tests.id('Quán'), 'restaurant', 'Khăn', 2000, gen_random_uuid()) $$, '42501', 'permission_denied', 'which a charge needs too');
select lives_ok($$ select tests.sell('x', 'Quán', tests.item_line('dish', 'Chả')) $$, 'and an item does not');

select tests.be('son');
select tests.sell('cheap', 'Quán', tests.item_line('dish', 'Phở', 1, '{"unit_price": 50000}'));
select ok(tests.sale('cheap') @> '{"lines": [{"unit_price": 50000, "list_price": 60000, "person": "Son"}]}', 'a manager changes a price, and the line says so');
select lives_ok($$ select tests.take_back('soup', tests.line_of('soup', 1, 1)) $$, 'and takes back a colleague''s sale');

select tests.be('vy');
select is_empty($$
  select from sale_list union all select from sale_lines union all select from sale_returns union all select from sale_return_lines union all select from sale_debts
$$, 'another branch''s manager sees none of it');
select throws_ok(statement, '42501', 'permission_denied', 'and cannot ' || description) from (values
  ($$ select tests.sale('soup') $$, 'read it'),
  ($$ select read_sale(gen_random_uuid()) $$, 'tell it from a sale that does not exist'),
  ($$ select tests.take_back('soup', tests.line_of('soup', 1, 1)) $$, 'take it back'),
  ($$ select name_sale_buyer(tests.kept('soup'), 'A') $$, 'name its buyer'),
  ($$ select put_sale_on_account(tests.kept('soup')) $$, 'put it on account'),
  ($$ select amend_sale(tests.kept('soup'), '[]', gen_random_uuid()) $$, 'change it'),
  ($$ select cancel_charge(tests.kept('soup')) $$, 'call it off')
) attempt (statement, description);

select tests.be('lan'), tests.sell('owner', 'Quán', tests.item_line('dish', 'Phở'));
select is(tests.sale('owner') ->> 'branch', 'Huế', 'the owner has no seat, and sells in the first branch');
select throws_ok($$ select create_sale(tests.id('Salon'), 'salon', tests.free_line('A', 1), gen_random_uuid(), branch_id => tests.id('Vinh')) $$,
  'PT422', 'unknown_branch', 'never in that of her other business');
select throws_ok($$ select tests.sell('x', 'Salon', tests.free_line('A', 1), p_exchange => tests.exchange('owner', tests.line_of('owner', 1, 1))) $$,
  'PT422', 'unknown_branch', 'nor does she exchange between the two');
select throws_ok('select unit_cost from sale_lines', '42501', null, 'nobody reads a line''s cost from the table');

select set_member_permission(tests.member('an'), 'salon.sales.return', 'own');
select tests.sell('for_binh', 'Salon', tests.item_line('service', 'Cut', 1, jsonb_build_object('person_id', tests.id('Binh'))));
select is(tests.sale('for_binh') #>> '{lines,0,person}', 'Binh', 'in a salon she names who performed a line');
select tests.be('an'), tests.sell('cut', 'Salon', tests.item_line('service', 'Cut'));
select results_eq('select person_id from sale_lines', array[tests.id('An')], 'a stylist''s line is her own, and she sees no other');
select throws_ok($$ select tests.sell('x', 'Salon', tests.item_line('service', 'Cut', 1, jsonb_build_object('person_id', tests.id('Binh')))) $$,
  '42501', 'permission_denied', 'she does not sell in a colleague''s name');
select throws_ok($$ select tests.take_back('for_binh', tests.line_of('for_binh', 1, 1)) $$, '42501', 'permission_denied', 'or take back another''s sale');
select lives_ok($$ select tests.take_back('cut', tests.line_of('cut', 1, 1)) $$, 'but her own');

select tests.be_operator(), tests.hire('Gốm', 'kim', '{shop.staff}');
select tests.be('kim'), tests.sell('kims', 'Gốm', tests.free_line('A', 1000)), tests.be('thao'), tests.sell('thaos', 'Gốm', tests.free_line('A', 1000));
select throws_ok($$ select tests.take_back('thaos', tests.line_of('thaos', 1, 1)) $$, '42501', 'permission_denied', 'a shop''s staff sell, and take no returns');
select tests.be('son'), set_member_permission(tests.member('thao'), 'shop.sales.return', 'own'), tests.be('thao');
select lives_ok($$ select tests.take_back('thaos', tests.line_of('thaos', 1, 1)) $$, 'until the owner lets them, for their own sales');
select throws_ok($$ select tests.take_back('kims', tests.line_of('kims', 1, 1)) $$, '42501', 'permission_denied', 'alone');

select tests.be('son'), set_module(tests.id('Gốm'), 'shop', false);
select throws_ok($$ select tests.sell('x', 'Gốm', tests.free_line('A', 1)) $$, '42501', 'permission_denied', 'a trade that is off sells nothing');

select * from finish();
rollback;
