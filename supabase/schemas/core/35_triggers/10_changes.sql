-- A row before and after a write. Of an update, only the columns that differ; null if none does.
create function private.describe_change(p_old jsonb, p_new jsonb, p_hidden text[], out before jsonb, out after jsonb)
language plpgsql immutable set search_path = '' as $$
declare
  v_left_out text[] := p_hidden || '{id,business_id,created_at}'::text[] || array(
    select key from jsonb_each(p_new) where value = p_old -> key
  );
begin
  before := nullif(p_old - v_left_out, '{}');
  after := nullif(p_new - v_left_out, '{}');
end $$;

-- What to call the thing that a column points at, so that a log still reads well once it is gone.
create function private.name_of(p_column text, p_id text) returns text
language plpgsql stable set search_path = '' as $$
begin
  case p_column
    when 'user_id', 'owner_id', 'assignee_id' then
      return (select coalesce(full_name, email) from public.profiles where id = p_id::uuid);
    when 'member_id' then
      return (select private.name_of('user_id', user_id::text) from public.members where id = p_id::uuid);
    when 'role_id' then
      return (select name from public.roles where id = p_id::uuid);
    when 'branch_id' then
      return (select name from public.branches where id = p_id::uuid);
    else
      return null;
  end case;
end $$;

create function private.label_of(p_row jsonb) returns text
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(
    p_row ->> 'name',
    p_row ->> 'name_vi',
    p_row ->> 'title',
    p_row ->> 'title_vi',
    p_row ->> 'subject',
    p_row ->> 'reference',
    p_row ->> 'sku',
    p_row ->> 'code',
    p_row ->> 'email',
    p_row ->> 'recipient',
    p_row ->> 'description',
    '#' || (p_row ->> 'number'),
    private.name_of('member_id', p_row ->> 'member_id'),
    private.name_of('user_id', p_row ->> 'user_id'),
    private.name_of('role_id', p_row ->> 'role_id')
  );
end $$;

-- Reads the two arguments that audit() and announce() share. The module is a key, or "row" for the
-- row's own module. The permission is a key, or "duty:<duty>" for the one that the module names.
-- All null when the row belongs to no business, or goes with one that is being deleted.
create function private.place_of(
  p_table text, p_row jsonb, p_module text, p_permission text,
  out business_id uuid, out module text, out permission text
)
language plpgsql stable set search_path = '' as $$
begin
  select id into business_id from public.businesses
  where id = (p_row ->> case p_table when 'businesses' then 'id' else 'business_id' end)::uuid;
  if found then
    module := case p_module when 'row' then p_row ->> 'module' else p_module end;
    permission := case
      when p_permission like 'duty:%' then private.duty_permission(module, substr(p_permission, 6))
      else p_permission
    end;
  end if;
end $$;
