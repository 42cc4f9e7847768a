create type public.ordered_list as enum ('gallery_photos', 'team_members', 'service_categories', 'home_sections');

-- Gives the rows the positions 1, 2, 3… in one statement. The table's own policy decides who may.
create function private.reorder(p_list public.ordered_list, p_ids uuid[]) returns void
language plpgsql set search_path = '' as $$
declare
  v_count int;
begin
  execute format(
    'update public.%I t set position = wanted.place from unnest($1) with ordinality wanted (id, place) where t.id = wanted.id', p_list
  ) using p_ids;
  get diagnostics v_count = row_count;
  if v_count is distinct from cardinality(p_ids) then
    perform private.refuse('permission_denied');
  end if;
end $$;

grant execute on function private.reorder to authenticated;
