create view public.user_list with (security_invoker) as
  select p.*, a.role as admin_role
  from public.profiles p left join public.admin_users a on a.user_id = p.id;
comment on view public.user_list is 'Profiles for the admin panel.';

grant select on public.user_list to authenticated, service_role;

-- A name that follows Auth's, through a trigger, is no operator's edit.
create trigger log_activity after update of full_name, phone, is_suspended on public.profiles
  for each row when (auth.uid() is distinct from new.id and pg_trigger_depth() = 0)
  execute function private.log_activity('phone', 'search_text');

-- The sign-in address is not among them: whoever sets it can take the account.
create function private.edit_user(p_user_id uuid, p_full_name text, p_phone text, p_seen jsonb) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageUsers');
  perform private.require_still(to_jsonb(locked), p_seen)
  from (select full_name, phone from public.profiles where id = p_user_id for no key update) locked;
  update public.profiles set full_name = p_full_name, phone = p_phone where id = p_user_id;
  if not found then
    perform private.fail('PT404', 'user_not_found');
  end if;
end $$;

create function private.set_user_suspended(p_user_id uuid, p_is_suspended boolean) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_flag('canManageUsers', exists (select from public.admin_users where user_id = p_user_id));
  if p_user_id = private.caller() then
    perform private.refuse('own_rights');
  end if;
  update public.profiles set is_suspended = p_is_suspended where id = p_user_id;
  if not found then
    perform private.fail('PT404', 'user_not_found');
  end if;
end $$;

grant execute on function private.edit_user, private.set_user_suspended to authenticated;
