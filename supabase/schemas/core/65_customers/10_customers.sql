create table public.customers (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  phone text check (private.is_phone(phone)),
  unique (business_id, phone),
  unique (business_id, id)
);
comment on table public.customers is
  'A person whom a business deals with: one row per phone, across its modules. What each module knows is in customer_links.';

create function private.is_tag_list(p_tags text[]) returns boolean
language sql immutable set search_path = ''
return cardinality(p_tags) <= 20
  and not exists (select from unnest(p_tags) tag where coalesce(length(tag), 0) not between 1 and 40);

-- The details live here rather than on the customer, or typing a phone in one module would reveal
-- what another has on file for it.
create table public.customer_links (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null,
  customer_id uuid not null,
  module text not null references public.modules,
  name text not null check (length(name) <= 120),
  phone text check (private.is_phone(phone)),
  email text check (private.is_email(email)),
  notes text check (length(notes) <= 2000),
  tags text[] not null default '{}' check (private.is_tag_list(tags)),
  user_id uuid references public.profiles on delete set null,
  created_at timestamptz not null default private.now(),
  is_confirmed boolean not null default true,
  unique (business_id, id),
  unique (user_id, business_id, module),
  foreign key (business_id, customer_id) references public.customers (business_id, id) on delete cascade
);
create unique index customer_links_one_per_phone on public.customer_links (business_id, customer_id, module) where is_confirmed;
create index on public.customer_links (customer_id);
create index on public.customer_links (module, business_id, name, id);
comment on table public.customer_links is 'What one module knows of a customer. The customer cannot read it.';
comment on column public.customer_links.user_id is 'Set only by the account''s own act, never by typing a phone or an address.';
comment on column public.customer_links.is_confirmed is
  'False while the card is only what somebody typed online. Then its phone does not find it, and its address and account get nothing from it.';
comment on column public.customer_links.phone is 'The customer''s, which never changes. Copied so that a list or a search reads one table.';

create function private.copy_customer_phone() returns trigger
language plpgsql set search_path = '' as $$
begin
  new.phone := (select phone from public.customers where id = new.customer_id);
  return new;
end $$;

create trigger copy_phone before insert or update of customer_id, phone on public.customer_links
  for each row execute function private.copy_customer_phone();
create trigger tidy before insert or update on public.customer_links
  for each row execute function private.tidy('name', 'email:email', 'notes:text');
create trigger audit after insert or update or delete on public.customer_links
  for each row execute function private.audit('row', 'duty:customers_read', 'customer_id', 'phone', 'notes');
create trigger announce after insert or update or delete on public.customer_links
  for each row execute function private.announce('row', 'duty:customers_read', 'customers');

alter table public.customers enable row level security;
alter table public.customer_links enable row level security;

create policy select_linked on public.customers for select to authenticated using (
  business_id = any ((select private.businesses_with('customers_read'))::uuid[])
  and exists (select from public.customer_links l where l.business_id = customers.business_id and l.customer_id = customers.id)
);
create policy select_on_duty on public.customer_links for select to authenticated using (
  business_id = any ((select private.businesses_with('customers_read'))::uuid[])
  and (business_id, module) in (select business_id, module from private.rights_to('customers_read') where scope = 'all')
);
create policy delete_on_duty on public.customer_links for delete to authenticated using (
  business_id = any ((select private.businesses_with('customers_delete'))::uuid[])
  and (business_id, module) in (select business_id, module from private.rights_to('customers_delete') where scope = 'all')
);

grant select on public.customers to authenticated, service_role;
grant select, delete on public.customer_links to authenticated, service_role;
