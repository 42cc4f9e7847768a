-- What a deletion says first, and to whom.
begin;
select plan(25);

create function tests.effects(p_subject text, p_id uuid, p_module text default null) returns text
language sql return (
  select string_agg(concat_ws(' ', effect, count, name_en), '; ') from public.deletion_effects(p_subject, p_id, p_module)
);
grant execute on function tests.effects to authenticated;

select tests.salon(), tests.restaurant(), tests.shop(), tests.shop_product('Bát', 50000, 7), tests.admin('quan', 'Admin');
select tests.be('lan');

select is(tests.effects('branches', tests.id('Vinh')), 'deleted 1 tables, with their QR codes', 'a branch takes its tables');
select is(tests.effects('branches', tests.id('Huế')), 'blocks 4 members who work there', 'and one that will stay says only why');
select is(tests.effects('restaurant_categories', tests.id('Món chính')), 'blocks 3 dishes', 'as does a category with dishes');
select tests.be('mai');
select is(tests.effects('branches', tests.id('Vinh')), null, 'a member who may not delete it learns nothing');
select tests.be('hoa');
select is(tests.effects('branches', tests.id('Vinh')), null, 'nor does a stranger');
select is(tests.effects('businesses', tests.id('Quán')), null, 'of the business either');
select is(tests.effects('account', tests.id('lan')), null, 'or of somebody''s account');
select is(tests.effects('profiles; --', tests.id('lan')), null, 'an unknown subject has no effects');

select tests.be('lan');
select is(tests.effects('account', tests.id('lan')), 'blocks 2 businesses that you own', 'an owner cannot delete their account');
select tests.keep('past', tests.desk('Cut by Binh', '09:00')), tests.desk('Cut by An', '15:00'), tests.desk('Cut by An', '17:00');
select tests.travel_to('11:00'), tests.serve(tests.kept('past'));
select is(tests.effects('services', tests.id('Cut')),
  'unlinked 2 coming appointments; unlinked 1 past or cancelled appointments; unlinked 2 people who perform it',
  'a service tells its coming appointments from the others');
select is(tests.effects('team_members', tests.id('An')), 'blocks 2 coming bookings', 'a stylist with coming bookings stays');
select is(tests.effects('team_members', tests.id('Binh')), 'unlinked 1 past or cancelled bookings; unlinked 1 services that they perform',
  'and one without can go');
select is(tests.effects('members', tests.member('an')), 'kept 2 coming bookings with them', 'removing their login leaves the bookings');
select is(tests.effects('members', tests.member('an'), 'shop'), null, 'which another module''s seat has nothing to do with');
select tests.be('binh');
select is(tests.effects('members', tests.member('an'), 'salon'), null, 'a colleague is not told');
select tests.be('an');
select is(tests.effects('members', tests.member('an')), 'kept 2 coming bookings with them', 'but whoever leaves is');

select tests.be('lan');
select tests.keep('card', (select customer_id from appointments where id = tests.kept('past')));
insert into salon_stamp_cards (business_id, name, stamps_needed, reward_amount) values (tests.id('Salon'), 'Cuts', 5, 1000);
select adjust_salon_loyalty(tests.kept('card'), change, 'Quà', gen_random_uuid()) from unnest('{150,-30}'::int[]) change;
select adjust_salon_loyalty(tests.kept('card'), 3, 'Quà', gen_random_uuid(), (select id from salon_stamp_cards));
select is(tests.effects('customer_links', tests.kept('card')),
  'deleted 120 points; deleted 3 stamps; unlinked 2 coming bookings; unlinked 1 past or cancelled bookings',
  'a customer takes her balances, not her entries');

select invite_member(tests.id('Salon'), name || '@example.test', tests.roles('salon.staff')) from unnest('{cuc,dao}'::text[]) name;
select is(tests.effects('ownership', tests.id('Salon')), 'voided 2 pending invitations that the present owner sent', 'a hand-over voids invitations');
select offer_business(tests.member('an'));
select tests.be('binh');
select is(tests.effects('ownership', tests.id('Salon')), null, 'which is not every member''s to know');
select tests.be('an');
select is(tests.effects('ownership', tests.id('Salon')), 'voided 2 pending invitations that the present owner sent', 'but is the next owner''s');
select accept_business(tests.id('Salon'));
select tests.be_operator();
select is((select count(*) from invitations where business_id = tests.id('Salon') and private.invitation_state(id) = 'void'), 2::bigint,
  'and so it does');

select tests.be('son');
select is(tests.effects('shop_products', tests.id('Bát')), 'deleted 7 units in stock', 'a product takes its stock');
select tests.be('hoa'), tests.shop_order('first', tests.shop_cart('Bát', 2));
select tests.be('son');
select is(tests.effects('shop_products', tests.id('Bát')), 'archives 1 orders', 'unless it was ordered');
select tests.be('lan');
select is(tests.effects('shop_products', tests.id('Bát')), null, 'which another owner cannot ask');

select tests.be('quan');
select is(tests.effects('businesses', tests.id('Quán')),
  'deleted 2 branches; deleted dishes; deleted members of its team; deleted tables, with their QR codes',
  'the platform is told what goes with a business, and no number of what is closed to it');

select * from finish();
rollback;
