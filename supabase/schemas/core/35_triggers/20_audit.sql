-- Writes a change to the business's audit log.
-- Arguments: the module, the permission that may read the values, then any columns to leave out.
-- For a row with no name of its own, "label:<function>" among them gives the row, as JSON, to that function of `private`.
create function private.audit() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_row jsonb := coalesce(to_jsonb(new), to_jsonb(old));
  v_place record := private.place_of(tg_table_name, v_row, tg_argv[0], tg_argv[1]);
  v_change record := private.describe_change(to_jsonb(old), to_jsonb(new), tg_argv[2:]);
  v_actor uuid := private.caller();
  v_is_insider boolean;
  v_entry_id bigint;
  v_labeller text := substring(array_to_string(tg_argv, ' ') from 'label:(\w+)');
  v_label text;
begin
  if v_place.business_id is null or coalesce(v_change.before, v_change.after) is null then
    return null;
  end if;

  -- Someone who leaves or hands over is already outside when this runs.
  v_is_insider := v_place.business_id = any (private.my_workplaces())
    or tg_table_name = 'members' and (v_row ->> 'user_id')::uuid = v_actor;

  insert into public.audit_entries (
    business_id, module, entity, entity_id, action, actor_id, actor_name, actor_email, by_platform, support_session_id
  )
  select
    v_place.business_id, v_place.module, tg_table_name, (v_row ->> 'id')::uuid,
    lower(tg_op)::public.change_action, v_actor, p.full_name,
    case when v_is_insider then p.email end,
    case when exists (select from public.admin_users where user_id = v_actor and not is_locked) then
      private.person_scope(v_actor, v_place.business_id, v_place.permission) is null
        and (not v_is_insider or private.scope_in(v_place.business_id, v_place.permission) is not null)
      else false
    end,
    case tg_table_name
      when 'support_sessions' then (v_row ->> 'id')::uuid
      else (select id from private.running_support where business_id = v_place.business_id and admin_id = v_actor limit 1)
    end
  from (select) one left join public.profiles p on p.id = v_actor
  returning id into v_entry_id;

  if v_labeller is null then
    v_label := private.label_of(v_row - tg_argv[2:]);
  else
    execute format('select private.%I($1)', v_labeller) into v_label using v_row;
  end if;

  insert into public.audit_values (entry_id, business_id, module, permission, label, before, after, names)
  select
    v_entry_id, v_place.business_id, v_place.module, v_place.permission, v_label, v_change.before, v_change.after,
    coalesce(jsonb_object_agg(value, name) filter (where name is not null), '{}')
  from (select * from jsonb_each_text(v_change.before) union select * from jsonb_each_text(v_change.after)) field,
    private.name_of(key, value) name;
  return null;
end $$;
