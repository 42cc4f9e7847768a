import { expect, it } from 'vitest';
import { anonClient, newUser, persona } from '../../support/index.ts';
import {
  callFunction,
  inParallel,
  listing,
  newAdmin,
  newBusiness,
  rpc,
  statuses,
} from '../fixtures.ts';

it('keeps the rating right while reviews are written, changed, hidden and deleted at once', async () => {
  const { business_id } = await newBusiness();
  const moderator = await persona('moderator');
  const people = await inParallel(6, () => newUser());
  const reviews = await inParallel(6, async (index) => {
    const { data } = await people[index].client
      .from('reviews')
      .insert({ business_id, stars: 1 })
      .select('id')
      .single()
      .throwOnError();
    return data.id;
  });

  const change = (index: number, stars: number) =>
    people[index].client.from('reviews').update({ stars }).eq('id', reviews[index]).throwOnError();
  const hide = (index: number) =>
    rpc(moderator, 'set_review_hidden', { review_id: reviews[index], is_hidden: true });
  await Promise.all([
    change(0, 5),
    change(1, 4),
    change(2, 5),
    hide(2),
    hide(3),
    hide(3),
    people[4].client.from('reviews').delete().eq('id', reviews[4]).throwOnError(),
  ]);

  const { data } = await anonClient()
    .from('listings')
    .select('rating, review_count')
    .eq('business_id', business_id)
    .single();
  expect(data).toEqual({ rating: 3.33, review_count: 3 });
});

it('holds a package’s limits against parallel requests', async () => {
  const { owner, business_id } = await newBusiness();
  const photos = await inParallel(18, (index) =>
    owner.client
      .from('gallery_photos')
      .insert({ business_id, path: `${business_id}/${index}.jpg` }),
  );
  expect(statuses(photos)).toEqual([...Array(15).fill(201), 409, 409, 409]);

  const post = { business_id, title: 'Tin', body: '.', status: 'published' };
  const posts = await inParallel(6, () => owner.client.from('business_posts').insert(post));
  expect(statuses(posts)).toEqual([201, 201, 201, 201, 409, 409]);
});

it('imports a sheet that is sent twice at once only once', async () => {
  const { client } = await persona('admin');
  const rows = [listing(), listing()];
  expect(statuses(await inParallel(2, () => client.rpc('import_businesses', { rows })))).toEqual([
    200, 422,
  ]);
});

it('refuses a suspended account at once, in the Data API, Storage and the functions', async () => {
  const user = await newAdmin('Moderator');
  const attempts = async () => [
    (await user.client.from('profiles').select('id').eq('id', user.id)).data.length === 1,
    !(
      await user.client.storage
        .from('avatars')
        .upload(`${user.id}/${crypto.randomUUID()}.png`, new Blob(['x'], { type: 'image/png' }))
    ).error,
    (
      await callFunction('create-business', user.accessToken, {
        ...listing(),
        owner_email: 'a@example.test',
      })
    ).status === 200,
  ];
  expect(await attempts()).toEqual([true, true, true]);
  await rpc(await persona('admin'), 'set_user_suspended', { user_id: user.id, is_suspended: true });
  expect(await attempts()).toEqual([false, false, false]);
});
