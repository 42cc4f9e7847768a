create table public.private_settings (
  is_only_row boolean primary key default true check (is_only_row),
  trial_days int not null default 30 check (trial_days between 0 and 365),
  alert_email text check (private.is_email(alert_email))
);
comment on table public.private_settings is 'The one row of system settings that only their admins read.';
comment on column public.private_settings.trial_days is 'Days of Premium that an approved registration gives.';
comment on column public.private_settings.alert_email is 'Gets a mail for each new registration and support ticket.';

create trigger tidy before update on public.private_settings for each row execute function private.tidy('alert_email:email');
create trigger log_activity after update on public.private_settings for each row execute function private.log_activity('*');

alter table public.private_settings enable row level security;

create policy select_flagged on public.private_settings for select to authenticated
  using ((select private.has_flag('canManageSystemSettings')));
create policy update_flagged on public.private_settings for update to authenticated
  using ((select private.has_flag('canManageSystemSettings')));

grant select, update (trial_days, alert_email) on public.private_settings to authenticated, service_role;

-- Attach after insert. Argument: the column that names the new thing.
create function private.alert_platform() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform private.queue_mail(
    'platform_alert', alert_email, jsonb_build_object('about', tg_table_name, 'title', to_jsonb(new) ->> tg_argv[0]),
    p_module => 'marketplace'
  )
  from public.private_settings where alert_email is not null;
  return null;
end $$;
