import { Alert, Anchor, Badge, Box, Button, Group, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { usePermissions } from '@/shared/access/use-permissions';
import type { Page } from '@/shared/data/paging';
import { formatPhone } from '@/shared/format/phone';
import { useTexts } from '@/shared/i18n/texts';
import type { Customer } from './api';
import { openMerge } from './MergeForm';
import { customerTexts } from './texts';
import { useCardPages } from './use-card-pages';

const mostShown = 3;

interface Props {
  module: string;
  customer: Customer;
  others: Page<Customer>;
}

export function SamePhoneNotice({ module, customer, others: { rows, total } }: Props) {
  const t = useTexts(customerTexts);
  const canMerge = usePermissions().hasDuty('customers_update', module);
  const { list, pageOf, leave } = useCardPages(module);
  const search = new URLSearchParams({ q: formatPhone(customer.phone ?? '') });
  return (
    <Alert color="gray" role="note" title={t('samePhone', { count: total })} mb="md" p="sm">
      <Stack gap={6} maw={560}>
        {rows.slice(0, mostShown).map((other) => (
          <Group key={other.id} justify="space-between" gap="xs" wrap="nowrap">
            <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
              <Anchor component={Link} to={pageOf(other.id)} size="sm" fw={600} mr={6}>
                {other.name}
              </Anchor>
              {other.is_confirmed && <Badge color="jade">{t('isConfirmed')}</Badge>}
              <Text size="xs">{other.email ?? t('noEmail')}</Text>
            </Box>
            {canMerge && !(customer.has_account && other.has_account) && (
              <Button
                variant="default"
                flex="none"
                px="sm"
                aria-haspopup="dialog"
                aria-label={t('mergeWith', { name: other.name })}
                onClick={() => openMerge({ module, card: customer, other, onMerged: leave })}
              >
                {t('mergeShort')}
              </Button>
            )}
          </Group>
        ))}
        {total > mostShown && (
          <Anchor component={Link} to={`${list}&${search}`} size="sm">
            {t('allWithPhone')}
          </Anchor>
        )}
      </Stack>
    </Alert>
  );
}
