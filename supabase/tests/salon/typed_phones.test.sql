-- A typed phone gives its typist nothing, until the salon vouches for them.
begin;
select plan(32);

select tests.salon();
insert into salon_point_rules values (tests.id('Salon'), 10000, 1000);

create function pg_temp.desk(p_time text, p_name text, p_phone text, p_email text default null, p_card uuid default null) returns uuid language sql
return create_salon_booking(tests.id('Salon'), tests.items('Cut'), gen_random_uuid(), tests.at(p_time), p_card, p_name, p_phone, p_email);
create function pg_temp.pay(p_time text, p_points int default 0) returns void language plpgsql as $$
declare
  v_checkout uuid;
begin
  perform tests.serve(tests.booking(p_time));
  v_checkout := check_out_salon_bookings(array[tests.booking(p_time)], gen_random_uuid(), null, p_points);
  perform collect_cash(bill_id, gen_random_uuid()) from salon_checkouts where id = v_checkout;
end $$;
-- Whose a visit is: its name, where its mail goes, and its account.
create function pg_temp.whose(p_time text) returns text language sql security definer return (
  select concat_ws(' | ', a.customer_name, v.email, (select full_name from profiles where id = v.user_id))
  from appointments a join private.salon_visits v on v.id = a.visit_id where a.id = tests.booking(p_time)
);
create function pg_temp.card(p_time text) returns uuid language sql security definer
return (select customer_id from appointments where id = tests.booking(p_time));
create function pg_temp.points() returns bigint language sql return (select balance from my_salon_loyalty() where card_id is null);
grant execute on function pg_temp.desk, pg_temp.pay, pg_temp.whose, pg_temp.card, pg_temp.points to authenticated, service_role;

-- An account and a guest each book with somebody else's phone, and cancel.
select tests.be('vy');
select cancel_salon_ticket(book_salon_visit(tests.id('Salon'), tests.items('Cut'), tests.at('09:00'), 'Vy', '0912000001', gen_random_uuid()));
select tests.be_service();
select tests.keep('ticket', book_salon_visit_as_guest(
  tests.id('Salon'), tests.items('Cut'), tests.at('09:00'), 'Khách', '0912000002', 'guest@example.test', gen_random_uuid(), '192.0.2.1'));
select tests.be_visitor();
select cancel_salon_ticket(tests.kept('ticket'));
select tests.be('lan');
select tests.keep('vy', id) from customer_cards where name = 'Vy';
select pg_temp.desk('09:00', 'Bích', '0912000001'), pg_temp.desk('10:00', 'Cúc', '0912000002', 'cuc@example.test');
select pg_temp.desk('11:00', 'Khách', '0912000002'), pg_temp.pay('09:00');
select is(pg_temp.whose('09:00'), 'Bích', 'the desk''s visit has the name given, and nothing of the account that typed the phone');
select is(pg_temp.whose('10:00'), 'Cúc | cuc@example.test', 'or of the guest');
select is(pg_temp.whose('11:00'), 'Khách', 'even where the guest typed that name too');
select tests.be_service();
select bag_eq($$ select recipient, count(*) from mail_outbox where template = 'salon_visit' and business_id = tests.id('Salon') group by 1 $$,
  $$ values ('vy@example.test', 2::bigint), ('guest@example.test', 2), ('cuc@example.test', 1) $$, 'each is mailed about their own visit alone');
select tests.be('vy');
select throws_ok($$ select my_salon_ticket(tests.booking('09:00')) $$, 'PT404', 'salon_ticket_not_found', 'the typist gets no ticket');
select is(pg_temp.points(), null, 'and no points');

-- Staff pick the typist's card by mistake.
select tests.be('lan'), pg_temp.desk('12:00', null, null, null, tests.kept('vy')), pg_temp.pay('12:00');
select is(pg_temp.whose('12:00'), 'Vy', 'an unconfirmed card lends a visit neither its address nor its account');
select tests.be('vy'), tests.book('Cut', '13:00', '0912000001');
select tests.be('lan'), pg_temp.pay('13:00');
select is(pg_temp.card('13:00'), tests.kept('vy'), 'an account books on its own card, and not on the phone''s');
select tests.be('vy');
select is(pg_temp.points(), 20::bigint, 'it sees the 20 points of its own visit, of the card''s 40');
select is(jsonb_path_query_array(export_my_data(), '$.salon_loyalty_balances[*].balance') || (export_my_data() -> 'customer_links'), '[20]',
  'and downloads no more');
select tests.book('Cut', '14:00'), tests.be('lan');
select pg_temp.pay('14:00', 10), tests.be('vy');
select is(pg_temp.points(), 29::bigint, 'less what it spends');
select throws_ok($$ select confirm_customer(tests.kept('vy'), 'vy@example.test') $$, '42501', 'permission_denied', 'it cannot vouch for itself');

-- The salon vouches for her.
select tests.be('an');
select throws_ok($$ select confirm_customer(tests.kept('vy'), 'vy@example.test') $$, 'PT409', 'customer_phone_taken', 'not with another card''s phone');
select throws_ok($$ select invite_customer(tests.kept('vy')) $$, 'PT409', 'customer_phone_taken', 'by invitation either');
select save_customer(tests.id('Salon'), 'salon', 'Vy', '0912000003', 'bich@example.test', link_id => tests.kept('vy'));
select throws_ok($$ select confirm_customer(tests.kept('vy'), 'vy@example.test') $$, 'PT409', 'customer_changed', 'not from an old page');
select throws_ok($$ select confirm_customer(tests.kept('vy'), 'bich@example.test') $$, 'PT409', 'customer_account_differs',
  'and not while the card shows another address than its account has');
select save_customer(tests.id('Salon'), 'salon', 'Vy', '0912000003', 'vy@example.test', link_id => tests.kept('vy'));
select confirm_customer(tests.kept('vy'), 'vy@example.test') from generate_series(1, 2);
select tests.be('vy');
select is(pg_temp.points(), 49::bigint, 'confirmed, she has all of the card''s points');
select is(pg_temp.whose('12:00'), 'Vy | Vy', 'and its visits');
select is(export_my_data() #>> '{customer_links,0,phone}', '+84912000003', 'and downloads it');
select tests.be('lan'), pg_temp.desk('15:00', 'vy', '0912000003'), pg_temp.desk('16:00', 'Bé Na', '0912000003'), pg_temp.pay('15:00');
select pg_temp.desk('17:00', 'Bé Na', null, 'na@example.test', tests.kept('vy'));
select is(pg_temp.whose('15:00'), 'vy | vy@example.test | Vy', 'her name and phone now find her');
select is(pg_temp.whose('16:00'), 'Bé Na', 'a daughter with her mother''s phone keeps her name');
select is(pg_temp.whose('17:00'), 'Bé Na | na@example.test', 'and her address, on a picked card too');

-- And parts them again.
select tests.be('vy'), tests.keep('ticket', my_salon_ticket(tests.booking('15:00')));
select is((select count(*) from bills), 3::bigint, 'she has the bill of the desk''s visit beside her own two');
select tests.be('an'), unlink_customer_account(tests.kept('vy')) from generate_series(1, 2);
select tests.be('vy');
select bag_eq('select starts_at from appointments', array[tests.at('09:00'), tests.at('13:00'), tests.at('14:00')], 'parted, she keeps the visits that she made');
select is(array[pg_temp.points(), (select count(*) from bills)], '{29,2}', 'with their points and bills');
select throws_ok($$ select salon_ticket(tests.kept('ticket')) $$, 'PT404', 'salon_ticket_not_found', 'and the desk''s tickets close to her');

-- Guests, imports and invitations.
select tests.be_service();
select book_salon_visit_as_guest(tests.id('Salon'), tests.items('Cut'), tests.at(at), 'Cúc', phone, email, gen_random_uuid(), '192.0.2.1')
from (values ('18:00', '0912000002', 'CUC@example.test'), ('19:00', '0912000002', 'other@example.test'), ('2026-03-11 09:00', '0912000004', 'x@example.test'))
  guest (at, phone, email);
select is(pg_temp.card('18:00'), pg_temp.card('10:00'), 'a guest with a card''s phone and address books on it');
select isnt(pg_temp.card('19:00'), pg_temp.card('10:00'), 'with the phone alone, not');
select tests.be('lan');
select is(import_salon_customers(tests.id('Salon'), '[{"name": "Đào", "phone": "0912000004"}]'), 1, 'a typed phone blocks no import');
select tests.be('cuc'), tests.book('Cut', '2026-03-11 10:00', '0912000002');
select tests.be('lan'), invite_customer(pg_temp.card('10:00'));
select tests.be('cuc'), accept_invitation(tests.token('cuc'));
select bag_eq('select starts_at from appointments', array[tests.at('10:00'), tests.at('2026-03-11 10:00')],
  'an account that booked online can still accept an invitation to the salon''s card, and gets no visit in another name');

-- A request from before the salon took bookings.
select tests.be_operator();
update business_modules set is_enabled = false where business_id = tests.id('Salon') and module = 'salon';
select tests.be('mo'), tests.keep('request', request_appointment(tests.id('Salon'), tests.at('10:00'), 'Mơ', '0912000001', gen_random_uuid()));
select tests.be('lan'), set_module(tests.id('Salon'), 'salon', true);
select close_salon_request(tests.kept('request'), pg_temp.desk('2026-03-11 11:00', 'Mơ', '0912000001'));
select is(pg_temp.whose('2026-03-11 11:00'), 'Mơ | mo@example.test | Mo', 'a request becomes its account''s visit');
select isnt(pg_temp.card('2026-03-11 11:00'), (select id from customer_cards where name = 'Bích'), 'and stays off the card of the phone that it typed');

select * from finish();
rollback;
