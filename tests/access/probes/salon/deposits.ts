import { some } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';
import { addBooking, has } from './fixtures.ts';

/** A probe on a booking that awaits a deposit. */
const onDeposit = (
  does: string,
  act: (scene: Scene, bookingId: string, billId: string) => Promise<boolean>,
): Probe => ({
  does,
  hasLine: true,
  async run(scene) {
    const { db } = scene;
    const id = await addBooking(scene);
    await db`select private.ask_salon_deposit(visit_id, 30000, private.now() + interval '1 hour') from appointments where id = ${id}`;
    const [{ bill_id }] = await db`
      select bill_id from private.salon_deposits join appointments a using (visit_id) where a.id = ${id}`;
    return act(scene, id, bill_id);
  },
});

export const depositProbes = {
  read: onDeposit('lists a visit’s bills', async ({ as }, id) =>
    some(await as`select 1 from salon_booking_bills(${id})`),
  ),
  receive: onDeposit('receives a deposit', async (scene, id, billId) => {
    await scene.as`select receive_salon_deposit(${id}, gen_random_uuid())`;
    return has(scene, 'bills', { id: billId, paid: 30_000 });
  }),
  waive: onDeposit('waives a deposit', async (scene, id, billId) => {
    await scene.as`select waive_salon_deposit(${id})`;
    return has(scene, 'bill_balances', { id: billId, state: 'cancelled' });
  }),
  move: onDeposit('puts a late deposit on a visit', async (scene, id, billId) => {
    await scene.db`select waive_salon_deposit(${id}), record_payment(${billId}, 'transfer', 30000, gen_random_uuid())`;
    await scene.as`select move_salon_deposit(bill_id, ${id}) from salon_movable_deposits(${id})`;
    return has(scene, 'bill_balances', { id: billId, state: 'paid' });
  }),
};
