/**
 * Run on format 1, with its own functions. In a new restaurant, four tables get their money in orders that
 * this format counted wrongly, or that a migration could. Each table is named after its story.
 */
export const runUpFalseDebts = (ownerEmail: string) => `
create function pg_temp.later() returns void language sql as $$ update private.clock set shift = shift + interval '1 second' $$;
create function pg_temp.send(p_session uuid, p_tens int) returns uuid language sql as $$
  select pg_temp.later(), add_restaurant_cart_item(p_session, id, p_tens) from restaurant_dishes where name = 'Mười nghìn';
  select send_restaurant_order(p_session, gen_random_uuid());
$$;
create function pg_temp.cash(p_session uuid) returns uuid language sql as $$
  select collect_cash(bill_id, gen_random_uuid()) from pg_temp.later(), restaurant_tabs where session_id = p_session;
$$;
create function pg_temp.refund(p_payment uuid, p_amount bigint) returns uuid language sql as $$
  select refund_payment(p_payment, p_amount, 'Hoàn', gen_random_uuid()) from pg_temp.later();
$$;
create function pg_temp.cancel(p_order uuid) returns void language sql as $$ select cancel_restaurant_order(p_order, 'Huỷ') from pg_temp.later() $$;

do $$
declare
  v_owner uuid := (select id from profiles where email = '${ownerEmail}');
  v_business uuid := gen_random_uuid();
  v_branch uuid := gen_random_uuid();
  v_table record;
  v_session uuid;
  v_order uuid;
  v_cash uuid;
begin
  update private.clock set shift = shift - interval '500 days';
  insert into businesses (id, owner_id, name, category, phone, province_code, ward, street)
  values (v_business, v_owner, 'Quán Nợ Ảo', 'hair', '0900000000', '01', 'Ba Đình', '1 Đội Cấn');
  insert into business_modules (business_id, module) values (v_business, 'restaurant');
  insert into branches (id, business_id, name, province_code, ward, street) values (v_branch, v_business, 'Chính', '01', 'Ba Đình', '1 Đội Cấn');
  insert into restaurant_categories (id, business_id, name) values (v_branch, v_business, 'Món');
  insert into restaurant_dishes (business_id, category_id, name, price) values (v_business, v_branch, 'Mười nghìn', 10000);
  insert into restaurant_tables (business_id, branch_id, name, area, seats, x, y)
  select v_business, v_branch, name, 'Trong', 4, x, 0 from unnest('{seated,left,owed,spent}'::text[]) with ordinality t (name, x);
  perform private.act_as(v_owner);

  for v_table in select id, name from restaurant_tables where business_id = v_business loop
    v_session := open_restaurant_session(v_table.id);
    v_order := pg_temp.send(v_session, 6);
    v_cash := pg_temp.cash(v_session);
    if v_table.name in ('seated', 'left') then
      perform pg_temp.refund(v_cash, 60000), pg_temp.cancel(v_order), pg_temp.send(v_session, 3);
    elsif v_table.name = 'owed' then
      perform pg_temp.cancel(v_order), pg_temp.refund(v_cash, 50000);
    else
      perform pg_temp.cancel(v_order), pg_temp.send(v_session, 6), pg_temp.refund(v_cash, 20000);
    end if;
    if v_table.name = 'left' then
      perform close_restaurant_session(v_session);
    end if;
  end loop;
  update private.clock set shift = shift + interval '500 days';
end $$`;
