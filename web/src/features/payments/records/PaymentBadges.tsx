import { Badge, Group } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { paymentStatusNames } from '../names';
import { StateBadge } from '../StateBadge';
import type { Payment } from './api';
import { recordTexts } from './texts';

export function PaymentBadges({ payment }: { payment: Payment }) {
  const t = useTexts(recordTexts);
  return (
    <Group gap={4} display="inline-flex">
      <StateBadge state={payment.status} names={paymentStatusNames} />
      {payment.refund_owed > 0 && <Badge color="red">{t('owed')}</Badge>}
      {payment.refund_pending > 0 && <Badge color="yellow">{t('refundPending')}</Badge>}
    </Group>
  );
}
