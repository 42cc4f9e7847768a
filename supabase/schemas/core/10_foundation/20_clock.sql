create table private.clock (
  is_only_row boolean primary key default true check (is_only_row),
  shift interval not null
);
comment on table private.clock is
  'Moves private.now() for tests and demo history. Empty in production. No API role can reach it.';

alter table private.clock enable row level security;

-- The one source of time for business logic.
create function private.now() returns timestamptz
language plpgsql stable security definer set search_path = '' as $$
begin
  return now() + coalesce((select shift from private.clock), interval '0');
end $$;

grant execute on function private.now to anon, authenticated, service_role;

create function private.is_time_zone(p_name text) returns boolean
language plpgsql immutable set search_path = '' as $$
begin
  perform timestamptz '2000-01-01Z' at time zone p_name;
  -- Browsers know only IANA names, while Postgres would also take "ICT" or "UTC+7".
  return p_name ~ '^(UTC|[A-Z][A-Za-z]+(/[A-Z][A-Za-z_-]+){1,2})$';
exception when invalid_parameter_value then
  return false;
end $$;

grant execute on function private.is_time_zone to authenticated, service_role;

-- The platform's own days and reports.
create function private.platform_time_zone() returns text
language sql immutable set search_path = '' return 'Asia/Ho_Chi_Minh';

create function private.today() returns date
language sql stable security definer set search_path = ''
return (private.now() at time zone private.platform_time_zone())::date;

grant execute on function private.platform_time_zone to authenticated, service_role;
grant execute on function private.today to anon, authenticated, service_role;

-- The days of a report's period, which is a year at most.
create function private.days_of(p_from date, p_to date) returns setof date
language plpgsql stable set search_path = '' as $$
begin
  if (p_to - p_from between 0 and 365) is not true then
    perform private.fail('PT422', 'invalid_period', 'to_day');
  end if;
  return query select p_from + n from generate_series(0, p_to - p_from) n;
end $$;
