-- Whether a booking lies within these opening hours and its person's hours. p_periods stand for p_day's override.
create function private.is_within_salon_hours(
  p_booking public.appointments, p_zone text, p_opening jsonb, p_weekly jsonb, p_day date, p_periods jsonb
) returns boolean
language sql stable set search_path = '' as $$
  with near as (
    select d.day, case when d.day = p_day then p_periods else o.periods end as periods
    from (select timezone(p_zone, p_booking.starts_at)::date + n from generate_series(-1, 1) n) d (day)
    left join public.salon_day_overrides o on o.staff_id = p_booking.holder_id and o.day = d.day
  )
  select coalesce(
    (select range_agg(period) from near, unnest(private.salon_periods(p_opening, day, p_zone)) period) * (
      select range_agg(period) from near, unnest(private.salon_periods(
        case when periods is null then coalesce(p_weekly, p_opening) else private.salon_hours_on(day, periods) end, day, p_zone
      )) period
    ) @> tstzrange(p_booking.starts_at, p_booking.ends_at),
    false
  );
$$;

-- The coming bookings that other hours would strand, as far as the caller may read them.
create function private.salon_hours_conflicts(p_business_id uuid, p_hours jsonb, p_staff_ids uuid[], p_day date) returns setof uuid
language sql stable set search_path = '' as $$
  select a.id from public.appointments a
  join public.businesses b on b.id = a.business_id
  join public.salon_staff s on s.id = a.holder_id
  where a.business_id = p_business_id and (p_staff_ids is null or a.holder_id = any (p_staff_ids))
    and a.starts_at > (select private.now()) - interval '1 day' and a.ends_at > (select private.now())
    and (p_day is null or timezone(b.time_zone, a.starts_at)::date between p_day - 1 and p_day + 1)
    and private.appointment_status(a) in ('pending', 'confirmed', 'arrived', 'in_progress')
    and not private.is_within_salon_hours(
      a, b.time_zone,
      case when p_staff_ids is null and p_day is null then p_hours else b.opening_hours end,
      case when p_staff_ids is not null and p_day is null then p_hours else s.weekly_hours end,
      p_day, p_hours
    )
    and private.is_within_salon_hours(a, b.time_zone, b.opening_hours, s.weekly_hours, null, null)
  order by a.starts_at;
$$;

grant execute on function private.salon_periods, private.is_within_salon_hours, private.salon_hours_conflicts to authenticated;
