import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';
import { addBooking, has, ofBusiness } from './fixtures.ts';

const cards = tableProbes({
  table: 'salon_stamp_cards',
  row: (scene) => ofBusiness(scene, { name: 'Probe', stamps_needed: 5, reward_amount: 1000 }),
  change: { is_active: false },
});

/** A customer with 10 points, and a booking that is ready for check-out. */
const onRegular = (
  does: string,
  act: (scene: Scene, customerId: string, bookingId: string) => Promise<boolean>,
): Probe => ({
  does,
  async run(scene) {
    const bookingId = await addBooking(scene, { isServed: true });
    const [{ customer_id }] = await scene.db`
      select customer_id, adjust_salon_loyalty(customer_id, 10, 'Probe', gen_random_uuid()) from appointments where id = ${bookingId}`;
    return act(scene, customer_id, bookingId);
  },
});

export const loyaltyProbes: Record<string, Probe[]> = {
  'salon.loyalty.read': [
    cards.read,
    onRegular('reads a balance', async ({ as }, id) =>
      some(await as`select 1 from salon_loyalty_balances where customer_id = ${id}`),
    ),
    {
      does: 'reads the rules for points',
      run: async ({ as, businessId }) =>
        some(await as`select 1 from salon_point_rules where business_id = ${businessId}`),
    },
  ],
  'salon.loyalty.redeem': [
    onRegular('redeems points', async (scene, customer_id, bookingId) => {
      await scene.as`select check_out_salon_bookings(array[${bookingId}::uuid], gen_random_uuid(), points => 4)`;
      return has(scene, 'salon_loyalty_entries', { customer_id, balance: 6 });
    }),
  ],
  'salon.loyalty.manage': [
    cards.create,
    cards.update,
    {
      does: 'changes what a point is worth',
      async run(scene) {
        await scene.as`update salon_point_rules set point_value = 77 where business_id = ${scene.businessId}`;
        return has(scene, 'salon_point_rules', { point_value: 77 });
      },
    },
    {
      does: 'starts giving points',
      async run(scene) {
        await scene.db`delete from salon_point_rules where business_id = ${scene.businessId}`;
        await scene.as`insert into salon_point_rules values (${scene.businessId}, 1000, 77)`;
        return has(scene, 'salon_point_rules', { point_value: 77 });
      },
    },
  ],
  'salon.loyalty.adjust': [
    onRegular('gives points', async (scene, customer_id) => {
      await scene.as`select adjust_salon_loyalty(${customer_id}, 5, 'Probe', gen_random_uuid())`;
      return has(scene, 'salon_loyalty_entries', { customer_id, balance: 15 });
    }),
  ],
  'salon.customers.adjust_metrics': [
    onRegular('corrects the number of visits', async (scene, id) => {
      await scene.as`select adjust_salon_metrics(${id}, 77, 0)`;
      return has(scene, 'salon_customer_metrics', { id, visit_count: 77 });
    }),
  ],
};
