create function private.next_salon_statuses(p_status public.appointment_status) returns public.appointment_status[]
language plpgsql immutable set search_path = '' as $$
begin
  return case p_status
    when 'pending' then '{confirmed,cancelled}'::public.appointment_status[]
    when 'confirmed' then '{arrived,cancelled,no_show}'
    when 'arrived' then '{in_progress,cancelled}'
    when 'in_progress' then '{completed,cancelled}'
    else '{}'
  end;
end $$;

grant execute on function private.next_salon_statuses to authenticated, service_role;

create function private.set_salon_booking_status(
  p_id uuid, p_status public.appointment_status, p_seen_status public.appointment_status, p_seen_starts_at timestamptz
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_booking public.appointments := private.require_salon_booking(p_id, 'salon.bookings.change_status');
begin
  if v_booking.status = p_status then
    return;
  end if;
  if (p_status = any (private.next_salon_statuses(v_booking.status))) is not true then
    perform private.fail('PT409', 'salon_illegal_move', 'status');
  end if;
  if p_seen_status <> v_booking.status or p_seen_starts_at <> v_booking.starts_at then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
  if p_status = 'no_show' and v_booking.starts_at > private.now() then
    perform private.fail('PT409', 'salon_not_due_yet', 'status');
  end if;
  if p_status = 'in_progress' and v_booking.team_member_id is null and v_booking.holder_id is not null then
    perform private.fail('PT409', 'salon_booking_unassigned', 'status');
  end if;
  if p_status = 'cancelled' and v_booking.checkout_id is not null then
    perform private.fail('PT409', 'salon_booking_checked_out', 'status');
  end if;

  if p_status = 'confirmed' and v_booking.held_until is not null then
    perform private.waive_salon_deposit(p_id);
    return;
  end if;

  -- Finishing early frees the rest of the time.
  update public.appointments
  set status = p_status, held_until = null, changed_by = 'salon', busy_until = case p_status
    when 'completed' then greatest(starts_at, least(busy_until, date_trunc('minute', private.now()) + (busy_until - ends_at)))
    else busy_until end
  where id = p_id;

  perform private.drop_salon_deposit(v_booking.visit_id);
  perform private.settle_salon_visit(v_booking.visit_id);
  -- One mail for a visit that is confirmed service by service.
  if p_status = 'cancelled' and v_booking.status in ('pending', 'confirmed')
    or p_status = 'confirmed' and not exists (select from public.appointments where visit_id = v_booking.visit_id and status = 'pending')
  then
    perform private.mail_salon_visit(v_booking.visit_id, case p_status when 'confirmed' then 'booked' else 'changed' end);
  end if;
end $$;

grant execute on function private.set_salon_booking_status to authenticated;
