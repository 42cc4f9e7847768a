import { beforeEach, expect, test } from 'vitest';
import type { z } from 'zod/mini';
import { setLocale } from '../i18n/i18n';
import {
  choice,
  email,
  line,
  money,
  optional,
  phone,
  webAddress,
  wholeNumber,
  wholePercent,
} from './fields';

const complaint = (field: z.ZodMiniType, typed: unknown) =>
  field.safeParse(typed).error?.issues[0]?.message;

beforeEach(() => setLocale('en'));

test('fields give what the database stores', () => {
  expect(email.parse(' Lan@Example.com ')).toBe('lan@example.com');
  expect(phone.parse('0912 345 678')).toBe('+84912345678');
  expect(money(2_000_000).parse('1,500,000đ')).toBe(1_500_000);
  expect(wholeNumber(5, 60).parse(' 45')).toBe(45);
  expect(wholeNumber(0, 5000).parse('1.000')).toBe(1000);
  expect(wholePercent(1, 100).parse('20 %')).toBe(20);
});

test.each(['1.5', '0.500', '1.00', '-1', '20%'])('%j is no whole number', (typed) => {
  expect(complaint(wholeNumber(0, 5000), typed)).toMatch(/whole number/);
});

test('a web address needs no scheme, and may have only a safe one', () => {
  expect(webAddress(50).parse(' example.com/tiem ')).toBe('https://example.com/tiem');
  expect(complaint(webAddress(50), 'javascript:alert(1.5)')).toMatch(/web address/);
});

test('length counts letters, however they were encoded', () => {
  expect(line(4).parse('Tiệm'.normalize('NFD'))).toBe('Tiệm');
  expect(complaint(line(3), 'Tiệm')).toBe('Use at most 3 characters');
});

test('a blank optional field is null, but a filled one is still checked', () => {
  expect(optional(phone).parse('  ')).toBeNull();
  expect(complaint(optional(phone), '12')).toMatch(/phone number/);
});

test('complaints are in the language of the moment', () => {
  expect(complaint(choice, null)).toBe('Please choose one');
  setLocale('vi');
  expect(complaint(line(10), '  ')).toBe('Vui lòng điền mục này');
});
