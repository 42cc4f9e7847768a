import { Group, SegmentedControl, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import * as field from '@/shared/form/fields';
import { formTexts } from '@/shared/form/texts';
import type { FormWith } from '@/shared/form/use-zod-form';
import { formatAmount, formatMoney, parseMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { formatDecimal } from '../../sale';
import type { Adjustment } from './cart';
import { tillTexts } from './texts';

const { t } = tillTexts;

export const adjustmentFields = {
  unit: z.enum(['percent', 'amount']),
  value: z.string(),
  reason: field.optional(field.line(300)),
};
type Typed = { unit: 'percent' | 'amount'; value: string; reason: string | null };

export function typedAdjustment(adjustment?: Adjustment | null): Typed & { reason: string } {
  if (!adjustment) return { unit: 'percent', value: '', reason: '' };
  return 'percent' in adjustment
    ? { unit: 'percent', value: formatDecimal(adjustment.percent), reason: adjustment.reason }
    : { unit: 'amount', value: formatAmount(adjustment.amount), reason: adjustment.reason };
}

export const describeAdjustment = (adjustment: Adjustment) =>
  `${'percent' in adjustment ? `${formatDecimal(adjustment.percent)}%` : formatMoney(adjustment.amount)} · ${adjustment.reason}`;

/** Null for what is no number. A sign for percent counts whichever unit is chosen. */
function numberOf({ unit, value }: Typed) {
  const text = value.normalize('NFKC').trim() || '0';
  if (unit === 'amount' && !text.endsWith('%'))
    return { isPercent: false, number: parseMoney(text) };
  const isReadable = /^(\d\d?([.,]\d\d?)?|100)\s*%?$/.test(text);
  return { isPercent: true, number: isReadable ? Number.parseFloat(text.replace(',', '.')) : null };
}

/** Blank or zero is none. */
export function adjustmentOf(typed: Typed): Adjustment | null {
  const { isPercent, number } = numberOf(typed);
  const reason = typed.reason ?? '';
  if (!number) return null;
  return isPercent ? { percent: number, reason } : { amount: number, reason };
}

/** A discount is held to the sum that it comes off, and to the person's limit in percent. */
export function adjustmentFault(typed: Typed, discount?: { base: number; limit: number }) {
  const { isPercent, number } = numberOf(typed);
  const at = (path: string, message: string) => ({
    code: 'custom' as const,
    path: [path],
    message,
    input: typed,
  });
  if (number === null) return at('value', isPercent ? t('badPercent') : formTexts.t('badAmount'));
  if (number === 0) return undefined;
  if (discount && !isPercent && number > discount.base) return at('value', t('overPrice'));
  if (discount && (isPercent ? number : (number * 100) / discount.base) > discount.limit)
    return at('value', t('limit', { percent: formatDecimal(discount.limit) }));
  return typed.reason ? undefined : at('reason', formTexts.t('required'));
}

interface Props {
  form: FormWith<keyof Typed>;
  label: string;
  isFirst?: boolean;
}

export function AdjustmentInputs({ form, label, isFirst }: Props) {
  useTexts(tillTexts);
  const { value: unit, onChange } = form.getInputProps('unit');
  return (
    <>
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <TextInput
          flex={1}
          label={label}
          inputMode="decimal"
          data-autofocus={isFirst}
          {...form.getInputProps('value')}
        />
        <SegmentedControl
          mt={25}
          w={104}
          aria-label={t('unit')}
          data={[
            { value: 'percent', label: '%' },
            { value: 'amount', label: '₫' },
          ]}
          value={unit}
          onChange={onChange}
        />
      </Group>
      {(isFirst || form.values.value !== '') && (
        <TextInput label={t('reason')} {...form.getInputProps('reason')} />
      )}
    </>
  );
}
