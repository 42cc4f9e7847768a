-- The marketplace's services are the salon's catalogue, so its permissions open them too.
alter table public.services
  add column buffer_minutes int not null default 0 check (buffer_minutes between 0 and 240),
  add column tax_rate_id uuid,
  add column account_id uuid,
  add foreign key (business_id, tax_rate_id) references public.salon_tax_rates (business_id, id) on delete set null (tax_rate_id),
  add foreign key (business_id, account_id) references public.salon_accounts (business_id, id) on delete set null (account_id);
comment on column public.services.buffer_minutes is 'How long the person stays busy after the service.';

grant insert (buffer_minutes, tax_rate_id, account_id), update (buffer_minutes, tax_rate_id, account_id)
  on public.services to authenticated;

create function private.salon_service_editors() returns uuid[]
language sql stable set search_path = ''
return private.businesses_with('manage_services') || private.businesses_with('salon.services.manage');

grant execute on function private.salon_service_editors to authenticated;

alter policy select_published_or_managed on public.services using (
  is_published and exists (select from public.businesses b where b.id = business_id and b.status = 'active' offset 0)
  or business_id = any ((select private.salon_service_editors())::uuid[])
  or business_id = any ((select private.businesses_with('salon.services.read'))::uuid[])
);
alter policy insert_managed on public.services with check (business_id = any ((select private.salon_service_editors())::uuid[]));
alter policy update_managed on public.services using (business_id = any ((select private.salon_service_editors())::uuid[]));
alter policy delete_managed on public.services using (business_id = any ((select private.salon_service_editors())::uuid[]));

alter policy select_public_or_managed on public.service_categories using (
  exists (select from public.businesses b where b.id = business_id and b.status = 'active' offset 0)
  or business_id = any ((select private.salon_service_editors())::uuid[])
  or business_id = any ((select private.businesses_with('salon.services.read'))::uuid[])
);
alter policy insert_managed on public.service_categories
  with check (business_id = any ((select private.salon_service_editors())::uuid[]));
alter policy update_managed on public.service_categories
  using (business_id = any ((select private.salon_service_editors())::uuid[]));
alter policy delete_managed on public.service_categories
  using (business_id = any ((select private.salon_service_editors())::uuid[]));
