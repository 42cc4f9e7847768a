import postgres from 'postgres';
import { type DataSet, dataUrl, setClock } from './database.ts';

/** One way of getting a result. The role `postgres` bypasses RLS. */
export interface Side {
  role: 'authenticated' | 'anon' | 'postgres' | 'bench_subquery' | 'bench_per_row';
  user?: string;
  sql: string;
  /** The value of $1. */
  parameter?: string;
  dataSet?: DataSet;
  /** For a rival so slow that no noise can change how it compares. */
  runsOnce?: boolean;
}

export interface Timing {
  median: number;
  p95: number;
  runs: number;
  /** Rows that the plan fetched from the table that was asked about, kept or not. */
  rowsRead?: number;
}

interface PlanNode {
  'Relation Name'?: string;
  'Actual Rows': number;
  'Actual Loops': number;
  'Rows Removed by Filter'?: number;
  Plans?: PlanNode[];
}

// Postgres settles on a plan for a prepared statement at its sixth run.
const warmUps = 7;
const mostRuns = 200;
const fewestRuns = 20;
const budgetMs = 600;

function rowsRead(node: PlanNode, table: string): number {
  const perLoop = node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0);
  const own = node['Relation Name'] === table ? perLoop * node['Actual Loops'] : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + rowsRead(child, table), own);
}

/** As the Data API does it: a prepared statement, a transaction per request, and JSON out. */
async function open(port: number, side: Side) {
  const url = dataUrl(port, 'supabase_admin', side.dataSet);
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  await setClock(sql);
  await sql`select set_config('request.jwt.claims', ${JSON.stringify({ sub: side.user })}, false)`;
  await sql.unsafe(`
    set role ${side.role};
    prepare request (uuid) as select json_agg(r)::text from (${side.sql}) r`);
  const execute = `execute request(${side.parameter ? `'${side.parameter}'` : 'null'})`;

  return {
    samples: [] as number[],
    async run(): Promise<{ ms: number; result: string | null }> {
      const [, [timed]] = await sql.unsafe(
        `begin; select * from bench.time($$${execute}$$); rollback`,
      );
      return timed;
    },
    async rowsRead(table: string) {
      const [row] = await sql.unsafe(`explain (analyze, timing off, format json) ${execute}`);
      return rowsRead(row['QUERY PLAN'][0].Plan, table);
    },
    close: () => sql.end(),
  };
}

export function summarise(samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1];
  return { median: at(0.5), p95: at(0.95), runs: sorted.length };
}

/**
 * Times the sides in turns, so that whatever else the machine does falls on all alike. Throws unless
 * every run of every side gives the same rows, and some.
 */
export async function measure(port: number, sides: Side[], table?: string): Promise<Timing[]> {
  const runners = [];
  try {
    for (const side of sides) runners.push(await open(port, side));

    let expected: string | undefined;
    async function timed(runner) {
      const { ms, result } = await runner.run();
      if (!result || /^\[\{"count":0\b/.test(result)) throw new Error('It found no rows.');
      expected ??= result;
      if (result !== expected) {
        throw new Error(`The results differ:\n${expected.slice(0, 400)}\n${result.slice(0, 400)}`);
      }
      return ms;
    }

    const quick = [];
    for (const [place, runner] of runners.entries()) {
      const ms = await timed(runner);
      if (sides[place].runsOnce) runner.samples.push(ms);
      else quick.push(runner);
    }
    for (let round = 1; round < warmUps; round++) for (const runner of quick) await timed(runner);

    let spent = 0;
    for (let round = 0; round < mostRuns && (round < fewestRuns || spent < budgetMs); round++) {
      for (const runner of round % 2 ? quick.toReversed() : quick) {
        const ms = await timed(runner);
        runner.samples.push(ms);
        spent += ms;
      }
    }

    const timings = runners.map(({ samples }) => summarise(samples));
    if (table) timings[0].rowsRead = await runners[0].rowsRead(table);
    return timings;
  } finally {
    await Promise.all(runners.map((runner) => runner.close()));
  }
}
