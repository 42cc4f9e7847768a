create type public.mood as enum ('calm', 'busy');

create table public.samples (
  id int primary key, at timestamptz, local_at timestamp, day date, price numeric(6, 2), big bigint,
  doc jsonb, words text[], moods public.mood[], flag boolean
);
insert into public.samples values (
  1, '2026-12-21 15:30:00.25+07', '2026-12-21 15:30', '2026-12-21', 1.50, 5000000000,
  '{"a": [1]}', '{x}', '{calm}', true
);

create table public.many (id int primary key);
insert into public.many select generate_series(1, 1001);

create function public.describe_json(value jsonb) returns jsonb language sql
return jsonb_build_object('type', jsonb_typeof(value), 'value', value);

create function public.echo(
  ids uuid[] default null, words text[] default null, mood public.mood default null,
  moods public.mood[] default null, flag boolean default null, at timestamptz default null,
  note text default 'none'
) returns jsonb language sql
return jsonb_strip_nulls(jsonb_build_object(
  'ids', ids, 'words', words, 'mood', mood, 'moods', moods, 'flag', flag, 'at', at, 'note', note
));

create function public.give_void() returns void language plpgsql as 'begin end';
create function public.give_null() returns text language sql return null;
create function public.give_bigint() returns bigint language sql return 5000000000;
create function public.give_text() returns text language sql return '{"not": "json"}';
create function public.give_list() returns jsonb language sql return '[{"a": 1}]'::jsonb;
create function public.give_array() returns int[] language sql return array[1, 2];
create function public.give_row() returns public.many language sql as 'select * from public.many where id = 1';
create function public.give_table(size int) returns table (n int, double bigint)
language sql stable as 'select n, n * 2 from generate_series(1, size) n';

grant all on public.samples, public.many to anon;
grant execute on function
  public.describe_json, public.echo, public.give_void, public.give_null, public.give_bigint,
  public.give_text, public.give_list, public.give_array, public.give_row, public.give_table
to anon;

create table public.phones (phone text primary key);
insert into public.phones values ('+84912345678'), ('84912345678');
grant select on public.phones to anon, authenticated, service_role;

create function public.give_volatile_rows() returns table (n int)
language sql volatile as 'select generate_series(1, 30)';
grant execute on function public.give_volatile_rows to anon;
