create table public.salon_customer_metrics (
  id uuid primary key,
  business_id uuid not null references public.businesses on delete cascade,
  visit_count int not null default 0 check (visit_count between 0 and 1000000),
  total_spent bigint not null default 0 check (total_spent between 0 and 1000000000000000),
  first_visit_on date,
  last_visit_on date constraint salon_customer_metrics_last_visit_on_check check (last_visit_on >= first_visit_on),
  adjusted_at timestamptz,
  foreign key (business_id, id) references public.customer_links (business_id, id) on delete cascade
);
create index on public.salon_customer_metrics (business_id);
comment on table public.salon_customer_metrics is 'A customer''s figures, under the id of their card. Visits add to them, and the owner may correct them.';

create trigger audit after update of adjusted_at on public.salon_customer_metrics
  for each row execute function private.audit('salon', 'salon.customers.read', 'adjusted_at');

alter table public.salon_customer_metrics enable row level security;

create policy select_permitted on public.salon_customer_metrics for select to authenticated
  using (business_id = any ((select private.businesses_with('salon.customers.read'))::uuid[]));

grant select on public.salon_customer_metrics to authenticated, service_role;

create function private.adjust_salon_metrics(
  p_customer_id uuid, p_visit_count int, p_total_spent bigint, p_first_visit_on date, p_last_visit_on date, p_seen jsonb
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := private.require_salon_customer(p_customer_id, 'salon.customers.adjust_metrics');
begin
  insert into public.salon_customer_metrics (id, business_id) values (p_customer_id, v_business_id) on conflict do nothing;
  perform private.require_still(to_jsonb(m), p_seen) from public.salon_customer_metrics m where id = p_customer_id;
  update public.salon_customer_metrics
  set visit_count = p_visit_count, total_spent = p_total_spent, first_visit_on = p_first_visit_on, last_visit_on = p_last_visit_on,
    adjusted_at = private.now()
  where id = p_customer_id;
end $$;

grant execute on function private.adjust_salon_metrics to authenticated;
