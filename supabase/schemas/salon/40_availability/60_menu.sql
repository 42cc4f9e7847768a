-- What the booking page offers. It holds nothing that the business's page would not show.
create function private.salon_menu(p_business_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_settings public.salon_settings := private.require_open_salon(p_business_id);
begin
  return jsonb_build_object(
    'today', (select timezone(time_zone, private.now())::date from public.businesses where id = p_business_id),
    'allows_guests', v_settings.allows_guests,
    'horizon_days', v_settings.horizon_days,
    'cutoff_hours', v_settings.cutoff_hours,
    'hold_minutes', v_settings.hold_minutes,
    'deposit_percent', private.salon_deposit_percent(v_settings),
    'deposit_amounts', case when private.salon_takes_only_vnpay(p_business_id) then private.vnpay_amounts() end,
    'services', (
      select coalesce(jsonb_agg(jsonb_build_object('id', id, 'staff_ids', staff_ids)), '[]')
      from public.services, private.salon_skilled(id) staff_ids
      where business_id = p_business_id and is_published and duration_minutes is not null and staff_ids <> '{}'
    )
  );
end $$;

-- A salon that cannot be paid from afar asks for no deposit.
create function private.salon_deposit_percent(p_settings public.salon_settings) returns int
language sql stable set search_path = '' as $$
  select case when coalesce(bank_bin, vnpay_tmn_code) is null then 0 else p_settings.deposit_percent end
  from private.settings_of(p_settings.business_id, 'salon');
$$;

-- Such a salon asks for no deposit that VNPay would not take: unpaid, the booking would lapse.
create function private.salon_takes_only_vnpay(p_business_id uuid) returns boolean
language sql stable set search_path = ''
return (select bank_bin is null and vnpay_tmn_code is not null from private.settings_of(p_business_id, 'salon'));

grant execute on function private.salon_menu to anon, authenticated;
