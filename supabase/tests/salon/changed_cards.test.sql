-- Cards are confirmed, merged and parted in any order, and from pages that are out of date.
begin;
select plan(13);

select tests.salon(), tests.be('hoa');
select tests.book('Cut', '09:00', '0912345678');
select tests.be('lan');
select tests.keep('online', id) from customer_cards;
select tests.keep('daughter', create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), tests.at('11:00'), tests.kept('online'), 'Bé Na'));
select tests.keep('own', create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), tests.at('13:00'), tests.kept('online')));
select throws_ok($$ select confirm_customer(tests.kept('online'), 'hoa@example.test', '{"phone": "+84987654321"}') $$,
  'PT409', 'customer_changed', 'staff vouch for no phone that they were not shown');
select throws_ok($$ select invite_customer(tests.kept('online'), '{"email": "vy@example.test"}') $$,
  'PT409', 'customer_changed', 'and invite no other address');
select tests.keep('desk', save_customer(tests.id('Salon'), 'salon', 'Chị Hoa', '0912345678', notes => 'Dị ứng'));

update profiles set locale = 'en' where id = auth.uid();
select throws_ok($$ select merge_customers(tests.kept('desk'), tests.kept('online'), null, '{"has_account": false}') $$,
  'PT409', 'customer_changed', 'a merge links no account that staff were not shown');
select lives_ok($$ select merge_customers(tests.kept('desk'), tests.kept('online'), '{"email": null, "tags": []}', '{"has_account": true}') $$,
  'but one that they were');
select is((select notes from customer_cards), e'Dị ứng\nMerged from “Hoa”', 'the notes name the other card, in the language of whoever merged');
select tests.be('hoa');
select bag_eq($$ select id from appointments where id in (tests.kept('own'), tests.kept('daughter')) $$, array[tests.kept('own')],
  'the account gets the desk''s visit in its own name, and not one in another');

select tests.be('lan');
select throws_ok($$ select save_customer(tests.id('Salon'), 'salon', 'Hoà', link_id => tests.kept('desk'), seen => '{"email": null}') $$,
  'PT409', 'customer_changed', 'a form from before the merge erases nothing');
select lives_ok($$
  select save_customer(business_id, module, 'Hoà', phone, email, notes, tags, id, jsonb_build_object('name', name, 'email', email, 'notes', notes))
  from customer_cards
$$, 'a fresh one saves');
select throws_ok($$ select confirm_customer(tests.kept('online')) $$, 'PT404', 'customer_not_found', 'the card that was merged away is said to be gone');

select is((select email from customer_cards), 'hoa@example.test', 'the merge brought the account''s address');
select throws_ok($$ select unlink_customer_account(tests.kept('desk'), '{"email": "vy@example.test"}') $$,
  'PT409', 'customer_changed', 'a page that showed another account does not part this one');
select lives_ok($$ select unlink_customer_account(tests.kept('desk'), '{"email": "hoa@example.test"}') from generate_series(1, 2) $$,
  'one that showed it does, also when sent twice');
select is((select email from customer_cards), null, 'and parting takes it off, so that later tickets do not go there');

select * from finish();
rollback;
