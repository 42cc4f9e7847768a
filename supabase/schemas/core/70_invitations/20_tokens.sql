create table private.invitation_tokens (
  token_hash bytea primary key,
  invitation_id uuid not null references public.invitations on delete cascade
);
create index on private.invitation_tokens (invitation_id);
comment on table private.invitation_tokens is 'SHA-256 of the tokens that open an invitation.';

alter table private.invitation_tokens enable row level security;

-- A token is made at the moment its mail is sent, so that no table, the outbox included, ever holds
-- one. A retried mail gets another; the first to be used ends the invitation for all.
create function private.issue_invitation_token(p_invitation_id uuid) returns text
language plpgsql set search_path = '' as $$
declare
  v_token text := encode(extensions.gen_random_bytes(32), 'hex');
begin
  insert into private.invitation_tokens values (sha256(convert_to(v_token, 'UTF8')), p_invitation_id);
  return v_token;
end $$;

create function private.invitation_with_token(p_token text) returns public.invitations
language plpgsql stable set search_path = '' as $$
declare
  v_invitation public.invitations;
begin
  select i.* into v_invitation
  from private.invitation_tokens t join public.invitations i on i.id = t.invitation_id
  where t.token_hash = sha256(convert_to(btrim(p_token), 'UTF8'));
  if not found then
    perform private.fail('PT404', 'invitation_not_found');
  end if;
  return v_invitation;
end $$;
