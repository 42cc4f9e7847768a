create table public.modules (
  key text primary key check (key ~ '^[a-z]{1,30}$'),
  name_vi text not null check (length(name_vi) between 1 and 60),
  name_en text not null check (length(name_en) between 1 and 60),
  is_trade boolean not null,
  position int not null
);
comment on table public.modules is 'The parts of the product. An owner switches a trade on and off; the others are always on.';

alter table public.modules enable row level security;

create policy select_all on public.modules for select to anon, authenticated using (true);

grant select on public.modules to anon, authenticated, service_role;

create function private.require_trades(p_modules text[]) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not p_modules <@ array(select key from public.modules where is_trade) then
    perform private.fail('PT422', 'unknown_module', 'modules');
  end if;
end $$;
