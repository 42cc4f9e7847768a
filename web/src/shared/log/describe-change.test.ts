import { beforeAll, expect, test } from 'vitest';
import { setLocale } from '../i18n/i18n';
import { changeDetails, changeHeadline, type Wording } from './describe-change';

const words = (en: string) => ({ vi: en, en });
const id = '7d3a1c9e-0000-4000-8000-000000000000';
const wording: Wording = {
  locale: 'en',
  vocabulary: {
    tables: { services: words('a service') },
    columns: {
      price: { ...words('Price'), as: 'money' },
      branch_id: words('Branch'),
      hours: { ...words('Hours'), as: 'hidden' },
      is_published: words('Published'),
      status: words('Status'),
      percent: words('Rate'),
      starts_at: words('Starts'),
      ends_at: words('Ends'),
      'services.status': { ...words('State'), values: { on: words('Open') } },
    },
  },
};

beforeAll(() => setLocale('en'));

test('an update reads as old and new, with names for ids and no raw JSON', () => {
  const change = {
    entity: 'services',
    action: 'update',
    before: { price: 50000, branch_id: null, hours: [], status: null, internal: 1 },
    after: { price: 1500000, branch_id: id, hours: [{ day: 1 }], status: 'on', internal: 2 },
    names: { [id]: 'Huế' },
  } as const;
  expect(changeHeadline(change, wording)).toBe('Changed a service');
  expect(changeDetails(change, wording)).toEqual([
    'Price: 50.000\u00a0₫ → 1.500.000\u00a0₫',
    'Branch: — → Huế',
    'Hours',
    'State: — → Open',
  ]);
});

test('a removal tells what was there, and an id without a name is not shown', () => {
  const before = { price: 0, branch_id: id, is_published: false, status: null };
  const change = { entity: 'unknown', action: 'delete', before, after: null } as const;
  expect(changeHeadline(change, wording)).toBe('Removed a record');
  expect(changeDetails(change, wording)).toEqual(['Price: 0\u00a0₫', 'Branch: …']);
});

test('a decimal is written as the language writes it', () => {
  const change = {
    entity: 'rates',
    action: 'insert',
    before: null,
    after: { percent: 5.2 },
  } as const;
  expect(changeDetails(change, wording)).toEqual(['Rate: 5.2']);
  expect(changeDetails(change, { ...wording, locale: 'vi' })).toEqual(['Rate: 5,2']);
});

test('columns come in the vocabulary’s order, whatever that of the JSON', () => {
  const after = { status: 'on', ends_at: 2, starts_at: 1 };
  const change = { entity: 'services', action: 'insert', before: null, after } as const;
  expect(changeDetails(change, wording)).toEqual(['Starts: 1', 'Ends: 2', 'State: Open']);
});
