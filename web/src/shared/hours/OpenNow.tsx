import { Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useState } from 'react';
import { formatTime } from '../format/time';
import { defineTexts, useTexts } from '../i18n/texts';
import { type Period, weekdayAt } from './hours';
import { openingAt } from './open-now';
import { hoursTexts } from './texts';

const texts = defineTexts({
  open: { vi: 'Đang mở cửa', en: 'Open now' },
  closed: { vi: 'Đang đóng cửa', en: 'Closed now' },
  until: { vi: 'đến {{time}}', en: 'until {{time}}' },
  opensAt: { vi: 'mở lúc {{time}}', en: 'opens at {{time}}' },
  opensOn: { vi: 'mở lúc {{time}} {{day}}', en: 'opens {{day}} at {{time}}' },
});

export function OpenNow({ periods, timeZone }: { periods: Period[]; timeZone: string }) {
  const t = useTexts(texts);
  const [now, setNow] = useState(() => new Date());
  useInterval(() => setNow(new Date()), 30_000, { autoInvoke: true });
  const opening = openingAt(periods, now, timeZone);
  if (!opening) return null;

  const { day, opens, closes } = opening.period;
  const isLaterToday = day === weekdayAt(now, timeZone) && opens > formatTime(now, timeZone);
  const reopens = isLaterToday
    ? t('opensAt', { time: opens })
    : t('opensOn', { time: opens, day: hoursTexts.t(`day${day}`) });
  return (
    <Text c="dimmed">
      <Text
        span
        fw={600}
        c={opening.isOpen ? 'var(--mantine-color-anchor)' : 'var(--mantine-color-error)'}
      >
        {t(opening.isOpen ? 'open' : 'closed')}
      </Text>
      , {opening.isOpen ? t('until', { time: closes }) : reopens}
    </Text>
  );
}
