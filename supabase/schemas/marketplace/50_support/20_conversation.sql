-- Locks a ticket for either side, and answers whether the caller speaks for the platform.
create function private.require_ticket(p_ticket_id uuid) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_business_id uuid;
begin
  select business_id into v_business_id from public.support_tickets where id = p_ticket_id for no key update;
  if found and private.has_flag('canManageSupportTickets')
    and private.person_scope(private.caller(), v_business_id, 'manage_support_tickets') is null
  then
    return true;
  end if;
  perform private.require(v_business_id, 'manage_support_tickets');
  return false;
end $$;

create function private.add_message(p_ticket_id uuid, p_body text, p_is_from_platform boolean) returns void
language plpgsql set search_path = '' as $$
begin
  if (select count(*) from public.ticket_messages where ticket_id = p_ticket_id) >= 500 then
    perform private.fail('PT422', 'too_many_rows');
  end if;
  if not p_is_from_platform then
    perform private.spend('ticket_message', private.caller()::text);
  end if;

  insert into public.ticket_messages (business_id, ticket_id, author_id, author_name, is_from_platform, body)
  select t.business_id, t.id, p.id, p.full_name, p_is_from_platform, p_body
  from public.support_tickets t, public.profiles p where t.id = p_ticket_id and p.id = (select private.caller());
end $$;

create function private.open_ticket(p_business_id uuid, p_subject text, p_body text, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_claim record;
begin
  perform private.require(p_business_id, 'manage_support_tickets');
  v_claim := private.claim_key('open_ticket', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_business_id, p_subject, p_body));
  if v_claim.is_new then
    insert into public.support_tickets (id, business_id, business_name, subject)
    select v_claim.id, id, name, p_subject from public.businesses where id = p_business_id;
    perform private.add_message(v_claim.id, p_body, false);
  end if;
  return v_claim.id;
end $$;

-- The platform's answer takes an open ticket in hand, and the business's word opens a closed one again.
create function private.answer_ticket(p_ticket_id uuid, p_body text, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- Before the ticket's lock, because it holds the caller's account.
  v_claim record := private.claim_key('answer_ticket', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_ticket_id, p_body));
  v_is_platform boolean := private.require_ticket(p_ticket_id);
begin
  if not v_claim.is_new then
    return;
  end if;
  perform private.add_message(p_ticket_id, p_body, v_is_platform);

  update public.support_tickets
  set last_message_at = private.now(), awaits_platform = not v_is_platform,
    status = case
      when v_is_platform and status = 'open' then 'in_progress'
      when not v_is_platform and status = 'closed' then 'open'
      else status
    end
  where id = p_ticket_id;

  perform private.queue_mail(
    'ticket_answered', owner.email, jsonb_build_object('subject', t.subject, 'slug', b.slug, 'ticket_id', t.id),
    p_module => 'marketplace'
  )
  from public.support_tickets t
  join public.businesses b on b.id = t.business_id
  join public.profiles owner on owner.id = b.owner_id
  where t.id = p_ticket_id and v_is_platform;
end $$;

create function private.set_ticket_status(p_ticket_id uuid, p_status public.ticket_status, p_seen_status public.ticket_status)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- On its own: as an operand of `and`, Postgres may skip the check.
  v_is_platform boolean := private.require_ticket(p_ticket_id);
begin
  if not v_is_platform and p_status = 'in_progress' then
    perform private.refuse('permission_denied', 'manage_all_support_tickets');
  end if;
  perform private.require_still(jsonb_build_object('status', status), jsonb_build_object('status', p_seen_status))
  from public.support_tickets where id = p_ticket_id and p_seen_status is not null and status <> p_status;
  update public.support_tickets set status = p_status where id = p_ticket_id;
end $$;

grant execute on function private.open_ticket, private.answer_ticket, private.set_ticket_status to authenticated;
