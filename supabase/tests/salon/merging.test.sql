begin;
select plan(19);

select tests.salon(), tests.business('Spa', 'thu', '{salon}');
select tests.be('thu'), tests.keep('foreign', save_customer(tests.id('Spa'), 'salon', 'Hoa'));
select tests.be('lan');
insert into salon_point_rules values (tests.id('Salon'), 10000, 1000);
insert into salon_stamp_cards (business_id, name, stamps_needed, reward_amount) values (tests.id('Salon'), 'Any', 2, 150000);
select tests.keep('desk', save_customer(tests.id('Salon'), 'salon', 'Chị Hoa', '0912345678', null, 'Dị ứng', '{quen}'));
select create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), tests.at(at), tests.kept('desk')) from unnest('{09:00,15:00}'::text[]) at;
select tests.be('hoa'), tests.book('Dye', '2026-03-11 11:00', '0987654321');
select tests.be('vy'), tests.book('Cut', '18:00');
select tests.be('lan');
select tests.keep(split_part(email, '@', 1), id) from customer_cards where not is_confirmed;
select save_customer(tests.id('Salon'), 'salon', name, phone, email, 'Thích yên tĩnh', '{nhuộm,quen}', id) from customer_cards where id = tests.kept('hoa');
select tests.serve(tests.booking(at)), check_out_salon_bookings(array[tests.booking(at)], gen_random_uuid()) from unnest('{09:00,2026-03-11 11:00}'::text[]) at;
select collect_cash(bill_id, gen_random_uuid()) from salon_checkouts;

select tests.be('hoa');
select throws_ok($$ select merge_customers(tests.kept('hoa'), tests.kept('desk')) $$, '42501', 'permission_denied', 'a customer merges nothing');
select tests.be('an');
select throws_ok($$ select merge_customers(tests.kept('foreign'), tests.kept('desk')) $$, '42501', 'permission_denied', 'nor do staff into another business');
select throws_ok($$ select merge_customers(tests.kept('desk'), tests.kept('foreign')) $$, 'PT404', 'customer_not_found', 'or out of one');
select throws_ok($$ select merge_customers(tests.kept('desk'), tests.kept('desk')) $$, 'PT422', 'customer_same_card', 'it takes two cards');
select throws_ok($$ select merge_customers(tests.kept('hoa'), tests.kept('vy')) $$, 'PT409', 'customer_two_accounts', 'with one account at most');
select tests.keep('long', save_customer(tests.id('Salon'), 'salon', 'Dài', notes => repeat('x', 2000)));
select throws_ok($$ select merge_customers(tests.kept('desk'), tests.kept('long')) $$, 'PT409', 'customer_card_full', 'no note is cut short');

select merge_customers(tests.kept('hoa'), tests.kept('desk'));
select lives_ok($$ select merge_customers(tests.kept('hoa'), tests.kept('desk')) $$, 'a merge may be sent twice');
select throws_ok($$ select merge_customers(tests.kept('desk'), tests.kept('hoa')) $$, 'PT404', 'customer_not_found', 'the other way round it comes too late');
select throws_ok($$ select merge_customers(tests.kept('vy'), tests.kept('desk')) $$, 'PT404', 'customer_not_found', 'as does one into a third card');
select tests.be('lan');
select results_eq($$ select name, phone, email, notes, tags, has_account, is_confirmed from customer_cards where id in (tests.kept('hoa'), tests.kept('desk')) $$,
  $$ values ('Hoa', '+84912345678', 'hoa@example.test', e'Thích yên tĩnh\nDị ứng\nĐã gộp từ hồ sơ “Chị Hoa”\nLiên hệ khác: 0987654321', '{nhuộm,quen}'::text[], true, true) $$,
  'one card is left, with the confirmed phone, and nothing is lost');
select results_eq('select id, visit_count, total_spent, first_visit_on, last_visit_on from salon_customer_metrics',
  $$ values (tests.kept('hoa'), 2, 1000000::bigint, date '2026-03-10', date '2026-03-11') $$, 'the figures add up');
select is((select count(*) from appointments where customer_id = tests.kept('hoa')), 3::bigint, 'as does the history');
select tests.be('hoa');
select bag_eq('select card_name, balance from my_salon_loyalty()', $$ values ('Any', 2::bigint), (null, 100) $$, 'she has the stamps and points of both');
select is((select count(*) from appointments), 3::bigint, 'and the visits');

select tests.be('lan'), tests.serve(tests.booking('15:00'));
select lives_ok($$ select check_out_salon_bookings(array[tests.booking('15:00')], gen_random_uuid(), id, 50) from salon_stamp_cards $$,
  'a visit of the card that went spends what neither had alone');
select refund_payment(id, amount, 'Lỗi', gen_random_uuid()) from payments where amount = 200000;
select bag_eq('select balance from salon_loyalty_balances', '{0,30}'::bigint[], 'and a refund takes back from the card that stayed');

-- A card without a phone would take that of the other.
select tests.keep('bare', save_customer(tests.id('Salon'), 'salon', 'Vy'));
select throws_ok($$ select merge_customers(tests.kept('bare'), tests.kept('vy')) $$, 'PT409', 'customer_phone_taken', 'a merge takes no third card''s phone');
select save_customer(tests.id('Salon'), 'salon', 'Vy', null, 'else@example.test', link_id => tests.kept('vy'));
select throws_ok($$ select merge_customers(tests.kept('bare'), tests.kept('vy')) $$, 'PT409', 'customer_account_differs', 'and links no account that staff cannot see');
select unlink_customer_account(tests.kept('vy')), invite_customer(tests.kept('vy')), merge_customers(tests.kept('bare'), tests.kept('vy'));
select tests.be('else');
select is(accept_invitation(tests.token('else')) ->> 'kind', 'customer', 'an invitation follows its card');

select * from finish();
rollback;
