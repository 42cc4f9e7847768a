begin;
select plan(20);

select tests.business('Salon', 'lan', '{salon}'), tests.hire('Salon', 'mai', '{salon.staff}'), tests.admin('minh', 'Moderator'), tests.admin('an', 'Admin');
create function pg_temp.review(p_name text, p_stars int) returns void language plpgsql as $$
begin
  perform tests.be(p_name);
  insert into reviews (business_id, stars, body) values (tests.id('Salon'), p_stars, 'Nhận xét');
end $$;
create function pg_temp.rating() returns text
return (select concat_ws(' of ', rating, review_count) from listings where business_id = tests.id('Salon'));
grant execute on function pg_temp.review, pg_temp.rating to authenticated;

select pg_temp.review('hoa', 5), pg_temp.review('tu', 4), pg_temp.review('vy', 1);
select tests.keep('harsh', id) from reviews where author_id = tests.id('vy');
select is(pg_temp.rating(), '3.33 of 3', 'the rating is the mean');
select throws_ok($$ select pg_temp.review('vy', 1) $$, '23505', null, 'a person reviews a business once');
select throws_ok(format('select pg_temp.review(%L, 5)', name), '42501', 'own_business', name || ' cannot review where she works')
from unnest('{lan,mai}'::text[]) name;

select tests.be('lan');
select is(tests.rows_changed('update reviews set stars = 5') + tests.rows_changed('delete from reviews'), 0, 'the owner changes no review');
select throws_ok('update listings set star_total = 15', '42501', null, 'nor the rating');
select throws_ok('update listings set is_featured = true', '42501', null, 'nor the featuring');
select throws_ok($$ select set_review_hidden(tests.kept('harsh'), true) $$, '42501', 'permission_denied', 'and hides none');
select reply_to_review(tests.kept('harsh'), 'Tiệm xin lỗi');

select tests.be('minh');
select set_review_hidden(tests.kept('harsh'), true);
select is(pg_temp.rating(), '4.50 of 2', 'a hidden review does not count');
select isnt_empty($$ select from activity_log where entity = 'reviews' and actor_id = tests.id('minh') $$, 'and hiding is logged');

select tests.be('vy');
select throws_ok('update reviews set is_hidden = false', '42501', null, 'its author cannot show it');
select throws_ok('update reviews set reply = null', '42501', null, 'or touch the reply');
update reviews set stars = 2;
select is(pg_temp.rating(), '4.50 of 2', 'and editing it changes nothing');
delete from reviews;
select pg_temp.review('vy', 1);
select is(pg_temp.rating(), '4.50 of 2', 'nor does writing it anew');

select tests.be('hoa');
update reviews set stars = 3;
update profiles set full_name = 'Hoa Mới';
select is(pg_temp.rating(), '3.50 of 2', 'an edit counts');
select is((select author_name from reviews where author_id = tests.id('hoa')), 'Hoa Mới', 'and the name follows the profile');
delete from reviews;
select is(pg_temp.rating(), '4.00 of 1', 'as does a deletion');

select tests.be('an');
update public_settings set accepts_reviews = false, accepts_registrations = false;
select throws_ok($$ select pg_temp.review('hoa', 5) $$, 'PT409', 'reviews_closed', 'a setting closes reviews');
select throws_ok($$ insert into registrations (name) values ('X') $$, 'PT409', 'registrations_closed', 'and another registrations');

select tests.business('Của An', 'an');
select moderate_business(tests.id('Của An'), is_featured => true);
select results_eq($$ select label, after from activity_log where entity = 'listings' and actor_id = tests.id('an') $$,
  $$ values ('Của An', '{"is_featured": true}'::jsonb) $$, 'featuring is logged, of an admin''s own business too');

select * from finish();
rollback;
