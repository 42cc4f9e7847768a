create table public.provinces (
  code text primary key check (code ~ '^[0-9]{2}$'),
  name text not null unique check (length(name) between 1 and 60)
);
comment on table public.provinces is 'Provinces and cities of Vietnam since July 2025, by official code.';

alter table public.provinces enable row level security;

create policy select_all on public.provinces for select to anon, authenticated using (true);

grant select on public.provinces to anon, authenticated, service_role;
