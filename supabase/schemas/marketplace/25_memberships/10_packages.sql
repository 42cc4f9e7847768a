create table public.packages (
  id uuid primary key default gen_random_uuid(),
  key text unique check (length(key) <= 30),
  name_vi text not null check (length(name_vi) <= 40),
  name_en text not null check (length(name_en) <= 40),
  price bigint not null check (price between 0 and 9999999999),
  months int not null default 12 check (months between 1 and 60),
  max_photos int not null check (max_photos between 0 and 200),
  max_posts_per_month int not null check (max_posts_per_month between 0 and 100),
  rank int not null check (rank between 0 and 100),
  is_on_sale boolean not null default true,
  constraint packages_free_check check (
    case when key = 'free' then price = 0 and rank = 0 else price > 0 and rank > 0 end
  )
);
comment on table public.packages is 'Membership packages. A business without a running membership has the one with the key free.';
comment on column public.packages.key is 'Set for the packages that the product relies on: free, and premium for the trial.';
comment on column public.packages.rank is 'Higher ranks come first in listings, and run first when a business has several.';

create trigger tidy before insert or update on public.packages for each row execute function private.tidy('name_vi', 'name_en');
create trigger log_activity after insert or update or delete on public.packages
  for each row execute function private.log_activity();

alter table public.packages enable row level security;

create policy select_all on public.packages for select to anon, authenticated using (true);
create policy insert_flagged on public.packages for insert to authenticated
  with check ((select private.has_flag('canManagePackages')));
create policy update_flagged on public.packages for update to authenticated
  using ((select private.has_flag('canManagePackages')));
create policy delete_flagged on public.packages for delete to authenticated
  using (key is null and (select private.has_flag('canManagePackages')));

grant select on public.packages to anon;
grant
  select,
  insert (id, name_vi, name_en, price, months, max_photos, max_posts_per_month, rank, is_on_sale),
  update (name_vi, name_en, price, months, max_photos, max_posts_per_month, rank, is_on_sale),
  delete
on public.packages to authenticated;
grant select, insert, update, delete on public.packages to service_role;
