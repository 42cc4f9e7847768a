create function private.savings_today(p_business_id uuid) returns date
language plpgsql stable security definer set search_path = '' as $$
begin
  return (select timezone(time_zone, private.now()) from public.businesses where id = p_business_id);
end $$;

-- Whatever changes a desk's books, rates or rules takes turns.
create function private.lock_savings(p_business_id uuid) returns void
language sql set search_path = ''
return pg_advisory_xact_lock(hashtextextended('tiem.savings.' || p_business_id, 0));

create function private.open_savings_desk() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if not exists (select from public.savings_regulations where business_id = new.business_id) then
    insert into public.savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal)
    values (new.business_id, 1000000, 100000, 15, true);

    with start (id, months, percent) as (values (gen_random_uuid(), 0, 0.5), (gen_random_uuid(), 3, 5), (gen_random_uuid(), 6, 5.5)),
    types as (insert into public.savings_types (id, business_id, term_months) select id, new.business_id, months from start)
    insert into public.savings_rates (business_id, type_id, percent, effective_on)
    select new.business_id, id, percent, private.savings_today(new.business_id) from start;
  end if;
  return null;
end $$;

create trigger open_savings_desk after insert on public.business_modules
  for each row when (new.module = 'savings') execute function private.open_savings_desk();
