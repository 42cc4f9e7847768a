import { expect, test } from 'vitest';
import { aimedAt } from './advice.ts';

test.each([
  [
    'Run `npx tiem deploy site`, and upload.',
    'Run `npx tiem deploy site --settings .env.b`, and upload.',
  ],
  [
    'Run `npx tiem admin invite <email>`.',
    'Run `npx tiem admin invite <email> --settings .env.b`.',
  ],
  ['Start from an empty project.', 'Start from an empty project.'],
])('%s', (message, aimed) => {
  expect(aimedAt('.env.b', message)).toBe(aimed);
});
