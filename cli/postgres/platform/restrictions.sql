revoke create on database postgres from supabase_auth_admin, supabase_storage_admin;

-- A migration that hosted Supabase would refuse must fail here first.
create function extensions.protect_managed_schemas() returns event_trigger
language plpgsql set search_path = '' as $$
declare
  managed constant text[] := '{auth,storage}';
  target text;
begin
  if session_user = 'supabase_admin' then
    return;
  end if;

  if tg_event = 'sql_drop' then
    select object_identity into target from pg_event_trigger_dropped_objects()
    where original and schema_name = any (managed) and object_type not in ('policy', 'trigger');
  else
    select object_identity into target from pg_event_trigger_ddl_commands()
    where schema_name = any (managed) and object_type not in ('policy', 'trigger');
  end if;

  if target is not null then
    raise insufficient_privilege using
      message = format('permission denied for %s', target),
      hint = 'Supabase allows only policies, triggers and foreign keys on auth and storage.';
  end if;
end;
$$;

create event trigger protect_managed_schemas on ddl_command_end
  execute function extensions.protect_managed_schemas();
create event trigger protect_managed_schemas_from_drops on sql_drop
  execute function extensions.protect_managed_schemas();
