// Two changes at once, each blind to the other, must not leave a right in the copy that policies read.
import { expect, it } from 'vitest';
import { ownerSql, waitFor } from '../../support/index.ts';
import { newBusiness, newMember, rpc } from '../fixtures.ts';

const permission = 'shop.products.bulk';

/** Grants a permission while a suspension is still uncommitted. Gives the grant's error code, if any. */
async function grantDuringSuspension(userId: string, isolation: string) {
  const sql = ownerSql();
  let grant: Promise<string | null>;
  await sql.begin(async (suspension) => {
    await suspension`update members set is_suspended = true where user_id = ${userId}`;
    grant = sql
      .begin(
        `isolation level ${isolation}`,
        (db) => db`
          insert into member_overrides
          select s.id, ${permission}, s.business_id, member_id, module, false, 'all'
          from member_seats s join members m on m.id = member_id where user_id = ${userId}`,
      )
      .then(
        () => null,
        ({ code }) => code,
      );
    await waitFor('the grant to wait', async () =>
      (await sql`select 1 from pg_locks where locktype = 'transactionid' and not granted`).at(0),
    );
  });
  return grant;
}

it.for([
  ['read committed', null, 'all'],
  ['repeatable read', '40001', undefined],
])('gives a member nothing while being suspended, under %s', async ([isolation, code, scope]) => {
  const member = await newMember(await newBusiness(['shop']), 'shop.staff');
  expect(await grantDuringSuspension(member.id, isolation)).toBe(code);
  expect(await ownerSql()`select from private.rights where user_id = ${member.id}`).toHaveLength(0);

  await ownerSql()`update members set is_suspended = false where user_id = ${member.id}`;
  const { businesses } = await rpc(member, 'my_access');
  expect(businesses[0].permissions[permission]).toBe(scope);
});
