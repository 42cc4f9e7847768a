import { expect, test } from 'vitest';
import { i18n } from './i18n';
import { defineTexts } from './texts';

const { t } = defineTexts('example', {
  greeting: { vi: 'Chào {{name}}', en: 'Hello {{name}}' },
  shops: { vi: '{{count}} tiệm', en: { one: '{{count}} shop', other: '{{count}} shops' } },
});

test('a text follows the language, plurals included', async () => {
  await i18n.changeLanguage('vi');
  expect([t('greeting', { name: 'Lan' }), t('shops', { count: 1 })]).toEqual([
    'Chào Lan',
    '1 tiệm',
  ]);
  await i18n.changeLanguage('en');
  expect([t('shops', { count: 1 }), t('shops', { count: 2 })]).toEqual(['1 shop', '2 shops']);
});

test("a user's text is not read as a template", async () => {
  await i18n.changeLanguage('en');
  expect(t('greeting', { name: '$t(shops) & {{x}}' })).toBe('Hello $t(shops) & {{x}}');
});

// Checked by tsc, which fails where an expected error is absent.
function _mistakesThatDoNotCompile() {
  // @ts-expect-error: no English
  defineTexts('half', { title: { vi: 'Tiêu đề' } });
  // @ts-expect-error: no such key
  t('farewell');
  // @ts-expect-error: a placeholder is left unfilled
  t('greeting');
}
