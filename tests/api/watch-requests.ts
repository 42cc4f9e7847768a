// Runs before each file of the API tests.
import { afterAll, expect, vi } from 'vitest';
import { needOf, requireOwnStack } from './own-stack.ts';

vi.unstubAllGlobals();
const realFetch = fetch;
vi.stubGlobal('fetch', async (input, init) => {
  const need = needOf(input.url ?? String(input));
  if (need) requireOwnStack(need, expect.getState().testPath);
  return realFetch(input, init);
});
afterAll(() => void vi.unstubAllGlobals());
