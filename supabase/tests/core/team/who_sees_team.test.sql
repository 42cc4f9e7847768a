-- Here the rule of who sees a team is stated a second time, and compared
-- with what each person reads while roles, branches, suspensions and modules change at random.
begin;
select plan(3);

select tests.business('Quán', 'lan', '{salon,restaurant,shop}'), tests.branch('Quán', 'Huế'), tests.branch('Quán', 'Vinh');
select tests.business('Gốm', 'thao', '{salon,shop}'), tests.admin('admin', 'Admin'), tests.admin('mod', 'Moderator'), tests.person('hoa');
insert into roles (business_id, module, name) values
  (tests.id('Quán'), 'restaurant', 'Ca tối'), (tests.id('Quán'), 'salon', 'Gội đầu'), (tests.id('Gốm'), 'salon', 'Chưa dùng');
insert into role_permissions (role_id, permission, scope, module, business_id)
select r.id, d.permission, 'all', module, business_id from roles r join module_duties d using (module)
where duty = 'customers_read' and business_id is not null;
select tests.hire(business, name, roles::text[], branch) from (values
  ('Quán', 'mai', '{restaurant.manager}', 'Huế'), ('Quán', 'an', '{Ca tối,shop.staff}', 'Huế'), ('Quán', 'tu', '{restaurant.staff,Gội đầu}', 'Vinh'),
  ('Quán', 'vy', '{shop.admin,salon.manager}', null), ('Quán', 'thao', '{shop.staff}', null),
  ('Gốm', 'an', '{salon.manager}', null), ('Gốm', 'ha', '{shop.staff}', null), ('Gốm', 'admin', '{shop.staff}', null)
) hire (business, name, roles, branch);
insert into member_overrides
select s.id, d.permission, business_id, member_id, module, true, null from member_seats s join module_duties d using (module) where duty = 'customers_read';

insert into support_sessions (business_id, admin_id, reason) values (tests.id('Quán'), tests.id('admin'), 'Hỗ trợ');

create temp table people as select name, tests.id(name) as id from unnest('{lan,thao,mai,an,tu,vy,ha,hoa,admin,mod}'::text[]) name;
create temp view active as select p.* from people p join profiles using (id) where not is_suspended;
create temp view readable_teams as
  select user_id as id, business_id, module from private.team_rights where key = 'team_read' and scope = 'all'
  union select id, business_id, module from active, business_modules where name = 'admin' and business_id = tests.id('Quán') and module = 'salon' and is_enabled;
create temp view seats_seen as
  select p.id as reader, s.* from active p, member_seats s join members m on m.id = member_id join businesses b on b.id = s.business_id
  where p.id in (m.user_id, b.owner_id) or (p.id, s.business_id, module) in (table readable_teams)
    or (p.id, branch_id, module) in (select user_id, branch_id, module from private.team_rights where key = 'team_read' and scope = 'branch');
create temp view members_seen as
  select p.id as reader, m.* from active p, members m join businesses b on b.id = business_id
  where p.id in (user_id, owner_id) or (p.id, m.id) in (select reader, member_id from seats_seen);
create temp view roles_seen as
  select t.id as reader, r.id from readable_teams t join roles r using (business_id, module)
  union select reader, role_id from seats_seen s join member_roles on seat_id = s.id where not is_preset;
create temp view expected (reader, kind, key) as
  select reader, 'seat', id::text from seats_seen
  union select reader, 'member', id::text from members_seen
  union select reader, 'held role', concat(seat_id, role_id) from seats_seen s join member_roles on seat_id = s.id
  union select reader, 'override', concat(seat_id, permission) from seats_seen s join member_overrides on seat_id = s.id
  union select reader, 'role', id::text from roles_seen
  union select reader, 'role permission', concat(role_id, permission) from roles_seen r join role_permissions on role_id = r.id
  union select reader, 'rights', member_id || module from seats_seen
  union select reader, 'colleague', user_id::text from members_seen where reader not in (user_id, tests.id('admin'));

create temp table seen (reader uuid, kind text, key text);
create temp table differences (like seen, was_seen boolean);
create temp table kinds_seen (kind text);
grant insert on seen to authenticated;

create function pg_temp.compare() returns void
language plpgsql as $$
declare
  v_members uuid[] := array(select id from members);
  v_reader uuid;
begin
  delete from seen;
  foreach v_reader in array array(select id from people) loop
    perform tests.assume('authenticated', v_reader);
    insert into seen select v_reader, * from (
      select 'seat', id::text from member_seats
      union select 'member', id::text from members
      union select 'held role', concat(seat_id, role_id) from member_roles
      union select 'override', concat(seat_id, permission) from member_overrides
      union select 'role', id::text from roles where business_id is not null
      union select 'role permission', concat(role_id, permission) from role_permissions where business_id is not null
      union select 'rights', id || module from unnest(v_members) id, member_rights(id)
      union select 'colleague', id::text from profiles where v_reader not in (id, tests.id('admin'))
    ) everything;
    perform tests.be_operator();
  end loop;
  insert into differences (select *, true from (table seen except table expected) extra) union (select *, false from (table expected except table seen) missing);
  insert into kinds_seen select distinct kind from seen;
end $$;

select setseed(0.24);
do $$
begin
  for v_round in 1..10 loop
    perform pg_temp.compare();
    update members set is_suspended = random() < 0.15;
    update member_seats set is_suspended = random() < 0.15;
    update member_seats set branch_id = (array[tests.id('Huế'), tests.id('Vinh'), null])[1 + floor(random() * 3)] where business_id = tests.id('Quán');
    update profiles set is_suspended = random() < 0.1 where id <> tests.id('admin');
    update business_modules set is_enabled = random() < 0.7 where module in ('salon', 'restaurant', 'shop');
    delete from member_seats where v_round = 8 and member_id = tests.member('ha');
  end loop;
end $$;

select is_empty('select * from differences where was_seen', 'nobody reads more of a team than the rule gives');
select is_empty('select * from differences where not was_seen', 'or less');
select set_eq('select distinct kind from kinds_seen',
  array['seat', 'member', 'held role', 'override', 'role', 'role permission', 'rights', 'colleague'], 'and every kind of row was compared');

select * from finish();
rollback;
