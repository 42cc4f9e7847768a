import { expect, it } from 'vitest';
import { anonClient, newUser, ownerSql, waitFor } from '../../support/index.ts';
import { inParallel, newBusiness, runUpkeep } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { at, newSalon } from '../salon/fixtures.ts';
import { checkOut, newShop, stocked } from '../shop/fixtures.ts';

const png = Buffer.from('89504e470d0a1a0a0000000d', 'hex');
const file = (content) => new Blob([content], { type: 'image/png' });
const isServed = async (bucket: string, path: string) =>
  !(await anonClient().storage.from(bucket).download(path)).error;

function outcomes(results) {
  const counts = {};
  for (const { error } of results)
    counts[error?.message ?? 'ok'] = (counts[error?.message ?? 'ok'] ?? 0) + 1;
  return counts;
}

it('takes ten of thirty parallel avatars', async () => {
  const { id, client } = await newUser();
  const results = await inParallel(30, (n) =>
    client.storage.from('avatars').upload(`${id}/${n}.png`, file(png)),
  );
  expect(outcomes(results)).toEqual({ ok: 10, too_many_avatars: 20 });
});

it('holds a business’s quota against parallel uploads to two buckets', async () => {
  const { owner, business_id } = await newBusiness();
  const filler = `${business_id}/filler.png`;
  const sql = ownerSql();
  await sql`
    insert into storage.objects (bucket_id, name, metadata)
    values ('business-gallery', ${filler}, ${sql.json({ size: 2 ** 31 - 3 * png.length })})`;
  const results = await inParallel(12, (n) =>
    owner.client.storage
      .from(n % 2 ? 'business-logos' : 'business-gallery')
      .upload(`${business_id}/${n}.png`, file(png)),
  );
  await owner.client.storage.from('business-gallery').remove([filler]);
  expect(outcomes(results)).toEqual({ ok: 3, file_quota_full: 9 });
});

it('removes what no row names and what is no picture, and keeps the rest', async () => {
  const { owner, business_id } = await newBusiness();
  const bucket = 'business-gallery';
  const contents = {
    png,
    jpeg: Buffer.from('ffd8ffe000104a4649460001', 'hex'),
    webp: 'RIFF\n\0\0\0WEBPVP8 ',
    text: 'no picture at all',
    unnamed: png,
  };
  const pathOf = (name: string) => `${business_id}/${name}.png`;
  for (const [name, content] of Object.entries(contents)) {
    await owner.client.storage.from(bucket).upload(pathOf(name), file(content));
    if (name !== 'unnamed')
      await owner.client
        .from('team_members')
        .insert({ business_id, name, photo_path: pathOf(name) })
        .throwOnError();
  }
  const served = async () => {
    const names = Object.keys(contents);
    const answers = await Promise.all(names.map((name) => isServed(bucket, pathOf(name))));
    return names.filter((_, index) => answers[index]);
  };
  await runUpkeep();
  expect(await served()).toHaveLength(5);

  const sql = ownerSql();
  const mine = sql`starts_with(path, ${business_id})`;
  await sql`update private.file_removals set due_at = '2000-01-01' where ${mine}`;
  await sql`update private.file_inspections set due_at = '2000-01-01' where ${mine} and path <> ${pathOf('unnamed')}`;
  await runUpkeep();
  await waitFor('upkeep to finish', async () => {
    const left = await sql`
      select from private.file_removals where ${mine}
      union all select from private.file_inspections where ${mine} and path <> ${pathOf('unnamed')}`;
    return left.length === 0;
  });
  expect(await served()).toEqual(['png', 'jpeg', 'webp']);
});

it('takes five of a customer’s eight parallel bookings, and of their orders', async () => {
  const [salon, shop, customer] = await Promise.all([newSalon(), newShop(), newUser()]);
  const bookings = await inParallel(8, (n) =>
    customer.client.rpc('book_salon_visit', {
      business_id: salon.business_id,
      items: [{ service_id: salon.cut }],
      starts_at: at(`${10 + n}:00`),
      name: 'Hoa',
      phone: '0912345678',
      ...key(),
    }),
  );
  expect(outcomes(bookings)).toEqual({ ok: 5, salon_too_many_visits: 3 });

  const variant = await stocked(shop, 20);
  const orders = await inParallel(8, () => checkOut(shop, customer, [variant]));
  expect(outcomes(orders)).toEqual({ ok: 5, shop_too_many_orders: 3 });
});
