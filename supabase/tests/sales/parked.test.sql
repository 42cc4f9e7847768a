begin;
select plan(13);
select tests.restaurant(), tests.salon(), tests.hire('Quán', 'vy', '{restaurant.cashier}', 'Vinh');

create function pg_temp.park(p_name text, p_branch text) returns void language sql as $$
  insert into parked_sales (id, business_id, module, branch_id, name, cart) values (tests.id(p_name), tests.id('Quán'), 'restaurant', tests.id(p_branch), p_name, '{}');
$$;
create function pg_temp.sell(p_name text, p_key uuid default gen_random_uuid(), p_seen_total bigint default null) returns uuid language sql
return create_sale(tests.id('Quán'), 'restaurant', tests.item_line('dish', 'Phở'), p_key, parked_id => tests.id(p_name), seen_total => p_seen_total);
grant execute on function pg_temp.park, pg_temp.sell to authenticated;

select tests.be('thu'), pg_temp.park('Áo đỏ', 'Huế'), pg_temp.park('Áo xanh', 'Huế');
select throws_ok($$ select pg_temp.park('Xa', 'Vinh') $$, '42501', null, 'a cashier parks in her own branch alone');
select is_empty('select from sales', 'a parked sale is no sale');
select tests.be('mai');
select is_empty('select from parked_sales', 'who does not sell does not see it');
select tests.be('vy');
select is_empty('select from parked_sales', 'nor does another branch');
select is(tests.rows_changed('delete from parked_sales'), 0, 'which cannot drop it');
select throws_ok($$ select pg_temp.sell('Áo đỏ') $$, 'PT409', 'sale_no_longer_parked', 'or sell it');

select tests.be('son');
select throws_ok($$ select pg_temp.sell('Áo đỏ', p_seen_total => 55000) $$, 'PT409', 'total_changed', 'it holds no price');
select tests.keep('sale', pg_temp.sell('Áo đỏ', tests.id('key')));
select results_eq('select name from parked_sales', array['Áo xanh'], 'a refusal leaves it parked, and another till of the branch sells it');
select is(pg_temp.sell('Áo đỏ', tests.id('key')), tests.kept('sale'), 'a retry gets the same sale');
select tests.be('thu');
select throws_ok($$ select pg_temp.sell('Áo đỏ') $$, 'PT409', 'sale_no_longer_parked', 'the first till cannot sell it again');
delete from parked_sales;
select throws_ok($$ select pg_temp.sell('Áo xanh') $$, 'PT409', 'sale_no_longer_parked', 'or one that was dropped');

select tests.be('an');
insert into parked_sales (business_id, module, name, cart) values (tests.id('Salon'), 'salon', 'Chị Hoa', '{}');
select tests.be('binh');
select is_empty('select from parked_sales', 'a stylist''s is not her colleague''s');
select tests.be('an'), delete_my_account(), tests.be('lan');
select results_eq('select name, parked_by from parked_sales', $$ values ('Chị Hoa', null::uuid) $$, 'but the owner''s, also once her account is gone');

select * from finish();
rollback;
