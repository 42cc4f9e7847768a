-- Where the caller belongs, whatever they may do there.

-- The businesses that the caller owns, or works in without being suspended.
create function private.my_workplaces() returns uuid[]
language plpgsql stable set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return array(
    select id from public.businesses where owner_id = v_caller
    union
    select business_id from public.members where user_id = v_caller and not is_suspended
  );
end $$;

-- Those, and the ones where the caller has a support session running.
create function private.my_businesses() returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return private.my_workplaces() || array(select business_id from private.running_support where admin_id = v_caller);
end $$;

-- Suspended ones too, so that their member can read why nothing opens.
create function private.my_memberships() returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return array(select id from public.members where user_id = v_caller);
end $$;

-- The people whom RLS shows the caller as members.
create function private.visible_members() returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return array(select user_id from public.members);
end $$;

create function private.my_branches() returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return array(select branch_id from private.active_seats where user_id = v_caller and branch_id is not null);
end $$;

grant execute on function private.my_businesses, private.my_memberships, private.visible_members, private.my_branches to authenticated;
