import { Button, Group } from '@mantine/core';
import { addDays, today } from '../../../../shared/dates/days';
import { PeriodFilter, usePeriod } from '../../../../shared/dates/PeriodFilter';
import { useTexts } from '../../../../shared/i18n/texts';
import { useUrlState } from '../../../../shared/routing/use-url-state';
import { useShop } from '../use-shop';
import { figureTexts } from './texts';

/** The arguments that every function for figures takes. */
export interface Span {
  business_id: string;
  from_day: string;
  to_day: string;
}

function useLastDays() {
  const to = today(useShop().time_zone);
  return (days: number) => ({ from: addDays(to, 1 - days), to });
}

/** The period in the address, or else the last 30 days. */
export function useSpan(): Span {
  const usual = useLastDays()(30);
  const { from = usual.from, to = usual.to } = usePeriod();
  return { business_id: useShop().id, from_day: from, to_day: to };
}

export function SpanFilter() {
  const t = useTexts(figureTexts);
  const url = useUrlState();
  const lastDays = useLastDays();
  const { from_day, to_day } = useSpan();
  return (
    <Group gap="xs" mb="md">
      {[7, 30, 90].map((count) => {
        const { from, to } = lastDays(count);
        const isChosen = from === from_day && to === to_day;
        return (
          <Button
            key={count}
            px="sm"
            variant={isChosen ? 'light' : 'default'}
            aria-pressed={isChosen}
            onClick={() => url.set({ from, to })}
          >
            {t('days', { count })}
          </Button>
        );
      })}
      <PeriodFilter fallback={lastDays(30)} />
    </Group>
  );
}
