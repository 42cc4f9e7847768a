-- A full card comes off first, then the deposit, then points, which may not exceed what is left.
create function private.reckon_salon_checkout(p_visit private.salon_visits, p_subtotal bigint, p_card_id uuid, p_points int)
returns public.salon_checkouts
language plpgsql set search_path = '' as $$
declare
  v_card public.salon_stamp_cards := (select c from public.salon_stamp_cards c where id = p_card_id and business_id = p_visit.business_id);
  v_points_worth bigint := p_points * (select point_value from public.salon_point_rules where business_id = p_visit.business_id);
  v_checkout public.salon_checkouts;
begin
  if p_card_id is not null or p_points <> 0 then
    perform private.require(p_visit.business_id, 'salon.loyalty.redeem');
  end if;
  if p_card_id is not null and v_card.id is null or p_points <> 0 and (v_points_worth > 0) is not true then
    perform private.fail('PT422', 'salon_no_such_reward', case p_points when 0 then 'card_id' else 'points' end);
  end if;

  v_checkout.stamps := coalesce(v_card.stamps_needed, 0);
  v_checkout.discount := least(coalesce(v_card.reward_amount, 0), p_subtotal);
  v_checkout.deposit_used := least(private.salon_deposit_left(p_visit.id), p_subtotal - v_checkout.discount);
  v_checkout.discount := v_checkout.discount + coalesce(v_points_worth, 0);
  if v_checkout.discount + v_checkout.deposit_used > p_subtotal then
    perform private.fail('PT422', 'salon_points_exceed_due', 'points');
  end if;

  perform private.post_salon_loyalty(p_visit.business_id, p_visit.customer_id, p_card_id, 'redeemed', -v_checkout.stamps);
  perform private.post_salon_loyalty(p_visit.business_id, p_visit.customer_id, null, 'redeemed', -p_points);
  return v_checkout;
end $$;

create function private.check_out_salon_bookings(p_booking_ids uuid[], p_key uuid, p_card_id uuid, p_points int, p_seen_total bigint)
returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_first public.appointments := private.require_salon_booking(p_booking_ids[1], 'salon.payments.collect', false);
  v_visit private.salon_visits := (select v from private.salon_visits v where id = v_first.visit_id);
  v_claim record := private.claim_key('check_out_salon_bookings', p_key, jsonb_build_array(p_booking_ids, p_card_id, p_points));
  v_assignee_id uuid := private.sole_salon_login(p_booking_ids);
  v_booking public.appointments;
  v_subtotal bigint := 0;
  v_sums public.salon_checkouts;
  v_bill_id uuid;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;

  for v_booking in select a.* from (select distinct unnest(p_booking_ids)) given (id) left join public.appointments a using (id) loop
    if v_booking.visit_id is distinct from v_visit.id or not private.reaches_salon_booking(v_booking, 'salon.payments.collect', false) then
      perform private.refuse('permission_denied', 'salon.payments.collect', v_visit.business_id);
    elsif v_booking.checkout_id is not null then
      perform private.fail('PT409', 'salon_booking_checked_out');
    elsif v_booking.team_member_id is null and v_booking.holder_id is not null then
      perform private.fail('PT409', 'salon_booking_unassigned');
    elsif v_booking.status not in ('arrived', 'in_progress', 'completed') then
      perform private.fail('PT409', 'salon_customer_not_here');
    end if;
    v_subtotal := v_subtotal + v_booking.price;
  end loop;

  -- A deposit that is still due must not come in on top of the whole price.
  perform private.stop_asking_salon_deposit(v_visit.id);
  v_sums := private.reckon_salon_checkout(v_visit, v_subtotal, p_card_id, coalesce(p_points, 0));
  perform private.require_seen_total(p_seen_total, v_subtotal - v_sums.discount - v_sums.deposit_used);

  insert into public.bills (business_id, module, kind, description, amount, payer_id, assignee_id)
  select v_visit.business_id, 'salon', 'salon_checkout', left(string_agg(service_name, ', ' order by starts_at), 180) || ' · ' || v_visit.reference,
    v_subtotal - v_sums.discount - v_sums.deposit_used, v_visit.user_id, v_assignee_id
  from public.appointments where id = any (p_booking_ids)
  having v_subtotal > v_sums.discount + v_sums.deposit_used
  returning id into v_bill_id;

  insert into public.salon_checkouts (id, business_id, visit_id, bill_id, assignee_id, subtotal, card_id, stamps, points, discount, deposit_used)
  values (
    v_claim.id, v_visit.business_id, v_visit.id, v_bill_id, v_assignee_id, v_subtotal, p_card_id, v_sums.stamps, coalesce(p_points, 0),
    v_sums.discount, v_sums.deposit_used
  );
  update public.appointments set checkout_id = v_claim.id, changed_by = 'salon' where id = any (p_booking_ids);
  perform private.drop_salon_deposit(v_visit.id);
  perform private.settle_salon_visit(v_visit.id);
  return v_claim.id;
end $$;

grant execute on function private.check_out_salon_bookings to authenticated;
