import { openSharedStack } from './shared-stack.ts';
import { selectStack } from './stack.ts';

export default async function setup() {
  const { status, close } = await openSharedStack('build');
  selectStack(status);
  process.env.TIEM_TEST_WEB_URL = status.webUrl;
  return close;
}
