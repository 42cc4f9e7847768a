-- A visit's bookings that still stand, or all of them once none does.
create function private.salon_visit_bookings(p_visit_id uuid) returns setof public.appointments
language sql stable set search_path = '' as $$
  select * from public.appointments a where visit_id = p_visit_id
  order by private.appointment_status(a) = 'cancelled' fetch first row with ties;
$$;

-- Tells the customer how the visit stands now, and sets the reminder for it.
create function private.mail_salon_visit(p_visit_id uuid, p_news text) returns void
language plpgsql set search_path = '' as $$
declare
  v_visit private.salon_visits;
  v_facts jsonb;
begin
  select jsonb_build_object(
    'starts_at', min(a.starts_at), 'ends_at', max(a.ends_at),
    'status', min(private.appointment_status(a)), 'held_until', min(a.held_until),
    'services', jsonb_agg(jsonb_build_object('name', a.service_name, 'staff', m.name) order by a.starts_at)
  ) into v_facts
  from private.salon_visit_bookings(p_visit_id) a left join public.team_members m on m.id = a.team_member_id;

  update private.salon_visits v
  set revision = revision + 1, remind_at = (
    select due from public.salon_settings s,
      lateral (select (v_facts ->> 'starts_at')::timestamptz - make_interval(hours => s.reminder_hours)) reminder (due)
    where s.business_id = v.business_id and s.reminder_hours > 0 and due > private.now() and v_facts ->> 'status' = 'confirmed'
  )
  where id = p_visit_id and email is not null
  returning * into v_visit;

  perform private.queue_mail(
    'salon_visit', v_visit.email,
    v_facts || jsonb_build_object(
      'news', p_news, 'reference', v_visit.reference, 'ticket', v_visit.token, 'revision', v_visit.revision,
      'deposit_due', private.bill_due(private.salon_deposit(p_visit_id)),
      'owed', (select sum(private.bill_owed(bill)) from private.salon_visit_bills(p_visit_id) bill),
      'business_name', b.name, 'time_zone', b.time_zone, 'address', concat_ws(', ', b.street, b.ward, p.name)
    ),
    b.id, 'salon', p_locale => v_visit.locale
  )
  from public.businesses b join public.provinces p on p.code = b.province_code where b.id = v_visit.business_id;
end $$;

-- Tells the owner what a customer did online, or failed to do.
create function private.mail_salon_owner(p_visit_id uuid, p_news text) returns void
language sql set search_path = '' as $$
  select private.queue_mail(
    'salon_news', owner.email,
    jsonb_build_object(
      'news', case
        when p_news not in ('booked', 'moved') then p_news when a.held_until is not null then 'held' when a.status = 'pending' then 'pending'
        else p_news
      end,
      'held_until', a.held_until, 'deposit', (
        select d.amount from private.salon_visits v join public.bills d on d.id = v.deposit_bill_id
        where v.id = p_visit_id and a.held_until is not null
      ),
      'booking_id', a.id, 'customer_name', a.customer_name, 'starts_at', a.starts_at, 'time_zone', b.time_zone, 'slug', b.slug
    ),
    b.id, 'salon'
  )
  from (select * from private.salon_visit_bookings(p_visit_id) order by starts_at limit 1) a
  join public.businesses b on b.id = a.business_id join public.profiles owner on owner.id = b.owner_id;
$$;
