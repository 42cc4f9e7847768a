import { describe, expect, test } from 'vitest';
import { formatMoney, parseMoney } from './money';
import { cleanEmail, cleanLine, fold, initials } from './text';
import { formatDate, formatDateTime, formatDuration } from './time';

describe('amounts', () => {
  test.each(['1.500.000', '1,500,000', '1500000đ', ' 1 500 000 VNĐ ', formatMoney(1_500_000)])(
    '%j is one and a half million',
    (typed) => expect(parseMoney(typed)).toBe(1_500_000),
  );
  test.each([
    ['50k', 50_000],
    ['12,5 K', 12_500],
    ['2tr', 2_000_000],
    ['1.05tr', 1_050_000],
  ])('%j is short for %d', (typed, amount) => expect(parseMoney(typed)).toBe(amount));
  test.each(['k', '1.500k', '', 'đ', '1.5', '15.00', '1.500,000', '-5000', '1e6', '9'.repeat(17)])(
    '%j is not guessed at',
    (typed) => expect(parseMoney(typed)).toBeNull(),
  );
  test('are shown with dots', () => expect(formatMoney(1_500_000)).toBe('1.500.000\u00a0₫'));
});

test('text is taken composed or decomposed, with stray spaces', () => {
  expect(cleanLine('  Tóc   Đẹp '.normalize('NFD'))).toBe('Tóc Đẹp');
  expect(fold('TÓC Đẹp')).toBe('toc dep');
  expect(cleanEmail(' Lan.Nguyen @Example.COM\u200b')).toBe('lan.nguyen@example.com');
});

test('initials include the given name', () => {
  expect(['Phạm Thuỳ Dương', 'ánh', ''].map(initials)).toEqual(['PD', 'Á', '']);
});

test("a date is the business's date", () => {
  expect(formatDateTime('2026-12-20T17:05:00Z')).toBe('21/12/2026 00:05');
  expect(formatDate('2026-12-20T17:05:00Z', 'Europe/Paris')).toBe('20/12/2026');
});

test('a duration leaves out what is zero', () => {
  expect([45, 60, 90].map((minutes) => formatDuration(minutes, 'vi'))).toEqual([
    '45 phút',
    '1 giờ',
    '1 giờ 30 phút',
  ]);
});
