import { Alert, Button, Group, TextInput } from '@mantine/core';
import { IconTicket } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { describeError } from '../../../shared/errors/error-texts';
import { formatMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import { findVoucher, type Quote } from './api';
import { cartTexts } from './texts';

interface Props {
  businessId: string;
  quote: Quote;
  onChange: (voucherId: string | undefined) => void;
}

export function VoucherInput({ businessId, quote, onChange }: Props) {
  const t = useTexts(cartTexts);
  const [code, setCode] = useState('');
  const finding = useMutation({
    mutationFn: () => findVoucher(businessId, code),
    onSuccess: (id) => onChange(id),
  });
  const apply = () => code.trim() && finding.mutate();

  const { voucher_code, voucher_problem: problem, voucher_minimum } = quote;
  if (voucher_code || problem) {
    return (
      <Alert
        py="xs"
        color={problem ? 'red' : undefined}
        icon={<IconTicket />}
        withCloseButton
        closeButtonLabel={t('removeVoucher')}
        onClose={() => onChange(undefined)}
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
        value={code}
        error={finding.error && describeError(finding.error)}
        onChange={(event) => setCode(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault(); // Or it would place the order.
          apply();
        }}
      />
      <Button variant="default" loading={finding.isPending} onClick={apply}>
        {t('apply')}
      </Button>
    </Group>
  );
}
