import { Stack, Text } from '@mantine/core';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import type { WorkingLine } from './api';
import { counterTexts } from './texts';

interface Props {
  lines: WorkingLine[];
  /** For an adjustment: what the lines come to, and what had been credited instead. */
  adjusts?: { due: number; credited: number };
}

export function Working({ lines, adjusts }: Props) {
  const t = useTexts(counterTexts);
  const locale = useLocale();
  if (lines.length === 0 && !adjusts) return null;
  const title = t(adjusts ? 'adjustmentWorking' : 'working');
  return (
    <Stack gap={4} role="group" aria-label={title}>
      <Text size="sm" fw={600}>
        {title}
      </Text>
      {lines.map(({ from, to, days, balance, percent }) => (
        <Text key={from} size="sm">
          {t('line', {
            balance: formatAmount(balance),
            percent: percent.toLocaleString(locale),
            count: days,
          })}{' '}
          <Text
            span
            inherit
            c="dimmed"
            display="inline-block"
          >{`(${formatDay(from)} – ${formatDay(to)})`}</Text>
        </Text>
      ))}
      {adjusts && (
        <Text size="sm">
          {t('adjusts', { due: formatMoney(adjusts.due), credited: formatMoney(adjusts.credited) })}
        </Text>
      )}
    </Stack>
  );
}
