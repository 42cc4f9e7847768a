create table public.platform_posts (
  id uuid primary key default gen_random_uuid(),
  slug text not null unique check (length(slug) <= 80 and slug ~ '^[a-z0-9]+(-[a-z0-9]+)*$'),
  title text not null check (length(title) <= 160),
  summary text check (length(summary) <= 300),
  body text not null check (length(body) <= 50000),
  status public.post_status not null default 'draft',
  is_binned boolean not null default false,
  published_at timestamptz,
  created_at timestamptz not null default private.now()
);
create index on public.platform_posts (published_at);
comment on table public.platform_posts is 'The platform''s blog, in Markdown. Its editors move a post to the bin; only the role Admin erases one.';

create trigger assign_slug before insert on public.platform_posts
  for each row when (new.slug is null) execute function private.assign_slug('title');
create trigger tidy before insert or update on public.platform_posts
  for each row execute function private.tidy('title', 'summary', 'body:text');
create trigger stamp_publication before insert or update on public.platform_posts for each row
  when (new.status = 'published' and new.published_at is null) execute function private.stamp_publication();
create trigger log_activity after insert or update or delete on public.platform_posts
  for each row execute function private.log_activity('*');

alter table public.platform_posts enable row level security;

create policy select_published on public.platform_posts for select to anon using (status = 'published' and not is_binned);
create policy select_published_or_flagged on public.platform_posts for select to authenticated
  using (status = 'published' and not is_binned or (select private.has_flag('canManagePlatformBlog')));
create policy insert_flagged on public.platform_posts for insert to authenticated
  with check ((select private.has_flag('canManagePlatformBlog')));
create policy update_flagged on public.platform_posts for update to authenticated
  using ((select private.has_flag('canManagePlatformBlog')));
create policy delete_as_admin on public.platform_posts for delete to authenticated
  using ((select private.has_flag('canManagePlatformBlog', true)));

grant select on public.platform_posts to anon;
grant select, insert (id, slug, title, summary, body, status), update (slug, title, summary, body, status, is_binned), delete
  on public.platform_posts to authenticated;
grant select, insert, update, delete on public.platform_posts to service_role;
