import { type Client, unwrap } from '../_shared/database.ts';

/** What is left over comes first in the next run. */
const budgetMs = 20_000;

/** A request for each job and business, so that no transaction holds the locks of two. */
export async function runJobs(service: Client) {
  const deadline = performance.now() + budgetMs;
  const counts = { done: 0, busy: 0, failed: 0 };
  for (const { job, business_id } of await unwrap(service.rpc('due_jobs'))) {
    if (performance.now() > deadline) break;
    const { data: outcome, error } = await service.rpc('run_job', { job, business_id });
    if (error) console.error(`The job ${job} did not run: ${error.message}`);
    counts[outcome ?? 'failed'] += 1;
  }
  return counts;
}
