import { execFileSync } from 'node:child_process';
import { requireReady } from '../../cli/stack/control.ts';
import { dataFolder } from '../../cli/stack/data-folder.ts';
import type { StackStatus } from '../../cli/stack/run-file.ts';
import { createSandbox } from './cli.ts';
import { selectLogs } from './stack.ts';

/**
 * A throwaway stack with demo data for a whole test run, or with TIEM_REUSE_STACK=1 the one that is
 * running on TIEM_DATA_DIR.
 */
export async function openSharedStack(
  web: 'build' | 'none',
): Promise<{ status: StackStatus; close(): Promise<void> }> {
  if (process.env.TIEM_REUSE_STACK) {
    selectLogs(dataFolder());
    return { status: requireReady(dataFolder()).status, close: async () => {} };
  }

  const sandbox = await createSandbox();
  selectLogs(sandbox.folder);
  try {
    // run-all.ts has loaded the demo already. Unlike Node's own copy, `cp` keeps the files' owner.
    const loaded = process.env.TIEM_TEST_DEMO_DATA;
    if (loaded) execFileSync('cp', ['-Rp', `${loaded}/.`, sandbox.folder.root]);
    const { status } = await sandbox.start([`--web=${web}`]);
    return { status, close: sandbox.dispose };
  } catch (error) {
    await sandbox.dispose();
    throw error;
  }
}
