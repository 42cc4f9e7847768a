// Two operations meet, each on its own connection and as its real role.
import { ownerSql, waitFor } from '../../support/index.ts';

export interface Operation {
  userId: string;
  run(sql): PromiseLike<unknown>;
}

/** Gives the transaction the role and the claims that the API would. */
export const signIn = (sql, userId: string) => sql`
  select pg_backend_pid() as pid, set_config('role', 'authenticated', true),
    set_config('request.jwt.claims', ${JSON.stringify({ role: 'authenticated', sub: userId })}::text, true)`;

function start({ userId, run }: Operation, beforeCommit = async () => {}) {
  const state = { pid: 0, hasRun: false };
  const outcome = ownerSql()
    .begin(async (sql) => {
      [{ pid: state.pid }] = await signIn(sql, userId);
      await run(sql);
      state.hasRun = true;
      await beforeCommit();
    })
    .then(
      () => 'done',
      (error) => `${error.code} ${error.message}`,
    )
    .finally(() => {
      state.hasRun = true;
    });
  const isWaiting = async () =>
    (await ownerSql()`select where cardinality(pg_blocking_pids(${state.pid})) > 0`).length > 0;
  const settled = () =>
    waitFor('it to wait or end', async () => state.hasRun || (await isWaiting()));
  return { outcome, settled };
}

/** The first has done its work, and commits once the second has met it. */
export async function behindOpenTransaction(first: Operation, second: Operation) {
  let commit: () => void;
  const met = new Promise<void>((resolve) => {
    commit = resolve;
  });
  const a = start(first, () => met);
  await a.settled();
  const b = start(second);
  await b.settled();
  commit();
  return Promise.all([a.outcome, b.outcome]);
}

/** Both get as far as they can while someone else has the business's lock, and then go on together. */
export async function behindLock(lock, first: Operation, second: Operation) {
  const outcomes = await ownerSql().begin(async (sql) => {
    await lock(sql);
    const a = start(first);
    await a.settled();
    const b = start(second);
    await b.settled();
    return { both: Promise.all([a.outcome, b.outcome]) };
  });
  return outcomes.both;
}
