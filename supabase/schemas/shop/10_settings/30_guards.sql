-- Whatever moves a shop's stock, vouchers or orders takes this lock first. One checkout can touch many
-- variants, a voucher and other people's lapsed orders, and a single lock has no order to get wrong.
create function private.lock_shop(p_business_id uuid) returns void
language sql set search_path = '' as $$
  select pg_advisory_xact_lock(hashtextextended('tiem.shop.' || p_business_id, 0));
$$;

-- Whatever writes products and variants takes this one, before the shop's. Checkouts do not.
create function private.lock_shop_catalogue(p_business_id uuid) returns void
language sql set search_path = '' as $$
  select pg_advisory_xact_lock(hashtextextended('tiem.shop.catalogue.' || p_business_id, 0));
$$;

-- The settings of a shop that the public may see: its business is active and has the module on.
create function private.listed_shop(p_business_id uuid) returns public.shop_settings
language plpgsql stable set search_path = '' as $$
declare
  v_shop public.shop_settings;
begin
  select s.* into v_shop
  from public.shop_settings s
  join public.businesses b on b.id = s.business_id and b.status = 'active'
  join public.business_modules m on m.business_id = s.business_id and m.module = 'shop' and m.is_enabled
  where s.business_id = p_business_id;
  if not found then
    perform private.fail('PT404', 'shop_not_found');
  end if;
  return v_shop;
end $$;

create function private.shop_today(p_business_id uuid) returns date
language sql stable set search_path = ''
return (select (private.now() at time zone time_zone)::date from public.businesses where id = p_business_id);

-- The list of products needs it, and its readers may not see the other settings.
create function private.shop_low_stock_level(p_business_id uuid) returns int
language sql stable security definer set search_path = ''
return (select low_stock_level from public.shop_settings where business_id = p_business_id);

-- Names alone, for those who hand work on but may not see the team.
create function private.shop_colleagues(p_business_id uuid)
returns table (user_id uuid, name text, takes_orders boolean, takes_chats boolean)
language sql stable security definer set search_path = '' as $$
  select p.id, coalesce(p.full_name, p.email),
    bool_or(r.key = 'shop.orders.view'), bool_or(r.key = 'shop.chat.respond')
  from private.team_rights r join public.profiles p on p.id = r.user_id
  where r.business_id = p_business_id and r.module = 'shop'
    and exists (
      select from private.my_rights() mine
      where mine.business_id = p_business_id and mine.key in ('shop.orders.view', 'shop.chat.view', 'shop.products.view')
    )
  group by p.id order by 2;
$$;

-- Work goes only to someone who can open it. Null takes it from whoever has it.
create function private.check_shop_assignee(p_business_id uuid, p_assignee_id uuid, p_permission text) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_assignee_id is not null and private.person_scope(p_assignee_id, p_business_id, p_permission) is null then
    perform private.fail('PT422', 'shop_assignee_unfit', 'assignee_id');
  end if;
end $$;

grant execute on function private.shop_low_stock_level, private.shop_colleagues to authenticated;
