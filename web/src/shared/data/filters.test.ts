import { expect, test } from 'vitest';
import { anyContains, searchPattern } from './filters';

const finds = (typed: string, stored: string) => new RegExp(searchPattern(typed), 'i').test(stored);

test('a search ignores accents and case', () => {
  expect(finds('toc dep', 'Tiệm Tóc Đẹp')).toBe(true);
  expect(finds('TÓC'.normalize('NFD'), 'toc')).toBe(true);
  expect(finds('tac', 'Tóc')).toBe(false);
});

test('every Vietnamese vowel is found by its plain letter', () => {
  const tones = ['', '\u0300', '\u0301', '\u0303', '\u0309', '\u0323'];
  const vowels = [...'aăâeêioôơuưy'].flatMap((vowel) => tones.map((tone) => vowel + tone));
  expect(vowels.filter((vowel) => !finds(vowel, vowel.normalize('NFC')))).toEqual([]);
});

test.each(['Müller', 'François', 'Peña', 'Šárka', '김민준', 'สมศักดิ์'])(
  'a name from abroad is found as it is written: %s',
  (name) => expect(finds(name, name)).toBe(true),
);

test('a foreign accent may be absent from what is stored', () => {
  expect(finds('Müller Peña', 'Muller Pena')).toBe(true);
  expect(finds('Müller', 'Miller')).toBe(false);
});

test('what a user types is never a wildcard', () => {
  expect(finds('.*', 'Spa')).toBe(false);
  expect(finds('(50%) [*]\\', 'Giảm (50%) [*]\\')).toBe(true);
});

test('a search cannot leave its quotes in .or()', () => {
  expect(anyContains(['name', 'email'], '\\",id.gt."0')).toMatch(
    /^name\.imatch\."[^"\\]+",email\.imatch\."[^"\\]+"$/,
  );
});

test.each([
  ['654 321', '+84987654321'],
  ['0987 654', '+84987654321'],
  ['+84 987.654', '0987654321'],
  ['0163 900 0111', '+84339000111'],
  ['1900 1234', '+8419001234'],
])('%j finds the phone %s', (typed, stored) => {
  const [, pattern = '^$'] =
    /^phone\.imatch\."(.+)"$/.exec(anyContains([], typed, ['phone'])) ?? [];
  expect(stored).toMatch(new RegExp(pattern));
});
