create table public.public_settings (
  is_only_row boolean primary key default true check (is_only_row),
  support_email text check (private.is_email(support_email)),
  support_phone text check (private.is_phone(support_phone)),
  accepts_registrations boolean not null default true,
  accepts_reviews boolean not null default true
);
comment on table public.public_settings is 'The one row of system settings that anyone may read. The contacts stand in every page''s footer.';

create trigger tidy before update on public.public_settings
  for each row execute function private.tidy('support_email:email', 'support_phone:phone');
create trigger log_activity after update on public.public_settings for each row execute function private.log_activity();

alter table public.public_settings enable row level security;

create policy select_all on public.public_settings for select to anon, authenticated using (true);
create policy update_flagged on public.public_settings for update to authenticated
  using ((select private.has_flag('canManageSystemSettings')));

grant select on public.public_settings to anon;
grant select, update (support_email, support_phone, accepts_registrations, accepts_reviews)
  on public.public_settings to authenticated, service_role;
