begin;
select plan(26);

select tests.salon(), tests.admin('quan', 'Admin');

select tests.be('an');
select lives_ok($$ select save_salon_staff(tests.id('Salon'), tests.id('An'), 'An', phone => '0912 000 111', color => '#AA0000') $$, 'she changes her phone and colour');
select throws_ok($$ select save_salon_staff(tests.id('Salon'), tests.id('An'), 'Anna') $$, '42501', 'salon_own_details_only', 'never her name');
select is(tests.rows_changed($$ update team_members set name = 'Anna' $$), 0, 'directly either');
select throws_ok($$ select set_salon_avatar(tests.id('An'), tests.id('Salon') || '/cover.webp') $$, 'PT422', 'salon_avatar_misplaced',
  'her avatar cannot name a file that replacing it would remove');
prepare upload (text) as
  insert into storage.objects (bucket_id, name) values ('business-gallery', tests.id('Salon') || '/' || tests.id($1) || '_a.webp');
select lives_ok($$ execute upload ('An') $$, 'she stores a picture under her own name');
select throws_ok($$ execute upload ('Binh') $$, '42501', null, 'and not under that of a colleague who may do the same');
deallocate upload;
select tests.be('lan'), set_member_permission(tests.member('an'), 'salon.staff.update', 'deny');
select tests.be('an'), set_salon_avatar(tests.id('An'), tests.id('Salon') || '/' || tests.id('An') || '_a.webp');
select alike((select photo_path from team_members where id = tests.id('An')), '%_a.webp', 'the right to upload is enough to make it her avatar');
select throws_ok($$ select set_salon_avatar(tests.id('Binh')) $$, '42501', 'permission_denied', 'and not to remove a colleague''s');
select tests.be('binh');
select results_eq($$ select color, phone from salon_team where name = 'An' $$, $$ values ('#aa0000', null) $$, 'a colleague sees her colour, and not her phone');

insert into salon_time_off (business_id, staff_id, starts_at, ends_at) values (tests.id('Salon'), tests.id('Binh'), tests.at('09:00'), tests.at('12:00'));
select throws_ok($$ update salon_time_off set status = 'approved' $$, '42501', null, 'nobody approves their own leave');
select tests.be('lan'), decide_salon_time_off((select id from salon_time_off), false, 'Đông khách');
select tests.be('binh');
update salon_time_off set ends_at = tests.at('10:00');
select results_eq('select status::text, answer from salon_time_off', $$ values ('pending', null) $$, 'changing a rejected request asks again');
select tests.be('lan'), decide_salon_time_off((select id from salon_time_off), true);
select tests.be('binh');
select is(tests.rows_changed($$ update salon_time_off set ends_at = tests.at('20:00') $$) + tests.rows_changed('delete from salon_time_off'), 0, 'an approved one is fixed');

select tests.be('lan'), tests.keep('chi', save_salon_staff(tests.id('Salon'), name => 'Chi'));
select tests.be('quan');
select throws_ok($$ select invite_salon_staff(tests.kept('chi'), 'chi@example.test') $$, '42501', 'permission_denied', 'a platform Admin invites no login');
select throws_ok($$ select link_salon_staff(tests.kept('chi'), tests.id('lan')) $$, '42501', 'permission_denied', 'and links none');
select tests.be('lan'), invite_salon_staff(tests.kept('chi'), 'typo@example.test');
select invite_salon_staff(tests.kept('chi'), 'chi@example.test', true);
select is((select array_agg(email) from pending_invitations), '{chi@example.test}', 'a second invitation revokes the first');
select tests.be('chi'), accept_invitation(tests.token('chi'));
select is((select user_id from salon_staff where id = tests.kept('chi')), tests.id('chi'), 'accepting ties the login to the person');
select is(tests.rows_changed($$ update businesses set description = 'Mới' $$), 1, 'a co-owner edits the profile');
select tests.be('lan'), remove_member(tests.member('chi'));
select is((select user_id from salon_staff where id = tests.kept('chi')), null, 'removing the member unties it');
select throws_ok($$ select link_salon_staff(tests.kept('chi'), tests.id('quan')) $$, 'PT404', 'member_not_found', 'an outsider cannot be linked');

select set_member_permission(tests.member('binh'), 'salon.staff.manage', 'all');
select tests.be('binh');
select throws_ok($$ select link_salon_staff(tests.id('An'), tests.id('binh')) $$, '42501', 'permission_denied', 'managing staff is no way into a colleague''s bookings');

-- A business that has had requests, and now sets up a salon.
select tests.business('Spa', 'vy'), tests.be('hoa');
select tests.keep('request', request_appointment(tests.id('Spa'), tests.at('10:00'), 'Hoa', '0912345678', gen_random_uuid()));
select tests.be('vy'), tests.keep('person', save_team_member(tests.id('Spa'), 'Vy')), set_module(tests.id('Spa'), 'salon', true);
select throws_ok($$ select set_salon_setup_step(tests.id('Spa'), 'done') $$, 'PT409', 'salon_has_no_hours', 'going live takes opening hours');
update businesses set opening_hours = tests.daily('09:00', '18:00');
insert into services (business_id, name, price, duration_minutes) values (tests.id('Spa'), 'Gội', 1000, 30);
select tests.keep('service', id) from services where name = 'Gội';
select throws_ok($$ select set_salon_setup_step(tests.id('Spa'), 'done') $$, 'PT409', 'salon_has_nothing_to_book', 'and a service that someone performs');
select throws_ok($$ select set_salon_skills(tests.id('Spa'), tests.kept('person'), array[tests.id('Dye')]) $$, 'PT404', 'salon_skill_gone', 'which is not another salon''s');
select set_salon_skills(tests.id('Spa'), tests.kept('service'), array[tests.kept('person')]), set_salon_setup_step(tests.id('Spa'), 'done');
select is(jsonb_array_length(salon_menu(tests.id('Spa')) -> 'services'), 1, 'the team that it had is its staff');
select throws_ok($$ update appointments set status = 'confirmed' $$, '42501', 'salon_books_by_function', 'an old request is not confirmed past the calendar');
select close_salon_request(tests.kept('request'), create_salon_booking(
  tests.id('Spa'), jsonb_build_array(jsonb_build_object('service_id', tests.kept('service'))), gen_random_uuid(), tests.at('10:00'), name => 'Hoa'));
select tests.be('hoa');
select results_eq('select module, status::text from appointments', $$ values ('salon', 'confirmed') $$, 'but becomes a booking in her account');

select * from finish();
rollback;
