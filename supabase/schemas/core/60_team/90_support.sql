create function private.open_support_session(p_business_id uuid, p_reason text) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
  v_business public.businesses;
  v_session public.support_sessions;
begin
  -- Waits for whoever is locking or suspending this Admin, whose trigger could not see a session that opens meanwhile.
  perform from public.profiles p join public.admin_users a on a.user_id = p.id where p.id = v_caller for share;
  perform private.require_flag('canManageBusinesses', true);
  perform private.lock_team(p_business_id);

  select * into v_business from public.businesses where id = p_business_id for key share;
  if not found then
    perform private.fail('PT404', 'business_not_found');
  elsif private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;

  select * into v_session from private.running_support where business_id = p_business_id and admin_id = v_caller;
  if not found then
    insert into public.support_sessions (business_id, admin_id, admin_name, reason)
    select p_business_id, id, full_name, p_reason from public.profiles where id = v_caller
    returning * into v_session;

    perform private.queue_mail('support_session', owner.email, jsonb_build_object(
      'business_name', v_business.name, 'slug', v_business.slug, 'time_zone', v_business.time_zone,
      'admin_name', v_session.admin_name, 'reason', v_session.reason, 'ends_at', v_session.ends_at
    ), p_business_id)
    from public.profiles owner where owner.id = v_business.owner_id;
  end if;
  return v_session.id;
end $$;

-- One that is over already stays as it is.
create function private.end_support_session(p_session_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_session public.support_sessions := (select s from public.support_sessions s where id = p_session_id);
begin
  if (v_session.admin_id = private.caller()) is not true then
    perform private.require(v_session.business_id, 'core.team.manage');
  end if;
  update public.support_sessions set ends_at = private.now() where id = p_session_id and ends_at > private.now();
end $$;

grant execute on function private.open_support_session, private.end_support_session to authenticated;

-- A session ends with its Admin's right to open one, and getting that back does not revive it.
create function private.end_support_of_former_admin() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_user_id uuid := to_jsonb(old) ->> tg_argv[0];
begin
  update public.support_sessions set ends_at = private.now()
  where admin_id = v_user_id and ends_at > private.now() and not private.person_has_flag(v_user_id, 'canManageBusinesses', true);
  return null;
end $$;

create trigger end_support after update or delete on public.admin_users
  for each row execute function private.end_support_of_former_admin('user_id');
create trigger end_support after update of is_suspended on public.profiles
  for each row when (new.is_suspended) execute function private.end_support_of_former_admin('id');
