create table public.page_views (
  business_id uuid references public.businesses on delete cascade,
  day date,
  views int not null,
  primary key (business_id, day)
);
create index on public.page_views (day);
comment on table public.page_views is 'Visits to a business''s page, by its own days. Nothing says who visited.';

alter table public.page_views enable row level security;

create policy select_managed on public.page_views for select to authenticated
  using (business_id = any ((select private.businesses_with('manage_own_business'))::uuid[]));

grant select on public.page_views to authenticated, service_role;

-- One visitor counts once in half an hour, and a business's own people not at all. A visitor
-- without an account is known by a hash of their address, which upkeep soon forgets.
create function private.count_page_view(p_business_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_headers jsonb := nullif(current_setting('request.headers', true), '');
  v_visitor text := coalesce(
    private.caller()::text, v_headers ->> 'cf-connecting-ip', split_part(v_headers ->> 'x-forwarded-for', ',', 1), ''
  );
begin
  perform private.require_active(p_business_id);
  if p_business_id <> all (private.my_workplaces()) and private.try_spend('page_view', md5(v_visitor || p_business_id)) then
    insert into public.page_views as counted (business_id, day, views)
    select id, (private.now() at time zone time_zone)::date, 1 from public.businesses where id = p_business_id
    on conflict (business_id, day) do update set views = counted.views + 1;
  end if;
end $$;

grant execute on function private.count_page_view to anon, authenticated;
