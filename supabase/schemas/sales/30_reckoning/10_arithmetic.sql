-- Shares an amount out in proportion, by largest remainder, the earlier place first on a tie. Weights that are all zero count alike.
create function private.spread(p_amount bigint, p_weights bigint[]) returns bigint[]
language sql immutable set search_path = '' as $$
  with weighed as (
    select place, case when sum(weight) over () = 0 then 1 else weight end::numeric as weight
    from unnest(p_weights) with ordinality given (weight, place)
  ), divided as (
    select place, div(p_amount * weight, sum(weight) over ()) as share, mod(p_amount * weight, sum(weight) over ()) as remainder from weighed
  ), ranked as (
    select place, share + (row_number() over (order by remainder desc, place) <= p_amount - sum(share) over ())::int as share from divided
  )
  select coalesce(array_agg(share::bigint order by place), '{}') from ranked;
$$;

-- What an adjustment does to a sum. Of a percent, what is left to pay is rounded, half up. Nothing goes below zero.
create function private.adjustment_change(p_kind public.sale_adjustment_kind, p_percent numeric, p_amount bigint, p_base bigint) returns bigint
language sql immutable set search_path = ''
return case
  when p_kind in ('service_charge', 'surcharge') then coalesce(p_amount, round(p_base * p_percent / 100)::bigint)
  when p_percent is null then -least(p_amount, p_base)
  else round(p_base * (100 - p_percent) / 100)::bigint - p_base
end;

-- The tax in a price that includes it.
create function private.tax_in(p_amount numeric, p_percent numeric) returns bigint
language sql immutable set search_path = '' return coalesce(round(p_amount * p_percent / (100 + p_percent)), 0);

create function private.sale_taxes(p_sale_id uuid) returns table (percent numeric, gross bigint, tax bigint)
language sql stable set search_path = '' as $$
  select trim_scale(tax_percent), sum(total)::bigint, private.tax_in(sum(total), tax_percent) from public.sale_lines
  where sale_id = p_sale_id and cancelled_at is null and tax_percent is not null group by tax_percent order by tax_percent;
$$;
