import { Badge, Box } from '@mantine/core';
import { type Locale, useLocale } from '../../../shared/i18n/i18n';
import {
  type PaymentState,
  paymentStateNames,
  returnStateNames,
  statusColors,
  statusNames,
} from '../names';
import type { Order } from './api';
import classes from './OrderBadges.module.css';
import { orderTexts } from './texts';

const paymentColors: Partial<Record<PaymentState, string>> = { paid: 'jade', refund_due: 'red' };

function describePayment(
  { payment_state, paid, written_off, refund_pending }: Order,
  locale: Locale,
) {
  if (refund_pending > 0) return { name: orderTexts.t('refundPending'), color: 'yellow' };
  if (payment_state === 'paid' && paid === 0 && written_off > 0)
    return { name: orderTexts.t('writtenOff'), color: 'gray' };
  return {
    name: paymentStateNames[payment_state][locale],
    color: paymentColors[payment_state] ?? 'gray',
  };
}

/** The status, and apart from it the state of the payment. */
export function OrderBadges({ order }: { order: Order }) {
  const locale = useLocale();
  const { status, return_state, is_test } = order;
  const payment = describePayment(order, locale);
  return (
    <Box component="span" className={classes.badges}>
      <Badge component="span" color={statusColors[status]}>
        {statusNames[status][locale]}
      </Badge>
      <Badge component="span" variant="dot" color={payment.color}>
        {payment.name}
      </Badge>
      {return_state === 'requested' && (
        <Badge component="span" color="red">
          {returnStateNames.requested[locale]}
        </Badge>
      )}
      {is_test && (
        <Badge component="span" color="clay">
          {orderTexts.t('test')}
        </Badge>
      )}
    </Box>
  );
}
