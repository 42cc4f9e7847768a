create table public.categories (
  key text primary key check (key ~ '^[a-z_]{1,30}$'),
  name_vi text not null check (length(name_vi) between 1 and 60),
  name_en text not null check (length(name_en) between 1 and 60),
  position int not null
);
comment on table public.categories is 'The kinds of business that the marketplace lists.';

alter table public.categories enable row level security;

create policy select_all on public.categories for select to anon, authenticated using (true);

grant select on public.categories to anon, authenticated, service_role;
