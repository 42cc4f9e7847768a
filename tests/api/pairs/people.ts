// Who acts in a scene.
import { ownerSql } from '../../support/index.ts';
import { signIn } from './race.ts';

export const by = (userId: string, run) => ({ userId, run });
export const leaving = (userId: string) => by(userId, (sql) => sql`select delete_my_account()`);

let people = 0;
export async function newPerson() {
  const id = crypto.randomUUID();
  await ownerSql()`insert into auth.users (id, email, email_confirmed_at) values (${id}, ${`${id}@example.test`}, now())`;
  return { id, phone: `09${String(10_000_000 + ++people)}` };
}

export async function perform({ userId, run }) {
  return ownerSql().begin(async (sql) => {
    await signIn(sql, userId);
    return Object.values((await run(sql))[0])[0];
  });
}
