import { openSharedStack } from './shared-stack.ts';
import { useStack } from './stack.ts';

export default async function setup() {
  const { status, close } = await openSharedStack('build');
  useStack(status);
  process.env.TIEM_TEST_WEB_URL = status.webUrl;
  return close;
}
