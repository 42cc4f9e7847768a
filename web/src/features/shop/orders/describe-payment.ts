import type { Locale } from '@/shared/i18n/i18n';
import { standingNames } from '../../payments/standing';
import { type PaymentState, paymentStateNames } from '../names';
import type { Order } from './api';
import { orderTexts } from './texts';

const paymentColors: Partial<Record<PaymentState, string>> = { paid: 'jade', refund_due: 'red' };

/** An order's payment as people would put it, on a badge or in a file. */
export function describePayment(
  { status, payment_state, paid, written_off, due, refund_pending }: Order,
  locale: Locale,
) {
  if (refund_pending > 0) return { name: orderTexts.t('refundPending'), color: 'yellow' };
  if (payment_state === 'paid' && paid === 0 && written_off > 0)
    return { name: orderTexts.t('writtenOff'), color: 'gray' };
  // On a cancelled order, "Unpaid" is often the reason.
  if (payment_state === 'unpaid' && due === 0 && status !== 'cancelled')
    return { name: standingNames.free[locale], color: 'gray' };
  return {
    name: paymentStateNames[payment_state][locale],
    color: paymentColors[payment_state] ?? 'gray',
  };
}
