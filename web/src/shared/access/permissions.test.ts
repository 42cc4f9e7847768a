import { expect, test } from 'vitest';
import { permissionsFrom } from './permissions';

const [view, edit, erase] = [
  'shop.products.view',
  'shop.products.update',
  'shop.products.delete',
] as const;

const { can, hasDuty, meets } = permissionsFrom(
  { [view]: 'branch', [edit]: 'own' },
  { shop: ['team_read', 'team_invite'], savings: ['refusals_read'] },
);

test('a scope covers the narrower ones', () => {
  expect([can(view), can(view, 'branch'), can(view, 'all')]).toEqual([true, true, false]);
  expect(can(erase)).toBe(false);
});

test('a list of permissions needs every one', () => {
  expect(meets({ permission: [view, edit] })).toBe(true);
  expect(meets({ permission: [view, erase] })).toBe(false);
});

test('one of several requirements is enough', () => {
  expect(meets({ anyOf: [{ permission: erase }, { duty: 'team_read' }] })).toBe(true);
  expect(meets({ anyOf: [{ permission: erase }, { duty: 'audit_read' }] })).toBe(false);
});

test('a duty counts in its own module only', () => {
  expect(hasDuty('team_read', 'shop')).toBe(true);
  expect(hasDuty('team_read', 'salon')).toBe(false);
});

test('several duties must be held in one module', () => {
  expect(meets({ duty: ['team_read', 'team_invite'] })).toBe(true);
  expect(meets({ duty: ['team_read', 'refusals_read'] })).toBe(false);
});

test('a key that the database does not have does not compile', () => {
  // @ts-expect-error
  expect(can('typo')).toBe(false);
  // @ts-expect-error
  expect(hasDuty('typo')).toBe(false);
  // @ts-expect-error
  expect(meets({ permission: 'typo' })).toBe(false);
  // @ts-expect-error
  expect(meets({ duty: 'typo' })).toBe(false);
});
