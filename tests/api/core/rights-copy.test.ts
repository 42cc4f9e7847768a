// Two changes at once, each blind to the other, must not leave a right in the copy that policies read.
import { expect, it } from 'vitest';
import { newUser, ownerSql, waitFor } from '../../support/index.ts';
import { newBusiness, newMember, rpc } from '../fixtures.ts';

const permission = 'shop.products.bulk';

/** Starts `second` while `first` is still uncommitted. Gives the second's error code, if any. */
async function codeOfSecond(first, second, isolation: string) {
  const sql = ownerSql();
  let outcome: Promise<string | null>;
  await sql.begin(async (db) => {
    await first(db);
    const [{ pid }] = await db`select pg_backend_pid() as pid`;
    outcome = sql.begin(`isolation level ${isolation}`, second).then(
      () => null,
      ({ code }) => code,
    );
    await waitFor('the second to wait', async () =>
      (
        await sql`select 1 from pg_locks where not granted and ${pid} = any (pg_blocking_pids(pid))`
      ).at(0),
    );
  });
  return outcome;
}

const rightsOf = ({ id }) => ownerSql()`select from private.rights where user_id = ${id}`;

it.for([
  ['read committed', null, 'all'],
  ['repeatable read', '40001', undefined],
])('gives a member nothing while being suspended, under %s', async ([isolation, code, scope]) => {
  const member = await newMember(await newBusiness(['shop']), 'shop.staff');
  const suspend = (db) => db`update members set is_suspended = true where user_id = ${member.id}`;
  const grant = (db) => db`
    insert into member_overrides
    select s.id, ${permission}, s.business_id, member_id, module, false, 'all'
    from member_seats s join members m on m.id = member_id where user_id = ${member.id}`;
  expect(await codeOfSecond(suspend, grant, isolation)).toBe(code);
  expect(await rightsOf(member)).toHaveLength(0);

  await ownerSql()`update members set is_suspended = false where user_id = ${member.id}`;
  const { businesses } = await rpc(member, 'my_access');
  expect(businesses[0].permissions[permission]).toBe(scope);
});

it.for([
  ['before', 'read committed', null],
  ['before', 'repeatable read', '40001'],
  ['after', 'read committed', null],
])(
  'gives nothing to an account suspended just %s it gets a business, under %s',
  async ([when, isolation, code]) => {
    const [business, person] = await Promise.all([newBusiness(['shop']), newUser()]);
    const suspend = (db) => db`update profiles set is_suspended = true where id = ${person.id}`;
    const give = (db) =>
      db`update businesses set owner_id = ${person.id} where id = ${business.business_id}`;
    const [first, second] = when === 'before' ? [suspend, give] : [give, suspend];
    expect(await codeOfSecond(first, second, isolation)).toBe(code);
    expect(await rightsOf(person)).toHaveLength(0);

    await ownerSql()`update profiles set is_suspended = false where id = ${person.id}`;
    expect((await rpc(person, 'my_access')).businesses).toHaveLength(code ? 0 : 1);
  },
);
