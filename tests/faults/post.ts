import { setTimeout as sleep } from 'node:timers/promises';
import { inParallel, runUpkeep } from '../api/fixtures.ts';
import { ownerSql, stack, waitFor } from '../support/index.ts';

export interface Letter {
  /** The row of the outbox that it came from. */
  outboxId: string;
  to: string;
  text: string;
}

/** Takes mail out of the mailbox as it comes, because that keeps only its newest thousand. */
export function startCollecting() {
  const inbox = `${stack().mailUrl}/api/email`;
  const letters = new Map<string, Letter>();
  let isStopped = false;

  async function collect() {
    for (const { id, headers, to, subject, text } of await (await fetch(inbox)).json()) {
      const outboxId = /<(.*)@/.exec(headers['message-id'])?.[1];
      letters.set(id, { outboxId, to: to[0].address, text: `${subject}\n${text}` });
      await (await fetch(`${inbox}/${id}`, { method: 'DELETE' })).text();
    }
  }

  const collecting = (async () => {
    while (!isStopped) {
      await collect().catch(() => {}); // The mailbox may be down.
      await sleep(1000);
    }
  })();

  return async function stop() {
    isStopped = true;
    await collecting;
    await collect();
    return [...letters.values()];
  };
}

/**
 * Runs upkeep until the outbox is empty. The clock skips the pauses between tries, and the leases of
 * senders that were killed.
 */
export async function drainOutbox() {
  const sql = ownerSql();
  await sql`insert into private.clock (shift) values ('10 minutes')`;
  await waitFor(
    'the outbox to empty',
    async () => {
      await inParallel(8, runUpkeep);
      return (await sql`select from mail_outbox where status = 'queued'`).length === 0;
    },
    240,
  );
}
