// What reaches beyond the database: Storage and mail.
import { beforeAll, expect, it } from 'vitest';
import { anonClient, newUser, now, persona, waitForMail } from '../../support/index.ts';
import { rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newRestaurant, type Restaurant } from './fixtures.ts';

let place: Restaurant;
beforeAll(async () => {
  place = await newRestaurant();
});

it('takes dishes’ pictures from the restaurant’s admin alone', async () => {
  const path = `${place.business_id}/dish.png`;
  const upload = async ({ client }) => {
    const picture = new Blob(['dish'], { type: 'image/png' });
    return (await client.storage.from('restaurant-dishes').upload(path, picture)).error;
  };
  const others = [await place.hire('manager'), await persona('restaurant-admin')];
  for (const other of [...others, { client: anonClient() }]) {
    expect((await upload(other))?.message).toMatch(/row-level security|permission denied/);
  }
  expect(await upload(place.owner)).toBeNull();

  for (const { client } of others) await client.storage.from('restaurant-dishes').remove([path]);
  const { publicUrl } = anonClient().storage.from('restaurant-dishes').getPublicUrl(path).data;
  expect(await (await fetch(publicUrl)).text()).toBe('dish');
});

it('mails a guest why their reservation was declined', async () => {
  const guest = await newUser();
  const reservation_id = await rpc(guest, 'request_restaurant_reservation', {
    branch_id: place.branch_id,
    starts_at: new Date(now() + 86_400_000).toISOString(),
    party_size: 12,
    name: 'An',
    phone: '0912 345 678',
    ...key(),
  });
  await rpc(place.owner, 'decline_restaurant_reservation', { reservation_id, reason: 'Kín tiệc' });
  expect((await waitForMail(guest.email, { subject: /đặt bàn/ })).text).toContain('Kín tiệc');
});
