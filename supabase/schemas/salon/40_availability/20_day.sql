-- All that decides what fits on one day, read once, so that trying many times costs no more queries.

create type private.salon_person as (id uuid, shifts tstzmultirange, leave tstzmultirange, busy tstzmultirange);

-- Time that is taken, but could be moved to any of the candidates: an unassigned booking.
create type private.salon_hold as (booking_id uuid, holder_id uuid, service tstzrange, busy tstzrange, candidates uuid[]);

create type private.salon_day as (people private.salon_person[], holds private.salon_hold[]);

create function private.salon_skilled(p_service_id uuid) returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select s.id from public.salon_skills k join public.salon_staff s on s.id = k.staff_id
    where k.service_id = p_service_id and s.is_bookable
  );
end $$;

-- People come least busy first, which shares out the bookings for "anyone".
create function private.salon_day(p_business_id uuid, p_day date, p_ignored uuid[]) returns private.salon_day
language plpgsql stable set search_path = '' as $$
declare
  v_zone text := (select time_zone from public.businesses where id = p_business_id);
  v_today tstzrange := tstzrange(timezone(v_zone, p_day::timestamp), timezone(v_zone, (p_day + 1)::timestamp));
  -- A visit may run into the next day, and its last buffer past the end of that.
  v_window tstzrange := tstzrange(lower(v_today), upper(v_today) + interval '24 hours');
  v_reach tstzrange := tstzrange(lower(v_window), upper(v_window) + interval '4 hours');
  v_now timestamptz := private.now();
begin
  return (
    with taken as materialized (
      select a.id, a.holder_id, a.service_id, a.starts_at, a.ends_at, tstzrange(a.starts_at, a.busy_until) as busy,
        a.team_member_id is null as is_movable
      from public.appointments a
      where a.business_id = p_business_id
        and a.starts_at > lower(v_reach) - interval '28 hours' and a.starts_at < upper(v_reach) and a.busy_until > lower(v_reach)
        and a.holder_id is not null and a.status not in ('cancelled', 'no_show')
        and (a.held_until is null or a.held_until > v_now) and a.id <> all (p_ignored)
    )
    select (
      array(
        select (s.staff_id, s.shifts * multirange(v_window), private.salon_leave(s.staff_id, v_window), coalesce(t.busy, '{}'))::private.salon_person
        from private.salon_shifts(p_business_id, p_day - 1, p_day + 1) s
        left join (
          select holder_id, range_agg(busy) filter (where not is_movable) as busy,
            sum(ends_at - starts_at) filter (where v_today @> starts_at) as load
          from taken group by holder_id
        ) t on t.holder_id = s.staff_id
        order by t.load nulls first, s.staff_id
      ),
      array(
        select (id, holder_id, tstzrange(starts_at, ends_at), busy, private.salon_skilled(service_id))::private.salon_hold
        from taken where is_movable order by starts_at, id
      )
    )::private.salon_day
  );
end $$;
