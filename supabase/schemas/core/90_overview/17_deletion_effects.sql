-- The first two settle the matter: the deletion is refused, or the record is archived in its place.
create type public.deletion_effect as enum ('blocks', 'archives', 'deleted', 'voided', 'unlinked', 'kept');

create table private.deletables (
  subject text primary key,
  table_name text not null,
  allowed_if text
);
comment on table private.deletables is 'What can be deleted or given up while something depends on it. Each module adds its own.';
comment on column private.deletables.allowed_if is
  'Who may, as a condition on the record r and the module $2. Null for a plain delete, whose policy says it.';

create table private.dependants (
  subject text references private.deletables,
  table_name text not null,
  effect public.deletion_effect not null,
  only_where text not null,
  name_vi text not null,
  name_en text,
  measure text default 'count(*)',
  primary key (subject, name_en)
);
comment on table private.dependants is 'What a deletion says that it affects. A module adds those in its own tables, to any subject.';
comment on column private.dependants.only_where is 'A condition on the dependant d, the record r and the module $2.';
comment on column private.dependants.measure is 'Null names the dependants without counting them, for a caller to whom they are closed.';

alter table private.deletables enable row level security;
alter table private.dependants enable row level security;

-- A record that the caller may not delete answers as one that is gone: with nothing.
create function private.deletion_effects(p_subject text, p_id uuid, p_module text)
returns table (effect public.deletion_effect, name_vi text, name_en text, count bigint)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_subject private.deletables := (select s from private.deletables s where subject = p_subject);
  v_table regclass := to_regclass('public.' || v_subject.table_name);
  v_is_allowed boolean;
  v_dependant private.dependants;
  v_same_business text := case when exists (select from pg_catalog.pg_attribute where attrelid = v_table and attname = 'business_id')
    then 'd.business_id = r.business_id' else 'true' end;
begin
  if v_table is null then
    return;
  end if;
  execute format(
    'select exists (select from %s %s where id = $1 and (%s))',
    v_table, case when v_subject.allowed_if is not null then 'r' end,
    coalesce(v_subject.allowed_if, (select pg_get_expr(polqual, polrelid) from pg_catalog.pg_policy where polrelid = v_table and polcmd = 'd'))
  ) into v_is_allowed using p_id, p_module;
  if not v_is_allowed then
    return;
  end if;

  for v_dependant in select * from private.dependants d where subject = p_subject order by d.effect, d.name_en loop
    execute format(
      'select %s from %s r, public.%I d where r.id = $1 and %s and (%s)',
      coalesce(v_dependant.measure, 'count(*)'), v_table, v_dependant.table_name, v_same_business, v_dependant.only_where
    ) into count using p_id, p_module;
    continue when coalesce(count, 0) = 0;
    exit when effect in ('blocks', 'archives') and v_dependant.effect <> effect;
    select v_dependant.effect, v_dependant.name_vi, v_dependant.name_en, case when v_dependant.measure is not null then count end
    into effect, name_vi, name_en, count;
    return next;
  end loop;
end $$;

grant execute on function private.deletion_effects to authenticated;
