import { beforeAll, describe, expect, it } from 'vitest';
import { anonClient, newUser, persona, waitFor } from '../../support/index.ts';
import { newBusiness, newMember, rpc, runUpkeep } from '../fixtures.ts';

const picture = (content = 'mine', type = 'image/png') => new Blob([content], { type });
const contentAt = async (bucket: string, path: string) => {
  const response = await fetch(anonClient().storage.from(bucket).getPublicUrl(path).data.publicUrl);
  return response.ok ? response.text() : null;
};

const businesses = [];
beforeAll(async () => businesses.push(await newBusiness(), await newBusiness()));

describe.each(['business-logos', 'business-gallery'])('%s', (bucket) => {
  const filesOf = ({ owner }) => owner.client.storage.from(bucket);

  it('keeps every operation inside one’s own business', async () => {
    const [mine, theirs] = businesses;
    const [path, own] = [`${mine.business_id}/a.png`, `${theirs.business_id}/b.png`];
    expect((await filesOf(mine).upload(path, picture())).error).toBeNull();
    expect((await filesOf(theirs).upload(own, picture('theirs'))).error).toBeNull();

    const strangers = [
      filesOf(theirs),
      anonClient().storage.from(bucket),
      (await persona('moderator')).client.storage.from(bucket),
    ];
    for (const files of strangers) {
      expect((await files.list(mine.business_id)).data ?? []).toEqual([]);
      await files.upload(`${mine.business_id}/new.png`, picture('x'));
      await files.upload(path, picture('x'), { upsert: true });
      await files.update(path, picture('x'));
      await files.move(path, `${theirs.business_id}/taken.png`);
      await files.move(own, `${mine.business_id}/planted.png`);
      await files.copy(own, `${mine.business_id}/planted.png`);
      await files.remove([path]);
    }
    expect((await filesOf(mine).list(mine.business_id)).data).toMatchObject([
      { name: expect.stringMatching(/a\.png$/) },
    ]);
    expect([await contentAt(bucket, path), await contentAt(bucket, own)]).toEqual([
      'mine',
      'theirs',
    ]);

    const moved = `${mine.business_id}/moved.png`;
    await filesOf(mine).update(path, picture('new'));
    await filesOf(mine).move(path, moved);
    expect(await contentAt(bucket, moved)).toBe('new');
    await filesOf(mine).remove([moved]);
    expect(await contentAt(bucket, moved)).toBeNull();
  });

  it('takes only pictures of up to 2 MB', async () => {
    const [mine] = businesses;
    const upload = async (file: Blob) =>
      (await filesOf(mine).upload(`${mine.business_id}/${crypto.randomUUID()}.png`, file)).error;
    expect(await upload(picture('<svg/>', 'image/svg+xml'))).not.toBeNull();
    expect(await upload(picture('x'.repeat(2 * 1024 * 1024 + 1)))).not.toBeNull();
    expect(await upload(picture('x'.repeat(2 * 1024 * 1024)))).toBeNull();
  });
});

it('refuses a suspended member’s upload with the same token', async () => {
  const business = await newBusiness();
  const { client, member_id } = await newMember(business, 'marketplace.manager');
  const upload = async (name) =>
    (
      await client.storage
        .from('business-gallery')
        .upload(`${business.business_id}/${name}.png`, picture())
    ).error;
  expect(await upload('before')).toBeNull();
  await rpc(business.owner, 'set_member_suspended', { member_id, is_suspended: true });
  expect(await upload('after')).not.toBeNull();
});

it('removes the file of a deleted picture, and all those of a deleted business', async () => {
  const { owner, business_id } = await newBusiness();
  const [path, stray] = [`${business_id}/a.png`, `${business_id}/stray.png`];
  for (const name of [path, stray])
    await owner.client.storage.from('business-gallery').upload(name, picture());
  await owner.client.from('gallery_photos').insert({ business_id, path }).throwOnError();
  const isGone = (name) => async () => (await contentAt('business-gallery', name)) === null;

  await owner.client.from('gallery_photos').delete().eq('path', path).throwOnError();
  await runUpkeep();
  await waitFor('the picture to go', isGone(path));
  expect(await contentAt('business-gallery', stray)).toBe('mine');

  await rpc(await persona('moderator'), 'delete_business', { business_id });
  await runUpkeep();
  await waitFor('the rest to go', isGone(stray));
});

it('gives an account a small folder of its own, which goes with it', async () => {
  const [user, other] = [await newUser(), await newUser()];
  const upload = async ({ client }, name) =>
    (await client.storage.from('avatars').upload(`${user.id}/${name}.png`, picture())).error;
  expect(await upload(other, 'planted')).not.toBeNull();
  for (let count = 0; count < 10; count++) expect(await upload(user, count)).toBeNull();
  expect(await upload(user, 'eleventh')).not.toBeNull();

  await rpc(user, 'delete_my_account');
  await runUpkeep();
  await waitFor(
    'the avatars to go',
    async () => (await contentAt('avatars', `${user.id}/9.png`)) === null,
  );
  expect((await rpc(user, 'my_access')).capabilities).toEqual({ view_public_content: 'all' });
  expect((await anonClient().auth.signInWithPassword(user)).error).not.toBeNull();
});
