import { Group } from '@mantine/core';
import { PeriodFilter, usePeriod } from '../../../shared/dates/PeriodFilter';
import { useLocale } from '../../../shared/i18n/i18n';
import { useTexts } from '../../../shared/i18n/texts';
import { ListFilter, ListSearch } from '../../../shared/list/controls';
import { useUrlState } from '../../../shared/routing/use-url-state';
import { methodNames, paymentStatusNames } from '../names';
import type { Payee } from '../payee';
import type { Filters } from './api';
import { recordTexts } from './texts';

const methods = ['', 'cash', 'transfer', 'vnpay', 'simulated'] as const;
const statuses = ['', 'captured', 'pending', 'owed', 'failed', 'expired', 'void'] as const;

export function useFilters(payee: Payee): Filters {
  const url = useUrlState();
  const { from, to } = usePeriod();
  const status = url.choice('status', statuses);
  return {
    ...payee,
    from_day: from,
    to_day: to,
    method: url.choice('method', methods) || undefined,
    query: url.text('q') || undefined,
    ...(status === 'owed' ? { is_refund_owed: true } : { status: status || undefined }),
  };
}

export function PaymentFilters() {
  const t = useTexts(recordTexts);
  const locale = useLocale();
  return (
    <Group gap="xs" mb="md">
      <ListSearch label={t('search')} />
      <PeriodFilter />
      <ListFilter
        name="method"
        label={t('method')}
        options={methods}
        optionLabel={(method) => (method ? methodNames[method][locale] : t('anyMethod'))}
      />
      <ListFilter
        name="status"
        label={t('status')}
        options={statuses}
        optionLabel={(status) =>
          status === '' || status === 'owed'
            ? t(status || 'anyStatus')
            : paymentStatusNames[status][locale]
        }
      />
    </Group>
  );
}
