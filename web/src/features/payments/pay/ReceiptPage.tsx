import { Button, Divider, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconReceiptOff } from '@tabler/icons-react';
import { useLocation, useNavigate } from 'react-router';
import { formatPhone } from '@/shared/format/phone';
import { formatDateTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { PrintButton } from '@/shared/ui/PrintButton';
import print from '@/shared/ui/print.module.css';
import { Empty } from '@/shared/ui/states';
import { usePageTitle } from '@/shared/ui/use-page-title';
import type { Bill } from '../checkout/api';
import { changeOf } from '../checkout/cash';
import { MoneyLine } from '../checkout/Line';
import { TotalLines } from '../checkout/TotalLines';
import { checkoutTexts } from '../checkout/texts';
import { describeBill } from '../describe-bill';
import { methodNames } from '../names';
import { standingNames, standingOf } from '../standing';
import { LinkedBill, payeeName } from './LinkedBill';
import classes from './Receipt.module.css';
import { payTexts } from './texts';

function Slip({ bill }: { bill: Bill }) {
  const t = useTexts(payTexts);
  const word = useTexts(checkoutTexts);
  const locale = useLocale();
  const { payee } = bill;
  const received = bill.payments.filter(({ status }) => status === 'captured');
  if (received.length === 0) return <Empty icon={IconReceiptOff} title={t('nothingPaid')} />;

  const rule = <Divider variant="dashed" my="xs" />;
  return (
    <Paper withBorder className={`${print.only} ${classes.slip}`}>
      <Stack gap={4}>
        <Stack gap={2} ta="center">
          <Text fw={700} size="lg">
            {payeeName(bill)}
          </Text>
          {payee && <Text size="sm">{payee.address}</Text>}
          {payee && <Text size="sm">{formatPhone(payee.phone)}</Text>}
          <Title size="h2" mt="sm">
            {t('receipt')}
          </Title>
          <Text size="sm">{standingNames[standingOf(bill)][locale]}</Text>
        </Stack>
        {rule}
        <Text fw={600}>{describeBill(bill)}</Text>
        <TotalLines bill={bill} />
        <MoneyLine label={word('due')} amount={bill.due} />
        <MoneyLine label={word('owed')} amount={bill.owed} />
        {received.map((payment) => (
          <Stack key={payment.id} gap={4}>
            {rule}
            <Text size="sm">
              {payment.reference} ·{' '}
              {formatDateTime(payment.captured_at ?? payment.created_at, payee?.time_zone)}
            </Text>
            {payment.method === 'simulated' && <Text fw={700}>{t('simulated')}</Text>}
            <MoneyLine label={methodNames[payment.method][locale]} amount={payment.amount} />
            <MoneyLine label={word('tendered')} amount={payment.tendered ?? 0} />
            <MoneyLine label={word('change')} amount={changeOf(payment)} />
            <MoneyLine label={word('refunded')} amount={payment.refunded} />
          </Stack>
        ))}
        {rule}
        <Text size="xs" ta="center">
          {t('notInvoice')}
        </Text>
      </Stack>
    </Paper>
  );
}

export default function ReceiptPage() {
  const t = useTexts(payTexts);
  const navigate = useNavigate();
  const isFirstPage = useLocation().key === 'default';
  usePageTitle(t('receipt'));
  return (
    <LinkedBill>
      {(bill) => (
        <>
          <Group justify="space-between" mb="md">
            <Button
              variant="default"
              onClick={() => (isFirstPage ? navigate(`/pay/${bill.token}`) : navigate(-1))}
            >
              {t('back')}
            </Button>
            <PrintButton />
          </Group>
          <Slip bill={bill} />
        </>
      )}
    </LinkedBill>
  );
}
