import { setTimeout as sleep } from 'node:timers/promises';

/** A 2xx acknowledges, a 4xx refuses, and anything else leaves the client not knowing. */
export interface Answer {
  status: number;
  /** What was made, or the key of the refusal. */
  value: string;
}

interface Entry extends Answer {
  kind: string;
  facts: object;
  /** When each try that got no verdict ended. */
  failedAt: number[];
  /** The answer to the same request, sent once more after it was acknowledged. */
  repeated?: Answer;
}

const patienceMs = 90_000;
const isVerdict = ({ status }: Answer) => status >= 200 && status < 500;

async function untilVerdict(request: () => PromiseLike<Answer>, failedAt: number[]) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const answer = await Promise.resolve(request()).catch((error) => ({
      status: 0,
      value: String(error),
    }));
    if (isVerdict(answer) || Date.now() > deadline) return answer;
    failedAt.push(Date.now());
    await sleep(300 + Math.random() * 700);
  }
}

/** What the clients were told. */
export function openJournal() {
  const entries: Entry[] = [];
  return {
    entries,
    acknowledged: (...kinds: string[]) =>
      entries.filter(({ kind, status }) => status === 200 && kinds.includes(kind)),

    /** Sends the same request until it gets a verdict. Gives what it made, if anything. */
    async send(kind: string, facts: object, request: () => PromiseLike<Answer>) {
      const failedAt: number[] = [];
      const entry: Entry = { kind, facts, failedAt, ...(await untilVerdict(request, failedAt)) };
      entries.push(entry);
      if (entry.status !== 200) return undefined;

      // A kill seldom falls between a commit and its answer, so some answers are lost on purpose.
      if (entries.length % 5 === 0) entry.repeated = await untilVerdict(request, failedAt);
      return entry.value;
    },
  };
}

export type Journal = ReturnType<typeof openJournal>;
