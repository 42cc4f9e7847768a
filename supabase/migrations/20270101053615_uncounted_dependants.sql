SET local check_function_bodies = off;

ALTER TABLE "private"."dependants"
  ALTER COLUMN "measure" DROP NOT NULL;

CREATE OR REPLACE FUNCTION private.deletion_effects (
  p_subject text,
  p_id      uuid,
  p_module  text
)
  RETURNS TABLE (
    effect  public.deletion_effect,
    name_vi text,
    name_en text,
    count   bigint
  )
  LANGUAGE plpgsql
  STABLE
  SECURITY DEFINER
  SET search_path TO ''
  AS $function$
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
end $function$;

COMMENT ON COLUMN "private"."dependants"."measure" IS 'Null names the dependants without counting them, for a caller to whom they are closed.';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'members of its team';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'customer cards';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'pending invitations';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'payments';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'write-offs';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'coming appointments';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'dishes';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'tables, with their QR codes';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'products';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'shop orders';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'ledger entries';

update private.dependants set measure = NULL
where subject = 'businesses' and name_en = 'depositors';
