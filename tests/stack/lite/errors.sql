create table public.slots (
  id int primary key,
  parent int references public.slots,
  seats int not null default 1 check (seats > 0),
  during int4range,
  exclude using gist (during with &&)
);
insert into public.slots (id, during) values (1, '[1,5)'), (2, '[5,9)');
grant select, insert, update on public.slots to anon;

create function public.fail_with(code text) returns void language plpgsql as $$
begin
  raise exception using errcode = code, message = 'the_key', detail = 'the detail', hint = 'the hint';
end $$;

create function public.time_limit() returns text language sql return current_setting('statement_timeout');
create view public.time_limits as select current_setting('statement_timeout') as time_limit;
grant select on public.time_limits to anon;
create function public.oversleep() returns void language sql as 'select pg_sleep(60)';

grant execute on function public.fail_with, public.time_limit, public.oversleep to anon, authenticated;

create function public.sleep_with_leave() returns text
language sql set statement_timeout = '30s' as $$ select pg_sleep(3.5); select 'rested' $$;
grant execute on function public.sleep_with_leave to anon;
