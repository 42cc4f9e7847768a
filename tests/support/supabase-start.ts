import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scheduleUpkeep } from '../../cli/functions/upkeep.ts';
import { findRunningSupabase } from '../../cli/supabase-start/runtimes.ts';
import { statusOf } from '../../cli/supabase-start/start.ts';

/** The stack that `tiem supabase --setup-only` has left running, with the demo. */
export async function openSupabaseStack() {
  const status = statusOf(await findRunningSupabase(), 'http://127.0.0.1:5173');
  return { status, close: scheduleUpkeep(status, join(tmpdir(), 'tiem-upkeep.log')).stop };
}
