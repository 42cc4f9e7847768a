create function private.follow_salon_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_visit_id uuid := coalesce(
    (select id from private.salon_visits where deposit_bill_id = new.id), (select visit_id from public.salon_checkouts where bill_id = new.id)
  );
begin
  perform private.lock_salon(new.business_id);

  if new.kind = 'salon_deposit' and new.paid = new.amount and old.paid < new.amount then
    update public.appointments a
    set held_until = null, changed_by = 'system', status = case when s.needs_confirmation then 'pending' else 'confirmed' end::public.appointment_status
    from public.salon_settings s where s.business_id = a.business_id and a.visit_id = v_visit_id and a.held_until is not null;
    if found then
      perform private.mail_salon_visit(v_visit_id, 'booked'), private.mail_salon_owner(v_visit_id, 'booked');
    end if;
    -- The hold may have lapsed, and the time gone to someone else, while this payment waited for the lock.
    perform private.drop_salon_deposit(v_visit_id);
  end if;

  perform private.settle_salon_visit(v_visit_id);
  return null;
end $$;

create trigger follow_salon_bill after update of paid, refunded on public.bills
  for each row when (new.kind in ('salon_deposit', 'salon_checkout')) execute function private.follow_salon_bill();
