/**
 * Run on format 1, with its own functions. In a new shop, orders of 200.000 and 30.000 of shipping get their
 * money in ways that this format counted wrongly, or that a migration could. Each order's note names its story.
 */
export const runUpShopDebts = (ownerEmail: string, buyerEmail: string) => `
do $$
declare
  v_owner uuid := (select id from profiles where email = '${ownerEmail}');
  v_buyer uuid := (select id from profiles where email = '${buyerEmail}');
  v_business uuid := gen_random_uuid();
  v_product uuid;
  v_story text;
  v_order uuid;
  v_bill uuid;
  v_payment uuid;
begin
  update private.clock set shift = shift - interval '500 days';
  insert into businesses (id, owner_id, name, category, phone, province_code, ward, street)
  values (v_business, v_owner, 'Tiệm Nợ Ảo', 'hair', '0900000000', '01', 'Ba Đình', '1 Đội Cấn');
  update businesses set status = 'active' where id = v_business;
  insert into business_modules (business_id, module) values (v_business, 'shop');
  insert into payment_settings (business_id, module, bank_bin, bank_account, bank_account_name) values (v_business, 'shop', '000000', '0000', 'NO AO');
  perform private.act_as(v_owner);
  v_product := create_shop_product(v_business, 'Ấm', '{"price": 200000, "stock": 20}');

  foreach v_story in array '{returned,settled,generous,part,refused,late,soothed}'::text[] loop
    perform private.act_as(v_buyer);
    v_order := place_shop_order(
      v_business, (select jsonb_agg(jsonb_build_object('variant_id', id, 'quantity', 1)) from shop_variants where product_id = v_product),
      jsonb_build_object('recipient_name', 'Hân', 'phone', '0912345678', 'province_code', '48', 'ward', 'Hải Châu', 'street', '1', 'note', v_story),
      case v_story when 'late' then 'transfer' else 'cod' end::shop_payment_method, gen_random_uuid()
    );
    v_bill := (select bill_id from shop_orders where id = v_order);
    perform private.act_as(v_owner);

    if v_story = 'late' then
      perform cancel_shop_order(v_order);
      -- As VNPay's notice did.
      perform private.capture(id) from payments where bill_id = v_bill;
      continue;
    end if;
    perform move_shop_order(v_order, status) from unnest('{confirmed,shipping,delivered}'::shop_order_status[]) status;
    if v_story <> 'refused' then
      v_payment := collect_cash(v_bill, gen_random_uuid(), case v_story when 'part' then 100000 end);
    end if;
    update private.clock set shift = shift + interval '1 second';
    if v_story <> 'soothed' then
      perform move_shop_order(v_order, 'returned');
    end if;
    perform refund_payment(v_payment, amount, 'Hoàn', gen_random_uuid())
    from (values ('settled', 200000), ('generous', 230000), ('part', 70000), ('soothed', 50000)) given (story, amount) where story = v_story;
  end loop;
  update private.clock set shift = shift + interval '500 days';
end $$`;
