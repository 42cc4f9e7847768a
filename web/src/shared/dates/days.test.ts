import { expect, test } from 'vitest';
import { addDays, dayOf, instantAt, isDay, parseDay } from './days';

test('a day follows the business, not the browser', () => {
  expect(dayOf('2026-03-09T17:00:00Z')).toBe('2026-03-10');
  expect(dayOf('2026-03-09T16:59:59Z')).toBe('2026-03-09');
  expect(instantAt('2026-03-10', '06:00', 'Asia/Ho_Chi_Minh')).toBe('2026-03-09T23:00:00.000Z');
  expect(addDays('2028-03-01', -1)).toBe('2028-02-29');
});

test.each([
  ['21/12/2026', '2026-12-21'],
  [' 1-2-2026 ', '2026-02-01'],
  ['31/02/2026', null],
  ['12/21/2026', null],
  ['1/3/27', '2027-03-01'],
  ['\u202a1.3.2027\u202c', '2027-03-01'],
  ['2027-03-01', '2027-03-01'],
  ['1/3/202', null],
])('%j is read as %j', (typed, day) => expect(parseDay(typed)).toBe(day));

test('text from an address bar is not taken for a day', () => {
  expect(['2026-02-30', '2026-13-01', 'x', ''].filter(isDay)).toEqual([]);
});
