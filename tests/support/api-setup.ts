import { followStackClock } from './clock.ts';
import { openSharedStack } from './shared-stack.ts';
import { selectStack } from './stack.ts';
import { openSupabaseStack } from './supabase-start.ts';

export default async function setup() {
  const { status, close } = process.env.TIEM_TEST_SUPABASE
    ? await openSupabaseStack()
    : await openSharedStack('none');
  selectStack(status);
  await followStackClock();
  return close;
}
