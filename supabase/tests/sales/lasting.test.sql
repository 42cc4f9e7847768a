-- A closed sale never changes, and outlives what it names.
begin;
select plan(19);
select tests.salon(), tests.shop(), tests.shop_product('Bát', 50000, 9), tests.admin('quan', 'Admin'), tests.branch('Gốm', 'Chợ');
select tests.be('lan'), set_member_permission(tests.member('an'), key, 'own') from unnest('{salon.sales.discount,salon.sales.return}'::text[]) key;
select tests.be('an'), tests.sell('sale', 'Salon', tests.item_line('service', 'Dye', 2), tests.percent_off(10));
select tests.pay_sale('sale'), tests.take_back('sale', tests.line_of('sale', 1, 1));

select tests.be('lan');
select throws_ok(statement, '42501', null, 'the owner cannot ' || statement) from unnest(array[
  'update sales set total = 1', 'delete from sales', 'update sale_lines set quantity = 1', 'delete from sale_adjustments', 'delete from sale_returns'
]) statement;
select tests.be_operator();
select throws_ok(replace(statement, '?', quote_literal(tests.kept('sale'))), 'PT409', key, 'nor can the database''s owner ' || statement) from (values
  ('update sales set total = 999999999 where id = ?', 'sale_closed'), ('update sales set closed_at = null where id = ?', 'sale_closed'),
  ('update sale_lines set unit_price = 1 where sale_id = ?', 'sale_closed'), ('delete from sale_lines where sale_id = ?', 'sale_closed'),
  ('select private.add_sale_line(s, ''{"name": "A", "unit_price": 1}'') from sales s where id = ?', 'sale_closed'),
  ('update sale_adjustments set percent = 1 where sale_id = ?', 'sale_closed'), ('delete from sale_adjustments where sale_id = ?', 'sale_closed')
) attempt (statement, key);
select throws_ok($$ delete from sale_returns where sale_id = tests.kept('sale') $$, null, 'append_only', 'or take a return back');

select tests.be('an'), delete_my_account(), tests.be('lan');
update services set name = 'Tint', price = 1 where name = 'Dye';
delete from services where name = 'Tint';
delete from team_members where name = 'An';
select ok(tests.sale('sale') @> '{
  "total": 1440000, "owed": 720000, "lines": [{"name": "Dye", "unit_price": 800000, "person": "An"}], "adjustments": [{"by": null}], "returns": [{"by": null}]
}', 'it outlives its service, its stylist and her account');
select lives_ok($$ select tests.take_back('sale', tests.line_of('sale', 1, 1)) $$, 'and can still be returned');

select tests.be('han'), tests.shop_order('web', tests.shop_cart('Bát', 2));
select tests.be('son'), tests.shop_move('web', 'confirmed', 'shipping', 'delivered'), tests.be('han'), delete_my_account(), tests.be('son');
select lives_ok($$ select tests.take_back('web', tests.line_of('web', 1, 1)) $$, 'as can an order whose buyer has left');
select is((select effect::text from deletion_effects('branches', tests.id('Chợ'))), 'blocks', 'a branch that has sold stays');
select tests.sell('unpaid', 'Gốm', tests.item_line('product', 'Bát', 2), tests.amount_off(1), save_customer(tests.id('Gốm'), 'shop', 'Hoa'));
select tests.sell('swap', 'Gốm', tests.item_line('product', 'Bát'), p_exchange => tests.exchange('unpaid', tests.line_of('unpaid', 1, 1)));
insert into parked_sales (business_id, module, branch_id, name, cart) values (tests.id('Gốm'), 'shop', tests.id('Chợ'), 'A', '{}');

select tests.be('quan');
select throws_ok($$ select delete_business(tests.id('Salon')) $$, 'PT409', 'has_money_records', 'a business that took money is not deleted');
select lives_ok($$ select delete_business(tests.id('Gốm')) $$, 'one that took none goes, with its closed sales and their returns');

select * from finish();
rollback;
