-- The data is written straight into the product's tables, without triggers, and is the same every time.
create schema bench;

create function bench.id(p_kind text, p_number bigint) returns uuid
language sql immutable return md5(p_kind || p_number::text)::uuid;

create function bench.now() returns timestamptz
language sql immutable return timestamptz '2026-06-15 08:00+07';

create function bench.phone(p_number bigint) returns text
language sql immutable return '+849' || lpad(p_number::text, 8, '0');

create table bench.size as
  select (2000 * scale)::int as businesses, (100000 * scale)::int as listings, (1000000 * scale)::int as records,
    (500 * scale)::int as chain, (20000 * scale)::int as accounts
  from cast(current_setting('bench.scale') as numeric) scale;

-- One line for each record of every kind, in the order of time, so that a business's rows lie as
-- scattered as in a real table. Business 1 has every tenth; nth counts within a business.
create unlogged table bench.history as
  select n, business, nth, bench.id('business', business) as business_id,
    bench.now() - (records - n + 100) * interval '54 seconds' as at,
    bench.id('link', business * 100000::bigint + nth % case business when 1 then records / 100 else 45 end) as link_id,
    case when n % 3 = 0 then bench.id('account', n / 3 % (accounts - 1)) end as account_id,
    business * 100 + nth % case business when 1 then 20 else 4 end as staff
  from bench.size, generate_series(1, records) n,
    lateral (select
      case when n % 10 = 0 then 1 else 2 + (n - n / 10) % (businesses - 1) end,
      case when n % 10 = 0 then n / 10 else (n - n / 10) / (businesses - 1) end
    ) place (business, nth);

create view bench.recent as select h.* from bench.history h, bench.size where n > records - records / 5;

create view bench.traders as
  select n as business, bench.id('business', n) as business_id from bench.size, generate_series(1, businesses) n;

create view bench.staff as
  select business_id, business * 100 + n as staff, n
  from bench.traders, generate_series(0, case business when 1 then 19 else 3 end) n;

-- Runs a statement, and times it where neither the network nor the client can add to it.
create function bench.time(p_statement text, out ms float8, out result text)
language plpgsql as $$
declare
  v_started timestamptz := clock_timestamp();
begin
  execute p_statement into result;
  ms := extract(epoch from clock_timestamp() - v_started) * 1000;
end $$;

grant usage on schema bench to public;
grant execute on all functions in schema bench to public;
