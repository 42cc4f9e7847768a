import type { Probe } from '../../harness/scene.ts';
import { logProbes } from '../shared-features.ts';
import { changes, reads } from './meal.ts';

export const backOfficeProbes: Record<string, Probe[]> = {
  'restaurant.floor.manage': [
    changes(
      'adds a table',
      (m) => m.as`
        insert into restaurant_tables (business_id, branch_id, name, area, seats, x, y)
        values (${m.businessId}, ${m.branch}, 'Probe 3', 'Probe', 2, 2, 0)`,
      (m) => m.db`select 1 from restaurant_tables where name = 'Probe 3'`,
    ),
    changes(
      'moves a table',
      (m) => m.as`update restaurant_tables set y = 5 where id = ${m.spare}`,
      (m) => m.db`select 1 from restaurant_tables where id = ${m.spare} and y = 5`,
    ),
    changes(
      'replaces a QR',
      async (m) => {
        await m.db`update restaurant_tables set qr_code = id where id = ${m.spare}`;
        await m.as`select replace_restaurant_qr(${m.spare})`;
      },
      (m) => m.db`select 1 from restaurant_tables where id = ${m.spare} and qr_code <> id`,
    ),
    changes(
      'removes a table',
      (m) => m.as`select remove_restaurant_table(${m.spare})`,
      (m) => m.db`select 1 from restaurant_tables where id = ${m.spare} and removed_at is not null`,
    ),
  ],
  'restaurant.reports.read': [
    reads(
      'sales',
      (m) => m.as`
        select jsonb_array_elements(restaurant_sales(${m.businessId}, private.today(), private.today(), ${m.branch}) -> 'dishes')`,
    ),
  ],
  'restaurant.settings.manage': [
    reads('the settings', (m) => m.as`select read_restaurant_settings(${m.businessId})`, false),
    changes(
      'saves the settings',
      (m) => m.as`select save_restaurant_settings(${m.businessId}, 7, 20, 120, 4)`,
      (m) =>
        m.db`select 1 from restaurant_settings where business_id = ${m.businessId} and hold_minutes = 7`,
      false,
    ),
  ],
  'restaurant.maintenance.run': [
    changes(
      'expires holds',
      async (m) => {
        await m.db`update restaurant_holds set expires_at = private.now() where cart_item_id = ${m.item}`;
        await m.as`select run_restaurant_maintenance(${m.businessId}, 'expire_holds', false)`;
      },
      (m) =>
        m.db`select 1 where not exists (select from restaurant_holds where cart_item_id = ${m.item})`,
      false,
    ),
  ],
  'restaurant.observability.admin.read': [
    ...Object.values(logProbes('restaurant')),
    reads(
      'the log',
      (m) => m.as`select 1 from restaurant_operations where branch_id = ${m.branch} limit 1`,
      false,
    ),
    reads(
      'slow operations',
      (m) => m.as`select 1 from restaurant_operation_times(${m.businessId})`,
      false,
    ),
  ],
  'restaurant.realtime.admin': [
    reads(
      'events',
      (m) => m.as`select 1 from restaurant_events where session_id = ${m.session}`,
      false,
    ),
    reads(
      'a replay',
      (m) => m.as`select 1 from replay_restaurant_events(${m.branch}, 0, ${m.session})`,
      false,
    ),
  ],
};
