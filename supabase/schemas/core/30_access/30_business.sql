-- The question that policies ask: where does the caller hold this key? A key is a permission or a duty.
-- A policy calls these inside (select …), so once per statement, and compares an indexed column with the result.

-- One key. A row with no business is a platform Admin's standing right to every listing.
create function private.rights_to(p_key text)
returns table (business_id uuid, module text, scope public.scope, branch_id uuid)
language plpgsql stable rows 10 security definer set search_path = '' as $$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.module, r.scope, r.branch_id from private.held_rights r where r.user_id = v_caller and r.key = p_key;
end $$;

-- Every key, for rows that name the one that opens them. The scope is how far it reaches among rows.
create function private.my_rights() returns table (business_id uuid, key text, scope public.scope, branch_id uuid)
language plpgsql stable rows 100 security definer set search_path = '' as $$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.key, case when r.is_narrowed then 'own' else r.scope end, r.branch_id
    from private.held_rights r where r.user_id = v_caller;
end $$;

-- The businesses in which the caller holds a key at this scope or a wider one.
create function private.businesses_with(p_key text, p_scope public.scope default 'all') returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_ids uuid[] := array(select distinct business_id from private.rights_to(p_key) where scope >= p_scope);
begin
  if array_position(v_ids, null) is not null then
    return array(select id from public.businesses);
  end if;
  return v_ids;
end $$;

-- The branches that a key reaches: all of a business's at the scope all, and the seat's own at the scope branch.
create function private.branches_with(p_key text) returns uuid[]
language plpgsql stable security definer set search_path = '' as $$
begin
  return array(
    select distinct b.id from private.rights_to(p_key) r join public.branches b using (business_id)
    where r.scope = 'all' or b.id = r.branch_id
  );
end $$;

grant execute on function private.rights_to, private.my_rights, private.businesses_with, private.branches_with to authenticated;
