import type { Enums } from '../../../shared/database.types';
import { notify, notifyDone } from '../../../shared/ui/notify';
import { actionTexts } from './texts';

/** Anything but success stays on screen until it is closed, because it leaves something to do. */
export function notifyOutcome(about: 'payment' | 'refund', status: Enums<'refund_status'>) {
  const message = actionTexts.t(`${about}.${status}`);
  if (status === 'succeeded') notifyDone(message);
  else
    notify({
      message,
      color: status === 'failed' ? 'red' : 'yellow',
      autoClose: false,
    });
}
