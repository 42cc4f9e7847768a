import { defineConfig } from 'vitest/config';
import { pgtapFiles } from './tests/support/pgtap/plugin.ts';

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [pgtapFiles()],
        test: {
          name: 'pgtap',
          include: ['supabase/tests/**/*.test.sql'],
          globalSetup: 'tests/support/pgtap/global-setup.ts',
          // The files share one database, and their fixtures would wait on each other's locks.
          fileParallelism: false,
          isolate: false,
          testTimeout: 60_000,
        },
      },
    ],
  },
});
