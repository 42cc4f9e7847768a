create type public.sales_grouping as enum ('total', 'day', 'item', 'category', 'person', 'branch', 'channel', 'tax', 'account');

create type public.sales_report_row as (
  key text, name text, sales bigint, quantity numeric, gross bigint, adjusted bigint, returned bigint, given_up bigint, net bigint,
  tax bigint, cost bigint, margin bigint
);

-- The margin is what the lines with a known cost brought in, without tax, less that cost.
create function private.sales_report(p_business_id uuid, p_from date, p_to date, p_by public.sales_grouping, p_module text, p_branch_id uuid)
returns setof public.sales_report_row
language plpgsql stable security definer set search_path = '' as $$
declare
  v_sees_costs boolean := private.scope_in(p_business_id, 'sales_costs') = 'all';
  v_duties text[] := array_remove(array['sales_report', case p_by when 'item' then 'sales_report_items' when 'account' then 'accounts_manage' end], null);
begin
  perform private.require_report(p_business_id, p_module, 'sales_report');
  return query
    with facts as (
      select f.*, case p_by
        when 'day' then day::text
        when 'item' then coalesce(item_id::text, lower(name))
        when 'category' then category
        when 'person' then coalesce(person_id, user_id)::text
        when 'branch' then branch_id::text
        when 'channel' then channel
        when 'tax' then trim_scale(tax_percent)::text
        when 'account' then account_code
      end as key, case p_by when 'item' then name when 'category' then category when 'person' then person_name when 'account' then account_name end as label
      from private.reached_sale_facts(p_business_id, p_module, p_branch_id, p_from, p_to, v_duties) f
    ), by_rate as (
      select key, min(label) as label, sum(quantity) filter (where not is_fee or p_by = 'item') as quantity, sum(gross) as gross,
        sum(amount) filter (where kind = 'sold') as sold, sum(amount) filter (where kind = 'returned') as returned,
        sum(amount) filter (where kind = 'given_up') as given_up, sum(amount) as net, private.tax_in(sum(amount), tax_percent) as tax,
        sum(cost) as cost, sum(amount) filter (where cost is not null) * 100 / (100 + coalesce(tax_percent, 0)) - sum(cost) as margin
      from facts group by key, tax_percent
    ), counted as (
      select key, count(*) as sales from (select distinct key, sale_id from facts where kind = 'sold') sale group by key
    )
    select r.key,
      coalesce(min(label), case p_by
        when 'person' then (select full_name from public.profiles where id = r.key::uuid)
        when 'branch' then (select name from public.branches where id = r.key::uuid)
      end),
      coalesce(min(counted.sales), 0), trim_scale(coalesce(sum(quantity), 0)), sum(gross)::bigint, (coalesce(sum(sold), 0) - sum(gross))::bigint,
      -coalesce(sum(returned), 0)::bigint, -coalesce(sum(given_up), 0)::bigint, sum(net)::bigint, sum(tax)::bigint,
      case when v_sees_costs then round(sum(cost))::bigint end, case when v_sees_costs then round(sum(margin))::bigint end
    from by_rate r left join counted on coalesce(counted.key, '') = coalesce(r.key, '') group by r.key;
end $$;

create type public.sales_export_row as (
  id text, day date, code text, "position" int, kind public.sale_fact_kind, module text, channel text, branch text, name text, category text, person text,
  quantity numeric, unit_price bigint, gross bigint, amount bigint, tax_percent numeric, cost bigint
);

-- One row for all that a line had of one kind on one day.
create function private.export_sales(p_business_id uuid, p_from date, p_to date, p_module text, p_branch_id uuid)
returns setof public.sales_export_row
language plpgsql stable security definer set search_path = '' as $$
declare
  v_sees_costs boolean := private.scope_in(p_business_id, 'sales_costs') = 'all';
begin
  perform private.require_report(p_business_id, p_module, 'sales_export');
  return query
    select concat_ws(' ', f.line_id, f.kind, f.day), f.day, f.code, f.position, f.kind, f.module, f.channel, b.name, f.name, f.category,
      coalesce(f.person_name, p.full_name), trim_scale(sum(f.quantity)), f.unit_price, sum(f.gross)::bigint, sum(f.amount)::bigint,
      trim_scale(f.tax_percent), case when v_sees_costs then round(sum(f.cost))::bigint end
    from private.reached_sale_facts(p_business_id, p_module, p_branch_id, p_from, p_to, '{sales_export,sales_report_items,payments_read}') f
    -- A line names its sale, so it takes the right to read that sale.
    join public.sales s on s.id = f.sale_id join private.report_reach(p_business_id, p_module, '{payments_read}') reads
      on reads.module = s.module and (reads.scope <> 'own' or s.assignee_id = (select private.caller()))
    left join public.branches b on b.id = f.branch_id left join public.profiles p on p.id = f.user_id
    group by f.line_id, f.kind, f.day, f.code, f.position, f.module, f.channel, b.id, f.name, f.category, f.person_name, p.id, f.unit_price, f.tax_percent;
end $$;

grant execute on function private.sales_report, private.export_sales to authenticated;
