-- Leases due mail to one sender for five minutes. If that sender dies, the mail comes due again.
create function private.claim_mail(p_limit int)
returns table (id uuid, recipient text, locale text, template text, data jsonb, token text)
language sql security definer set search_path = '' as $$
  with due as (
    select id, coalesce(private.invitation_state(invitation_id) in ('accepted', 'revoked', 'expired'), false) as is_moot
    from public.mail_outbox
    where status = 'queued' and next_attempt_at <= private.now()
    order by next_attempt_at
    limit least(p_limit, 100)
    for update skip locked
  ), claimed as (
    update public.mail_outbox m
    set status = case when is_moot then 'cancelled' else m.status end,
      attempts = m.attempts + 1,
      next_attempt_at = private.now() + interval '5 minutes'
    from due where due.id = m.id
    returning m.*
  )
  select id, recipient, locale, template, data,
    case when invitation_id is not null then private.issue_invitation_token(invitation_id) end
  from claimed where status = 'queued';
$$;

-- After an error the wait doubles from 5 seconds up to an hour. The 40th try, about 30 hours in,
-- is the last, and the mail stays in the outbox as failed.
create function private.finish_mail(p_mail_id uuid, p_error text) returns void
language sql security definer set search_path = '' as $$
  update public.mail_outbox
  set status = case when p_error is null then 'sent' when attempts >= 40 then 'failed' else status end,
    sent_at = case when p_error is null then private.now() end,
    data = case when p_error is null then '{}' else data end, -- Once sent, its words need not be kept.
    last_error = left(p_error, 500),
    next_attempt_at = private.now() + least(interval '5 seconds' * 2 ^ least(attempts - 1, 10), interval '1 hour')
  where id = p_mail_id and status = 'queued';
$$;

grant execute on function private.claim_mail, private.finish_mail to service_role;
