import { expect, it } from 'vitest';
import { ownerSql, persona, uniqueEmail, waitFor, waitForMail } from '../../support/index.ts';
import { callFunction, runUpkeep } from '../fixtures.ts';

it('answers only to the secret key', async () => {
  expect((await callFunction('upkeep', null)).status).toBe(401);
  expect((await callFunction('upkeep', (await persona('admin')).accessToken)).status).toBe(401);

  expect(await runUpkeep()).toMatchObject({ pruned: { events: expect.any(Number) } });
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
