import { addPerson, some } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';

export const code = () => crypto.randomUUID().slice(0, 8).toUpperCase();

/** Whether the table has a row with these values. */
export const has = async ({ db }: Scene, table: string, values: object) =>
  some(await db`select 1 from ${db(table)} t where to_jsonb(t) @> ${db.json(values)}`);

/** A probe of something that is arranged first. */
export const probing =
  <Thing>(arrange: (scene: Scene) => Promise<Thing>) =>
  (does: string, run: (scene: Scene, thing: Thing) => Promise<boolean>): Probe => ({
    does,
    run: async (scene) => run(scene, await arrange(scene)),
  });

export async function addProduct({ db, businessId }: Scene) {
  const sku = code();
  const [{ id }] = await db`
    insert into shop_products (business_id, name) values (${businessId}, 'Probe') returning id`;
  const [{ variant_id }] = await db`
    insert into shop_variants (business_id, product_id, sku, price, cost, stock)
    values (${businessId}, ${id}, ${sku}, 100000, 40000, 5) returning id as variant_id`;
  return { id, variant_id, sku };
}

/** Leaves the scene's owner SQL acting as a new customer. */
async function addCustomer(scene: Scene) {
  const buyer_id = await addPerson(scene);
  await scene.db`select private.act_as(${buyer_id})`;
  return buyer_id;
}

const delivery = {
  recipient_name: 'Probe',
  phone: '0900000000',
  province_code: '01',
  ward: 'Ba Đình',
  street: '1 Đội Cấn',
};

/** A stranger's order, to be paid on delivery. */
export async function addOrder(scene: Scene) {
  const { db, businessId } = scene;
  const items = db.json([{ variant_id: (await addProduct(scene)).variant_id, quantity: 1 }]);
  await addCustomer(scene);
  const [{ id }] = await db`
    select place_shop_order(${businessId}, ${items}, ${db.json(delivery)}, 'cod', gen_random_uuid()) as id`;
  return (await db`select * from shop_orders where id = ${id}`)[0];
}

export async function addConversation(scene: Scene): Promise<string> {
  await addCustomer(scene);
  return (await scene.db`select write_to_shop(${scene.businessId}, 'Probe') as id`)[0].id;
}

export const upload = (kind: string): Probe => ({
  does: `uploads to ${kind}`,
  async run({ db, as, businessId }) {
    const name = `${businessId}/${kind}/${code()}.webp`;
    await as`insert into storage.objects (bucket_id, name) values ('shop-pictures', ${name})`;
    return some(await db`select 1 from storage.objects where name = ${name}`);
  },
});
