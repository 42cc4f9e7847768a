-- Kept after the settings move on to another terminal, so that its payments can still be refunded.
create table private.vnpay_terminals (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  module text not null,
  tmn_code text not null,
  sealed_secret text not null check (length(sealed_secret) <= 1000),
  unique nulls not distinct (tmn_code, business_id, module)
);
create index on private.vnpay_terminals (business_id);
comment on table private.vnpay_terminals is 'VNPay secrets, encrypted with a key that only the Edge Functions hold.';

alter table private.vnpay_terminals enable row level security;

create function private.save_vnpay_terminal(
  p_actor_id uuid, p_business_id uuid, p_module text, p_tmn_code text, p_sealed_secret text
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.act_as(p_actor_id);
  perform private.require_configurer(p_business_id, p_module);

  insert into public.payment_settings (business_id, module, vnpay_tmn_code, vnpay_saved_at)
  values (p_business_id, p_module, p_tmn_code, private.now())
  on conflict (business_id, module) do update set
    vnpay_tmn_code = excluded.vnpay_tmn_code, vnpay_saved_at = excluded.vnpay_saved_at;

  insert into private.vnpay_terminals (business_id, module, tmn_code, sealed_secret)
  values (p_business_id, p_module, p_tmn_code, p_sealed_secret)
  on conflict (tmn_code, business_id, module) do update set sealed_secret = excluded.sealed_secret;
end $$;

create function private.disconnect_vnpay(p_business_id uuid, p_module text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_configurer(p_business_id, p_module);
  update public.payment_settings set vnpay_tmn_code = null, vnpay_saved_at = null
  where id = (private.settings_of(p_business_id, p_module)).id;
end $$;

grant execute on function private.save_vnpay_terminal to service_role;
grant execute on function private.disconnect_vnpay to authenticated;
