import { Group, Stack } from '@mantine/core';
import { useWorkspace } from '@/shared/access/use-permissions';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { parseMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { ExportButton } from '@/shared/sheets/ExportButton';
import { faultsSchema } from '@/shared/sheets/faults';
import { SheetImport } from '@/shared/sheets/SheetImport';
import { Section } from '@/shared/ui/Section';
import { type Dish, dishRows } from './api';
import { dishTexts } from './texts';

const headings = {
  category: ['Nhóm món', 'Nhóm', 'Danh mục', 'Loại', 'Category', 'Section'],
  name: ['Tên món', 'Món', 'Tên', 'Name', 'Dish'],
  price: ['Giá', 'Giá bán', 'Đơn giá', 'Price'],
  description: ['Mô tả', 'Description'],
};
type Key = keyof typeof headings;
const keys = Object.keys(headings) as Key[];

/** A price that cannot be read goes as it was typed, for the database to name its row. */
const withPlainPrices = (rows: Record<Key, string>[]) =>
  rows.map((row) => ({ ...row, price: String(parseMoney(row.price) ?? row.price) }));

export default function MenuImport() {
  const t = useTexts(dishTexts);
  const { id: business_id } = useWorkspace();
  const sheet = (rows: Record<Key, string>[]) => ({ business_id, rows: withPlainPrices(rows) });
  return (
    <Stack>
      <Section title={t('import')} description={t('importHint')}>
        <SheetImport
          columns={keys.map((key) => ({
            key,
            label: t(key),
            headings: headings[key],
            required: key !== 'description',
          }))}
          check={(rows) =>
            readJson(faultsSchema(headings), supabase.rpc('check_restaurant_import', sheet(rows)))
          }
          save={(rows) => unwrap(supabase.rpc('import_restaurant_menu', sheet(rows)))}
        />
      </Section>
      <Section title={t('export')} description={t('exportHint')}>
        <Group>
          <ExportButton<Omit<Dish, 'here'>>
            fileName="menu"
            query={() => dishRows(business_id)}
            columns={keys.map((key) => ({
              header: t(key),
              value: (dish) => (key === 'category' ? (dish.category?.name ?? null) : dish[key]),
            }))}
          />
        </Group>
      </Section>
    </Stack>
  );
}
