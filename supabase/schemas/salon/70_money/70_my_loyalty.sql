-- An account has the balances of a card that the salon has confirmed as its own. On any other card it has what
-- its own visits earned and did not spend, as far as that is still there.
create view private.salon_account_loyalty with (security_invoker) as
  select l.business_id, l.id as customer_id, l.user_id, e.card_id, sum(e.change) as balance
  from public.customer_links l join public.salon_loyalty_entries e on e.customer_id = l.id
  where l.is_confirmed
  group by 1, 2, 3, 4
  union all
  select v.business_id, v.customer_id, v.user_id, own.card_id, least(greatest(sum(own.change), 0), (
    select coalesce(sum(e.change), 0) from public.salon_loyalty_entries e
    where e.customer_id = v.customer_id and e.card_id is not distinct from own.card_id
  ))
  from private.salon_visits v
  join public.customer_links l on l.id = v.customer_id and not (l.is_confirmed and l.user_id is not distinct from v.user_id)
  cross join lateral (
    select c.id, 1 from public.salon_stamp_cards c where v.has_stamps and c.id = any (v.earned_card_ids)
    union all select null::uuid, v.points
    union all select k.card_id, -k.stamps from public.salon_checkouts k where k.visit_id = v.id and k.cancelled_at is null and k.card_id is not null
    union all select null::uuid, -k.points from public.salon_checkouts k where k.visit_id = v.id and k.cancelled_at is null
  ) own (card_id, change)
  where own.change <> 0
  group by 1, 2, 3, 4;
comment on view private.salon_account_loyalty is 'The stamps and points that each account may know of, by the customer card that they are on.';

create function private.my_salon_loyalty()
returns table (
  business_name text, slug text, card_id uuid, card_name text, stamps_needed int, reward_amount bigint, balance bigint, point_value bigint
)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.require_caller();
begin
  return query
    select b.name, b.slug, c.id, c.name, c.stamps_needed, c.reward_amount, sum(held.balance)::bigint, r.point_value
    from private.salon_account_loyalty held
    join public.businesses b on b.id = held.business_id and private.is_salon(b.id)
    left join public.salon_stamp_cards c on c.id = held.card_id
    left join public.salon_point_rules r on r.business_id = b.id
    where held.user_id = v_caller
    group by b.id, c.id, r.point_value
    order by b.name, c.name;
end $$;

grant execute on function private.my_salon_loyalty to authenticated;
