import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../cli/process/serve.ts';
import { createSandbox } from '../support/cli.ts';

const sandbox = await createSandbox();
afterAll(sandbox.dispose);

test('a taken port is named, with the ways to move it', async () => {
  const squatter = await serve(sandbox.ports.api, () => new Response());
  onTestFinished(squatter.stop);

  expect(await sandbox.run('start')).toEqual({
    ok: false,
    stdout: '',
    stderr:
      `Port ${sandbox.ports.api}, for the API, is already in use. Stop what is using it, or ` +
      'choose another with --api-port or TIEM_API_PORT.\n',
  });
});

test.each([
  ['--db-port=70000', 'A port is a number from 1 to 65535'],
  ['--web-port=five', 'A port is a number from 1 to 65535'],
  [`--mail-port=${sandbox.ports.db}`, 'is given twice'],
])('a bad port is refused (%#)', async (flag, reason) => {
  const { ok, stderr } = await sandbox.run('start', flag);
  expect({ ok, stderr }).toEqual({ ok: false, stderr: expect.stringContaining(reason) });
});
