import { daysAgo } from '../../clock.ts';
import type { Workplace } from '../../people.ts';
import { type Stage, valueFrom } from '../../stage.ts';
import type { PictureStore } from './pictures.ts';
import { home, products, table, tea } from './products.ts';

const care =
  '- Vuốt tay, nung ở 1.250 °C\n- Dùng được với lò vi sóng và máy rửa chén\n- Mỗi chiếc hơi khác nhau về màu men';

export async function stockShelves(stage: Stage, shop: Workplace, pictures: PictureStore) {
  await stage.as(shop.owner, (sql) => {
    const rows = [table, tea, home].map((name) => ({ business_id: shop.id, name }));
    return sql`insert into public.shop_categories ${sql(rows)}`;
  });

  for (const [index, product] of products.entries()) {
    const { sku, name, category, pot, glazes, about } = product;
    const [first, ...others] = product.variants.map(([label, price, stock, list_price], at) => ({
      ...{ sku: `${sku}-${at + 1}`, label, price, list_price, stock },
      cost: Math.round((price * (40 + ((index * 7) % 20))) / 100_000) * 1000,
    }));
    await daysAgo(stage, 44 - index / 10, () =>
      stage.as(shop.owner, async (sql) => {
        const id = await valueFrom(sql`
          select public.create_shop_product(${shop.id}, ${name}, ${sql.json(first ?? {})}, id, ${`${about}\n\n${care}`})
          from public.shop_categories where business_id = ${shop.id} and name = ${category}`);
        for (const variant of others)
          await sql`select public.save_shop_variant(${id}, ${sql.json(variant)})`;
        for (const [at, glaze] of glazes.entries()) {
          // Variants that differ by size share their pictures.
          const shown = /^\D/.test(first?.label ?? '') ? `${sku}-${at + 1}` : null;
          await sql`
            insert into public.shop_pictures (business_id, product_id, path, variant_id)
            values (${shop.id}, ${id}, ${pictures.product(pot, glaze)},
              (select id from public.shop_variants where product_id = ${id} and sku = ${shown}))`;
        }
      }),
    );
  }
}
