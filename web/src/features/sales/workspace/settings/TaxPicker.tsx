import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { today } from '@/shared/dates/days';
import type { FormWith } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { taxRatesQuery } from './api';
import { formatPercent, isInForce, isSameTax, type Rate } from './rates';
import { settingsTexts } from './texts';

/** An item's tax, for those who manage taxes. The field is a rate's id, or blank for the default. */
export function TaxPicker({ form }: { form: FormWith<'tax_rate_id'> }) {
  const t = useTexts(settingsTexts);
  const { id, time_zone } = useWorkspace();
  const mayPick = usePermissions().hasDuty('taxes_manage');
  const { data: rates = [] } = useQuery({ ...taxRatesQuery(id), enabled: mayPick });
  if (!mayPick || rates.length === 0) return null;

  const current = rates.filter((rate) => isInForce(rate, today(time_zone)));
  const chosen = rates.find((rate) => rate.id === form.values.tax_rate_id);
  const fallback = current.find((rate) => rate.is_default);
  function labelOf(tax: Rate) {
    const now = current.find((rate) => isSameTax(rate, tax));
    return `${tax.name} (${now ? formatPercent(now.percent) : t('notInForce')})`;
  }
  // Any row stands for its whole tax. The item's own is kept, so that the form stays unchanged.
  const taxes = rates
    .filter((rate) => rate === rates.find((other) => isSameTax(rate, other)))
    .map((rate) => (chosen && isSameTax(rate, chosen) ? chosen : rate));

  return (
    <NativeSelect
      label={t('itemRate')}
      data={[
        { value: '', label: fallback ? t('byDefault', { rate: labelOf(fallback) }) : t('noTax') },
        ...taxes.map((tax) => ({ value: tax.id, label: labelOf(tax) })),
      ]}
      {...form.getInputProps('tax_rate_id')}
    />
  );
}
