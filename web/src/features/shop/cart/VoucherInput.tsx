import { Alert, Button, Group, TextInput } from '@mantine/core';
import { IconTicket } from '@tabler/icons-react';
import { describeError } from '@/shared/errors/error-texts';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import type { Quote } from './api';
import { cartTexts } from './texts';
import type { Voucher } from './use-voucher';

export function VoucherInput({ voucher, quote }: { voucher: Voucher; quote: Quote }) {
  const t = useTexts(cartTexts);
  const { voucher_code, voucher_problem: problem, voucher_minimum } = quote;
  if (voucher_code || problem) {
    return (
      <Alert
        py="xs"
        color={problem ? 'red' : undefined}
        icon={<IconTicket />}
        withCloseButton
        closeButtonLabel={t('removeVoucher')}
        onClose={voucher.remove}
      >
        {problem
          ? t(`voucher.${problem}`, { sum: formatMoney(voucher_minimum ?? 0) })
          : t('applied', { code: voucher_code ?? '' })}
      </Alert>
    );
  }
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <TextInput
        aria-label={t('voucher')}
        placeholder={t('voucher')}
        autoCapitalize="characters"
        flex={1}
        maxLength={60}
        value={voucher.code}
        error={voucher.error && describeError(voucher.error)}
        onChange={(event) => voucher.type(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault(); // Or it would place the order.
          voucher.apply();
        }}
      />
      <Button variant="default" loading={voucher.isFinding} onClick={voucher.apply}>
        {t('apply')}
      </Button>
    </Group>
  );
}
