/**
 * Run on format 1, with its own functions. In the demo's salon an account and a guest type the phones of
 * others, whom the desk then books. A third card is the desk's own, and a fourth is linked by invitation.
 */
export const typePhones = `
do $$
declare
  v_salon businesses := (select b from businesses b where slug = 'salon-may-hong');
  v_items jsonb := (
    select jsonb_build_array(jsonb_build_object('service_id', id)) from services
    where business_id = v_salon.id and name = 'Cắt và tạo kiểu'
  );
  v_typist profiles := (select p from profiles p where email like 'shop-staff@%');
  v_invited profiles := (select p from profiles p where email like 'shop-admin@%');
  v_noon timestamptz := timezone(v_salon.time_zone, private.today() + 20 + time '12:00');
  v_token text;
begin
  perform book_salon_visit_as_guest(v_salon.id, v_items, v_noon, 'Typed guest', '0912777001', 'typist@example.test', gen_random_uuid(), '192.0.2.1');
  perform private.act_as(v_typist.id);
  perform book_salon_visit(v_salon.id, v_items, v_noon + '1 day', 'Typed account', '0912777002', gen_random_uuid());

  perform private.act_as(v_salon.owner_id);
  perform save_customer(v_salon.id, 'salon', 'Typed desk', '0912777003', 'desk@example.test');
  v_token := private.issue_invitation_token(invite_customer(save_customer(v_salon.id, 'salon', 'Typed invited', '0912777004', v_invited.email)));
  perform private.act_as(v_invited.id);
  perform accept_invitation(v_token);

  perform private.act_as(v_salon.owner_id);
  perform create_salon_booking(v_salon.id, v_items, gen_random_uuid(), v_noon + make_interval(days => 1 + n), name => 'Bích', phone => '091277700' || n)
  from generate_series(1, 4) n;
  perform adjust_salon_loyalty(id, 70, 'Quà', gen_random_uuid()) from customer_links where phone like '+84912777%';
end $$`;
