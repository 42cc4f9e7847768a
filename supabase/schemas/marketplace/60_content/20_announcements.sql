create type public.audience as enum ('everyone', 'accounts', 'businesses');

create table public.announcements (
  id uuid primary key default gen_random_uuid(),
  title_vi text not null check (length(title_vi) <= 120),
  title_en text not null check (length(title_en) <= 120),
  body_vi text check (length(body_vi) <= 1000),
  body_en text check (length(body_en) <= 1000),
  audience public.audience not null default 'everyone',
  starts_on date not null,
  ends_on date not null constraint announcements_ends_on_check check (ends_on >= starts_on),
  created_at timestamptz not null default private.now()
);
create index on public.announcements (ends_on);
comment on table public.announcements is 'Notices shown from their first day to their last, in Vietnam''s time.';
comment on column public.announcements.audience is 'everyone, those who are signed in, or those who own or work in a business.';

create trigger tidy before insert or update on public.announcements
  for each row execute function private.tidy('title_vi', 'title_en', 'body_vi:text', 'body_en:text');
create trigger log_activity after insert or update or delete on public.announcements
  for each row execute function private.log_activity();

create function private.my_audiences() returns public.audience[]
language plpgsql stable security definer set search_path = '' as $$
begin
  return case
    when private.caller() is null then '{everyone}'
    when private.my_workplaces() = '{}' then '{everyone,accounts}'
    else '{everyone,accounts,businesses}'
  end;
end $$;

grant execute on function private.my_audiences to anon, authenticated, service_role;

alter table public.announcements enable row level security;

create policy select_current on public.announcements for select to anon
  using (audience = 'everyone' and (select private.today()) between starts_on and ends_on);
create policy select_current_or_flagged on public.announcements for select to authenticated using (
  audience = any ((select private.my_audiences())::public.audience[]) and (select private.today()) between starts_on and ends_on
  or (select private.has_flag('canManageAnnouncements'))
);
create policy insert_flagged on public.announcements for insert to authenticated
  with check ((select private.has_flag('canManageAnnouncements')));
create policy update_flagged on public.announcements for update to authenticated
  using ((select private.has_flag('canManageAnnouncements')));
create policy delete_flagged on public.announcements for delete to authenticated
  using ((select private.has_flag('canManageAnnouncements')));

grant select on public.announcements to anon;
grant
  select,
  insert (id, title_vi, title_en, body_vi, body_en, audience, starts_on, ends_on),
  update (title_vi, title_en, body_vi, body_en, audience, starts_on, ends_on),
  delete
on public.announcements to authenticated;
grant select, insert, update, delete on public.announcements to service_role;

create view public.my_announcements with (security_invoker) as
  select * from public.announcements
  where audience = any ((select private.my_audiences())::public.audience[]) and (select private.today()) between starts_on and ends_on;
comment on view public.my_announcements is 'Today''s announcements for the reader, also when they may manage all of them.';

grant select on public.my_announcements to anon, authenticated, service_role;
