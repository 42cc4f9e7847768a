import { Button, Group, Input, Stack, Switch, Text } from '@mantine/core';
import { IconCopy, IconPlus } from '@tabler/icons-react';
import { useTexts } from '../i18n/texts';
import { maxPeriodsPerDay, type Period, type Weekday } from './hours';
import { PeriodInput } from './PeriodInput';
import { hoursTexts } from './texts';

interface Props {
  day: Weekday;
  periods: Period[];
  problem?: 'empty' | 'overlap';
  onChange: (periods: Period[]) => void;
  onCopy?: () => void;
}

export function DayInput({ day, periods, problem, onChange, onCopy }: Props) {
  const t = useTexts(hoursTexts);
  const last = periods.at(-1);
  const link = { variant: 'subtle', size: 'compact-sm', fw: 500 };
  return (
    <Group align="flex-start" gap="xs" role="group" aria-label={t(`day${day}`)}>
      <Switch
        label={t(`day${day}`)}
        w={160}
        py={8}
        fw={600}
        checked={periods.length > 0}
        onChange={() => onChange(last ? [] : [{ day, opens: '08:00', closes: '20:00' }])}
      />
      {last ? (
        <>
          <Stack gap="xs">
            {periods.map((period, index) => (
              <PeriodInput
                // biome-ignore lint/suspicious/noArrayIndexKey: a period has only its place to go by
                key={index}
                period={period}
                onChange={(changed) => onChange(periods.with(index, changed))}
                onRemove={index > 0 ? () => onChange(periods.toSpliced(index, 1)) : undefined}
              />
            ))}
            {problem && <Input.Error role="alert">{t(problem)}</Input.Error>}
          </Stack>
          <Group gap={0} py={5}>
            {periods.length < maxPeriodsPerDay && last.closes < '22:00' && (
              <Button
                {...link}
                leftSection={<IconPlus size={15} />}
                onClick={() => onChange([...periods, { day, opens: last.closes, closes: '22:00' }])}
              >
                {t('add')}
              </Button>
            )}
            {onCopy && (
              <Button {...link} leftSection={<IconCopy size={15} />} onClick={onCopy}>
                {t('copy')}
              </Button>
            )}
          </Group>
        </>
      ) : (
        <Text size="sm" c="dimmed" py={8}>
          {t('closed')}
        </Text>
      )}
    </Group>
  );
}
