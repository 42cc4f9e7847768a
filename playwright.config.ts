import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/browser.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 30_000 },
  // Each project runs in order on a stack of its own, since some tests change what all can see.
  workers: process.env.TIEM_REUSE_STACK ? 1 : 2,
  projects: [
    { name: 'journeys', testIgnore: 'routes/**', workers: 1 },
    { name: 'routes', testMatch: 'routes/*.spec.ts', workers: 1 },
  ],
  use: {
    launchOptions: await launchOptions(),
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
