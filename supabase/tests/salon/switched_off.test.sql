-- A support session opens a salon, but not one whose owner has switched the module off.
begin;
select plan(7);

select tests.salon(), tests.admin('admin', 'Admin'), tests.admin('mod', 'Moderator');
select tests.be('lan');
select tests.desk('Cut by An', '10:00');
select collect_cash(create_charge(tests.id('Salon'), 'salon', 'Gội', 50000, gen_random_uuid()), gen_random_uuid());

create temp view seen with (security_invoker) as
  select kind from (
    select 'booking', business_id from appointments union all select 'bill', business_id from bills
    union all select 'payment', business_id from payments union all select 'customer', business_id from customers
    union all select 'card', business_id from customer_links
  ) readable (kind, business_id) where business_id = tests.id('Salon');
grant select on seen to authenticated;

select tests.be('mod');
select is_empty('table seen', 'a Moderator reads nothing inside a salon');
select tests.be('admin');
select open_support_session(tests.id('Salon'), 'Hỗ trợ');
select bag_eq('table seen', '{booking,bill,payment,customer,card}'::text[], 'an Admin does');
select tests.book('Cut by Binh', '14:00', '0987654321');

select tests.be('lan');
select set_module(tests.id('Salon'), 'salon', false);
select is_empty('table seen', 'switched off, it is closed to its owner');
select tests.be('admin');
select bag_eq('table seen', '{booking}'::text[], 'and to the Admin');
select is((select user_id from appointments where business_id = tests.id('Salon')), tests.id('admin'),
  'who keeps the booking that they made as a customer');

select tests.be_operator();
select throws_ok($$ delete from business_modules where module = 'salon' $$, '42501', 'append_only', 'the row that says so cannot be removed');
select tests.business('Spa', 'ba', '{salon}');
select lives_ok($$ delete from businesses where id = tests.id('Spa') $$, 'except with its business');

select * from finish();
rollback;
