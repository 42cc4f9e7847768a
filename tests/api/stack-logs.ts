import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { requireOwnStack } from './own-stack.ts';

/** What each part of the stack has logged. */
export function readLogs(): string[] {
  requireOwnStack('the folder of logs', expect.getState().testPath);
  const folder = process.env.TIEM_TEST_LOGS;
  return readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
}
