-- Runs last. Left in place, the helpers would block any migration that changes what they depend on.
set client_min_messages = warning;
drop schema if exists tests cascade;

select plan(1);
select hasnt_schema('tests', 'the helpers are removed');
select * from finish();
