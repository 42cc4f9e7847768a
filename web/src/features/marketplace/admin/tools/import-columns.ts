import { fold } from '@/shared/format/text';
import type { Localized } from '@/shared/i18n/texts';
import type { ImportColumn } from '@/shared/sheets/read-sheet';

export const columns = {
  name: { vi: 'Tên tiệm', en: 'Business name', also: ['Tên', 'Name', 'Business'], required: true },
  category: {
    vi: 'Ngành nghề',
    en: 'Category',
    also: ['Ngành', 'Loại hình', 'Danh mục'],
    required: true,
  },
  phone: {
    vi: 'Số điện thoại',
    en: 'Phone',
    also: ['Điện thoại', 'SĐT', 'Phone number', 'Tel'],
    required: true,
  },
  email: { vi: 'E-mail', en: 'E-mail', also: ['Thư điện tử'], required: false },
  province_code: {
    vi: 'Tỉnh, thành phố',
    en: 'Province',
    also: [
      'Tỉnh',
      'Tỉnh/thành',
      'Tỉnh/TP',
      'Thành phố',
      'City',
      'Province or city',
      'Province code',
    ],
    required: true,
  },
  ward: {
    vi: 'Phường, xã',
    en: 'Ward',
    also: ['Phường', 'Xã', 'Xã/phường', 'Ward or commune'],
    required: true,
  },
  street: {
    vi: 'Số nhà, đường',
    en: 'Street',
    also: ['Địa chỉ', 'Đường', 'Address', 'Number and street'],
    required: true,
  },
  description: { vi: 'Giới thiệu', en: 'Description', also: ['Mô tả'], required: false },
} satisfies Record<string, Localized & { also: string[]; required: boolean }>;

export type Key = keyof typeof columns;
export type Cells = Record<Key, string>;

export const importColumns = (locale: keyof Localized): ImportColumn<Key>[] =>
  (Object.keys(columns) as Key[]).map((key) => {
    const { vi, en, also, required } = columns[key];
    return { key, label: columns[key][locale], headings: [vi, en, ...also], required };
  });

interface Catalogue {
  categories: { key: string; name_vi: string; name_en: string }[];
  provinces: { code: string; name: string }[];
}

const plain = (text: string) => fold(text).replace(/[^a-z0-9]/g, '');

// "TP. Hồ Chí Minh" and "Tỉnh Gia Lai" are how addresses are written; a spreadsheet turns 01 into 1.
const plainProvince = (text: string) =>
  plain(text)
    .replace(/^(tinh|thanhpho|tp)|(city|province)$/g, '')
    .replace(/^hcm$/, 'hochiminh')
    .padStart(2, '0');

/** Turns the names that people write into keys. What is not recognised stays, for the check to name. */
export function toRecords(rows: Cells[], { categories, provinces }: Catalogue) {
  const category = new Map(
    categories.flatMap(({ key, name_vi, name_en }) =>
      [key, name_vi, name_en].map((name) => [plain(name), key]),
    ),
  );
  const province = new Map(
    provinces.flatMap(({ code, name }) => [code, name].map((text) => [plainProvince(text), code])),
  );
  return rows.map((row) => ({
    ...row,
    category: category.get(plain(row.category)) ?? (row.category || null),
    province_code: province.get(plainProvince(row.province_code)) ?? (row.province_code || null),
  }));
}
