-- A booking counts on the day on which it was made, unless it is cancelled.
-- A trade's bookings are its records, so the platform counts them only in a support session.
create function private.business_figures(p_business_id uuid, p_days int)
returns table (day date, views bigint, bookings bigint)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_zone text := (select time_zone from public.businesses where id = p_business_id);
  v_today date := private.now() at time zone v_zone;
  v_is_inside boolean := exists (
    select from private.my_rights() r
    where r.business_id = p_business_id and r.key in ('manage_own_business', 'bookings_read') and r.scope = 'all'
  );
begin
  perform private.require(p_business_id, 'manage_own_business');
  return query
    select d, coalesce(v.views, 0)::bigint, coalesce(a.bookings, 0)
    from private.days_of(v_today - p_days + 1, v_today) d
    left join public.page_views v on v.business_id = p_business_id and v.day = d
    left join (
      select (created_at at time zone v_zone)::date, count(*) from public.appointments
      where business_id = p_business_id and status <> 'cancelled' and created_at >= (v_today - p_days + 1)::timestamp at time zone v_zone
        and (v_is_inside or module = 'marketplace')
      group by 1
    ) a (made_on, bookings) on a.made_on = d
    order by d;
end $$;

-- Revenue is what was paid to the platform less what it refunded, each on its own day.
create function private.platform_figures(p_from date, p_to date)
returns table (day date, sign_ups bigint, businesses bigint, revenue bigint, views bigint, bookings bigint)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_zone text := private.platform_time_zone();
begin
  perform private.require_flag('canViewAnalytics');
  return query
    with facts (figure, at, amount) as (
      select 'sign_ups', created_at, 1::bigint from public.profiles
      union all select 'businesses', created_at, 1 from public.businesses
      union all select 'revenue', captured_at, amount from public.payments where business_id is null and status = 'captured'
      union all select 'revenue', settled_at, -amount from public.refunds where business_id is null and status = 'succeeded'
      union all select 'bookings', created_at, 1 from public.appointments where status <> 'cancelled'
    ), sums as (
      select figure, (at at time zone v_zone)::date as on_day, sum(amount)::bigint as total from facts
      where at >= p_from::timestamp at time zone v_zone and at < (p_to + 1)::timestamp at time zone v_zone
      group by 1, 2
      union all
      select 'views', v.day, sum(v.views) from public.page_views v where v.day between p_from and p_to group by 2
    )
    select d,
      coalesce(max(total) filter (where figure = 'sign_ups'), 0),
      coalesce(max(total) filter (where figure = 'businesses'), 0),
      coalesce(max(total) filter (where figure = 'revenue'), 0),
      coalesce(max(total) filter (where figure = 'views'), 0),
      coalesce(max(total) filter (where figure = 'bookings'), 0)
    from private.days_of(p_from, p_to) d left join sums on on_day = d
    group by d order by d;
end $$;

grant execute on function private.business_figures, private.platform_figures to authenticated;
