import { Anchor, Box, Group, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatMoney } from '../format/money';
import { defineTexts, useTexts } from '../i18n/texts';
import { Section } from '../ui/Section';

const texts = defineTexts({
  none: { vi: 'Không có số liệu.', en: 'Nothing to show.' },
  showAll: { vi: 'Xem cả {{count}} dòng', en: 'Show all {{count}}' },
});

const shownAtFirst = 10;

interface Share {
  name: string;
  /** What the value is made of, such as "12 portions". */
  detail?: string;
  value: number;
  color?: string;
}

interface Props {
  title: string;
  shares: Share[];
  format?: (value: number) => string;
}

/** Bars that lie on their side, so that long names fit on a phone. */
export function ShareBars({ title, shares, format = formatMoney }: Props) {
  const t = useTexts(texts);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? shares : shares.slice(0, shownAtFirst);
  const most = Math.max(1, ...shares.map(({ value }) => value));
  return (
    <Section title={title}>
      <Stack gap="sm">
        {shares.length === 0 && <Text c="dimmed">{t('none')}</Text>}
        {shown.map(({ name, detail, value, color }, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two may share a name
          <div key={place}>
            <Group justify="space-between" align="flex-end" wrap="nowrap" fz="sm" mb={4}>
              <span>
                {name}{' '}
                <Text span size="xs" c="dimmed" display="inline-block">
                  {detail}
                </Text>
              </span>
              <Box fw={600} flex="none">
                {format(value)}
              </Box>
            </Group>
            <Progress value={(100 * Math.max(value, 0)) / most} color={color} aria-hidden />
          </div>
        ))}
        {shown.length < shares.length && (
          <Anchor component="button" size="sm" onClick={() => setShowsAll(true)}>
            {t('showAll', { count: shares.length })}
          </Anchor>
        )}
      </Stack>
    </Section>
  );
}
