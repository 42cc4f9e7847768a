import { expect, test } from 'vitest';
import { firstSpoken, setLocale } from './i18n';
import { defineTexts } from './texts';

const { t } = defineTexts({
  greeting: { vi: 'Chào {{name}}', en: 'Hello {{name}}' },
  shops: { vi: '{{count}} tiệm', en: { one: '{{count}} shop', other: '{{count}} shops' } },
});

test('a text follows the language, plurals included', () => {
  setLocale('vi');
  expect([t('greeting', { name: 'Lan' }), t('shops', { count: 1 })]).toEqual([
    'Chào Lan',
    '1 tiệm',
  ]);
  setLocale('en');
  expect([t('shops', { count: 1 }), t('shops', { count: 2 })]).toEqual(['1 shop', '2 shops']);
});

test("a user's text is not read as a template", () => {
  setLocale('en');
  expect(t('greeting', { name: '$t(shops) & {{x}}' })).toBe('Hello $t(shops) & {{x}}');
});

test("a user's text is put in as it is, whatever it means to `replace`", () => {
  setLocale('en');
  expect(t('greeting', { name: "$& $' {{name}}" })).toBe("Hello $& $' {{name}}");
});

test.for([
  [['en', 'vi-VN'], 'en'],
  [[null, 'fr-FR', 'en-GB', 'vi'], 'en'],
  [[null, 'vi-VN', 'en'], 'vi'],
  [['nonsense', 'fr'], 'vi'],
] as const)('of the languages %j, the page speaks %s', ([tags, spoken]) => {
  expect(firstSpoken(tags)).toBe(spoken);
});

// Checked by tsc, which fails where an expected error is absent.
function _mistakesThatDoNotCompile() {
  // @ts-expect-error: no English
  defineTexts({ title: { vi: 'Tiêu đề' } });
  // @ts-expect-error: no such key
  t('farewell');
  // @ts-expect-error: a placeholder is left unfilled
  t('greeting');
}
