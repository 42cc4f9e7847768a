import { ownerSql } from '../../support/index.ts';
import { exportBusiness } from '../helpers/archive.ts';
import { expect, test } from '../helpers/test.ts';

test('a shop’s owner downloads its orders, costs and pictures in one file', async ({
  browserOf,
}) => {
  const slug = 'gom-moc-dat-nau';
  const files = await exportBusiness(await browserOf('shop-admin'), slug);
  const rowsOf = (name) => JSON.parse(String(files[`json/${name}.json`]));
  const orders = await ownerSql()`
    select o.id from shop_orders o join businesses b on b.id = business_id where slug = ${slug} order by o.id`;

  expect(rowsOf('businesses')).toMatchObject([{ slug }]);
  expect(rowsOf('shop_orders').map(({ id }) => id)).toEqual(orders.map(({ id }) => id));
  expect(String(files['csv/shop_orders.csv'])).toContain(orders[0].id);
  expect(rowsOf('shop_variants_with_costs').some(({ cost }) => cost > 0)).toBe(true);
  expect(rowsOf('shop_pictures')).not.toEqual([]);
  for (const { path } of rowsOf('shop_pictures')) {
    expect(files[`files/shop-pictures/${path}`]?.length, path).toBeGreaterThan(100);
  }
});
