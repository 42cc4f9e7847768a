create table public.site_pages (
  id uuid primary key default gen_random_uuid(),
  slug text not null unique check (length(slug) <= 80 and slug ~ '^[a-z0-9]+(-[a-z0-9]+)*$'),
  title_vi text not null check (length(title_vi) <= 120),
  title_en text not null check (length(title_en) <= 120),
  body_vi text not null check (length(body_vi) <= 50000),
  body_en text not null check (length(body_en) <= 50000),
  is_published boolean not null default false,
  created_at timestamptz not null default private.now()
);
comment on table public.site_pages is 'Content pages in both languages, in Markdown. The published ones are linked from the footer.';

create trigger assign_slug before insert on public.site_pages
  for each row when (new.slug is null) execute function private.assign_slug('title_vi');
create trigger tidy before insert or update on public.site_pages
  for each row execute function private.tidy('title_vi', 'title_en', 'body_vi:text', 'body_en:text');
create trigger log_activity after insert or update or delete on public.site_pages
  for each row execute function private.log_activity('*');

alter table public.site_pages enable row level security;

create policy select_published on public.site_pages for select to anon using (is_published);
create policy select_published_or_flagged on public.site_pages for select to authenticated
  using (is_published or (select private.has_flag('canManageSiteContent')));
create policy insert_flagged on public.site_pages for insert to authenticated
  with check ((select private.has_flag('canManageSiteContent')));
create policy update_flagged on public.site_pages for update to authenticated
  using ((select private.has_flag('canManageSiteContent')));
create policy delete_flagged on public.site_pages for delete to authenticated
  using ((select private.has_flag('canManageSiteContent')));

grant select on public.site_pages to anon;
grant
  select,
  insert (id, slug, title_vi, title_en, body_vi, body_en, is_published),
  update (slug, title_vi, title_en, body_vi, body_en, is_published),
  delete
on public.site_pages to authenticated;
grant select, insert, update, delete on public.site_pages to service_role;
