import { afterEach, expect, test, vi } from 'vitest';
import { fromVnpayAmount, toOrderInfo, toVnpayAmount, toVnpayDate } from './format.ts';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['UTC', 17],
  ['Asia/Ho_Chi_Minh', 0],
  ['America/Los_Angeles', 9],
  ['Pacific/Kiritimati', 7],
])('dates are in GMT+7 when the process is in %s', (zone, localHour) => {
  vi.stubEnv('TZ', zone);
  const instant = '2026-01-01T17:30:00Z';
  expect(new Date(instant).getHours()).toBe(localHour);
  expect(toVnpayDate(instant)).toBe('20260102003000');
  expect(toVnpayDate('2026-12-31T23:59:59.999999+07:00')).toBe('20261231235959');
});

test('an amount is đồng × 100, and nothing else reads as one', () => {
  expect(toVnpayAmount(9_999_999_999)).toBe('999999999900');
  expect(fromVnpayAmount('15000000')).toBe(150_000);
  for (const text of ['15000001', '1e700', '-100', '100.00', '', undefined]) {
    expect(fromVnpayAmount(text)).toBeNull();
  }
});

test.each(['NFC', 'NFD'])('order information is plain, from %s text', (form) => {
  expect(toOrderInfo('Đặt cọc: gội & sấy | 50% 💇'.normalize(form))).toBe('Dat coc goi say 50');
});
