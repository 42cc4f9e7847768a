-- Raises an error that the API turns into the HTTP status in its code and the pages translate.
create function private.fail(p_code text, p_key text, p_field text default null) returns void
language plpgsql stable set search_path = '' as $$
begin
  raise exception using errcode = p_code, message = p_key, detail = coalesce(p_field, '');
end $$;

-- The exception rolls back any row that we could write about it, so the trace goes to the log.
create function private.refuse(p_key text, p_permission text default null, p_business_id uuid default null)
returns void
language plpgsql stable set search_path = '' as $$
begin
  raise log 'tiem refused: reason=% user=% permission=% business=%',
    p_key, auth.uid(), p_permission, p_business_id;
  raise exception using errcode = '42501', message = p_key, detail = coalesce(p_permission, '');
end $$;

grant execute on function private.fail, private.refuse to authenticated, service_role;
