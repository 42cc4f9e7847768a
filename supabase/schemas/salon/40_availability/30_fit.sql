-- The one definition of availability. Listing times and accepting a booking both end in fit_salon_visit().

-- One service of a visit. A walk-in with a named person ignores shifts: that person is evidently there.
create type private.salon_need as (duration interval, buffer interval, candidates uuid[], ignores_shifts boolean);

-- Moves the holds that are in the way to other people. Null if one has nowhere to go.
create function private.clear_salon_holds(
  p_people private.salon_person[], p_holds private.salon_hold[], p_staff_id uuid, p_busy tstzrange
) returns private.salon_hold[]
language plpgsql immutable set search_path = '' as $$
declare
  v_holds private.salon_hold[] := p_holds;
  v_hold private.salon_hold;
  v_index int := 0;
begin
  foreach v_hold in array p_holds loop
    v_index := v_index + 1;
    continue when v_hold.holder_id <> p_staff_id or not v_hold.busy && p_busy;

    select p.id into v_hold.holder_id from unnest(p_people) p
    where p.id <> p_staff_id and p.id = any (v_hold.candidates)
      and p.shifts @> v_hold.service and not p.leave && v_hold.service and not p.busy && v_hold.busy
      and not exists (select from unnest(v_holds) other where other.holder_id = p.id and other.busy && v_hold.busy)
    limit 1;
    if not found then
      return null;
    end if;
    v_holds[v_index] := v_hold;
  end loop;
  return v_holds;
end $$;

-- Places the services one after another, each after the buffer of the last. Returns the day's holds
-- as they would then stand, followed by one without an id for each service. Null if it does not fit.
create function private.fit_salon_visit(p_day private.salon_day, p_needs private.salon_need[], p_starts_at timestamptz)
returns private.salon_hold[]
language plpgsql stable set search_path = '' as $$
declare
  v_holds private.salon_hold[] := p_day.holds;
  v_cleared private.salon_hold[];
  v_need private.salon_need;
  v_person private.salon_person;
  v_service tstzrange;
  v_busy tstzrange;
begin
  <<needs>>
  foreach v_need in array p_needs loop
    v_service := tstzrange(coalesce(upper(v_busy), p_starts_at), coalesce(upper(v_busy), p_starts_at) + v_need.duration);
    v_busy := tstzrange(lower(v_service), upper(v_service) + v_need.buffer);

    foreach v_person in array p_day.people loop
      continue when not (
        v_person.id = any (v_need.candidates) and (v_need.ignores_shifts or v_person.shifts @> v_service)
        and not v_person.leave && v_service and not v_person.busy && v_busy
      );
      v_cleared := private.clear_salon_holds(p_day.people, v_holds, v_person.id, v_busy);
      if v_cleared is not null then
        v_holds := v_cleared || (null, v_person.id, v_service, v_busy, '{}')::private.salon_hold;
        continue needs;
      end if;
    end loop;
    return null;
  end loop;
  return v_holds;
end $$;

-- The times at which a visit may start on a day: steps from each opening. The public also keeps to
-- the lead time and the horizon.
create function private.salon_starts(p_business_id uuid, p_day date, p_is_public boolean) returns setof timestamptz
language plpgsql stable set search_path = '' as $$
declare
  v_now timestamptz := private.now();
begin
  return query
    select start
    from public.businesses b join public.salon_settings s on s.business_id = b.id,
      unnest(private.salon_periods(b.opening_hours, p_day - 1, b.time_zone) || private.salon_periods(b.opening_hours, p_day, b.time_zone)) period,
      generate_series(lower(period), upper(period) - interval '1 minute', make_interval(mins => s.step_minutes)) start
    where b.id = p_business_id and timezone(b.time_zone, start)::date = p_day
      and start >= v_now + make_interval(mins => case when p_is_public then s.lead_minutes else 0 end)
      and (not p_is_public or p_day <= timezone(b.time_zone, v_now)::date + s.horizon_days)
    order by start;
end $$;
