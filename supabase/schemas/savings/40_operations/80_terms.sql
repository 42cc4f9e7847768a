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

create function private.add_savings_type(p_business_id uuid, p_term_months int, p_percent numeric, p_name text, p_key uuid) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_type public.savings_types;
  v_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  perform private.require(p_business_id, 'savings.types.manage');
  if p_key is not null then
    select id, is_new into v_id, v_is_new
    from private.claim_key('add_savings_type', p_key, jsonb_build_array(p_business_id, p_term_months, p_percent, p_name));
  end if;
  if v_is_new then
    insert into public.savings_types (id, business_id, term_months, name) values (v_id, p_business_id, p_term_months, p_name)
    returning * into v_type;
    perform private.add_savings_rate(v_type, p_percent, null);
  end if;
  return v_id;
end $$;

-- Terms that came due before this moment renew first, on the old terms.
create function private.require_savings_regulator(p_business_id uuid) returns void
language plpgsql set search_path = '' as $$
begin
  perform private.require(p_business_id, 'savings.regulations.update');
  perform private.lock_savings(p_business_id);
  perform private.credit_savings_desk(p_business_id);
end $$;

create function private.set_savings_rate(p_type_id uuid, p_percent numeric, p_effective_on date, p_key uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_type public.savings_types := (select t from public.savings_types t where id = p_type_id);
begin
  perform private.require_savings_regulator(v_type.business_id);
  if p_key is not null then
    if not (private.claim_key('set_savings_rate', p_key, jsonb_build_array(p_type_id, p_percent, p_effective_on))).is_new then
      return;
    end if;
  end if;
  perform private.add_savings_rate(v_type, p_percent, p_effective_on);
end $$;

create function private.set_savings_regulations(
  p_business_id uuid, p_min_opening bigint, p_min_top_up bigint, p_days_before_withdrawal int, p_allows_early_withdrawal boolean
) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require_savings_regulator(p_business_id);
  insert into public.savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal, actor_id)
  select p_business_id, wanted.*, private.caller()
  from private.savings_rules(p_business_id) r, lateral (
    select coalesce(p_min_opening, r.min_opening), coalesce(p_min_top_up, r.min_top_up),
      coalesce(p_days_before_withdrawal, r.days_before_withdrawal), coalesce(p_allows_early_withdrawal, r.allows_early_withdrawal)
  ) wanted (opening, top_up, days, is_early)
  where (r.min_opening, r.min_top_up, r.days_before_withdrawal, r.allows_early_withdrawal) <> (opening, top_up, days, is_early);

  -- A shorter wait helps every book that is still waiting.
  update public.savings_books set withdrawable_on = opened_on + p_days_before_withdrawal
  where business_id = p_business_id and p_days_before_withdrawal is not null
    and withdrawable_on > greatest(opened_on + p_days_before_withdrawal, private.savings_today(p_business_id));
end $$;

grant execute on function private.add_savings_type, private.set_savings_rate, private.set_savings_regulations to authenticated;
