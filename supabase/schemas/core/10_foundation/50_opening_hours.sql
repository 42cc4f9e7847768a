-- Opening hours are a list of at most 28 periods: {"day": 1, "opens": "08:00", "closes": "20:00"}.
-- Monday is 1. A period that closes before it opens runs past midnight. No two may overlap.
create function private.is_opening_hours(p_hours jsonb) returns boolean
language plpgsql immutable set search_path = '' as $$
declare
  c_day constant int := 24 * 60;
  c_week constant int := 7 * c_day;
  v_period jsonb;
  v_opens int;
  v_closes int;
  v_start int;
  v_end int;
  v_minutes int4multirange;
  v_taken int4multirange := '{}';
begin
  if jsonb_typeof(p_hours) <> 'array' or jsonb_array_length(p_hours) > 28 then
    return false;
  end if;

  for v_period in select jsonb_array_elements(p_hours) loop
    if jsonb_typeof(v_period) <> 'object' then
      return false;
    end if;
    if (
      v_period - '{day,opens,closes}'::text[] = '{}'
      and (v_period -> 'day')::text ~ '^[1-7]$'
      and v_period ->> 'opens' ~ '^([01][0-9]|2[0-3]):[0-5][0-9]$'
      and v_period ->> 'closes' ~ '^(([01][0-9]|2[0-3]):[0-5][0-9]|24:00)$'
      and v_period ->> 'opens' <> v_period ->> 'closes'
    ) is not true then
      return false;
    end if;

    v_opens := extract(epoch from (v_period ->> 'opens')::interval) / 60;
    v_closes := extract(epoch from (v_period ->> 'closes')::interval) / 60;
    v_start := ((v_period ->> 'day')::int - 1) * c_day + v_opens;
    v_end := v_start + v_closes - v_opens + case when v_closes < v_opens then c_day else 0 end;
    v_minutes := int4multirange(
      int4range(v_start, least(v_end, c_week)),
      int4range(0, greatest(v_end - c_week, 0)) -- Sunday night runs into Monday.
    );
    if v_minutes && v_taken then
      return false;
    end if;
    v_taken := v_taken + v_minutes;
  end loop;
  return true;
end $$;

grant execute on function private.is_opening_hours to authenticated, service_role;
