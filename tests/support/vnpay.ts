import type { Fault } from '../../cli/vnpay-sandbox/app.ts';
import { sandboxUrl } from '../../cli/vnpay-sandbox/start.ts';
import { stack } from './stack.ts';

/** The sandbox's next step for this payment goes wrong. */
export const provoke = (fault: Fault, reference: string) =>
  fetch(`${sandboxUrl(stack().apiUrl)}/faults`, {
    method: 'POST',
    body: JSON.stringify({ fault, reference }),
  });
