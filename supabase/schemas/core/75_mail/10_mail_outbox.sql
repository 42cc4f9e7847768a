create type public.mail_status as enum ('queued', 'sent', 'failed', 'cancelled');

create table public.mail_outbox (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  module text not null references public.modules,
  recipient text not null check (length(recipient) <= 255),
  locale text not null check (locale ~ '^(vi|en)$'),
  template text not null check (length(template) <= 60),
  data jsonb not null check (length(data::text) <= 20000),
  invitation_id uuid references public.invitations on delete cascade,
  status public.mail_status not null default 'queued',
  attempts int not null default 0,
  next_attempt_at timestamptz not null default private.now(),
  last_error text check (length(last_error) <= 500),
  created_at timestamptz not null default private.now(),
  sent_at timestamptz
);
create index on public.mail_outbox (next_attempt_at) where status = 'queued';
create index on public.mail_outbox (business_id, created_at);
create index on public.mail_outbox (created_at);
create index on public.mail_outbox (recipient);
create index on public.mail_outbox (module);
create index on public.mail_outbox (invitation_id);
comment on table public.mail_outbox is
  'Mail to send, written in the transaction that causes it. With no business, it is the platform''s own.';

alter table public.mail_outbox enable row level security;

grant select, update (status, attempts, next_attempt_at) on public.mail_outbox to service_role;

-- In the recipient's language where we know it, and otherwise in the sender's.
create function private.queue_mail(
  p_template text, p_recipient text, p_data jsonb,
  p_business_id uuid default null, p_module text default 'core', p_invitation_id uuid default null, p_locale text default null
) returns void
language sql set search_path = '' as $$
  insert into public.mail_outbox (business_id, module, recipient, locale, template, data, invitation_id)
  values (
    p_business_id, coalesce(p_module, 'core'), p_recipient,
    coalesce(
      p_locale,
      (select locale from public.profiles where email = p_recipient limit 1),
      (select locale from public.profiles where id = (select private.caller())),
      'vi'
    ),
    p_template, p_data, p_invitation_id
  );
$$;
