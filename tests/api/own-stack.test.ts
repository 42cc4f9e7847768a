import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { projectPath } from '../../cli/project.ts';
import { stack } from '../support/index.ts';
import { provoke } from '../support/vnpay.ts';
import { callFunction } from './fixtures.ts';
import { ownStackOnly } from './own-stack.ts';
import { readLogs } from './stack-logs.ts';

it.each([
  ['the VNPay sandbox', () => callFunction('vnpay-create', null)],
  ['the VNPay sandbox', () => provoke('unsigned_answer', 'none')],
  ["MailDev's own API", () => fetch(`${stack().mailUrl}/api/email/1/source`)],
  ['the folder of logs', async () => readLogs()],
])('stops a file that is not listed from using %s', async (need, use) => {
  await expect(use()).rejects.toThrow(`tests/api/own-stack.test.ts needs ${need}`);
});

it('lists only what exists', () => {
  expect(ownStackOnly.filter((path) => !existsSync(projectPath(path)))).toEqual([]);
});
