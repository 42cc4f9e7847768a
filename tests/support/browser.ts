import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from '@playwright/test';

// The headless shell comes first: it opens a page at a fraction of the full browser's cost.
const commands = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
];
const macApplications = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

const args = ['--disable-gpu', '--in-process-gpu'];

async function findBrowser(): Promise<string> {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;

  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, ...macApplications, chromium.executablePath()].find(existsSync);
  if (installed) return installed;

  if (process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
}

export async function launchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findBrowser(), args };
}

/** The browser of the tests, for scripts that take screenshots. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch(await launchOptions());
}
