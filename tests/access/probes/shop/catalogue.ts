import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe } from '../../harness/scene.ts';
import { addProduct, code, has, probing, upload } from './fixtures.ts';

const onProduct = probing(addProduct);

const categories = tableProbes({
  table: 'shop_categories',
  row: ({ businessId }) => ({ business_id: businessId, name: code() }),
  change: { name: 'Changed' },
});
const pictures = tableProbes({
  table: 'shop_pictures',
  row: async (scene) => ({
    business_id: scene.businessId,
    product_id: (await addProduct(scene)).id,
    path: `${scene.businessId}/products/${code()}.webp`,
  }),
  change: { position: 7 },
});
const vouchers = tableProbes({
  table: 'shop_vouchers',
  row: ({ businessId }) => ({ business_id: businessId, code: code(), percent_off: 10 }),
  change: { percent_off: 20 },
});
const banners = tableProbes({
  table: 'shop_banners',
  row: ({ businessId }) => ({ business_id: businessId, title: 'Probe' }),
  change: { title: 'Changed' },
});
const articles = tableProbes({
  table: 'shop_articles',
  row: ({ businessId }) => ({ business_id: businessId, title: 'Draft', body: 'Probe' }),
  change: { is_published: true },
});

export const catalogueProbes: Record<string, Probe[]> = {
  'shop.products.view': [
    onProduct('reads a product', async ({ as }, { id, sku }) =>
      some(await as`select 1 from shop_product_list where id = ${id} and skus = ${sku}`),
    ),
    {
      does: 'reads the stock ledger',
      run: async ({ as, businessId }) =>
        some(await as`select 1 from shop_stock_ledger where business_id = ${businessId} limit 1`),
    },
    categories.read,
    pictures.read,
  ],
  'shop.products.create': [
    {
      does: 'adds a product',
      async run(scene) {
        await scene.as`select create_shop_product(${scene.businessId}, 'Added', '{"price": 1}')`;
        return has(scene, 'shop_products', { name: 'Added' });
      },
    },
    categories.create,
  ],
  'shop.products.update': [
    onProduct('renames a product', async (scene, { id }) => {
      await scene.as`update shop_products set name = 'Changed' where id = ${id}`;
      return has(scene, 'shop_products', { id, name: 'Changed' });
    }),
    onProduct('changes a price', async (scene, { id, variant_id }) => {
      await scene.as`select save_shop_variant(${id}, '{"price": 7}', ${variant_id})`;
      return has(scene, 'shop_variants', { id: variant_id, price: 7 });
    }),
    onProduct('receives stock', async (scene, { variant_id }) => {
      await scene.as`select adjust_shop_stock(${variant_id}, 3, 'received', gen_random_uuid())`;
      return has(scene, 'shop_variants', { id: variant_id, stock: 8 });
    }),
    categories.update,
    pictures.create,
    pictures.update,
    pictures.delete,
    upload('products'),
  ],
  'shop.products.delete': [
    onProduct('deletes a product', async (scene, { id }) => {
      await scene.as`select delete_shop_product(${id})`;
      return !(await has(scene, 'shop_products', { id }));
    }),
    onProduct('deletes a variant', async (scene, { id, variant_id }) => {
      await scene.db`
        insert into shop_variants (business_id, product_id, sku, price) values (${scene.businessId}, ${id}, ${code()}, 1)`;
      await scene.as`select delete_shop_variant(${variant_id})`;
      return !(await has(scene, 'shop_variants', { id: variant_id }));
    }),
    onProduct('restores a product', async (scene, { id }) => {
      await scene.db`update shop_products set is_archived = true where id = ${id}`;
      await scene.as`select restore_shop_product(${id})`;
      return has(scene, 'shop_products', { id, is_archived: false });
    }),
    categories.delete,
  ],
  'shop.products.bulk': [
    onProduct('imports', async (scene, { sku }) => {
      await scene.as`select import_shop_products(${scene.businessId}, ${scene.db.json([{ sku, price: '7' }])})`;
      return has(scene, 'shop_variants', { sku, price: 7 });
    }),
    onProduct('exports', async ({ as, businessId }, { sku }) =>
      some(await as`select 1 from export_shop_products(${businessId}) where sku = ${sku}`),
    ),
    onProduct('changes every price', async (scene, { sku }) => {
      await scene.as`select reprice_shop_products(${scene.businessId}, gen_random_uuid(), 10)`;
      return has(scene, 'shop_variants', { sku, price: 110000 });
    }),
  ],
  'shop.vouchers.view': [vouchers.read],
  'shop.vouchers.create': [vouchers.create],
  'shop.vouchers.update': [vouchers.update],
  'shop.vouchers.delete': [vouchers.delete],
  'shop.banners.view': [banners.read],
  'shop.banners.create': [banners.create, upload('banners')],
  'shop.banners.update': [banners.update],
  'shop.banners.delete': [banners.delete],
  'shop.articles.view': [articles.read],
  'shop.articles.create': [articles.create, upload('articles')],
  'shop.articles.update': [articles.update],
  'shop.articles.delete': [articles.delete],
};
