import { customer, id, largest, now } from '../cast.ts';
import { type Suite, times } from '../suite.ts';

const items = JSON.stringify([{ service_id: id('service', 10) }]);
const variant = id('product', 100).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
const cart = JSON.stringify([{ variant_id: variant, quantity: 2 }]);
const lines = JSON.stringify([{ item_kind: 'product', item_id: variant, quantity: 2 }]);
const address = JSON.stringify({
  recipient_name: 'Hân',
  phone: '0912345678',
  province_code: '48',
  ward: 'Hải Châu',
  street: '1 Bạch Đằng',
});
const cursorAt = (xid: number) => `${xid}:${xid}:@${Date.parse(now) / 1000}`;

// Each write is rolled back. Its id is random, so what is compared is that there is one.
const work = [
  [
    'Free slots, 20 staff, 14 days',
    customer,
    `* from salon_slots($1, '${items}', '2026-06-15', 14)`,
  ],
  [
    'A booking',
    customer,
    `book_salon_visit($1, '${items}', '2026-06-17 10:00+07', 'Hân', '0912345678', gen_random_uuid()) is not null`,
  ],
  [
    'A checkout',
    customer,
    `place_shop_order($1, '${cart}', '${address}', 'cod', gen_random_uuid()) is not null`,
  ],
  [
    'A sale at the till',
    largest.owner,
    `create_sale($1, 'shop', '${lines}', gen_random_uuid()) is not null`,
  ],
  [
    'A deposit',
    largest.staff,
    `deposit_savings('${id('link', 100000)}', 500000, gen_random_uuid()) is not null`,
  ],
  ['`my_access()`', largest.staff, 'my_access()'],
  [
    'The event poll, with ten events',
    largest.owner,
    `event ->> 'topic' from jsonb_array_elements(poll_events($1, '${cursorAt(4)}') -> 'events') event`,
  ],
  ['The event poll, with none', largest.owner, `poll_events($1, '${cursorAt(6)}') -> 'events'`],
];

export const growth: Suite = {
  title: 'Tenfold growth',
  goal: 'at most 1.5× slower when other businesses and past history grow tenfold',
  columns: ['All the data', 'A tenth', 'Ratio'],
  cases: work.map(([name, user, call]) => ({
    name,
    sides: (['full', 'tenth'] as const).map((dataSet) => ({
      role: 'authenticated',
      user,
      dataSet,
      parameter: largest.id,
      sql: `select ${call}`,
    })),
  })),
  judge: ([full, tenth]) => ({
    cells: [times(full.median / tenth.median)],
    isMet: full.median <= 1.5 * tenth.median,
  }),
};
