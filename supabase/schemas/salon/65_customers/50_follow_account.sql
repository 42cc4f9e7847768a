-- What the desk booked on a card is in the account that the card is confirmed for, and leaves it when they part.
create function private.follow_salon_account() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_visit_id uuid;
begin
  -- The account could read these tickets, so each gets a new token. A deleted account has forget_in_salon().
  for v_visit_id in
    update private.salon_visits v set user_id = null, token = gen_random_uuid(), email = nullif(nullif(v.email, p.email), old.email)
    from public.profiles p
    where p.id = old.user_id and p.id is distinct from new.user_id and v.user_id = p.id and v.customer_id = new.id and v.is_by_desk
    returning v.id
  loop
    update public.appointments set user_id = null where visit_id = v_visit_id;
    update public.bills set payer_id = null where id in (select bill_id from public.salon_checkouts where visit_id = v_visit_id);
    if exists (select from public.appointments where visit_id = v_visit_id and status = 'confirmed' and starts_at > private.now()) then
      perform private.mail_salon_visit(v_visit_id, 'changed');
    end if;
  end loop;

  -- A visit with somebody else's name or address stays theirs alone.
  with given as (
    update private.salon_visits v set user_id = p.id
    from public.profiles p
    where p.id = new.user_id and new.is_confirmed and v.customer_id = new.id and v.is_by_desk and v.user_id is null
      and not v.is_for_another and (v.email is null or v.email in (p.email, new.email))
    returning v.id
  )
  update public.appointments set user_id = new.user_id where visit_id in (table given);
  return null;
end $$;

create trigger follow_salon_account after update of user_id, is_confirmed on public.customer_links
  for each row when (new.module = 'salon') execute function private.follow_salon_account();
