-- Reads what a caller sends as JSON. A fault names its cause, and the argument.

-- Whether a value is absent, or a number from zero to p_most with no more than these decimals.
create function private.is_number(p_value jsonb, p_most numeric, p_decimals int) returns boolean
language sql immutable set search_path = ''
return case
  when p_value #>> '{}' ~ '^[0-9]{1,12}(\.[0-9]{1,20})?$' then (p_value #>> '{}')::numeric <= p_most and min_scale((p_value #>> '{}')::numeric) <= p_decimals
  else p_value #>> '{}' is null
end;

create function private.read_id(p_value jsonb, p_field text) returns uuid
language plpgsql stable set search_path = '' as $$
begin
  if not pg_input_is_valid(p_value #>> '{}', 'uuid') then
    perform private.fail('PT422', 'sale_lines_invalid', p_field);
  end if;
  return p_value #>> '{}';
end $$;

create function private.read_sale_lines(p_lines jsonb) returns table (
  id uuid, source_id uuid, item_kind text, item_id uuid, choice_ids uuid[], name text, quantity numeric, unit_price bigint, tax_percent numeric,
  person_id uuid, discount jsonb, restock boolean
)
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(p_lines) is distinct from 'array' or jsonb_array_length(p_lines) > 200 or exists (
    select from jsonb_array_elements(p_lines) line
    where jsonb_typeof(line) <> 'object' or jsonb_typeof(line -> 'choice_ids') not in ('array', 'null')
      or jsonb_typeof(line -> 'restock') not in ('boolean', 'null') or jsonb_typeof(line -> 'name') not in ('string', 'null')
  ) then
    perform private.fail('PT422', 'sale_lines_invalid', 'lines');
  elsif exists (select from jsonb_array_elements(p_lines) line where not private.is_number(line -> 'quantity', 999999, 3)) then
    perform private.fail('PT422', 'sale_quantity_invalid', 'lines');
  elsif exists (select from jsonb_array_elements(p_lines) line where not private.is_number(line -> 'unit_price', 9999999999, 0)) then
    perform private.fail('PT422', 'sale_price_invalid', 'lines');
  elsif exists (select from jsonb_array_elements(p_lines) line where not private.is_number(line -> 'tax_percent', 99.99, 2)) then
    perform private.fail('PT422', 'sale_tax_invalid', 'lines');
  end if;
  return query
    select private.read_id(line -> 'id', 'lines'), private.read_id(line -> 'source_id', 'lines'),
      line ->> 'item_kind', private.read_id(line -> 'item_id', 'lines'),
      array(select distinct private.read_id(choice, 'lines') from jsonb_array_elements(nullif(line -> 'choice_ids', 'null')) choice),
      private.tidy_line(line ->> 'name'),
      (line ->> 'quantity')::numeric, (line ->> 'unit_price')::numeric::bigint, (line ->> 'tax_percent')::numeric,
      private.read_id(line -> 'person_id', 'lines'), line -> 'discount', (line ->> 'restock')::boolean
    from jsonb_array_elements(p_lines) line;
end $$;

-- {percent | amount, reason}. Nothing, or zero, is no adjustment.
create function private.read_adjustment(p_given jsonb, p_field text, out percent numeric, out amount bigint, out reason text)
language plpgsql stable set search_path = '' as $$
begin
  if p_given not in ('null', '{}') and num_nonnulls(p_given ->> 'percent', p_given ->> 'amount') <> 1
    or not private.is_number(p_given -> 'percent', 100, 2) or not private.is_number(p_given -> 'amount', 9999999999, 0)
  then
    perform private.fail('PT422', 'sale_adjustment_invalid', p_field);
  end if;
  percent := p_given ->> 'percent';
  amount := (p_given ->> 'amount')::numeric;
  reason := private.tidy_line(p_given ->> 'reason');
  if coalesce(percent, amount, 0) = 0 then
    select null, null, null into percent, amount, reason;
  elsif (length(reason) <= 300) is not true then
    perform private.fail('PT422', 'sale_reason_required', p_field);
  end if;
end $$;
