-- The platform's own mail. What a business sends to its people and customers is not the platform's to read.
create policy select_platform_mail on public.mail_outbox for select to authenticated
  using (business_id is null and (select private.has_flag('canViewEmailLog')));

create trigger log_activity after update of status on public.mail_outbox for each row
  when (old.status = 'failed' and new.status = 'queued') execute function private.log_activity('*');

grant select (
  id, business_id, module, recipient, locale, template, status, attempts, next_attempt_at, last_error, created_at, sent_at
) on public.mail_outbox to authenticated;

create function private.retry_mail(p_mail_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canViewEmailLog');
  update public.mail_outbox
  set status = 'queued', next_attempt_at = private.now(), attempts = case status when 'failed' then 0 else attempts end
  where id = p_mail_id and business_id is null and (status = 'failed' or status = 'queued' and last_error is not null);
  if not found then
    perform private.fail('PT409', 'mail_not_failed');
  end if;
end $$;

grant execute on function private.retry_mail to authenticated;
