-- The statements are those that hosted Auth sends, which differ from the local stack's.
begin;
select plan(14);

create function pg_temp.set(p_name text, p_columns text) returns void language plpgsql as $$
begin
  execute format('update auth.users set %s where id = %L', p_columns, tests.id(p_name));
end $$;

create function pg_temp.sign_up(p_name text, p_mailed_after interval default '50 ms') returns void language sql as $$
  insert into auth.users (id, email, encrypted_password, raw_user_meta_data)
  values (tests.id(p_name), p_name || '@example.test', 'first', '{"full_name": "First", "locale": "en", "picture": "x"}');
  select pg_temp.set(p_name, $c$ role = 'authenticated' $c$);
  select pg_temp.set(p_name, format($c$ confirmation_token = %L, confirmation_sent_at = now() + %L $c$, p_name, p_mailed_after))
  where p_mailed_after is not null;
$$;

create function pg_temp.confirm(p_name text) returns text language sql as $$
  select pg_temp.set(p_name, $c$ confirmation_token = '', email_confirmed_at = now() $c$);
  select pg_temp.set(p_name, $c$ raw_user_meta_data = raw_user_meta_data || '{"email_verified": true}' $c$);
  select format('%s/%s', encrypted_password, full_name) from auth.users join profiles using (id) where id = tests.id(p_name);
$$;

create function pg_temp.mails(p_name text) returns text[] language sql as $$
  select array(select data ->> 'is_first' from mail_outbox where recipient = p_name || '@example.test' and template = 'password_changed');
$$;

select pg_temp.sign_up(name) from unnest('{once,twice,reset,invited,google}'::text[]) name;
select is(pg_temp.confirm('once'), 'first/First', 'one sign-up, confirmed by its own mail, keeps its password and name');

select pg_temp.set('twice', $$ confirmation_token = 'b', confirmation_sent_at = now() + '2 s' $$);
select is(pg_temp.confirm('twice'), '/', 'a second sign-up or a code forgets both');
select is((select raw_user_meta_data from auth.users where id = tests.id('twice')),
  '{"sign_up_unfinished": true, "locale": "en", "email_verified": true}', 'and all else but the language');

select pg_temp.set('reset', $$ recovery_token = 'c', recovery_sent_at = now() $$);
select is(pg_temp.confirm('reset'), '/', 'so does a reset');

select pg_temp.set('invited', $$ confirmation_token = 'd', confirmation_sent_at = now() + '1 h', invited_at = now() + '1 h' $$);
select is(pg_temp.confirm('invited'), '/', 'and an invitation from Auth');

select pg_temp.sign_up('unmailed', '1 h');
select is(pg_temp.confirm('unmailed'), '/', 'and a first mail that comes too late to be the sign-up''s own');

select pg_temp.set('google', 'encrypted_password = null');
select pg_temp.set('google', $$ raw_user_meta_data = '{"name": "From Google"}' $$);
select is(pg_temp.confirm('google'), '/From Google', 'Google''s name replaces that of the sign-up');

select pg_temp.sign_up('made', null);
select is(pg_temp.confirm('made'), 'first/First', 'an account that an operator makes and confirms keeps both');

select is_empty($$ select from activity_log where entity = 'profiles' and entity_id in (tests.id('twice'), tests.id('google')) $$,
  'none of this passes for an operator''s edit');

select pg_temp.set('once', $$ recovery_token = 'e', recovery_sent_at = now(), raw_user_meta_data = '{"full_name": "Later"}' $$);
select is(pg_temp.confirm('once'), 'first/First', 'asking for a reset changes nothing once the address is confirmed');

select pg_temp.set('once', $$ encrypted_password = 'first, hashed again' $$);
select is(pg_temp.mails('once'), '{}', 'a sign-in that hashes the password again sends no mail');
select pg_temp.set('once', $$ encrypted_password = 'second', recovery_token = '', recovery_sent_at = null $$);
select is(pg_temp.mails('once'), '{false}', 'a new password sends one');

select pg_temp.set('twice', $$ encrypted_password = 'own', recovery_token = '', confirmation_sent_at = null $$);
select is(pg_temp.mails('twice'), '{true}', 'and so does a first password');
select is((select raw_user_meta_data ? 'sign_up_unfinished' from auth.users where id = tests.id('twice')), false,
  'which finishes the sign-up');

select * from finish();
rollback;
