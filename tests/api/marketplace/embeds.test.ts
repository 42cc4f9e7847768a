import { expect, it } from 'vitest';
import { anonClient, newUser, persona } from '../../support/index.ts';
import { newBusiness, rpc } from '../fixtures.ts';

it('lets no embed reach a reviewer’s, an owner’s or a team member’s contacts', async () => {
  const { owner, business_id } = await newBusiness();
  const reviewer = await newUser();
  await reviewer.client.from('reviews').insert({ business_id, stars: 5 }).throwOnError();
  await rpc(owner, 'save_team_member', { business_id, name: 'Mai', email: 'mai@example.test' });

  const embeds = [
    ['reviews', 'business_id', 'profiles(email)', reviewer.email, (await persona('admin')).client],
    ['businesses', 'id', 'profiles!businesses_owner_id_fkey(email)', owner.email, owner.client],
    [
      'team_members',
      'business_id',
      'team_member_contacts(email)',
      'mai@example.test',
      owner.client,
    ],
  ];
  for (const [table, column, embed, secret, insider] of embeds) {
    const read = async (client) =>
      JSON.stringify((await client.from(table).select(`*, ${embed}`).eq(column, business_id)).data);
    expect(await read(insider)).toContain(secret);
    expect(await read(anonClient())).not.toContain(secret);
    expect(await read((await persona('user')).client)).not.toContain(secret);
  }
});
