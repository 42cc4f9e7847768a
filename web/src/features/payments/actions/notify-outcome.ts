import { notify, notifyDone } from '@/shared/ui/notify';
import type { Outcome } from './api';
import { actionTexts } from './texts';

/** Anything but success stays on screen until it is closed, because it leaves something to do. */
export function notifyOutcome(about: 'payment' | 'refund', { status, is_accepted }: Outcome) {
  const isAccepted = status === 'pending' && is_accepted;
  const outcome = status === 'contradicted' ? status : (`${about}.${status}` as const);
  const message = actionTexts.t(isAccepted ? 'refund.accepted' : outcome);
  if (status === 'succeeded') notifyDone(message);
  else
    notify({
      message,
      color: status === 'failed' ? 'red' : 'yellow',
      autoClose: false,
    });
}
