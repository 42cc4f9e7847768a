create type public.home_section as enum ('hero', 'categories', 'featured', 'deals', 'newest', 'posts', 'join');

create table public.home_sections (
  id uuid primary key default gen_random_uuid(),
  key public.home_section not null unique,
  position int not null,
  is_visible boolean not null default true,
  title_vi text not null check (length(title_vi) <= 120),
  title_en text not null check (length(title_en) <= 120),
  subtitle_vi text check (length(subtitle_vi) <= 300),
  subtitle_en text check (length(subtitle_en) <= 300)
);
comment on table public.home_sections is 'The order and the words of the home page''s sections.';

create trigger tidy before update on public.home_sections
  for each row execute function private.tidy('title_vi', 'title_en', 'subtitle_vi', 'subtitle_en');
create trigger log_activity after update on public.home_sections for each row execute function private.log_activity();

alter table public.home_sections enable row level security;

create policy select_visible on public.home_sections for select to anon using (is_visible);
create policy select_visible_or_flagged on public.home_sections for select to authenticated
  using (is_visible or (select private.has_flag('canManageSiteContent')));
create policy update_flagged on public.home_sections for update to authenticated
  using ((select private.has_flag('canManageSiteContent')));

grant select on public.home_sections to anon;
grant select, update (position, is_visible, title_vi, title_en, subtitle_vi, subtitle_en)
  on public.home_sections to authenticated, service_role;
