import { beforeAll, expect, test } from 'vitest';
import vocabulary from '@/features/core/vocabulary';
import { setLocale } from '@/shared/i18n/i18n';
import { details, headline } from './describe';

const flags = [
  { flag: 'canA', name: 'Do A' },
  { flag: 'canB', name: 'Do B' },
  { flag: 'canC', name: 'Do C' },
];

const wording = { vocabulary, locale: 'en' } as const;

beforeAll(() => setLocale('en'));

test('a change of rights names the role and only the flags that moved', () => {
  const entry = {
    entity: 'admin_users',
    action: 'update',
    label: 'an@example.com',
    before: { role: 'Editor', permissions: { canA: true, canB: false, canC: true } },
    after: { role: 'Moderator', permissions: { canA: false, canB: true, canC: true } },
  } as const;
  expect(headline(entry, wording)).toBe('Changed the rights of an@example.com');
  expect(details(entry, flags, wording)).toEqual([
    'Role: Editor → Moderator',
    'Granted: Do B',
    'Withdrawn: Do A',
  ]);
});

test('ids and JSON are named but never shown', () => {
  const entry = {
    entity: 'businesses',
    action: 'update',
    label: 'Tóc Đẹp',
    before: { owner_id: null, opening_hours: [], ward: 'A', street: 'B' },
    after: { owner_id: crypto.randomUUID(), opening_hours: [{ day: 1 }], ward: 'C', street: 'D' },
  };
  expect(details({ ...entry, action: 'update' }, flags, wording)).toEqual([
    'Street: B → D',
    'Ward: A → C',
    'Opening hours',
    'Owner: — → …',
  ]);
});

test('work on a table without a sentence of its own still reads as one', () => {
  expect(
    headline(
      { entity: 'salon_rooms', action: 'insert', label: 'Sen', before: null, after: null },
      wording,
    ),
  ).toBe('Added a record · Sen');
});

test('a row with two names goes by the reader’s, and featuring says which way it went', () => {
  const entry = { action: 'update', label: 'Nghỉ Tết', before: null } as const;
  const after = { title_vi: 'Nghỉ Tết', title_en: 'Closed for Tết' };
  expect(headline({ ...entry, entity: 'announcements', after }, wording)).toMatch(
    /Closed for Tết$/,
  );
  expect(
    headline(
      { ...entry, entity: 'listings', label: 'Sen', after: { is_featured: false } },
      wording,
    ),
  ).toBe('Stopped featuring Sen');
});
