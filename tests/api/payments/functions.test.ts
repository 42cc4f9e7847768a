import { beforeAll, describe, expect, it } from 'vitest';
import { sandboxTerminal } from '../../../cli/vnpay-sandbox/terminals.ts';
import { ownerSql, persona, stack } from '../../support/index.ts';
import { callFunction, newAdmin, newMember } from '../fixtures.ts';
import { books, choose, key, newCharge, newPayee, type Payee, startVnpay } from './fixtures.ts';

let salon: Payee;
let stylist: Awaited<ReturnType<typeof newMember>>;
let payment_id = '';
beforeAll(async () => {
  salon = await newPayee();
  stylist = await newMember(salon, 'salon.staff');
  const payment = await startVnpay((await newCharge(salon)).token);
  await choose(payment.url, 'pay');
  payment_id = payment.payment_id;
});

const settings = () => ({ business_id: salon.business_id, module: 'salon', ...salon.terminal });
const refund = () => ({ payment_id, amount: 1000, reason: 'Đổi ý', ...key() });

describe.each([
  ['vnpay-settings', settings, 'salon.payments.configure', { tmn_code: 'short' }],
  ['vnpay-query', () => ({ payment_id }), 'salon.payments.read', { payment_id: '1' }],
  ['vnpay-refund', refund, 'salon.payments.refund', { amount: 0.5 }],
])('%s', (name, body, permission, flaw) => {
  it('refuses no user and a bare key', async () => {
    for (const token of [null, stack().publishableKey, stack().secretKey]) {
      expect((await callFunction(name, token, body())).status).toBe(401);
    }
  });

  it('refuses a stylist and another salon’s owner, and records it for the business', async () => {
    for (const { accessToken, id } of [stylist, await persona('salon-owner')]) {
      expect(await callFunction(name, accessToken, body())).toMatchObject({
        status: 403,
        body: { message: 'permission_denied', details: permission },
      });
      expect(
        await ownerSql()`
          select permission from refusals
          where user_id = ${id} and action = ${name} and business_id = ${salon.business_id}`,
      ).toEqual([{ permission }]);
    }
  });

  it('names the fault in a malformed body', async () => {
    for (const [sent, details] of [
      ['{', null],
      [{ ...body(), ...flaw }, Object.keys(flaw)[0]],
      [{ ...body(), actor_id: salon.owner.id }, 'actor_id'],
    ]) {
      expect(await callFunction(name, salon.owner.accessToken, sent)).toMatchObject({
        status: 422,
        body: { message: 'invalid_body', details },
      });
    }
  });

  it('serves the owner', async () => {
    expect((await callFunction(name, salon.owner.accessToken, body())).status).toBe(200);
  });
});

describe('vnpay-settings', () => {
  it('keeps a platform Admin out of a business', async () => {
    const { accessToken } = await persona('admin');
    expect((await callFunction('vnpay-settings', accessToken, settings())).status).toBe(403);
  });

  it('needs both the role and the flag for the platform', async () => {
    const platform = { module: 'marketplace', ...sandboxTerminal() };
    for (const [admin, status] of [
      [await newAdmin('Moderator', { canManageSystemSettings: true }), 403],
      [await newAdmin('Admin', { canManageSystemSettings: false }), 403],
      [await persona('admin'), 200],
    ] as const) {
      expect((await callFunction('vnpay-settings', admin.accessToken, platform)).status).toBe(
        status,
      );
    }
  });

  it('leaves earlier payments refundable after a change of terminal', async () => {
    const { accessToken } = salon.owner;
    const business_id = salon.business_id.toUpperCase();
    const next = { ...settings(), ...sandboxTerminal(), business_id };
    await callFunction('vnpay-settings', accessToken, next);
    const { order } = await startVnpay((await newCharge(salon)).token);
    expect(order.vnp_TmnCode).toBe(next.tmn_code);
    await callFunction('vnpay-query', accessToken, { payment_id });
    expect((await callFunction('vnpay-refund', accessToken, refund())).body.is_accepted).toBe(true);
  });
});

describe('vnpay-create', () => {
  it('gives a guest the same payment for the same key', async () => {
    const { bill_id, token } = await newCharge(salon);
    const body = { token, ...key() };
    const first = await callFunction('vnpay-create', stack().publishableKey, body);
    expect(first.status).toBe(200);
    expect(await callFunction('vnpay-create', null, body)).toEqual(first);
    expect(await books(bill_id)).toMatchObject({ payments: ['pending'] });

    await choose(first.body.url, 'cancel');
    expect((await callFunction('vnpay-create', null, body)).body.message).toBe(
      'payment_not_pending',
    );
  });

  it('lets staff take a part of a bill, and nobody else', async () => {
    const part = { token: (await newCharge(salon)).token, amount: 10_000 };
    const ask = (token: string | null) =>
      callFunction('vnpay-create', token, { ...part, ...key() });
    for (const token of [null, (await persona('salon-owner')).accessToken]) {
      expect((await ask(token)).body.message).toBe('amount_too_small');
    }
    expect((await ask(salon.owner.accessToken)).body.url).toContain('vnp_Amount=1000000&');
  });

  it('refuses an unknown token, a malformed body and a return address of the caller’s', async () => {
    const body = { token: crypto.randomUUID(), ...key() };
    expect((await callFunction('vnpay-create', null, body)).status).toBe(404);
    for (const sent of ['{', { ...body, token: 'x' }, { ...body, return_url: '/' }]) {
      expect((await callFunction('vnpay-create', null, sent)).status).toBe(422);
    }
  });
});
