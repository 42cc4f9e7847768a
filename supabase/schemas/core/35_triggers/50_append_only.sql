-- Attach before update, delete and truncate. It binds the table's owner too, which grants cannot.
create function private.append_only() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  -- A business's log goes when the business itself does.
  if tg_op = 'DELETE' and to_jsonb(old) ->> 'business_id' is not null
    and not exists (select from public.businesses where id = (to_jsonb(old) ->> 'business_id')::uuid)
  then
    return old;
  end if;
  -- And when its retention is over.
  if tg_op = 'DELETE' and exists (
    select from private.retention
    where table_name = tg_table_schema || '.' || tg_table_name and (to_jsonb(old) ->> time_column)::timestamptz < private.now() - keep_for
  ) then
    return old;
  end if;
  -- It forgets who acted when their account is deleted.
  if tg_op = 'UPDATE' and tg_table_name = 'audit_entries'
    and to_jsonb(new) = to_jsonb(old) || '{"actor_id": null, "actor_name": null, "actor_email": null}'
    and not exists (select from public.profiles where id = (to_jsonb(old) ->> 'actor_id')::uuid)
  then
    return new;
  end if;
  perform private.refuse('append_only');
end $$;
