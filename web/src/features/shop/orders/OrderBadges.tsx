import { Badge, Box } from '@mantine/core';
import { useLocale } from '@/shared/i18n/i18n';
import { returnStateNames, statusColors, statusNames } from '../names';
import type { Order } from './api';
import { describePayment } from './describe-payment';
import classes from './OrderBadges.module.css';
import { orderTexts } from './texts';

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
