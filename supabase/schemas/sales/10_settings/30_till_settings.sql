create table public.till_settings (
  business_id uuid references public.businesses on delete cascade,
  module text references public.modules,
  discount_limit numeric(5, 2) not null check (discount_limit between 0 and 100),
  primary key (business_id, module)
);
create index on public.till_settings (module);
comment on table public.till_settings is 'The rules of one trade''s till. Without a row, the discount limit is 10 percent.';
comment on column public.till_settings.discount_limit is 'The most percent off any line for those who may discount. Whoever may set it has no limit.';

create trigger audit after insert or update on public.till_settings for each row execute function private.audit('row', 'duty:sales_configure');

alter table public.till_settings enable row level security;

create policy select_on_duty on public.till_settings for select to authenticated using (
  business_id = any ((select private.businesses_with('sales_configure'))::uuid[])
  and (business_id, module) in (select business_id, module from private.rights_to('sales_configure'))
);
create policy insert_on_duty on public.till_settings for insert to authenticated
  with check ((business_id, module) in (select business_id, module from private.rights_to('sales_configure')));
create policy update_on_duty on public.till_settings for update to authenticated
  using ((business_id, module) in (select business_id, module from private.rights_to('sales_configure')));

grant select, insert (business_id, module, discount_limit), update (discount_limit) on public.till_settings to authenticated;
grant select on public.till_settings to service_role;

create function private.my_discount_limit(p_business_id uuid, p_module text) returns numeric
language sql stable set search_path = ''
return case
  when private.reaches(p_business_id, 'sales_configure', null, null, p_module) then 100
  else coalesce((select discount_limit from public.till_settings where business_id = p_business_id and module = p_module), 10)
end;
