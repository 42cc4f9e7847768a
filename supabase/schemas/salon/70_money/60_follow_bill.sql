create function private.follow_salon_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_visit_id uuid := coalesce(
    (select visit_id from private.salon_deposits where bill_id = new.id), (select visit_id from public.salon_checkouts where bill_id = new.id)
  );
begin
  perform private.lock_salon(new.business_id);

  if new.kind = 'salon_deposit' and private.bill_state(new) = 'paid' and private.bill_state(old) <> 'paid' then
    if private.end_salon_hold(v_visit_id, 'system') then
      perform private.mail_salon_visit(v_visit_id, 'booked'), private.mail_salon_owner(v_visit_id, 'booked');
    end if;
    -- The hold may have lapsed, and the time gone to someone else, while this payment waited for the lock.
    if new.paid > old.paid then
      perform private.drop_salon_deposit(v_visit_id);
    end if;
  end if;

  if new.kind = 'salon_deposit' and new.paid > old.paid and (select cancelled_at is not null from public.bills where id = new.id) then
    perform private.release_salon_holds(new.business_id);
    perform private.mail_salon_visit(v_visit_id, 'late_deposit');
    -- Nobody at the salon has seen what VNPay reports.
    if private.caller() is null then
      perform private.mail_salon_owner(v_visit_id, 'late_deposit');
    end if;
  end if;

  perform private.settle_salon_visit(v_visit_id);
  return null;
end $$;

create trigger follow_salon_bill after update of amount, paid, refunded, goodwill, written_off on public.bills
  for each row when (new.kind in ('salon_deposit', 'salon_checkout')) execute function private.follow_salon_bill();
