import { Alert, Anchor, Group, Stack, Text } from '@mantine/core';
import { formatMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import { PaymentActions } from '../actions/PaymentActions';
import { bankName, demoBin, vietQr } from '../banks';
import type { Bill } from './api';
import { Copyable } from './Copyable';
import { Line } from './Line';
import { leastPart } from './PartInput';
import { QrCode } from './QrCode';
import { checkoutTexts } from './texts';

interface Props {
  bill: Bill;
  bank: NonNullable<Bill['bank']>;
  transfer: Bill['payments'][number];
  onOtherAmount: () => void;
}

/** The QR of a transfer that has been started, and its details to copy. */
export default function PendingTransfer({ bill, bank, transfer, onOtherAmount }: Props) {
  const t = useTexts(checkoutTexts);
  const isDemo = bank.bin === demoBin;
  return (
    <Stack gap="xs">
      {isDemo && (
        <Alert color="yellow" py="xs">
          {t('demoAccount')}
        </Alert>
      )}
      <QrCode text={vietQr(bank, transfer.amount, transfer.reference)} label={t('qr')} />
      <Group gap="xs" justify="center">
        <PaymentActions payment={transfer} duties={bill.duties} />
      </Group>
      <Line label={t('bank')}>{isDemo ? t('demoBank') : (bankName(bank.bin) ?? bank.bin)}</Line>
      <Line label={t('holder')}>{bank.account_name}</Line>
      <Copyable label={t('account')} value={bank.account} />
      <Copyable
        label={t('amount')}
        value={String(transfer.amount)}
        shown={formatMoney(transfer.amount)}
      />
      <Copyable label={t('note')} value={transfer.reference} />
      {!bill.duties.includes('payments_capture') && (
        <Text size="sm" c="dimmed">
          {t('awaiting')}
        </Text>
      )}
      {leastPart(bill) < bill.due && (
        <Anchor component="button" type="button" size="sm" me="auto" onClick={onOtherAmount}>
          {t('otherAmount')}
        </Anchor>
      )}
    </Stack>
  );
}
