/**
 * Run on format 1, with its own functions. The salon of the open work checks out a cut and a dye in each way that
 * there was, and makes counter bills. Each customer and bill is named after its story. It ends two days later.
 */
export const sellAtTheSalon = (businessId: string) => `
do $$
declare
  v_business uuid := '${businessId}';
  v_card uuid := gen_random_uuid();
  v_rate uuid := gen_random_uuid();
  v_story record;
  v_bookings uuid[];
  v_customer uuid;
  v_checkout uuid;
  v_bill uuid;
begin
  update private.rate_rules set max_hits = 1000;
  insert into salon_tax_rates values (v_rate, v_business, 'GTGT', 8);
  update services set price = 185000, tax_rate_id = v_rate where business_id = v_business and price = 200000;
  update services set price = 653000 where business_id = v_business and price <> 185000;
  insert into salon_stamp_cards (id, business_id, name, stamps_needed, reward_amount) values (v_card, v_business, 'Thẻ', 2, 50000);
  insert into salon_point_rules values (v_business, 10000, 500);
  insert into test_modes (business_id) values (v_business) on conflict do nothing;
  perform private.act_as(owner_id) from businesses where id = v_business;

  for v_story in select * from unnest('{paid,rewarded,unpaid,undone,redone,soothed,late,simulated}'::text[]) with ordinality s (name, n) loop
    v_checkout := create_salon_booking(
      v_business, (select jsonb_agg(jsonb_build_object('service_id', id) order by price) from services where business_id = v_business),
      gen_random_uuid(), timezone('Asia/Ho_Chi_Minh', private.now()::date + 5 + v_story.n::int + time '10:00'),
      name => v_story.name, phone => '091200070' || v_story.n
    );
    select array_agg(a.id), any_value(v.customer_id) into v_bookings, v_customer
    from appointments a join private.salon_visits v on v.id = a.visit_id where v.id = (select visit_id from appointments where id = v_checkout);
    perform set_salon_booking_status(id, status) from unnest(v_bookings) id, unnest('{arrived,in_progress,completed}'::appointment_status[]) status;

    if v_story.name = 'rewarded' then
      perform adjust_salon_loyalty(v_customer, 2, 'Tặng', gen_random_uuid(), v_card), adjust_salon_loyalty(v_customer, 7, 'Tặng', gen_random_uuid());
      v_checkout := check_out_salon_bookings(v_bookings, gen_random_uuid(), v_card, 7);
    else
      v_checkout := check_out_salon_bookings(v_bookings, gen_random_uuid());
    end if;
    if v_story.name in ('undone', 'redone') then
      perform undo_salon_checkout(v_checkout);
      update private.clock set shift = shift + interval '1 second';
    end if;
    if v_story.name = 'redone' then
      v_checkout := check_out_salon_bookings(v_bookings, gen_random_uuid());
    end if;

    v_bill := (select bill_id from salon_checkouts where id = v_checkout);
    perform collect_cash(v_bill, gen_random_uuid()) where v_story.name in ('paid', 'rewarded', 'redone', 'soothed');
    perform simulate_payment(v_bill, gen_random_uuid()) where v_story.name = 'simulated';
  end loop;
  perform cancel_charge(create_charge(v_business, 'salon', 'cancelled', 70000, gen_random_uuid()));
  perform collect_cash(create_charge(v_business, 'salon', 'shampoo', 120000, gen_random_uuid()), gen_random_uuid());

  -- What was paid keeps the rate that it was paid under.
  update private.clock set shift = shift + interval '2 days';
  perform case l.name
    when 'late' then collect_cash(c.bill_id, gen_random_uuid())
    else refund_payment((select id from payments where bill_id = c.bill_id), 100000, 'Màu chưa đều', gen_random_uuid())
  end
  from salon_checkouts c join private.salon_visits v on v.id = c.visit_id join customer_links l on l.id = v.customer_id
  where c.business_id = v_business and l.name in ('late', 'soothed');
  update salon_tax_rates set percent = 10 where id = v_rate;
end $$`;
