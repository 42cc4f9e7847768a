import { openSharedStack } from './shared-stack.ts';
import { useStack } from './stack.ts';

export default async function setup() {
  const { status, close } = await openSharedStack('none');
  useStack(status);
  return close;
}
