-- Writes a change to the platform's activity log, when an admin or an operator made it.
-- Arguments: any columns to leave out; or "*", where the values need more than canViewActivityLog.
create function private.log_activity() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_row jsonb := coalesce(to_jsonb(new), to_jsonb(old));
  v_change record := private.describe_change(to_jsonb(old), to_jsonb(new), coalesce(tg_argv, '{}'));
  v_actor uuid := auth.uid();
  v_keeps_values boolean := tg_argv[0] is distinct from '*';
begin
  if coalesce(v_change.before, v_change.after) is null
    or v_actor is not null and not exists (select from public.admin_users where user_id = v_actor and not is_locked)
  then
    return null;
  end if;

  insert into public.activity_log (actor_id, actor_email, entity, entity_id, action, label, before, after)
  values (
    v_actor, (select email from public.profiles where id = v_actor),
    tg_table_name, (v_row ->> 'id')::uuid, lower(tg_op)::public.change_action,
    coalesce(private.label_of(v_row), (select name from public.businesses where id = (v_row ->> 'business_id')::uuid)),
    case when v_keeps_values then v_change.before end, case when v_keeps_values then v_change.after end
  );
  return null;
end $$;
