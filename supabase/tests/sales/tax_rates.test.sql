begin;
select plan(23);

select tests.salon(), tests.be('lan');

-- The rates that a cut, a dye and a free line get at that time.
create function pg_temp.rates_at(p_time text) returns text language plpgsql as $$
declare
  v_id uuid;
begin
  perform tests.travel_to(p_time);
  v_id := create_sale(tests.id('Salon'), 'salon', jsonb_build_array(
    jsonb_build_object('item_kind', 'service', 'item_id', tests.id('Cut'), 'quantity', 1),
    jsonb_build_object('item_kind', 'service', 'item_id', tests.id('Dye'), 'quantity', 1),
    '{"name": "Gội", "quantity": 1, "unit_price": 50000}'::jsonb
  ), gen_random_uuid());
  return (select string_agg(coalesce(trim_scale(tax_percent)::text, 'none'), ' ' order by position) from sale_lines where sale_id = v_id);
end $$;
create function pg_temp.rows_of(p_name text) returns text language sql return (
  select string_agg(format('%s %s..%s', trim_scale(percent), starts_on, ends_on), ', ' order by starts_on nulls first) from tax_rates where name = p_name
);
grant execute on function pg_temp.rates_at, pg_temp.rows_of to authenticated;

insert into tax_rates (id, business_id, name, percent) values (tests.id('VAT'), tests.id('Salon'), 'VAT', 8);
update services set tax_rate_id = tests.id('VAT') where id = tests.id('Cut');
select is(pg_temp.rates_at('2026-03-09 10:00'), '8 none none', 'with no default, only an item with a rate has tax');

insert into tax_rates (id, business_id, name, percent, starts_on, is_default) values (tests.id('Khoán'), tests.id('Salon'), 'Khoán', 4.5, '2026-03-11', true);
select is(pg_temp.rates_at('2026-03-10 23:59'), '8 none none', 'a rate does not apply before its first day');
select is(pg_temp.rates_at('2026-03-11 00:00'), '8 4.5 4.5', 'and then the default is for whatever has none, by the business''s clock');

select throws_like($$ insert into tax_rates (business_id, name, percent, starts_on) values (tests.id('Salon'), ' vat ', 10, '2026-04-01') $$,
  '%tax_rates_name_key%', 'one tax has one rate on a day');
select throws_like($$ update tax_rates set is_default = true where name = 'VAT' $$, '%tax_rates_is_default_key%', 'and a day has one default');

select change_tax_rate(tests.id('VAT'), 10, '2026-04-01'), change_tax_rate(tests.id('VAT'), 10, '2026-04-01');
select is(pg_temp.rows_of('VAT'), '8 ..2026-03-31, 10 2026-04-01..', 'a change ends one row and adds the next, once');
select is(pg_temp.rates_at('2026-03-31 23:59') || ', ' || pg_temp.rates_at('2026-04-01 00:00'), '8 4.5 4.5, 10 4.5 4.5', 'the item follows its tax');
select results_eq($$ select key, tax from sales_report(tests.id('Salon'), '2026-03-31', '2026-04-01', 'tax') where key <> '4.5' order by tax $$,
  $$ values ('8', 14815::bigint), ('10', 18182) $$, 'and earlier sales keep the rate that they had');
select throws_ok($$ select change_tax_rate(tests.id('VAT'), 12, '2026-05-01') $$, 'PT422', 'tax_change_day_invalid', 'a row that has ended is not changed from a later day');
select throws_ok($$ select change_tax_rate(tests.id('VAT'), 12, '2026-04-01') $$, 'PT422', 'tax_change_day_invalid', 'nor from a day on which it is already followed');
select throws_ok($$ select change_tax_rate(tests.id('Khoán'), 5, '2026-03-11') $$, 'PT422', 'tax_change_day_invalid', 'nor any row from its own first day');
select throws_ok($$ select change_tax_rate(tests.id('Khoán'), 100, '2026-05-01') $$, 'PT422', 'sale_tax_invalid', 'a percent is under 100');
select change_tax_rate(tests.id('Khoán'), 5, '2026-04-02');
select is(pg_temp.rates_at('2026-04-02 10:00'), '10 5 5', 'a default stays the default');

update tax_rates set name = 'GTGT' where percent = 10;
select is(pg_temp.rows_of('GTGT'), '8 ..2026-03-31, 10 2026-04-01..', 'renaming one row renames its tax');
delete from tax_rates where id = tests.id('VAT');
select is(pg_temp.rates_at('2026-04-03 10:00'), '10 5 5', 'deleting the row that has ended keeps the items on their tax');
update tax_rates set ends_on = '2026-04-03' where name = 'GTGT';
select is(pg_temp.rates_at('2026-04-04 10:00'), '5 5 5', 'an item whose tax has ended takes the default');
select change_tax_rate((select id from tax_rates where name = 'GTGT'), 9, '2026-04-04');
delete from tax_rates where name = 'GTGT';
select is((select tax_rate_id from services where id = tests.id('Cut')), null, 'deleting all of a tax takes it off its items');

select throws_like($$ insert into tax_profiles values (tests.id('Salon'), 'company', 'Công ty Lan', '01012345') $$, '%tax_profiles_tax_code_check%',
  'a tax code has 10, 12 or 13 digits');
insert into tax_profiles values (tests.id('Salon'), 'company', 'Công ty Lan', '0101234567-001');

select tests.be('an');
select is_empty('select name from tax_rates union all select tax_code from tax_profiles', 'a stylist reads neither rates nor the profile');
select throws_ok($$ select change_tax_rate(tests.id('Khoán'), 0, '2026-03-20') $$, '42501', 'permission_denied', 'and changes no rate');
select is(tests.rows_changed('delete from tax_rates'), 0, 'nor deletes one');

select tests.be('lan'), set_member_permission(tests.member('an'), 'salon.taxes.manage', 'all'), tests.be('an');
select lives_ok($$ select change_tax_rate(tests.id('Khoán'), 0, '2026-03-20') $$, 'the one key is enough');
select is(pg_temp.rows_of('Khoán'), '4.5 2026-03-11..2026-03-19, 0 2026-03-20..2026-04-01, 5 2026-04-02..', 'a change within a row keeps the one after it');

select * from finish();
rollback;
