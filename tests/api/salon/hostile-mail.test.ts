import { expect, it } from 'vitest';
import { hostileLine, hostileParagraph, markup } from '../../support/hostile-text.ts';
import { mailTo, stack, uniqueEmail, waitForMail } from '../../support/index.ts';
import { callFunction } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { at, newSalon } from './fixtures.ts';

const fetchText = async (path: string) =>
  (await fetch(`${stack().mailUrl}/api/email/${path}`)).text();

it('keeps hostile names as text in the headers, the body and the calendar file of real mail', async () => {
  const salon = await newSalon();
  const name = `${hostileLine}\r\nBcc: b@example.test\r\nEND:VEVENT`;
  const rename = (table: string, id: string) =>
    salon.owner.client.from(table).update({ name }).eq('id', id).throwOnError();
  await rename('businesses', salon.business_id);
  await rename('services', salon.cut);

  const email = uniqueEmail();
  const { status } = await callFunction('salon-book', null, {
    business_id: salon.business_id,
    items: [{ service_id: salon.cut }],
    starts_at: at('10:00'),
    name,
    note: hostileParagraph,
    phone: '0912 000 400',
    email,
    ...key(),
  });
  expect(status).toBe(200);

  const ticket = await waitForMail(email);
  const news = await waitForMail(salon.owner.email, { subject: /SUM/ });
  for (const mail of [ticket, news]) {
    const [headers] = (await fetchText(`${mail.id}/source`)).split(/\r?\n\r?\n/);
    expect(headers).toMatch(/^Subject:/m);
    expect(headers).not.toMatch(/^Bcc:/im);
    expect(mail.text).toContain(hostileLine);
    expect(mail.html).toContain('&#60;img src=x class=pwn&#62;');
    expect(mail.html).not.toContain(markup);
  }
  expect(await mailTo('b@example.test')).toEqual([]);

  const { attachments } = JSON.parse(await fetchText(ticket.id));
  const calendar = await fetchText(`${ticket.id}/attachment/${attachments[0].generatedFileName}`);
  const lines = calendar.replaceAll('\r\n ', '').split(/\r?\n/);
  expect(lines.filter((line) => /^(END:VEVENT|Bcc)/.test(line))).toEqual(['END:VEVENT']);
  expect(lines.find((line) => line.startsWith('SUMMARY'))).toContain('=SUM(A1)\\,');
});
