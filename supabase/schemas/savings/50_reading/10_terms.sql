-- The changes of a type's rate that are still ahead. One that was undone changes nothing, and is left out.
create function private.savings_coming_rates(p_type_id uuid, p_today date) returns jsonb
language sql stable set search_path = '' as $$
  select coalesce(jsonb_agg(jsonb_build_object('effective_on', day, 'percent', private.savings_rate_on(p_type_id, day)) order by day), '[]')
  from (select distinct effective_on from public.savings_rates where type_id = p_type_id and effective_on > p_today) change (day)
  where private.savings_rate_on(p_type_id, day) <> private.savings_rate_on(p_type_id, day - 1);
$$;

-- What a teller needs at the counter: today's rates and minimums. Coming rates are for those who read the rates' history.
create function private.savings_offer(p_business_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_today date := private.savings_today(p_business_id);
  v_rules public.savings_regulations := private.savings_rules(p_business_id);
  v_sees_rates boolean := private.savings_caller_holds(p_business_id, 'savings.regulations.read');
begin
  perform private.require(p_business_id, 'savings.types.read');
  return jsonb_build_object(
    'today', v_today, 'min_opening', v_rules.min_opening, 'min_top_up', v_rules.min_top_up,
    'types', (
      select jsonb_agg(to_jsonb(t) - 'business_id' || jsonb_build_object(
        'percent', private.savings_rate_on(id, v_today),
        'coming_rates', case when v_sees_rates then private.savings_coming_rates(id, v_today) else '[]' end
      ) order by term_months, name nulls first)
      from public.savings_types t where business_id = p_business_id
    )
  );
end $$;

-- A definer for the names, since a member cannot read a colleague's profile.
create function private.savings_history(p_business_id uuid)
returns table (id uuid, created_at timestamptz, actor_name text, type_id uuid, percent numeric, effective_on date, rules jsonb)
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'savings.regulations.read');
  return query
    select r.id, r.created_at, p.full_name, r.type_id, r.percent, r.effective_on, null::jsonb
    from public.savings_rates r left join public.profiles p on p.id = r.actor_id where r.business_id = p_business_id
    union all
    select r.id, r.created_at, p.full_name, null, null, null, to_jsonb(r) - '{id,position,business_id,actor_id,created_at}'::text[]
    from public.savings_regulations r left join public.profiles p on p.id = r.actor_id where r.business_id = p_business_id;
end $$;

grant execute on function private.savings_offer, private.savings_history to authenticated;
