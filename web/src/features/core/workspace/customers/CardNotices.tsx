import { Alert, Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { type Customer, samePhoneQuery } from './api';
import { askToConfirm } from './card-dialogs';
import { SamePhoneNotice } from './SamePhoneNotice';
import { customerTexts } from './texts';

/** Says that a card is unconfirmed, and which other cards may be the same person. */
export function CardNotices({ module, customer }: { module: string; customer: Customer }) {
  const t = useTexts(customerTexts);
  const canEdit = usePermissions().hasDuty('customers_update', module);
  const { data: others, isLoading } = useQuery(samePhoneQuery(useWorkspace().id, module, customer));
  const isPhoneTaken = others?.rows.some((other) => other.is_confirmed);
  return (
    <>
      {!customer.is_confirmed && (
        <Alert color="yellow" role="note" title={t('unconfirmed')} mb="md" p="sm">
          <Text size="sm">{t(canEdit && isPhoneTaken ? 'phoneTaken' : 'unconfirmedHint')}</Text>
          {canEdit && !isPhoneTaken && !isLoading && (
            <Button mt="xs" aria-haspopup="dialog" onClick={() => askToConfirm(customer)}>
              {t('confirm')}
            </Button>
          )}
        </Alert>
      )}
      {others && others.total > 0 && (
        <SamePhoneNotice module={module} customer={customer} others={others} />
      )}
    </>
  );
}
