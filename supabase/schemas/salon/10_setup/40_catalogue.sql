-- The marketplace's services are the salon's catalogue.
alter table public.services
  add column buffer_minutes int not null default 0 check (buffer_minutes between 0 and 240),
  add column tax_rate_id uuid,
  add column account_id uuid,
  add foreign key (business_id, tax_rate_id) references public.tax_rates (business_id, id) on delete set null (tax_rate_id),
  add foreign key (business_id, account_id) references public.salon_accounts (business_id, id) on delete set null (account_id);
comment on column public.services.buffer_minutes is 'How long the person stays busy after the service.';

grant insert (buffer_minutes, tax_rate_id, account_id), update (buffer_minutes, tax_rate_id, account_id)
  on public.services to authenticated;
