-- Both run as the caller, so that the policies and column grants decide what an export holds. They
-- read the catalogue, so that a new module's tables are exported without being named.

create function private.exportable_tables(p_name text default null)
returns table (name text, readable_columns text, key_columns text, business_column text)
language sql stable set search_path = '' as $$
  select
    c.relname::text,
    (
      select string_agg(quote_ident(attname), ', ' order by attnum) from pg_catalog.pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and has_column_privilege(c.oid, attnum, 'select')
    ),
    (
      select string_agg(quote_ident(attname), ', ' order by n)
      from unnest(k.conkey) with ordinality part (attnum, n) join pg_catalog.pg_attribute using (attnum)
      where attrelid = c.oid
    ),
    b.attname::text
  from pg_catalog.pg_class c
  join pg_catalog.pg_constraint k on k.conrelid = c.oid and k.contype = 'p'
  join pg_catalog.pg_attribute b
    on b.attrelid = c.oid and b.attname = case c.relname when 'businesses' then 'id' else 'business_id' end
  where c.relnamespace = 'public'::regnamespace and (p_name is null or c.relname = p_name)
    and has_column_privilege(c.oid, b.attnum, 'select');
$$;

create function private.plan_export(p_business_id uuid) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, 'core.data.export');
  return jsonb_build_object(
    'tables', array(select name from private.exportable_tables() order by name),
    'files', array(
      select jsonb_build_object('bucket', bucket_id, 'path', name) from storage.objects
      where starts_with(name, p_business_id || '/') order by bucket_id, name
    )
  );
end $$;

-- Pages by key rather than by offset, so that a write meanwhile neither repeats nor hides a row.
create function private.export_rows(p_business_id uuid, p_table_name text, p_after jsonb) returns json
language plpgsql stable set search_path = '' as $$
declare
  v_table record;
  v_rows json;
begin
  perform private.require(p_business_id, 'core.data.export');
  select * into v_table from private.exportable_tables(p_table_name);
  if not found or p_table_name is null then
    perform private.fail('PT422', 'unknown_table', 'table_name');
  end if;

  execute format(
    $query$
      select coalesce(json_agg(page order by %3$s), '[]') from (
        select %2$s from public.%1$I
        where %4$I = $1 and ($2 is null or (%3$s) > (select %3$s from jsonb_populate_record(null::public.%1$I, $2)))
        order by %3$s limit 2000
      ) page
    $query$,
    v_table.name, v_table.readable_columns, v_table.key_columns, v_table.business_column
  ) into v_rows using p_business_id, p_after;
  return v_rows;
end $$;

grant execute on function private.exportable_tables, private.plan_export, private.export_rows to authenticated;
