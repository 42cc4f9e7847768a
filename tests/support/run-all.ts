// `npm test`: vitest and the browser tests side by side, with the demo loaded once for all.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createSandbox } from './cli.ts';

let isInterrupted = false;
// Ctrl-C reaches the runners too. This process outlives them, to clean up.
process.on('SIGINT', () => {
  isInterrupted = true;
});

/** Says whether the runner passed. Given `held`, its output goes there instead of the terminal. */
async function run(file: string, args: string[], held?: Buffer[]): Promise<boolean> {
  if (isInterrupted) return false;
  const child = spawn(file, args, { stdio: held ? ['ignore', 'pipe', 'pipe'] : 'inherit' });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => held?.push(text));
  const [code] = await once(child, 'close');
  return code === 0;
}

const original = await createSandbox();

async function loadDemo(): Promise<boolean> {
  if (process.env.TIEM_REUSE_STACK) return true;
  try {
    await original.start(['--web=none']);
    const { ok, stderr } = await original.run('stop');
    if (!ok) throw new Error(stderr);
  } catch (error) {
    console.error(error);
    return false;
  }
  process.env.TIEM_TEST_DEMO_DATA = original.folder.root;
  return true;
}

try {
  const demo = loadDemo();
  const held: Buffer[] = [];
  const browser = demo.then((isLoaded) => isLoaded && run('playwright', ['test'], held));
  // Vitest would start the API tests' stack first, and keep it running through all the others.
  const passed = [
    await run('vitest', ['run', '--project=!api']),
    (await demo) && (await run('vitest', ['run', '--project=api'])),
    await browser,
  ];
  process.stdout.write(Buffer.concat(held));
  if (passed.includes(false)) process.exitCode = 1;
} finally {
  await original.dispose();
}
