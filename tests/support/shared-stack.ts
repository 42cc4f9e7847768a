import { requireReady } from '../../cli/stack/control.ts';
import { dataFolder } from '../../cli/stack/data-folder.ts';
import type { StackStatus } from '../../cli/stack/run-file.ts';
import { createSandbox } from './cli.ts';
import { pinClock } from './clock.ts';
import { selectLogs } from './stack.ts';

/**
 * A throwaway stack with a pinned clock and the demo, for many tests. With TIEM_REUSE_STACK=1 it is the
 * one that is running on TIEM_DATA_DIR, whose clock is left as it is.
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
    // The demo's history has to end at the pinned time, so it is loaded by a second start.
    const empty = await sandbox.start(['--web=none', '--no-demo']);
    await pinClock(empty.status.dbUrl);
    await sandbox.run('stop');
    const { status } = await sandbox.start([`--web=${web}`]);
    return { status, close: sandbox.dispose };
  } catch (error) {
    await sandbox.dispose();
    throw error;
  }
}
