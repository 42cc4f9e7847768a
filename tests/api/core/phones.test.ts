// The page and the database each read a phone. They must agree.
import { parsePhoneNumberWithError } from 'libphonenumber-js';
import { beforeAll, expect, test } from 'vitest';
import { formatPhone, parsePhone } from '../../../web/src/shared/format/phone.ts';
import { newUser, type TestUser } from '../../support/index.ts';
import { phones } from '../../support/phones.ts';
import { seeded } from '../../support/seeded.ts';
import { newBusiness, rpc } from '../fixtures.ts';

let user: TestUser;
beforeAll(async () => {
  user = await newUser();
});

async function storedAs(phone: string) {
  const update = user.client.from('profiles').update({ phone }).eq('id', user.id);
  const { data, error } = await update.select('phone').single();
  if (error) expect(error.message).toContain('profiles_phone_check');
  return data?.phone ?? null;
}

test.each(phones)('%j is %j on the page and in the database', async (typed, stored) => {
  expect([parsePhone(typed), await storedAs(typed)]).toEqual([stored, stored]);
});

test('they agree on random digits behind every kind of prefix', async () => {
  const { below, oneOf } = seeded(1);
  const accepted = [];
  for (let round = 0; round < 200; round += 1) {
    const start =
      oneOf(['', '0', '84', '+84', '0084', '00', '+']) + oneOf(['', '84', '12', '1800']);
    const typed = start + Array.from({ length: 6 + below(5) }, () => below(10)).join('');
    const stored = await storedAs(typed);
    expect(parsePhone(typed), typed).toBe(stored);
    if (stored) accepted.push(stored);
  }
  expect(accepted.length).toBeGreaterThan(40);
});

test('a phone is shown in the groups that libphonenumber has for it, and reads back', () => {
  const areas = Array.from({ length: 100 }, (_, area) => `+84${200 + area}3822111`);
  const listed = phones.flatMap(([, stored]) => (stored?.startsWith('+84') ? stored : []));
  for (const phone of [...areas, ...listed]) {
    expect(formatPhone(phone)).toBe(parsePhoneNumberWithError(phone).formatNational());
    expect(parsePhone(formatPhone(phone))).toBe(phone);
  }
});

test('a customer is found by the number that they had before 2018', async () => {
  const { owner, business_id } = await newBusiness(['salon']);
  const of = { business_id, module: 'salon' };
  await rpc(owner, 'save_customer', { ...of, name: 'Lan', phone: '0339000111' });
  const found = await rpc(owner, 'search_customers', { ...of, query: '\u202a0163 900 0111' });
  expect(found).toMatchObject([{ name: 'Lan' }]);
});
