import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconHourglass } from '@tabler/icons-react';
import type { Tables } from '@/shared/database.types';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { openDialog } from '@/shared/ui/dialogs';
import { ResolveForm } from './ResolveForm';
import { unsettledTexts } from './texts';

type Refund = Tables<'refunds'>;

const IN_PROGRESS = '05';
const MADE = ['00', '06'];

export const isUnsettled = ({ status, is_doubted }: Refund) => status === 'pending' || is_doubted;

function whatIsKnown({ is_doubted, provider_status, unproven_code }: Refund) {
  if (provider_status === IN_PROGRESS) return is_doubted ? 'disputed' : 'accepted';
  if (provider_status) return MADE.includes(provider_status) ? 'madeAfterAll' : 'turnedDown';
  if (is_doubted) return 'timedOut';
  return unproven_code ? 'unproven' : 'unanswered';
}

interface Props {
  refund: Refund;
  paymentReference: string;
  timeZone: string;
  mayResolve: boolean;
}

/** Says what is known of a refund through VNPay, and how a person can find out the rest. */
export function UnsettledRefund({ refund, paymentReference, timeZone, mayResolve }: Props) {
  const t = useTexts(unsettledTexts);
  const facts = {
    amount: formatMoney(refund.amount),
    time: formatDateTime(refund.created_at, timeZone),
    payment: paymentReference,
    refund: refund.reference,
    status: refund.provider_status ?? '',
    code: refund.unproven_code ?? '',
  };
  return (
    <Alert color="yellow" icon={<IconHourglass />} title={t('title', facts)} mb="md">
      <Stack gap="xs" align="flex-start">
        <Text size="sm">{t(whatIsKnown(refund), facts)}</Text>
        <Text size="sm">{t('check', facts)}</Text>
        {mayResolve ? (
          <Button
            variant="default"
            aria-haspopup="dialog"
            onClick={() => openDialog(t('resolve'), <ResolveForm refund={refund} />)}
          >
            {t('resolve')}
          </Button>
        ) : (
          <Text size="sm">{t('needsDuty')}</Text>
        )}
      </Stack>
    </Alert>
  );
}
