import { CloseButton, Group, NativeSelect, Text } from '@mantine/core';
import { useTexts } from '../i18n/texts';
import { type Period, runsPastMidnight } from './hours';
import { hoursTexts } from './texts';

// A list rather than `<input type="time">`, which shows AM and PM in some browsers and has no 24:00.
export const quarterHours = Array.from({ length: 24 }, (_, hour) =>
  String(hour).padStart(2, '0'),
).flatMap((hour) => ['00', '15', '30', '45'].map((minute) => `${hour}:${minute}`));
const times = { opens: quarterHours, closes: [...quarterHours.slice(1), '24:00'] };

interface Props {
  period: Period;
  onChange: (period: Period) => void;
  onRemove?: () => void;
}

export function PeriodInput({ period, onChange, onRemove }: Props) {
  const t = useTexts(hoursTexts);
  const day = t(`day${period.day}`);
  const picker = (end: 'opens' | 'closes') => (
    <NativeSelect
      aria-label={t(end, { day })}
      w={98}
      data={[...new Set([...times[end], period[end]])].sort()}
      value={period[end]}
      onChange={(event) => onChange({ ...period, [end]: event.currentTarget.value })}
    />
  );
  return (
    <Group gap={6} wrap="nowrap">
      {picker('opens')}–{picker('closes')}
      {runsPastMidnight(period) && (
        <Text size="xs" c="dimmed">
          {t('nextDay')}
        </Text>
      )}
      {onRemove && <CloseButton aria-label={t('remove', { day })} onClick={onRemove} />}
    </Group>
  );
}
