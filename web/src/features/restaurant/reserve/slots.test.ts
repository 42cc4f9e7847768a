import { expect, it } from 'vitest';
import type { Period } from '@/shared/hours/hours';
import { firstOpenDay, slotsOn } from './slots';

const zone = 'Asia/Ho_Chi_Minh';
const sundayNight: Period[] = [{ day: 7, opens: '23:30', closes: '00:30' }];
const times = (day: string, now: string, hours = sundayNight) =>
  slotsOn(day, hours, zone, new Date(now)).map(({ label }) => label);

it('carries Sunday night into Monday', () => {
  expect(times('2026-03-08', '2026-03-01')).toEqual(['23:30', '23:45']);
  expect(times('2026-03-09', '2026-03-01')).toEqual(['00:00', '00:15']);
  expect(times('2026-03-10', '2026-03-01')).toEqual([]);
});

it('leaves out what has passed on the restaurant’s clock', () => {
  expect(slotsOn('2026-03-08', sundayNight, zone, new Date('2026-03-08T16:30:00Z'))).toEqual([
    { label: '23:45', value: '2026-03-08T16:45:00.000Z' },
  ]);
});

it('offers the whole day where no hours are set', () => {
  expect(times('2026-03-10', '2026-03-01', [])).toHaveLength(96);
});

it('starts a form on the next day that is open', () => {
  expect(firstOpenDay('2026-03-09', sundayNight, zone, new Date('2026-03-09T12:00+07:00'))).toBe(
    '2026-03-15',
  );
});
