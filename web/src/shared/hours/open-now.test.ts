import { expect, test } from 'vitest';
import type { Period } from './hours';
import { isOpenThrough, openHalfHours, openingAt } from './open-now';

const sundayNight: Period = { day: 7, opens: '22:00', closes: '01:00' };
const mondayMorning: Period = { day: 1, opens: '08:00', closes: '09:30' };
const periods = [mondayMorning, sundayNight];

// 21 December 2026 is a Monday.
test.each([
  ['00:30', true, sundayNight],
  ['01:00', false, mondayMorning],
  ['08:00', true, mondayMorning],
  ['09:30', false, sundayNight],
])('on Monday at %s, open is %s', (time, isOpen, period) => {
  const instant = new Date(`2026-12-21T${time}+07:00`);
  expect(openingAt(periods, instant, 'Asia/Ho_Chi_Minh')).toEqual({ isOpen, period });
});

test('the clock is that of the business', () => {
  const instant = new Date('2026-12-21T08:00+07:00');
  expect(openingAt(periods, instant, 'Asia/Tokyo')?.isOpen).toBe(false);
});

test('a business without hours is neither open nor closed', () => {
  expect(openingAt([], new Date(), 'UTC')).toBeUndefined();
});

test('the times of a day include the end of the night before', () => {
  expect(openHalfHours(periods, 1)).toEqual(['00:00', '00:30', '08:00', '08:30', '09:00']);
});

test.each([
  ['08:00', '09:30', true],
  ['09:00', '10:00', true],
  ['10:00', '11:30', false],
  ['00:30', '08:30', false],
  ['11:00', '11:00', false],
])('on Monday from %s to %s, open throughout is %s', (from, to, isOpen) => {
  const at = (time: string) => new Date(`2026-12-21T${time}+07:00`);
  const hours: Period[] = [...periods, { day: 1, opens: '09:30', closes: '11:00' }];
  expect(isOpenThrough(hours, at(from), at(to), 'Asia/Ho_Chi_Minh')).toBe(isOpen);
});
