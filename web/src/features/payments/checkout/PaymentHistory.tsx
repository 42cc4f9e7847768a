import { Group, Stack, Text } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import surface from '@/shared/ui/surface.module.css';
import { PaymentActions } from '../actions/PaymentActions';
import { methodNames, paymentStatusNames } from '../names';
import { StateBadge } from '../StateBadge';
import type { Bill } from './api';
import { changeOf } from './cash';
import { MoneyLine } from './Line';
import { checkoutTexts } from './texts';

interface Props {
  bill: Bill;
  /** The transfer whose QR is on screen. Its buttons are there. */
  shownId?: string;
}

export function PaymentHistory({ bill, shownId }: Props) {
  const t = useTexts(checkoutTexts);
  const locale = useLocale();
  const isStaff = bill.duties.length > 0;
  return (
    <Section title={t('history')}>
      <ul className={surface.ruled}>
        {bill.write_offs.toReversed().map(({ id, amount, reason, created_at }) => (
          <Stack component="li" key={id} gap={4}>
            <Text fw={600} size="sm">
              {t('written_off')} · {formatMoney(amount)}
            </Text>
            <Text size="sm" c="dimmed">
              {reason} · {formatDateTime(created_at, bill.payee?.time_zone)}
            </Text>
          </Stack>
        ))}
        {bill.payments.toReversed().map((payment) => (
          <Stack component="li" key={payment.id} gap={4}>
            <Group justify="space-between" gap="xs">
              <Text fw={600} size="sm">
                {payment.tender ?? methodNames[payment.method][locale]} ·{' '}
                {formatMoney(payment.amount)}
              </Text>
              <StateBadge state={payment.status} names={paymentStatusNames} />
            </Group>
            <Text size="sm" c="dimmed">
              {payment.reference} ·{' '}
              {formatDateTime(payment.captured_at ?? payment.created_at, bill.payee?.time_zone)}
            </Text>
            <MoneyLine label={t('change')} amount={changeOf(payment)} />
            <MoneyLine label={t('refunded')} amount={payment.refunded - payment.exchanged} />
            <MoneyLine label={t('exchanged')} amount={payment.exchanged} />
            <MoneyLine label={t('owed')} amount={payment.refund_owed} />
            {payment.refund_pending > 0 && (
              <Text size="sm" fw={500}>
                {t(isStaff ? 'refundPending' : 'refundOnItsWay', {
                  amount: formatMoney(payment.refund_pending),
                })}
              </Text>
            )}
            {isStaff && payment.id !== shownId && (
              <Group gap="xs" mt={4}>
                <PaymentActions payment={payment} bill={bill} />
              </Group>
            )}
          </Stack>
        ))}
      </ul>
    </Section>
  );
}
