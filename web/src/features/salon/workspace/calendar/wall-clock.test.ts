import { expect, test } from 'vitest';
import { hourBefore, readWallClock } from './wall-clock';

test.each([
  ['14:35', '13:00'],
  ['00:50', '00:00'],
])('at %s, today opens at %s', (now, time) => {
  const day = '2026-12-25';
  expect(readWallClock(hourBefore(new Date(`${day}T${now}`)))).toEqual({ day, time });
});
