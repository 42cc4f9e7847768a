import { beforeAll, expect, it } from 'vitest';
import { ownerSql } from '../../support/index.ts';
import { rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { at, dayIn, newSalon, type Salon } from './fixtures.ts';

let salon: Salon;
beforeAll(async () => {
  salon = await newSalon();
});

const call = (name, args) => salon.owner.client.rpc(name, args);
const merge = (kept_id, merged_id) => call('merge_customers', { kept_id, merged_id });
const give = (customer_id, change) =>
  call('adjust_salon_loyalty', { customer_id, change, reason: 'Quà', ...key() });
const outcomes = (results) => results.map(({ error }) => error?.message ?? 'done');

let phones = 912_100_000;
async function cardWith(points) {
  const { owner, business_id } = salon;
  const card = { business_id, module: 'salon', name: 'Hoa', phone: `0${phones++}` };
  const id = await rpc(owner, 'save_customer', card);
  await give(id, points).throwOnError();
  return { id, card };
}

const balances = (...cards) => ownerSql()`
  select distinct on (customer_id) balance::int from salon_loyalty_entries
  where customer_id in ${ownerSql()(cards.map(({ id }) => id))} order by customer_id, position desc`;

it('merges once when asked twice and in both directions at once', async () => {
  for (let round = 0; round < 4; round++) {
    const [a, b] = await Promise.all([cardWith(10), cardWith(5)]);
    const results = await Promise.all([
      merge(a.id, b.id),
      merge(b.id, a.id),
      merge(a.id, b.id),
      merge(b.id, a.id),
    ]);
    expect(outcomes(results).sort()).toEqual([
      'customer_not_found',
      'customer_not_found',
      'done',
      'done',
    ]);
    expect(await balances(a, b)).toEqual([{ balance: 15 }]);
  }
});

it('loses no booking, point or note that arrives during a merge', async () => {
  for (let round = 0; round < 6; round++) {
    const [kept, merged] = await Promise.all([cardWith(10), cardWith(5)]);
    const { business_id, owner, cut } = salon;
    const [gift, note, booking, merging] = outcomes(
      await Promise.all([
        give(merged.id, 1),
        call('save_customer', { ...merged.card, notes: 'Dị ứng', link_id: merged.id }),
        call('create_salon_booking', {
          business_id,
          items: [{ service_id: cut }],
          starts_at: at('10:00', dayIn(3 + round)),
          customer_id: merged.id,
          ...key(),
        }),
        merge(kept.id, merged.id),
      ]),
    );
    expect(merging).toBe('done');
    for (const outcome of [gift, note, booking])
      expect(['done', 'customer_not_found', 'permission_denied']).toContain(outcome);

    expect(await balances(kept, merged)).toEqual([{ balance: gift === 'done' ? 16 : 15 }]);
    const { data } = await owner.client.from('customer_cards').select('notes').eq('id', kept.id);
    expect(data[0].notes.includes('Dị ứng')).toBe(note === 'done');
    expect((await salon.bookings()).filter((row) => row.customer_id === kept.id)).toHaveLength(
      booking === 'done' ? 1 : 0,
    );
  }
});
