-- The web app reads phones by the same rule. tests/support/phones.ts is the list that both are held to.

-- E.164: a Vietnamese mobile, landline or hotline, or a number abroad.
create function private.is_phone(p_text text) returns boolean
language plpgsql immutable parallel safe set search_path = '' as $$
begin
  return p_text ~ '^\+(84([35789][0-9]{8}|2[0-9]{9}|1[89]00[0-9]{4,6})|(?!84)[1-9][0-9]{6,14})$';
end $$;

-- Returns what it cannot read as it came, so that the column's check names the field.
create function private.tidy_phone(p_text text) returns text
language plpgsql immutable parallel safe set search_path = '' as $$
declare
  -- Spaces, brackets, dashes, and the unseen marks that a copied contact brings along.
  v_typed text := regexp_replace(
    normalize(p_text, nfkc), '[\s.()\u00ad\u061c\u200b-\u2015\u202a-\u202e\u2060-\u206f\u2212\ufeff-]', '', 'g'
  );
  -- 084 is also a mobile prefix, so a bare 84 is the country only when a whole number follows it.
  v_national text := substring(v_typed from '^(?:\+84|0084|84)?0?([35789][0-9]{8}|[12][0-9]{9}|1[89]00[0-9]{4,5})$');
  -- Mobiles of eleven digits got these prefixes in 2018.
  v_renumbered text := '{
    "120": "70", "121": "79", "122": "77", "123": "83", "124": "84", "125": "85", "126": "76", "127": "81", "128": "78",
    "129": "82", "162": "32", "163": "33", "164": "34", "165": "35", "166": "36", "167": "37", "168": "38", "169": "39",
    "186": "56", "188": "58", "199": "59"
  }'::jsonb ->> left(v_national, 3);
  v_number text := coalesce(
    '+84' || coalesce(v_renumbered || substr(v_national, 4), v_national), regexp_replace(v_typed, '^00', '+')
  );
begin
  return case when private.is_phone(v_number) then v_number else private.tidy_line(p_text) end;
end $$;

grant execute on function private.tidy_phone, private.is_phone to authenticated, service_role;
