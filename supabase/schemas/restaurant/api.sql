-- The RPCs of the restaurant. Each is a one-line invoker over a function in private.

-- For everybody

create function public.restaurant_branches(slug text) returns jsonb
language sql stable set search_path = '' return private.restaurant_branches(slug);
comment on function public.restaurant_branches is 'A restaurant and its branches, with their addresses and hours.';

create function public.restaurant_menu(branch_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_menu(branch_id);
comment on function public.restaurant_menu is 'A branch''s menu: categories, dishes at its prices, and their options.';

create function public.restaurant_menu_state(branch_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_menu_state(branch_id);
comment on function public.restaurant_menu_state is
  'The menu''s version, and the dishes with five portions or fewer. Open menus poll it.';

create function public.restaurant_table(qr_code uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_table(qr_code);
comment on function public.restaurant_table is 'Which table a QR is on, and whether it is free, reserved or seated.';

grant execute on function
  public.restaurant_branches, public.restaurant_menu, public.restaurant_menu_state, public.restaurant_table
to anon, authenticated;

-- For guests, and for the staff who serve them

create function public.join_restaurant_table(qr_code uuid, join_code text default null) returns jsonb
language sql set search_path = '' return private.join_restaurant_table(qr_code, join_code);
comment on function public.join_restaurant_table is
  'Opens a free table or joins its party. Returns {outcome, session_id?}: opened, joined, code_required or wrong_code.';

create function public.restaurant_session(session_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_session(session_id);
comment on function public.restaurant_session is 'A session with its join code, cart, orders and bill.';

create function public.restaurant_bill(session_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_bill(session_id);
comment on function public.restaurant_bill is 'A session''s orders and money, for the till and the receipt.';

create function public.add_restaurant_cart_item(
  session_id uuid, dish_id uuid, quantity int default 1, option_ids uuid[] default null, note text default null,
  idempotency_key uuid default null
) returns uuid
language sql set search_path = '' return private.add_restaurant_cart_item(session_id, dish_id, quantity, option_ids, note, idempotency_key);
comment on function public.add_restaurant_cart_item is 'Adds to the shared cart, and holds the stock. Returns the line''s id, or on a repeat null if the line is gone.';

create function public.set_restaurant_cart_item(
  session_id uuid, item_id uuid, quantity int default null, note text default null, seen_quantity int default null
) returns void
language sql set search_path = '' return private.set_restaurant_cart_item(session_id, item_id, quantity, note, seen_quantity);
comment on function public.set_restaurant_cart_item is
  'Changes what is given of a line''s quantity and note. A quantity of 0 removes it. It refuses if the quantity is no longer seen_quantity.';

create function public.send_restaurant_order(session_id uuid, idempotency_key uuid, note text default null, seen_total bigint default null)
returns uuid
language sql set search_path = '' return private.send_restaurant_order(session_id, idempotency_key, note, seen_total);
comment on function public.send_restaurant_order is 'Sends the cart to the kitchen, unless its total differs from seen_total. Returns the order''s id.';

create function public.request_restaurant_bill(session_id uuid) returns void
language sql set search_path = '' return private.request_restaurant_bill(session_id);
comment on function public.request_restaurant_bill is 'Marks the table as waiting to pay, until its next order.';

create function public.request_restaurant_reservation(
  branch_id uuid, starts_at timestamptz, party_size int, name text, phone text, idempotency_key uuid, note text default null,
  is_by_staff boolean default false
) returns uuid
language sql set search_path = ''
return private.request_restaurant_reservation(branch_id, starts_at, party_size, name, phone, idempotency_key, note, is_by_staff);
comment on function public.request_restaurant_reservation is
  'Asks for a table. With is_by_staff it is taken down for somebody else, and belongs to no account.';

create function public.cancel_restaurant_reservation(reservation_id uuid) returns void
language sql set search_path = '' return private.cancel_restaurant_reservation(reservation_id);
comment on function public.cancel_restaurant_reservation is 'Cancels the caller''s own reservation.';

create function public.my_restaurant_visits() returns jsonb
language sql stable set search_path = '' return private.my_restaurant_visits();
comment on function public.my_restaurant_visits is 'The caller''s latest reservations and meals.';

grant execute on function
  public.join_restaurant_table, public.restaurant_session, public.restaurant_bill, public.add_restaurant_cart_item,
  public.set_restaurant_cart_item, public.send_restaurant_order, public.request_restaurant_bill,
  public.request_restaurant_reservation, public.cancel_restaurant_reservation, public.my_restaurant_visits
to authenticated;

-- For the floor

create function public.restaurant_floor(branch_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_floor(branch_id);
comment on function public.restaurant_floor is 'A branch''s tables, each free, reserved, seated or paying.';

create function public.open_restaurant_session(table_id uuid, party_size int default null) returns uuid
language sql set search_path = '' return private.open_restaurant_session(table_id, party_size);
comment on function public.open_restaurant_session is 'Seats a party at an empty table. Returns the session''s id.';

create function public.move_restaurant_session(session_id uuid, table_id uuid) returns void
language sql set search_path = '' return private.move_restaurant_session(session_id, table_id);
comment on function public.move_restaurant_session is 'Moves a party, with its cart, orders and bill, to an empty table.';

create function public.renew_restaurant_join_code(session_id uuid) returns void
language sql set search_path = '' return private.renew_restaurant_join_code(session_id);
comment on function public.renew_restaurant_join_code is 'Gives a session a new join code, and puts every guest out of it.';

create function public.close_restaurant_session(session_id uuid) returns void
language sql set search_path = '' return private.close_restaurant_session(session_id);
comment on function public.close_restaurant_session is 'Frees the table, unless its bill is unpaid.';

create function public.replace_restaurant_qr(table_id uuid) returns void
language sql set search_path = '' return private.replace_restaurant_qr(table_id);
comment on function public.replace_restaurant_qr is 'Gives a table a new QR. The old one stops working.';

create function public.remove_restaurant_table(table_id uuid) returns void
language sql set search_path = '' return private.remove_restaurant_table(table_id);
comment on function public.remove_restaurant_table is 'Takes a table off the plan, unless it is seated or reserved.';

create function public.restaurant_table_reservations(table_id uuid) returns table (name text, party_size int, starts_at timestamptz)
language sql stable set search_path = '' as 'select * from private.restaurant_table_reservations($1)';
comment on function public.restaurant_table_reservations is
  'The confirmed reservations still ahead at a table, for restaurant.floor.manage. The name is null without a right to reservations.';

create function public.restaurant_tables_for(reservation_id uuid) returns table (id uuid, name text, area text, seats int)
language sql stable set search_path = '' as 'select * from private.restaurant_tables_for($1)';
comment on function public.restaurant_tables_for is 'The tables that fit a reservation and are free for it, smallest first.';

create function public.confirm_restaurant_reservation(
  reservation_id uuid, table_id uuid, seen_status public.restaurant_reservation_status default null, seen jsonb default null
) returns void
language sql set search_path = '' return private.confirm_restaurant_reservation(reservation_id, table_id, seen_status, seen);
comment on function public.confirm_restaurant_reservation is 'Confirms a reservation onto a table, or moves it to another, unless it has left seen_status or the table_id in seen.';

create function public.decline_restaurant_reservation(
  reservation_id uuid, reason text, seen_status public.restaurant_reservation_status default null, idempotency_key uuid default null
) returns void
language sql set search_path = '' return private.decline_restaurant_reservation(reservation_id, reason, seen_status, idempotency_key);
comment on function public.decline_restaurant_reservation is 'Declines a reservation, and mails its guest the reason, unless it has left seen_status.';

create function public.check_in_restaurant_reservation(reservation_id uuid, idempotency_key uuid default null) returns uuid
language sql set search_path = '' return private.check_in_restaurant_reservation(reservation_id, idempotency_key);
comment on function public.check_in_restaurant_reservation is 'Seats a reservation''s party. Returns the session''s id.';

create function public.mark_restaurant_no_show(reservation_id uuid) returns void
language sql set search_path = '' return private.mark_restaurant_no_show(reservation_id);
comment on function public.mark_restaurant_no_show is 'Frees the table of a party that did not come.';

grant execute on function
  public.restaurant_floor, public.open_restaurant_session, public.move_restaurant_session, public.renew_restaurant_join_code,
  public.close_restaurant_session, public.replace_restaurant_qr, public.remove_restaurant_table, public.restaurant_tables_for,
  public.confirm_restaurant_reservation, public.decline_restaurant_reservation, public.check_in_restaurant_reservation,
  public.mark_restaurant_no_show, public.restaurant_table_reservations
to authenticated;

-- For the kitchen and the till. Money is taken with the RPCs of payments.

create function public.restaurant_kitchen_queue(branch_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_kitchen_queue(branch_id);
comment on function public.restaurant_kitchen_queue is 'The orders to cook and serve, oldest first, without prices or guests.';

create function public.move_restaurant_order(
  order_id uuid, from_status public.restaurant_order_status, to_status public.restaurant_order_status
) returns void
language sql set search_path = '' return private.move_restaurant_order(order_id, from_status, to_status);
comment on function public.move_restaurant_order is 'Moves an order one step on or, within 5 minutes, one step back.';

create function public.cancel_restaurant_order(
  order_id uuid, reason text, seen_status public.restaurant_order_status default null, idempotency_key uuid default null
) returns void
language sql set search_path = '' return private.cancel_restaurant_order(order_id, reason, seen_status, idempotency_key);
comment on function public.cancel_restaurant_order is 'Takes an order off the board and the bill, and frees its stock, unless it has left seen_status.';

create function public.restaurant_unpaid_bills(branch_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_unpaid_bills(branch_id);
comment on function public.restaurant_unpaid_bills is 'The tabs with money due, or owed back.';

create function public.restaurant_takings(branch_id uuid, day date) returns jsonb
language sql stable set search_path = '' return private.restaurant_takings(branch_id, day);
comment on function public.restaurant_takings is 'A day''s money by method, and the tabs that it paid.';

grant execute on function
  public.restaurant_kitchen_queue, public.move_restaurant_order, public.cancel_restaurant_order, public.restaurant_unpaid_bills,
  public.restaurant_takings
to authenticated;

-- For managers

create function public.reorder_restaurant_categories(business_id uuid, ids uuid[]) returns void
language sql set search_path = '' return private.reorder_restaurant_categories(business_id, ids);
comment on function public.reorder_restaurant_categories is 'Puts the menu''s categories in this order.';

create function public.restaurant_options_of(dish_id uuid) returns jsonb
language sql stable set search_path = '' return private.restaurant_options_of(dish_id);
comment on function public.restaurant_options_of is 'A dish''s option groups, as far as the caller may read them.';

create function public.save_restaurant_options(dish_id uuid, groups jsonb) returns void
language sql set search_path = '' return private.save_restaurant_options(dish_id, groups);
comment on function public.save_restaurant_options is
  'Replaces a dish''s groups: [{id?, name, is_required, max_choices, options: [{id?, name, price}]}].';

create function public.set_restaurant_branch_dish(
  branch_id uuid, dish_id uuid, is_available boolean default null, price bigint default null, keeps_price boolean default false
) returns void
language sql set search_path = '' return private.set_restaurant_branch_dish(branch_id, dish_id, is_available, price, keeps_price);
comment on function public.set_restaurant_branch_dish is
  'Sets whether a branch offers a dish, and its own price. With no price the menu''s applies, unless keeps_price. Left out, is_available stays.';

create function public.check_restaurant_import(business_id uuid, rows jsonb) returns table (row_number int, field text, problem text)
language sql stable set search_path = '' as 'select * from private.check_restaurant_import($1, $2)';
comment on function public.check_restaurant_import is 'The faults of a sheet of dishes: [{category, name, price, description}].';

create function public.import_restaurant_menu(business_id uuid, rows jsonb) returns int
language sql set search_path = '' return private.import_restaurant_menu(business_id, rows);
comment on function public.import_restaurant_menu is 'Adds a sheet''s dishes and updates those of the same name, all or nothing.';

create function public.restaurant_stock_levels(branch_id uuid) returns table (dish_id uuid, name text, category text, on_hand int, held int)
language sql stable set search_path = '' as 'select * from private.restaurant_stock_levels($1)';
comment on function public.restaurant_stock_levels is 'Every dish with its portions. on_hand is null where it is not counted.';

create function public.restaurant_held_stock(
  branch_id uuid
) returns table (id uuid, dish text, table_name text, quantity int, expires_at timestamptz)
language sql stable set search_path = '' as 'select * from private.restaurant_held_stock($1)';
comment on function public.restaurant_held_stock is 'The holds that have not expired.';

create function public.adjust_restaurant_stock(
  branch_id uuid, dish_id uuid, reason public.restaurant_stock_reason, quantity int, idempotency_key uuid, note text default null
) returns void
language sql set search_path = '' return private.adjust_restaurant_stock(branch_id, dish_id, reason, quantity, idempotency_key, note);
comment on function public.adjust_restaurant_stock is 'Writes a delivery, waste or count to the ledger, or stops counting a dish.';

create function public.restaurant_sales(business_id uuid, from_day date, to_day date, branch_id uuid default null) returns jsonb
language sql stable set search_path = '' return private.restaurant_sales(business_id, from_day, to_day, branch_id);
comment on function public.restaurant_sales is 'What tables ordered, by day, dish and branch, over at most 366 days.';

grant execute on function
  public.reorder_restaurant_categories, public.restaurant_options_of, public.save_restaurant_options,
  public.set_restaurant_branch_dish, public.check_restaurant_import, public.import_restaurant_menu,
  public.restaurant_stock_levels, public.restaurant_held_stock, public.adjust_restaurant_stock, public.restaurant_sales
to authenticated;

-- For the restaurant's admin

create function public.read_restaurant_settings(business_id uuid) returns jsonb
language sql stable set search_path = '' return private.read_restaurant_settings(business_id);
comment on function public.read_restaurant_settings is 'The restaurant''s timings and limits, or their defaults.';

create function public.save_restaurant_settings(
  business_id uuid, hold_minutes int default null, late_minutes int default null, sitting_minutes int default null,
  stale_hours int default null, max_guest_tables int default null, max_guest_portions int default null
) returns void
language sql set search_path = ''
return private.save_restaurant_settings(business_id, hold_minutes, late_minutes, sitting_minutes, stale_hours, max_guest_tables, max_guest_portions);
comment on function public.save_restaurant_settings is 'Sets the restaurant''s timings and its limits for a guest. What is left out stays.';

create function public.run_restaurant_maintenance(
  business_id uuid, task public.restaurant_task, is_preview boolean default true
) returns jsonb
language sql set search_path = '' return private.run_restaurant_maintenance(business_id, task, is_preview);
comment on function public.run_restaurant_maintenance is 'Lists what a task finds and, unless it is a preview, deals with it.';

create function public.restaurant_operation_times(
  business_id uuid, days int default 7
) returns table (operation text, calls bigint, median_ms numeric, p95_ms numeric, max_ms numeric)
language sql stable set search_path = '' as 'select * from private.restaurant_operation_times($1, $2)';
comment on function public.restaurant_operation_times is 'How long each operation took over the last 1 to 30 days, slowest first.';

create function public.replay_restaurant_events(
  branch_id uuid, from_id bigint, session_id uuid default null
) returns setof public.restaurant_events
language sql set search_path = '' as 'select * from private.replay_restaurant_events($1, $2, $3)';
comment on function public.replay_restaurant_events is
  'Up to 500 events of a branch or a session from this one on. Open screens are told of them again.';

grant execute on function
  public.read_restaurant_settings, public.save_restaurant_settings, public.run_restaurant_maintenance,
  public.restaurant_operation_times, public.replay_restaurant_events
to authenticated;
