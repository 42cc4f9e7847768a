import { expect, test } from 'vitest';
import { migrate, nextVersion } from './migrate.ts';

const now = new Date('2027-01-02T03:04:05.678Z');

test('a migration is named after the time, and never sorts before an earlier one', () => {
  expect(nextVersion(undefined, now)).toBe('20270102030405');
  expect(nextVersion('20261221000000', now)).toBe('20270102030405');
  expect(nextVersion('20271231235959', now)).toBe('20280101000000');
});

test.each([
  ['Add deals', /snake case/],
  ['../deals', /snake case/],
])('the name "%s" is refused', async (name, reason) => {
  await expect(migrate('unused', name)).rejects.toThrow(reason);
});
