/**
 * Run on format 1, with its own functions. The desk of the open work mends books in each way that there was, and
 * then cuts the wait for a first withdrawal. The books are named in their notes. The clock ends where it stood.
 */
export const mendBooks = (tellerEmail: string) => `
do $$
declare
  v_teller uuid := (select id from profiles where email = '${tellerEmail}');
  v_desk businesses := (select b from businesses b join members m on m.business_id = b.id where m.user_id = v_teller);
  v_shift interval := (select shift from private.clock);
  v_book record;
  v_books jsonb := '{}';
  v_entry uuid;
begin
  update private.clock set shift = v_shift - interval '200 days';
  insert into savings_regulations (business_id, min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal)
  values (v_desk.id, 1000000, 100000, 15, true);
  insert into savings_rates (business_id, type_id, percent, effective_on)
  select business_id, id, case term_months when 0 then 0.5 else 8 end, private.savings_today(business_id) from savings_types where business_id = v_desk.id;

  perform private.act_as(v_teller);
  for v_book in select * from (values ('corrected', 0), ('reversed', 0), ('void', 0), ('reopened', 6)) b (name, months) loop
    v_books := v_books || jsonb_build_object(v_book.name, open_savings_book(
      d.id, t.id, r.id, 10000000, gen_random_uuid(), v_book.name
    )) from savings_depositors d join savings_types t using (business_id) join branches r using (business_id)
    where business_id = v_desk.id and term_months = v_book.months;
  end loop;
  perform correct_savings_entry(deposit_savings((v_books ->> 'corrected')::uuid, 50000000, gen_random_uuid()), 5000000, 'Nhầm', gen_random_uuid());
  perform reverse_savings_entry(deposit_savings((v_books ->> 'reversed')::uuid, 50000000, gen_random_uuid()), 'Nhầm', gen_random_uuid());
  update savings_books set withdrawable_on = opened_on where note = 'void' and business_id = v_desk.id;
  perform withdraw_savings((v_books ->> 'void')::uuid, 3000000, gen_random_uuid());
  perform deposit_savings((v_books ->> 'void')::uuid, 2000000, gen_random_uuid());
  perform void_savings_book((v_books ->> 'void')::uuid, 'Nhầm');

  -- Closed the day before it matures, and reopened the day after.
  update private.clock set shift = shift + make_interval(days => (select period_end - opened_on - 1 from savings_books where id = (v_books ->> 'reopened')::uuid));
  v_entry := close_savings_book((v_books ->> 'reopened')::uuid, gen_random_uuid());
  update private.clock set shift = shift + interval '2 days';
  perform reverse_savings_entry(v_entry, 'Nhầm', gen_random_uuid());

  update private.clock set shift = v_shift;
  perform open_savings_book(depositor_id, type_id, branch_id, 10000000, gen_random_uuid(), 'waiting') from savings_books where id = (v_books ->> 'void')::uuid;
  perform private.act_as(v_desk.owner_id);
  perform set_savings_regulations(v_desk.id, 1000000, 100000, 5, true);
end $$`;
