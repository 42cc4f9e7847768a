import { queryOptions } from '@tanstack/react-query';
import { rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { constant } from '@/shared/data/query-client';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { parseMoney } from '@/shared/format/money';
import { faultsSchema } from '@/shared/sheets/faults';

/** The columns of a sheet, with the headings that mean each. */
export const headings = {
  sku: ['SKU', 'Mã hàng', 'Mã SKU', 'Code'],
  name: ['Tên sản phẩm', 'Product name', 'Tên hàng', 'Tên', 'Name', 'Product'],
  label: ['Phân loại', 'Variant'],
  category: ['Danh mục', 'Category', 'Nhóm hàng'],
  price: ['Giá bán', 'Price', 'Giá'],
  list_price: ['Giá niêm yết', 'List price', 'Giá gốc'],
  cost: ['Giá vốn', 'Cost'],
  stock: ['Tồn kho', 'Stock', 'Số lượng', 'Quantity'],
  description: ['Mô tả', 'Description'],
};

export type Key = keyof typeof headings;
type Cells = Partial<Record<Key, string>>;

/** `1.500.000đ` becomes digits. What cannot be read goes as it is, for the database to point at. */
const digits = (typed = '') => String(parseMoney(typed) ?? typed);

const toRows = (sheet: Cells[]) =>
  sheet.map((cells) => ({
    ...cells,
    price: digits(cells.price),
    list_price: digits(cells.list_price),
    cost: digits(cells.cost),
    stock: digits(cells.stock),
  }));

export const checkImport = (business_id: string, sheet: Cells[]) =>
  readJson(
    faultsSchema(headings),
    supabase.rpc('check_shop_import', { business_id, rows: toRows(sheet) }),
  );

export const importProducts = (business_id: string, sheet: Cells[]) =>
  unwrap(supabase.rpc('import_shop_products', { business_id, rows: toRows(sheet) }));

export type ExportRow = { id: string } & Record<Key, string | number | null>;

export const selectExport = (business_id: string) =>
  supabase
    .rpc('export_shop_products', { business_id })
    .select<string, ExportRow>('*')
    .order('name')
    .order('sku');

export interface PriceChange {
  business_id: string;
  percent: number;
  amount: number;
  round_to: number;
  category_id?: string;
}

interface PricedVariant {
  name: string;
  label: string | null;
  price: number;
  new_price: number;
  sum_of_prices: number;
}

export const pricePreviewQuery = (change: PriceChange) =>
  queryOptions({
    queryKey: ['shop-price-preview', change],
    queryFn: () =>
      fetchPage<PricedVariant>(
        supabase
          .rpc('preview_shop_prices', { ...change }, { count: 'exact' })
          .select<string, PricedVariant>('*')
          .order('sku'),
        1,
        5,
      ),
    // Or it would show the next rise once this one is made, or change unnoticed under the button.
    ...constant,
    gcTime: 0,
  });

export const reprice = (change: PriceChange, seen_sum: number) =>
  rpcOnce('reprice_shop_products', { ...change, seen_sum });
