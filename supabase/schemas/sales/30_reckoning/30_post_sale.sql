-- A sale is worth what its bills ask for. Whatever lowers a bill and is no return is posted here as given up,
-- so that sales and money cannot drift apart. Each function writes only the difference, and may run any number of times.

create function private.money_kept(p_bill_id uuid, out in_fact bigint, out simulated bigint)
language sql stable set search_path = '' as $$
  select coalesce(sum(amount) filter (where method <> 'simulated'), 0), coalesce(sum(amount) filter (where method = 'simulated'), 0)
  from private.money_moves where bill_id = p_bill_id;
$$;

-- A bill's total, less the part that was paid with simulated money.
create function private.real_total(p_bill_id uuid) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  return coalesce((
    select total - least(kept.simulated, greatest(total - kept.in_fact, 0))
    from public.bills b, private.bill_total(b) total, private.money_kept(b.id) kept where b.id = p_bill_id
  ), 0);
end $$;

-- Brings all that a sale has given up to this amount. It comes off the fees only once nothing else is left.
create function private.post_sale_reductions(p_sale public.sales, p_amount bigint, p_day date) returns void
language sql set search_path = '' as $$
  with kinds as (
    select is_fee, sum(total - returned)::bigint as worth, array_agg(id order by position) as ids,
      array_agg(total - returned order by position) as weights, array_agg(given_up order by position) as posted
    from private.sale_line_values where sale_id = p_sale.id group by is_fee
  ), shared as (
    select *, least(worth, greatest(p_amount - (sum(worth) over (order by is_fee) - worth), 0))::bigint as amount from kinds
  )
  insert into private.sale_reductions as earlier (business_id, line_id, day, amount)
  select p_sale.business_id, line.id, p_day, line.share - line.posted
  from shared, unnest(ids, private.spread(amount, weights), posted) line (id, share, posted) where line.share <> line.posted
  on conflict (line_id, day) do update set amount = earlier.amount + excluded.amount;
$$;

-- What a deposit lacks, after goodwill on it, comes off the last sale that used it.
create function private.deposit_behind(p_sale public.sales) returns bigint
language sql stable set search_path = '' as $$
  select least(p_sale.deposit, greatest(private.real_total(p_sale.deposit_bill_id) - coalesce(sum(deposit), 0), 0))
  from public.sales where deposit_bill_id = p_sale.deposit_bill_id and number < p_sale.number and voided_at is null;
$$;

create function private.post_sale(p_sale_id uuid, p_day date default null) returns void
language plpgsql set search_path = '' as $$
declare
  v_sale public.sales;
  v_bill public.bills;
  v_deposit bigint := 0;
  v_given_up bigint;
  v_is_test boolean;
begin
  select * into v_sale from public.sales where id = p_sale_id and voided_at is null for no key update;
  select * into v_bill from public.bills where id = v_sale.bill_id;
  if v_sale.id is null or private.bill_state(v_bill) = 'expired' then
    return;
  elsif v_bill.cancelled_at is not null then
    update public.sales set voided_at = v_bill.cancelled_at, has_due = false where id = p_sale_id;
    return;
  end if;

  if v_sale.deposit_bill_id is not null then
    v_deposit := private.deposit_behind(v_sale);
    insert into private.sale_deposit_uses as earlier (business_id, sale_id, day, amount)
    select v_sale.business_id, p_sale_id, coalesce(p_day, private.business_day(v_sale.business_id, v_sale.branch_id)), v_deposit - coalesce(sum(amount), 0)
    from private.sale_deposit_uses where sale_id = p_sale_id having v_deposit <> coalesce(sum(amount), 0)
    on conflict (sale_id, day) do update set amount = earlier.amount + excluded.amount;
  end if;

  v_given_up := greatest(v_sale.total - v_sale.returned - v_deposit - private.real_total(v_sale.bill_id), 0);
  if v_given_up > 0 or exists (select from public.sale_lines l join private.sale_reductions r on r.line_id = l.id where l.sale_id = p_sale_id) then
    perform private.post_sale_reductions(v_sale, v_given_up, coalesce(p_day, private.business_day(v_sale.business_id, v_sale.branch_id)));
  end if;

  select sum(kept.simulated) > 0 and sum(kept.in_fact) = 0 into v_is_test
  from unnest(array[v_sale.bill_id, v_sale.deposit_bill_id]) bill_id, private.money_kept(bill_id) kept;
  update public.sales set is_test = v_is_test, has_due = private.bill_due(v_bill) > 0
  where id = p_sale_id and (is_test, has_due) <> (v_is_test, private.bill_due(v_bill) > 0);
end $$;

create function private.post_sales_of_bill() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform private.post_sale(id) from (select id from public.sales where new.id in (bill_id, deposit_bill_id) order by number) sale;
  return null;
end $$;

-- By its name, after the trades' triggers, which take their locks.
create trigger post_sales after update of amount, paid, refunded, goodwill, written_off, cancelled_at on public.bills
  for each row execute function private.post_sales_of_bill();
