begin;
select plan(9);

update businesses set status = 'inactive';
select tests.business(name, 'lan') from unnest('{Free,Premium,VIP,Lapsed}'::text[]) name;
select private.add_membership(tests.id(business), (select id from packages where key = package), length::interval)
from (values ('Premium', 'premium', '1 year'), ('VIP', 'vip', '1 year'), ('Lapsed', 'vip', '1 day')) m (business, package, length);
insert into services (business_id, name, price) values
  (tests.id('Free'), 'Cắt', 50000), (tests.id('Free'), 'Uốn', 900000), (tests.id('Premium'), 'Cắt', 200000), (tests.id('VIP'), 'Cắt free', 500000);
insert into reviews (business_id, author_id, stars) values (tests.id('Free'), tests.person('hoa'), 5), (tests.id('Premium'), tests.person('hoa'), 3);
update listings set is_featured = true where business_id = tests.id('Premium');
select tests.travel('2 days'), tests.be('hoa');
insert into favorites (business_id) values (tests.id('Lapsed'));

select results_eq('select name from search_businesses(' || arguments || ')', names::text[], description) from (values
  ('', '{VIP,Premium,Free,Lapsed}', 'packages rank, then ratings, and a lapsed one counts as Free'),
  ($$'free'$$, '{Free,VIP}', 'a match in the name comes before a package'),
  ($$sort => 'rating', min_rating => 3$$, '{Free,Premium}', 'by rating'),
  ('min_rating => 4.5', '{Free}', 'at least a rating'),
  ($$sort => 'price_low'$$, '{Free,Premium,VIP,Lapsed}', 'cheapest first, and no price last'),
  ($$sort => 'price_high'$$, '{VIP,Premium,Free,Lapsed}', 'dearest first'),
  ('min_price => 100000, max_price => 500000', '{VIP,Premium}', 'a service must lie within the price range'),
  ($$subset => 'featured'$$, '{Premium}', 'featured'),
  ($$subset => 'favorites'$$, '{Lapsed}', 'her favourites')
) search (arguments, names, description);

select * from finish();
rollback;
