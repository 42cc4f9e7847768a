create function private.my_salon_loyalty()
returns table (
  business_name text, slug text, card_id uuid, card_name text, stamps_needed int, reward_amount bigint, balance bigint, point_value bigint
)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.require_caller();
begin
  return query
    select b.name, b.slug, c.id, c.name, c.stamps_needed, c.reward_amount, held.balance, r.point_value
    from public.customer_links l
    join public.businesses b on b.id = l.business_id and private.is_salon(b.id)
    cross join lateral (
      select e.card_id, sum(e.change) from public.salon_loyalty_entries e where e.customer_id = l.id group by e.card_id
    ) held (card_id, balance)
    left join public.salon_stamp_cards c on c.id = held.card_id
    left join public.salon_point_rules r on r.business_id = b.id
    where l.user_id = v_caller and l.module = 'salon'
    order by b.name, c.name;
end $$;

grant execute on function private.my_salon_loyalty to authenticated;
