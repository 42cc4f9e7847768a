import { expect, it } from 'vitest';
import { ownerSql, serviceClient } from '../../support/index.ts';
import { provoke } from '../../support/vnpay.ts';
import { callFunction } from '../fixtures.ts';
import { readLogs } from '../stack-logs.ts';
import { choose, key, newCharge, newPayee, startVnpay } from './fixtures.ts';

it('shows a secret in no answer, no table and no log', async () => {
  const salon = await newPayee();
  const { owner, business_id, terminal } = salon;
  const call = (name: string, body: unknown) => callFunction(name, owner.accessToken, body);
  const settings = { business_id, module: 'salon', ...terminal };
  const { payment_id, url, order } = await startVnpay((await newCharge(salon)).token);
  await choose(url, 'pay');
  await provoke('unsigned_answer', order.vnp_TxnRef);

  const seen: unknown[] = [
    url,
    await call('vnpay-settings', settings),
    await call('vnpay-settings', { ...settings, module: 'nothing' }),
    await call('vnpay-settings', { ...settings, secret: `${terminal.secret} x` }),
    await call('vnpay-settings', JSON.stringify(settings).slice(0, -1)),
    await call('vnpay-refund', { payment_id, amount: 1000, reason: 'Đổi ý', ...key() }),
    await call('vnpay-query', { payment_id }),
  ];
  const relations = await ownerSql()`
    select table_name as name from information_schema.columns
    where table_schema = 'public' and column_name = 'business_id'`;
  for (const client of [owner.client, serviceClient()]) {
    for (const { name } of relations) {
      seen.push((await client.from(name).select().eq('business_id', business_id)).data);
    }
  }
  const logs = readLogs();
  const [stored] = await ownerSql()`
    select sealed_secret from private.vnpay_terminals where business_id = ${business_id}`;

  const everything = JSON.stringify(seen) + logs.join();
  expect(everything).toContain(`"vnpay_tmn_code":"${terminal.tmn_code}"`);
  expect(everything).toContain(`VNPay refund of ${order.vnp_TxnRef}`);
  expect(everything.includes(terminal.secret)).toBe(false);
  expect(everything.includes(stored.sealed_secret)).toBe(false);
  expect(stored.sealed_secret).not.toContain(terminal.secret);
});
