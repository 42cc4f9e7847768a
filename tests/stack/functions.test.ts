import { expect, onTestFinished, test } from 'vitest';
import { startFunctions } from '../../cli/functions/host.ts';
import { freePort, loopbackUrl } from '../../cli/process/ports.ts';
import { waitFor } from '../../cli/process/wait.ts';
import { createDataFolder, dataFolder } from '../../cli/stack/data-folder.ts';
import { folderWith, writeFiles } from '../support/project-folder.ts';

async function host(files: Record<string, string>) {
  const source = folderWith(files);
  const port = await freePort();
  const data = createDataFolder(dataFolder(folderWith({})));
  const functions = await startFunctions(source, port, data, { SITE_URL: 'from the stack' });
  onTestFinished(functions.stop);

  const call = (path: string, init?: RequestInit) => fetch(`${loopbackUrl(port)}${path}`, init);
  const read = async (path: string) => (await call(path)).text();
  return { source, call, read };
}

test('a function runs on Deno, with its request, the variables of the stack and its .env', async () => {
  const { call } = await host({
    '.env': 'SITE_URL=overridden\nEXTRA=from the file',
    'echo/index.ts': `Deno.serve(async (request) => Response.json([
      request.url.replace(/.*:\\d+/, ''), request.headers.get('apikey'), await request.text(),
      Deno.env.get('SITE_URL'), Deno.env.get('EXTRA'),
    ], { status: 201 }));`,
  });

  const response = await call('/echo/a?b=c', {
    method: 'POST',
    headers: { apikey: 'key' },
    body: 'đ',
  });
  expect(response.status).toBe(201);
  expect(await response.json()).toEqual([
    '/echo/a?b=c',
    'key',
    'đ',
    'from the stack',
    'from the file',
  ]);
  expect((await call('/missing')).status).toBe(404);
});

test('a function comes back after a crash, and follows an edit to shared code', async () => {
  const { source, call, read } = await host({
    '_shared/word.ts': "export default 'before';",
    'say/index.ts': `import word from '../_shared/word.ts';
      Deno.serve(({ url }) => (url.endsWith('crash') ? Deno.exit(1) : new Response(word)));`,
  });

  expect((await call('/say/crash')).status).toBe(500);
  await waitFor('the restart', async () => (await read('/say')) === 'before');
  writeFiles(source, { '_shared/word.ts': "export default 'after';" });
  await waitFor('the edit', async () => (await read('/say')) === 'after');
});

test('a function that cannot start says why', async () => {
  const { call } = await host({ 'broken/index.ts': "throw new Error('no luck');" });
  const response = await call('/broken');
  expect(response.status).toBe(503);
  expect(await response.json()).toEqual({
    code: 'BOOT_ERROR',
    message: expect.stringContaining('no luck'),
  });
});
