-- A party that is seated now is expected to stay one sitting, and at least half an hour more.
create function private.is_restaurant_table_free_for(p_table_id uuid, p_reservation public.restaurant_reservations) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return not exists (
    select from public.restaurant_reservations
    where table_id = p_table_id and status = 'confirmed' and id <> p_reservation.id
      and tstzrange(starts_at, ends_at) && tstzrange(p_reservation.starts_at, p_reservation.ends_at)
  ) and not exists (
    select from public.restaurant_sessions
    where table_id = p_table_id and closed_at is null
      and p_reservation.starts_at < greatest(opened_at + (p_reservation.ends_at - p_reservation.starts_at), private.now() + interval '30 minutes')
  );
end $$;

create function private.restaurant_tables_for(p_reservation_id uuid) returns table (id uuid, name text, area text, seats int)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_reservation public.restaurant_reservations := (select r from public.restaurant_reservations r where r.id = p_reservation_id);
begin
  perform private.require_restaurant_branch(v_reservation.branch_id, 'restaurant.reservations.confirm');
  return query
    select t.id, t.name, t.area, t.seats from public.restaurant_tables t
    where t.branch_id = v_reservation.branch_id and t.removed_at is null and t.seats >= v_reservation.party_size
      and private.is_restaurant_table_free_for(t.id, v_reservation)
    order by t.seats, t.name;
end $$;

-- Also moves a confirmed reservation to another table, of which the guest needs no mail.
create function private.confirm_restaurant_reservation(
  p_reservation_id uuid, p_table_id uuid, p_seen_status public.restaurant_reservation_status, p_seen jsonb
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_reservation public.restaurant_reservations := private.require_restaurant_reservation(p_reservation_id, 'restaurant.reservations.confirm');
  v_table public.restaurant_tables;
begin
  if v_reservation.status = 'confirmed' and v_reservation.table_id = p_table_id then
    return;
  end if;
  perform private.check_restaurant_reservation(v_reservation, '{requested,confirmed}', p_seen_status);
  perform private.require_still(jsonb_build_object('table_id', v_reservation.table_id), p_seen);

  v_table := private.require_restaurant_table(p_table_id, 'restaurant.reservations.confirm');
  if v_reservation.ends_at <= private.now() then
    perform private.fail('PT409', 'restaurant_reservation_over');
  elsif v_table.branch_id <> v_reservation.branch_id then
    perform private.fail('PT422', 'restaurant_table_elsewhere', 'table_id');
  elsif v_table.seats < v_reservation.party_size then
    perform private.fail('PT422', 'restaurant_table_too_small', 'table_id');
  elsif not private.is_restaurant_table_free_for(p_table_id, v_reservation) then
    perform private.fail('PT409', 'restaurant_table_not_free', 'table_id');
  end if;

  update public.restaurant_reservations set status = 'confirmed', table_id = p_table_id where id = p_reservation_id;
  perform private.record_restaurant_reservation(p_reservation_id, v_started, v_reservation.status = 'requested');
end $$;

grant execute on function private.restaurant_tables_for, private.confirm_restaurant_reservation to authenticated;
