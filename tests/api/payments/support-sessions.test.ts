import { expect, it } from 'vitest';
import { ownerSql, waitFor, waitForMail } from '../../support/index.ts';
import { callFunction, newAdmin, rpc } from '../fixtures.ts';
import { choose, key, newCharge, newPayee, startVnpay } from './fixtures.ts';

it('lets an Admin refund through a function only while their support session runs', async () => {
  const [salon, admin] = await Promise.all([newPayee(), newAdmin('Admin')]);
  const { payment_id, url } = await startVnpay((await newCharge(salon)).token);
  await choose(url, 'pay');
  const refund = () =>
    callFunction('vnpay-refund', admin.accessToken, {
      payment_id,
      amount: 1000,
      reason: 'Đổi ý',
      ...key(),
    });
  const payments = async () =>
    (await admin.client.from('payments').select().eq('id', payment_id)).data;
  expect((await refund()).status).toBe(403);

  const reason = 'Chủ tiệm nhờ <b>hoàn tiền</b>';
  const id = await rpc(admin, 'open_support_session', { business_id: salon.business_id, reason });
  expect((await waitForMail(salon.owner.email, { subject: /hỗ trợ|support/i })).text).toContain(
    reason,
  );
  await waitFor('the payment', async () => (await payments())[0].status === 'captured');
  expect((await refund()).body.is_accepted).toBe(true);

  await ownerSql()`update support_sessions set ends_at = private.now() + interval '1 second' where id = ${id}`;
  await waitFor('the hour to end', async () => (await payments()).length === 0);
  expect((await refund()).status).toBe(403);
});
