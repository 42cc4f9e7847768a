import { Group, Stack, Text } from '@mantine/core';
import { useTexts } from '../i18n/texts';
import { type Period, periodsOn, weekdayAt, weekdays } from './hours';
import { hoursTexts } from './texts';

export function HoursTable({ periods, timeZone }: { periods: Period[]; timeZone: string }) {
  const t = useTexts(hoursTexts);
  if (periods.length === 0) return <Text c="dimmed">{t('unknown')}</Text>;

  const today = weekdayAt(new Date(), timeZone);
  return (
    <Stack component="dl" gap={8} m={0}>
      {weekdays.map((day) => {
        const open = periodsOn(periods, day).map(({ opens, closes }) => `${opens} – ${closes}`);
        return (
          <Group
            key={day}
            justify="space-between"
            align="flex-start"
            fw={day === today ? 700 : undefined}
            aria-current={day === today ? 'date' : undefined}
          >
            <dt>{t(`day${day}`)}</dt>
            <Text
              component="dd"
              inherit
              ta="right"
              c={open.length > 0 ? undefined : 'dimmed'}
              style={{ whiteSpace: 'pre-line' }}
            >
              {open.toSorted().join('\n') || t('closed')}
            </Text>
          </Group>
        );
      })}
    </Stack>
  );
}
