import { expect, test } from 'vitest';
import { type Period, problemOn, type Weekday, weekdayAt } from './hours';

const period = (day: Weekday, opens: string, closes: string): Period => ({ day, opens, closes });

test('periods may touch but not overlap', () => {
  const morning = period(1, '08:00', '12:00');
  expect(problemOn([morning, period(1, '12:00', '24:00')], 1)).toBeUndefined();
  expect(problemOn([morning, period(1, '11:45', '18:00')], 1)).toBe('overlap');
});

test('Sunday night runs into Monday', () => {
  const lateSunday = period(7, '18:00', '02:00');
  expect(problemOn([lateSunday, period(1, '01:00', '09:00')], 1)).toBe('overlap');
  expect(problemOn([lateSunday, period(1, '02:00', '09:00')], 1)).toBeUndefined();
});

test('a period needs a length', () => {
  expect(problemOn([period(3, '08:00', '08:00')], 3)).toBe('empty');
});

test("today is the business's today", () => {
  const instant = new Date('2026-12-20T18:00:00Z');
  expect(weekdayAt(instant, 'Asia/Ho_Chi_Minh')).toBe(1);
  expect(weekdayAt(instant, 'UTC')).toBe(7);
});
