create function private.add_savings_rate(p_type public.savings_types, p_percent numeric, p_effective_on date) returns void
language plpgsql set search_path = '' as $$
declare
  v_today date := private.savings_today(p_type.business_id);
begin
  if (p_percent between 0 and 99.999 and p_percent = round(p_percent, 3)) is not true then
    perform private.fail('PT422', 'savings_rate_invalid', 'percent');
  end if;
  if p_effective_on not between v_today and v_today + 366 then
    perform private.fail('PT422', 'savings_not_backwards', 'effective_on');
  end if;
  insert into public.savings_rates (business_id, type_id, percent, effective_on, actor_id)
  values (p_type.business_id, p_type.id, p_percent, coalesce(p_effective_on, v_today), private.caller());
end $$;

create function private.add_savings_type(p_business_id uuid, p_term_months int, p_percent numeric, p_name text) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_type public.savings_types;
begin
  perform private.require(p_business_id, 'savings.types.manage');
  insert into public.savings_types (business_id, term_months, name) values (p_business_id, p_term_months, p_name) returning * into v_type;
  perform private.add_savings_rate(v_type, p_percent, null);
  return v_type.id;
end $$;

-- Terms that came due before this moment renew first, on the old terms.
create function private.require_savings_regulator(p_business_id uuid) returns void
language plpgsql set search_path = '' as $$
begin
  perform private.require(p_business_id, 'savings.regulations.update');
  perform private.lock_savings(p_business_id);
  perform private.credit_savings_desk(p_business_id);
end $$;

create function private.set_savings_rate(p_type_id uuid, p_percent numeric, p_effective_on date) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_type public.savings_types := (select t from public.savings_types t where id = p_type_id);
begin
  perform private.require_savings_regulator(v_type.business_id);
  perform private.add_savings_rate(v_type, p_percent, p_effective_on);
end $$;

create function private.set_savings_regulations(
  p_business_id uuid, p_min_opening bigint, p_min_top_up bigint, p_days_before_withdrawal int, p_allows_early_withdrawal boolean
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_savings_regulator(p_business_id);
  insert into public.savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal, actor_id)
  select p_business_id, p_min_opening, p_min_top_up, p_days_before_withdrawal, p_allows_early_withdrawal, private.caller()
  from private.savings_rules(p_business_id) r
  where (r.min_opening, r.min_top_up, r.days_before_withdrawal, r.allows_early_withdrawal)
    is distinct from (p_min_opening, p_min_top_up, p_days_before_withdrawal, p_allows_early_withdrawal);

  -- A shorter wait helps every book that is still waiting.
  update public.savings_books set withdrawable_on = opened_on + p_days_before_withdrawal
  where business_id = p_business_id and withdrawable_on > greatest(opened_on + p_days_before_withdrawal, private.savings_today(p_business_id));
end $$;

grant execute on function private.add_savings_type, private.set_savings_rate, private.set_savings_regulations to authenticated;
