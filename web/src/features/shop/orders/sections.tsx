import { Anchor, Divider, Group, Stack, Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormatAddress } from '@/shared/address/address';
import { formatMoney } from '@/shared/format/money';
import { formatPhone } from '@/shared/format/phone';
import { formatDateTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { MoneyLine } from '../../payments/checkout/Line';
import { methodNames } from '../names';
import { Sums } from '../Sums';
import type { WholeOrder } from './api';
import { OrderBadges } from './OrderBadges';
import { orderTexts } from './texts';

// The parts of an order's page, which its buyer and the shop both see.

interface Props {
  order: WholeOrder;
}

export function OrderHeader({ order, actions }: Props & { actions: ReactNode }) {
  const t = useTexts(orderTexts);
  return (
    <PageHeader
      title={t('order', { reference: order.reference })}
      description={
        <span role="status">
          <OrderBadges order={order} />
        </span>
      }
      actions={actions}
    />
  );
}

export function OrderItems({
  order,
  title,
  children,
}: Props & { title?: string | null; children?: ReactNode }) {
  const t = useTexts(orderTexts);
  return (
    <Section title={title ?? t('items')}>
      <Stack gap="sm">
        {order.lines.map(({ id, name, label, price, quantity }) => (
          <Group key={id} justify="space-between" align="flex-start" wrap="nowrap">
            <TitleCell
              title={name}
              detail={[label, `${quantity} × ${formatMoney(price)}`].filter(Boolean).join(' · ')}
            />
            <Text size="sm" fw={500}>
              {formatMoney(price * quantity)}
            </Text>
          </Group>
        ))}
        <Divider />
        <Sums sums={order} />
        <Text size="sm" c="dimmed" ta="right" mt={-8}>
          {methodNames[order.payment_method][useLocale()]}
        </Text>
        {children}
      </Stack>
    </Section>
  );
}

/** For a page that does not show the bill. Left out while the order is simply unpaid or paid, which its badge says. */
export function OrderBalance({ order }: Props) {
  const t = useTexts(orderTexts);
  const { total, paid, refunded, refund_pending, goodwill, written_off, due, owed } = order;
  const isPlain = [0, total].includes(paid) && refunded + refund_pending + written_off + owed === 0;
  return (
    !isPlain && (
      <Stack gap={6}>
        <Divider mb={4} />
        <MoneyLine label={t('goodwill')} amount={order.status === 'cancelled' ? 0 : goodwill} />
        <MoneyLine
          label={t('writtenOff')}
          amount={order.status === 'cancelled' ? 0 : written_off}
        />
        <MoneyLine label={t('paid')} amount={paid} />
        <MoneyLine label={t('refunded')} amount={refunded} />
        <MoneyLine label={t('due')} amount={due} />
        <MoneyLine label={t('owed')} amount={owed} />
        <MoneyLine label={t('refundPending')} amount={refund_pending} />
      </Stack>
    )
  );
}

export function Recipient({ order, canCall }: Props & { canCall?: boolean }) {
  const t = useTexts(orderTexts);
  const address = useFormatAddress()(order);
  return (
    <Stack gap={2}>
      <Text fw={600}>{order.recipient_name ?? t('forgotten')}</Text>
      {order.phone && (
        <Text>
          {canCall ? (
            <Anchor href={`tel:${order.phone}`} inherit>
              {formatPhone(order.phone)}
            </Anchor>
          ) : (
            formatPhone(order.phone)
          )}
        </Text>
      )}
      <Text>{address}</Text>
      {order.note && (
        <Text size="sm" mt={6} style={{ whiteSpace: 'pre-line' }}>
          {t('note', { note: order.note })}
        </Text>
      )}
    </Stack>
  );
}

const setbacks = [
  'cancelled',
  'expired',
  'unconfirmed',
  'paid_late',
  'payment_reversed',
  'returned',
  'return_requested',
  'return_declined',
];

export function OrderTimeline({ order }: Props) {
  const t = useTexts(orderTexts);
  return (
    <Section title={t('timeline')}>
      <Timeline active={order.steps.length} bulletSize={14} lineWidth={2}>
        {order.steps.map(({ id, step, note, amount, created_at }) => (
          <Timeline.Item key={id} color={setbacks.includes(step) ? 'clay' : undefined}>
            <Text size="sm" fw={600} lh={1.1} mb={4}>
              {t(`step.${step}`)}
              {amount && ` · ${formatMoney(amount)}`}
            </Text>
            {note && <Text size="sm">{note}</Text>}
            <Text size="xs" c="dimmed">
              {formatDateTime(created_at, order.time_zone ?? undefined)}
            </Text>
          </Timeline.Item>
        ))}
      </Timeline>
    </Section>
  );
}
