create type public.salon_loyalty_kind as enum ('earned', 'taken_back', 'redeemed', 'returned', 'adjusted');

-- It names no visit, or it would lead staff to a colleague's booking.
create table public.salon_loyalty_entries (
  id uuid primary key default gen_random_uuid(),
  position bigint not null generated always as identity,
  business_id uuid not null references public.businesses on delete cascade,
  customer_id uuid not null,
  card_id uuid,
  kind public.salon_loyalty_kind not null,
  change int not null check (change <> 0 and abs(change) <= 100000000),
  balance bigint not null check (balance >= 0),
  reason text check (length(reason) <= 300),
  created_at timestamptz not null default private.now(),
  constraint salon_loyalty_entries_kind_check check ((kind = 'adjusted') = (reason is not null)),
  foreign key (business_id, customer_id) references public.customer_links (business_id, id) on delete cascade,
  foreign key (business_id, card_id) references public.salon_stamp_cards (business_id, id) on delete cascade
);
create index on public.salon_loyalty_entries (customer_id, card_id, position);
create index on public.salon_loyalty_entries (business_id, card_id);
comment on table public.salon_loyalty_entries is 'Every change to a customer''s stamps on a card or, with no card, their points. No API role writes it.';
comment on column public.salon_loyalty_entries.balance is 'After this entry.';

create trigger audit after insert on public.salon_loyalty_entries for each row when (new.kind = 'adjusted')
  execute function private.audit('salon', 'salon.loyalty.read', 'position', 'customer_id', 'card_id', 'kind');

alter table public.salon_loyalty_entries enable row level security;

create policy select_permitted on public.salon_loyalty_entries for select to authenticated
  using (business_id = any ((select private.businesses_with('salon.loyalty.read'))::uuid[]));

grant select on public.salon_loyalty_entries to authenticated, service_role;

create view public.salon_loyalty_balances with (security_invoker) as
  select e.business_id, e.customer_id, l.user_id, e.card_id, sum(e.change) as balance
  from public.salon_loyalty_entries e left join public.customer_links l on l.id = e.customer_id
  group by 1, 2, 3, 4;
comment on view public.salon_loyalty_balances is 'A customer''s stamps on each card and, with no card, their points.';

grant select on public.salon_loyalty_balances to authenticated, service_role;

-- Under the salon's lock. What is taken back after a refund stops at zero, since it may be spent. Returns what it posted.
create function private.post_salon_loyalty(
  p_business_id uuid, p_customer_id uuid, p_card_id uuid, p_kind public.salon_loyalty_kind, p_change int, p_reason text default null
) returns int
language plpgsql set search_path = '' as $$
declare
  v_balance bigint := coalesce((
    select balance from public.salon_loyalty_entries
    where customer_id = p_customer_id and card_id is not distinct from p_card_id order by position desc limit 1
  ), 0);
  v_change int := case p_kind when 'taken_back' then greatest(p_change, -v_balance) else p_change end;
begin
  if v_balance + v_change < 0 then
    perform private.fail('PT409', 'salon_loyalty_too_low', case when p_kind = 'adjusted' then 'change' when p_card_id is null then 'points' else 'card_id' end);
  end if;
  insert into public.salon_loyalty_entries (business_id, customer_id, card_id, kind, change, balance, reason)
  select p_business_id, p_customer_id, p_card_id, p_kind, v_change, v_balance + v_change, p_reason
  where v_change <> 0 and p_customer_id is not null;
  return v_change;
end $$;

create function private.require_salon_customer(p_customer_id uuid, p_permission text) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.customer_links where id = p_customer_id and module = 'salon');
begin
  perform private.require(v_business_id, p_permission);
  perform private.lock_salon(v_business_id);
  perform from public.customer_links where id = p_customer_id for key share;
  if not found then
    perform private.fail('PT404', 'customer_not_found', 'customer_id');
  end if;
  return v_business_id;
end $$;

create function private.adjust_salon_loyalty(p_customer_id uuid, p_change int, p_reason text, p_key uuid, p_card_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid := private.require_salon_customer(p_customer_id, 'salon.loyalty.adjust');
begin
  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'reason_required', 'reason');
  end if;
  if (private.claim_key('adjust_salon_loyalty', p_key, jsonb_build_array(p_customer_id, p_change, p_reason, p_card_id))).is_new then
    perform private.post_salon_loyalty(v_business_id, p_customer_id, p_card_id, 'adjusted', p_change, private.tidy_line(p_reason));
  end if;
end $$;

grant execute on function private.adjust_salon_loyalty to authenticated;
