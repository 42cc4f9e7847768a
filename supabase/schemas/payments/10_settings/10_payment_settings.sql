-- Throughout this module, a null business_id is the platform itself.
create table public.payment_settings (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  module text not null references public.modules,
  accepts_cash boolean not null default true,
  bank_bin text check (bank_bin ~ '^[0-9]{6}$'),
  bank_account text check (bank_account ~ '^[0-9A-Za-z]{4,19}$'),
  bank_account_name text check (length(bank_account_name) <= 60),
  vnpay_tmn_code text check (vnpay_tmn_code ~ '^[0-9A-Za-z]{8}$'),
  vnpay_saved_at timestamptz,
  unique nulls not distinct (business_id, module),
  constraint payment_settings_bank_check check (num_nulls(bank_bin, bank_account, bank_account_name) in (0, 3))
);
create index on public.payment_settings (module);
comment on table public.payment_settings is
  'How one module of a business, or with no business the platform, takes money. Without a row it takes cash only.';
comment on column public.payment_settings.vnpay_saved_at is 'When the secret was last set. The secret itself is not here.';

create trigger audit after insert or update on public.payment_settings
  for each row execute function private.audit('row', 'duty:payments_configure');
create trigger log_activity after insert or update on public.payment_settings
  for each row when (new.business_id is null) execute function private.log_activity('*');

alter table public.payment_settings enable row level security;

create policy select_on_duty on public.payment_settings for select to authenticated using (
  business_id is null and (select private.has_flag('canManageSystemSettings', true))
  or business_id = any ((select private.businesses_with('payments_configure'))::uuid[])
    and (business_id, module) in (select business_id, module from private.rights_to('payments_configure') where scope = 'all')
);

grant select on public.payment_settings to authenticated, service_role;

create function private.settings_of(p_business_id uuid, p_module text) returns public.payment_settings
language sql stable set search_path = ''
return (
  select s from public.payment_settings s
  where module = p_module and (business_id = p_business_id or business_id is null and p_business_id is null)
);

create function private.require_configurer(p_business_id uuid, p_module text) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_business_id is null then
    perform private.require_flag('canManageSystemSettings', true);
  else
    perform private.require_duty(p_business_id, p_module, 'payments_configure');
  end if;
end $$;

create function private.save_payment_settings(
  p_business_id uuid, p_module text, p_accepts_cash boolean, p_bank_bin text, p_bank_account text, p_bank_account_name text
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_configurer(p_business_id, p_module);

  insert into public.payment_settings (business_id, module, accepts_cash, bank_bin, bank_account, bank_account_name)
  values (
    p_business_id, p_module, p_accepts_cash, private.tidy_line(p_bank_bin),
    regexp_replace(private.tidy_line(p_bank_account), '[ .-]', '', 'g'),
    upper(private.fold(private.tidy_line(p_bank_account_name))) -- As banks show it.
  )
  on conflict (business_id, module) do update set
    accepts_cash = excluded.accepts_cash, bank_bin = excluded.bank_bin, bank_account = excluded.bank_account,
    bank_account_name = excluded.bank_account_name;
end $$;

grant execute on function private.save_payment_settings to authenticated;
