import { Group } from '@mantine/core';
import { useTexts } from '../i18n/texts';
import { useUrlState } from '../routing/use-url-state';
import { DayInput } from './DayInput';
import { isDay } from './days';
import { dateTexts } from './texts';

/** The first and the last day of a list, both included. An end that is not set is open. */
export interface Period {
  from?: string;
  to?: string;
}

export function usePeriod(fallback: Period = {}): Period {
  const url = useUrlState();
  const read = (end: keyof Period) => (isDay(url.text(end)) ? url.text(end) : fallback[end]);
  return { from: read('from'), to: read('to') };
}

/** Writes `?from=` and `?to=`. */
export function PeriodFilter({ fallback }: { fallback?: Period }) {
  const t = useTexts(dateTexts);
  const url = useUrlState();
  const period = usePeriod(fallback);
  return (
    <Group gap="xs" wrap="nowrap" w={{ base: '100%', sm: 330 }}>
      {(['from', 'to'] as const).map((end) => (
        <DayInput
          key={end}
          aria-label={t(end)}
          placeholder={t(end)}
          radius="xl"
          flex={1}
          clearable={!fallback}
          value={period[end] ?? null}
          onChange={(day) => url.set({ [end]: day ?? '' })}
        />
      ))}
    </Group>
  );
}
