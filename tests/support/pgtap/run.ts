import { type FinalResults, Parser } from 'tap-parser';
import { runSqlFile, type SqlFile } from '../../../cli/database/sql-file.ts';
import { messageOf } from '../../../cli/errors.ts';
import { withConnection } from '../../../cli/postgres/connect.ts';

/** What is wrong with a TAP stream: nothing, if it planned some tests and passed just those. */
function problemsIn(lines: string[]): string[] {
  const parser = new Parser();
  parser.end(`${lines.join('\n')}\n`);
  const { ok, plan } = parser.results as FinalResults;
  const ran = lines.filter((line) => /^(not )?ok\b/.test(line)).length;

  if (ran === 0) return ['No test ran.'];
  if (ok && plan.end === ran) return [];
  const failures = lines.filter((line) => /^(not ok|#|Bail out)/.test(line));
  return [...failures, `Planned ${plan.end ?? 'no'} tests and ran ${ran}.`];
}

/** Runs a pgTAP file in a session of its own, and throws with its diagnostics unless it passes. */
export async function runPgtap(url: string, file: SqlFile): Promise<void> {
  const lines: string[] = [];
  const collect = (rows: unknown[][]) => {
    for (const [first] of rows) if (typeof first === 'string') lines.push(...first.split('\n'));
  };

  const problems = await withConnection(url, (sql) => runSqlFile(sql, file, collect)).then(
    () => problemsIn(lines),
    (error) => [...lines.filter((line) => /^(not ok|#)/.test(line)), messageOf(error)],
  );
  if (problems.length > 0) throw new Error([`${file.path} failed:`, ...problems].join('\n'));
}
