import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/browser.ts';

// Most of the salon's journeys follow the route sweeps, so that the two lanes end together.
const secondLane = ['routes/*.spec.ts', 'salon/!(staff).spec.ts'];

export default defineConfig({
  testDir: 'tests/e2e',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 30_000 },
  // Each project runs in order on a stack of its own, since some tests change what all can see.
  workers: process.env.TIEM_REUSE_STACK ? 1 : 2,
  projects: [
    { name: 'first', testIgnore: secondLane, workers: 1 },
    { name: 'second', testMatch: secondLane, workers: 1 },
  ],
  use: {
    launchOptions: await launchOptions(),
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
