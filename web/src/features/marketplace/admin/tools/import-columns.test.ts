import { expect, test } from 'vitest';
import { type Cells, toRecords } from './import-columns';

const catalogue = {
  categories: [{ key: 'hair', name_vi: 'Làm tóc', name_en: 'Hair' }],
  provinces: [
    { code: '01', name: 'Hà Nội' },
    { code: '38', name: 'Thanh Hoá' },
    { code: '42', name: 'Hà Tĩnh' },
    { code: '79', name: 'Hồ Chí Minh' },
  ],
};
const record = (category: string, province_code: string) =>
  toRecords([{ category, province_code } as Cells], catalogue)[0];

test.each([
  ['1', '01'],
  ['Hanoi', '01'],
  ['Thành phố Hà Nội', '01'],
  ['Tỉnh Thanh Hóa', '38'],
  ['ha tinh', '42'],
  ['TP.HCM', '79'],
  ['Ho Chi Minh City', '79'],
  ['Bình Dương', 'Bình Dương'],
  ['', null],
])('the province %j is %j', (typed, code) => expect(record('', typed)?.province_code).toBe(code));

test.each([
  ['LAM TOC', 'hair'],
  ['Hair', 'hair'],
  ['Karaoke', 'Karaoke'],
  ['', null],
])('the category %j is %j', (typed, key) => expect(record(typed, '')?.category).toBe(key));
