import { expect, it } from 'vitest';
import {
  newUser,
  ownerSql,
  persona,
  serviceClient,
  uniqueEmail,
  waitFor,
  waitForMail,
} from '../../support/index.ts';
import { callFunction, rpc, runUpkeep } from '../fixtures.ts';
import { checkOut, newShop, stocked, stockOf } from '../shop/fixtures.ts';

it('answers only to the secret key', async () => {
  expect((await callFunction('upkeep', null)).status).toBe(401);
  expect((await callFunction('upkeep', (await persona('admin')).accessToken)).status).toBe(401);

  expect(await runUpkeep()).toMatchObject({ jobs: { done: expect.any(Number), failed: 0 } });
});

it('keeps a mail that it could not send, and sends it on a later run', async () => {
  const [sql, email] = [ownerSql(), uniqueEmail()];
  const outbox = async () => (await sql`select * from mail_outbox where recipient = ${email}`)[0];
  await sql`select private.queue_mail('not_deployed_yet', ${email}, '{"business_name": "Mây", "slug": "may"}')`;

  const failed = await waitFor('a failed try', async () => (await outbox()).last_error && outbox());
  expect(failed).toMatchObject({ status: 'queued', sent_at: null });

  await sql`update mail_outbox set template = 'ownership_offer' where recipient = ${email}`;
  expect((await waitForMail(email)).subject).toContain('Mây');
  await waitFor('the outbox to know', async () => (await outbox()).status === 'sent' || undefined);
});

it("does not wait for a shop that is busy, and meanwhile holds no other business's lock", async () => {
  const sql = ownerSql();
  const buyer = await newUser();
  async function shopWithOrder() {
    const shop = await newShop();
    const variant = await stocked(shop, 1);
    const { data: order } = await checkOut(shop, buyer, [variant], { payment_method: 'transfer' });
    return { ...shop, variant, order };
  }
  const [busy, other] = [await shopWithOrder(), await shopWithOrder()];

  // As a long import does.
  await sql.begin(async (importing) => {
    await importing`select private.lock_shop(${busy.business_id})`;
    await sql`update shop_orders set pay_by = private.now() where id in ${sql([busy.order, other.order])}`;
    await waitFor('the other shop to be served', async () => {
      expect((await runUpkeep()).jobs).toMatchObject({ failed: 0 });
      return (await stockOf(other.variant)) === 1;
    });
    const outcome = await rpc({ client: serviceClient() }, 'run_job', {
      job: 'shop_orders',
      business_id: busy.business_id,
    });
    expect([outcome, await stockOf(busy.variant)]).toEqual(['busy', 0]);
    expect((await checkOut(other, buyer, [other.variant])).error).toBeNull();
  });

  await runUpkeep();
  await waitFor('the busy shop to be served', async () => (await stockOf(busy.variant)) === 1);
});
