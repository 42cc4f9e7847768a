// What the real pages ask at full size. Unlike the suites' cases, nobody chose these queries.
import { launchBrowser } from '../../support/browser.ts';
import { summarise } from '../measure.ts';
import { cell, printHeadings, printRow } from '../table.ts';
import { type PageRequest, requestsOf } from './requests.ts';
import { withSite } from './site.ts';

export const pagesTitle = 'Every page';

const readers = [
  ['Owner', 'owner1@example.test', ['workspace']],
  ['Staff', 'staff100@example.test', ['workspace']],
  ['Member of 500', 'chain1@example.test', ['workspace']],
  ['Customer', 'account1@example.test', ['public', 'account']],
  ['Admin', 'admin1@example.test', ['admin', 'workspace']],
] as const;

const runs = 5;
const slowestShown = 3;

async function time({ page, url, init }: PageRequest) {
  const what = new URL(url).pathname.split('/').at(-1);
  const samples = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    const response = await fetch(url, init);
    const body = await response.text();
    if (!response.ok) throw new Error(`${page} asked for ${url}: ${body}`);
    samples.push(performance.now() - started);
  }
  return { page, what, ...summarise(samples) };
}

export async function reportPages(port: number) {
  console.log(`\n### ${pagesTitle}\n`);
  printHeadings(['Who', 'Requests', 'Median (p95)', 'The slowest']);
  await withSite(port, async () => {
    for (const [who, email, areas] of readers) {
      const browser = await launchBrowser();
      const requests = await requestsOf(browser, email, [...areas]).finally(() => browser.close());
      const timings = [];
      for (const request of requests) timings.push(await time(request));

      const slowest = timings
        .toSorted((a, b) => b.median - a.median)
        .slice(0, slowestShown)
        .map(({ page, what, median }) => `\`${what}\` on \`${page}\`: ${Math.round(median)}`);
      const all = summarise(timings.map(({ median }) => median));
      printRow([who, String(requests.length), cell(all), slowest.join('<br>')]);
    }
  });
}
