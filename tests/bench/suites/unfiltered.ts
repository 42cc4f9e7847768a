import { chainManager, customer, largest, typical } from '../cast.ts';
import type { Timing } from '../measure.ts';
import { type Case, type Suite, times } from '../suite.ts';

const tables = {
  appointments: { label: 'Bookings', time: 'starts_at', sum: 'price' },
  shop_orders: { label: 'Shop orders', time: 'created_at', sum: 'total' },
  restaurant_orders: { label: 'Restaurant orders', time: 'created_at', sum: 'number' },
  bills: { label: 'Bills', time: 'created_at', sum: 'amount' },
  savings_entries: { label: 'Ledger', time: 'created_at', sum: 'amount' },
  audit_entries: { label: 'Audit log', time: 'created_at', sum: 'id' },
};

function ask(table: keyof typeof tables, shape: 'page' | 'total', who: string, user: string): Case {
  const { label, time, sum } = tables[table];
  const sql =
    shape === 'page'
      ? `select * from ${table} order by ${time} desc, id limit 25`
      : `select count(*), sum(${sum}) from ${table}`;
  const roles = ['authenticated', 'bench_subquery', 'bench_per_row'] as const;
  return {
    name: `${label}, ${shape}: ${who}`,
    table,
    sides: roles.map((role) => ({ role, user, sql, runsOnce: role === 'bench_per_row' })),
  };
}

const columns = ['Tiệm', '`in (select helper())`', 'Helper per row', 'Faster by', 'Rows read'];
const lead = ([ours, ...others]: Timing[]) =>
  Math.min(...others.map(({ median }) => median)) / ours.median;
const cells = (timings: Timing[]) => [
  times(lead(timings)),
  timings[0].rowsRead.toLocaleString('en'),
];

export const unfiltered: Suite = {
  title: 'No business filter in the request',
  goal: 'no scan of the whole table, and at least 50× faster than both other styles',
  columns,
  cases: [
    ask('appointments', 'page', 'owner', typical.owner),
    ask('appointments', 'total', 'owner', typical.owner),
    ask('appointments', 'total', 'own scope', typical.staff),
    ask('appointments', 'total', 'customer', customer),
    ask('shop_orders', 'page', 'owner', typical.owner),
    ask('shop_orders', 'total', 'own scope', typical.staff),
    ask('shop_orders', 'total', 'customer', customer),
    ask('restaurant_orders', 'total', 'branch scope', typical.staff),
    ask('bills', 'total', 'owner', typical.owner),
    ask('savings_entries', 'total', 'teller', typical.staff),
    ask('audit_entries', 'page', 'owner', typical.owner),
    ask('appointments', 'total', 'owner of the largest', largest.owner),
  ],
  judge: (timings, records) => ({
    cells: cells(timings),
    isMet: lead(timings) >= 50 && timings[0].rowsRead < records / 2,
  }),
};

export const chain: Suite = {
  title: 'A member of 500 businesses, with no filter',
  goal: 'no slower than the faster of the other styles',
  columns,
  cases: [
    ask('appointments', 'page', 'chain', chainManager),
    ...Object.keys(tables).map((table) => ask(table, 'total', 'chain', chainManager)),
  ],
  judge: (timings) => ({ cells: cells(timings), isMet: lead(timings) >= 1 }),
};
