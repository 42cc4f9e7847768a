create table public.team_members (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  name text not null check (length(name) <= 120),
  title text check (length(title) <= 80),
  bio text check (length(bio) <= 500),
  photo_path text unique check (private.is_picture_in(business_id, photo_path)),
  position int not null default 0,
  created_at timestamptz not null default private.now(),
  unique (business_id, id)
);
comment on table public.team_members is 'The people whom a business shows on its page, at most 100. Being one gives no rights.';
comment on column public.team_members.photo_path is 'In the bucket business-gallery, under the business''s id.';

create trigger tidy before insert or update on public.team_members
  for each row execute function private.tidy('name', 'title', 'bio:text');
create trigger limit_rows after insert on public.team_members for each row execute function private.limit_rows(100);
create trigger discard_file after update of photo_path or delete on public.team_members
  for each row execute function private.discard_file('business-gallery', 'photo_path');
create trigger audit after insert or update or delete on public.team_members
  for each row execute function private.audit('marketplace', 'manage_team_members', 'position');

alter table public.team_members enable row level security;

create policy select_public on public.team_members for select to anon
  using (exists (select from public.businesses b where b.id = business_id and b.status = 'active' offset 0));
create policy select_public_or_managed on public.team_members for select to authenticated using (
  exists (select from public.businesses b where b.id = business_id and b.status = 'active' offset 0)
  or business_id = any ((select private.businesses_with('manage_team_members'))::uuid[])
);
create policy insert_managed on public.team_members for insert to authenticated
  with check (business_id = any ((select private.businesses_with('manage_team_members'))::uuid[]));
create policy update_managed on public.team_members for update to authenticated
  using (business_id = any ((select private.businesses_with('manage_team_members'))::uuid[]));
create policy delete_managed on public.team_members for delete to authenticated
  using (business_id = any ((select private.businesses_with('manage_team_members'))::uuid[]));

grant select on public.team_members to anon;
grant
  select,
  insert (business_id, name, title, bio, photo_path, position),
  update (name, title, bio, photo_path, position),
  delete
on public.team_members to authenticated;
grant select, insert, update, delete on public.team_members to service_role;
