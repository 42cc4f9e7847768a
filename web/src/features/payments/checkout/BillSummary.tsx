import { Alert, Badge, Button, Group, Stack, Text } from '@mantine/core';
import { IconCoins, IconReceipt } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { describeBill } from '../describe-bill';
import { StateBadge } from '../StateBadge';
import { standingNames, standingOf } from '../standing';
import type { Bill } from './api';
import { changeOf } from './cash';
import { Line, MoneyLine } from './Line';
import { OwedNotice } from './OwedNotice';
import { TotalLines } from './TotalLines';
import { checkoutTexts } from './texts';

interface Props {
  bill: Bill;
  offersReceipt: boolean;
  showsDeadline: boolean;
}

export function BillSummary({ bill, offersReceipt, showsDeadline }: Props) {
  const t = useTexts(checkoutTexts);
  const isOpen = bill.state === 'open';
  const headline = {
    open: bill.due,
    paid: bill.total,
    expired: bill.amount,
    cancelled: bill.amount,
  }[bill.state];
  const isPlain =
    bill.paid - bill.refunded === (bill.state === 'paid' ? bill.amount : 0) &&
    bill.refunded + bill.written_off === 0;
  // Change is called for only when the cash was taken on this screen, not when it is reopened.
  const [earlier] = useState(bill.payments.length);
  const latest = bill.payments.slice(earlier).at(-1);
  const change = latest && bill.duties.includes('payments_collect') ? changeOf(latest) : 0;

  return (
    <Stack gap={6}>
      <Group gap={6} role="status">
        <StateBadge state={standingOf(bill)} names={standingNames} />
        {bill.methods.includes('simulated') && <Badge color="clay">{t('testMode')}</Badge>}
      </Group>
      {headline > 0 && (
        <Text fz={34} fw={700} lh={1.2}>
          {formatMoney(headline)}
        </Text>
      )}
      <Text>{describeBill(bill)}</Text>
      {!isPlain && (
        <>
          <TotalLines bill={bill} />
          <MoneyLine label={t('paid')} amount={bill.paid} />
          <MoneyLine label={t('refunded')} amount={bill.refunded} />
        </>
      )}
      <OwedNotice bill={bill} />
      {showsDeadline && isOpen && bill.expires_at && (
        <Line label={t('payBy')}>{formatDateTime(bill.expires_at, bill.payee?.time_zone)}</Line>
      )}
      {change > 0 && (
        <Alert
          mt="xs"
          icon={<IconCoins />}
          title={t('giveChange', { amount: formatMoney(change) })}
        />
      )}
      {offersReceipt && bill.paid > 0 && (
        <Group mt="xs">
          <Button
            component={Link}
            to={`/pay/${bill.token}/receipt`}
            variant="light"
            leftSection={<IconReceipt size={18} />}
          >
            {t('receipt')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}
