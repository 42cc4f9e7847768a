import { openSharedStack } from './shared-stack.ts';
import { selectStack } from './stack.ts';

export default async function setup() {
  const { status, close } = await openSharedStack('none');
  selectStack(status);
  return close;
}
