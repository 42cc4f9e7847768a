import { Alert, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '../../../../shared/access/use-permissions';
import { useTexts } from '../../../../shared/i18n/texts';
import { type Customer, samePhoneQuery } from './api';
import { openMerge } from './MergeForm';
import { customerTexts } from './texts';

/** Says that a card is unconfirmed, and which other cards may be the same person. */
export function CardNotices({ module, customer }: { module: string; customer: Customer }) {
  const t = useTexts(customerTexts);
  const canMerge = usePermissions().hasDuty('customers_update', module);
  const { data: others = [] } = useQuery(samePhoneQuery(useWorkspace().id, module, customer));
  return (
    <>
      {!customer.is_confirmed && (
        <Alert color="yellow" role="note" title={t('unconfirmed')} mb="md">
          {t('unconfirmedHint')}
        </Alert>
      )}
      {others.map((other) => (
        <Alert key={other.id} color="gray" role="note" mb="md">
          <Group justify="space-between" gap="xs">
            <Text size="sm">{t('samePhone', { name: other.name })}</Text>
            {canMerge && !(customer.has_account && other.has_account) && (
              <Button
                variant="default"
                aria-haspopup="dialog"
                onClick={() => openMerge({ module, kept: customer, other })}
              >
                {t('merge')}
              </Button>
            )}
          </Group>
        </Alert>
      ))}
    </>
  );
}
