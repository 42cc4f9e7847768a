-- The salon of 10_salon.sql with a deposit of 30%. A cut and a dye come to 838.000, so their deposit is 251.400.

create function tests.salon_with_deposits() returns void
language sql as $$
  select tests.salon(), tests.be('lan');
  update public.services set price = case name when 'Cut' then 185000 else 653000 end where business_id = tests.id('Salon');
  update public.salon_settings set deposit_percent = 30 where business_id = tests.id('Salon');
  insert into public.salon_point_rules values (tests.id('Salon'), 10000, 1000);
  select public.save_payment_settings('salon', true, tests.id('Salon'), '000000', '0000000000', 'LAN');
$$;

-- Hoa books a cut and a dye and opens the transfer, and Lan takes over. Keeps the ticket, and '<name>_cut', '_dye', '_bill' and '_transfer'.
create function tests.book_with_deposit(p_name text, p_time text) returns void
language plpgsql as $$
declare
  v_ticket jsonb;
begin
  perform tests.be('hoa'), tests.keep(p_name, tests.book('Cut by Binh, Dye by An', p_time));
  v_ticket := public.salon_ticket(tests.kept(p_name));
  perform tests.keep(p_name || '_cut', (v_ticket #>> '{bookings,0,id}')::uuid), tests.keep(p_name || '_dye', (v_ticket #>> '{bookings,1,id}')::uuid),
    tests.keep(p_name || '_transfer', public.start_transfer((v_ticket #>> '{deposit,pay_token}')::uuid)), tests.be('lan');
  perform tests.keep(p_name || '_bill', bill_id) from public.payments where id = tests.kept(p_name || '_transfer');
end $$;

-- 'due 0, owed 66400', if the ticket, the booking and Payments agree on it.
create function tests.balance(p_name text) returns text
language sql as $$
  select string_agg(distinct format('due %s, owed %s', due, owed), ' but ') from (
    select (t ->> 'due')::bigint, (t ->> 'owed')::bigint from public.salon_ticket(tests.kept(p_name)) t
    union all
    select coalesce(sum(due), 0), coalesce(sum(owed), 0) from public.salon_booking_bills(tests.kept(p_name || '_cut'))
    union all
    select coalesce(sum(due), 0), coalesce(sum((select sum(refund_owed) from public.payment_list where bill_id = b.id)), 0)
    from public.bill_balances b where id in (select bill_id from public.salon_booking_bills(tests.kept(p_name || '_cut')))
  ) said (due, owed);
$$;

create function tests.statuses(p_name text) returns text
language sql return (select string_agg(b ->> 'status', ', ') from jsonb_array_elements(public.salon_ticket(tests.kept(p_name)) -> 'bookings') b);

-- What the salon's visits have added up to.
create function tests.earned() returns text
language sql return format(
  'revenue %s, spent %s, points %s',
  (select coalesce(sum(gross), 0) from public.salon_revenue_report(tests.id('Salon'), '2026-03-01', '2026-03-31')),
  (select coalesce(sum(total_spent), 0) from public.salon_customer_metrics where business_id = tests.id('Salon')),
  (select coalesce(sum(balance), 0) from public.salon_loyalty_balances where business_id = tests.id('Salon') and card_id is null)
);

-- The news that was mailed since the last call, as 'hoa: lapsed, lan: lapsed'.
create function tests.new_mail() returns text
language sql security definer as $$
  with sent as (delete from public.mail_outbox where business_id = tests.id('Salon') returning recipient, data ->> 'news' as news)
  select coalesce(string_agg(split_part(recipient, '@', 1) || ': ' || news, ', ' order by recipient, news), '') from sent;
$$;

grant execute on all functions in schema tests to anon, authenticated, service_role;

select plan(1);
select has_function('tests', 'salon_with_deposits', 'the helpers for a salon''s money are installed');
select * from finish();
