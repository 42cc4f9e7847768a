import { Anchor, Group, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { Section } from '../../../../shared/ui/Section';
import { salesTexts } from './texts';

const shownAtFirst = 10;

interface Props {
  title: string;
  color: string;
  /** The largest first. */
  rows: { id: string; name: string; sales: number; detail: string }[];
}

/** A bar chart that lies on its side, so that long names fit on a phone. */
export function Ranking({ title, color, rows }: Props) {
  const t = useTexts(salesTexts);
  const [showsAll, setShowsAll] = useState(false);
  const largest = rows[0]?.sales || 1;
  return (
    <Section title={title} description={rows.length === 0 ? t('none') : undefined}>
      <Stack gap="sm">
        {(showsAll ? rows : rows.slice(0, shownAtFirst)).map(({ id, name, sales, detail }) => (
          <div key={id}>
            <Group justify="space-between" wrap="nowrap" gap="xs" mb={4}>
              <Text size="sm">
                {name}{' '}
                <Text span size="xs" c="dimmed">
                  {detail}
                </Text>
              </Text>
              <Text size="sm" fw={600} flex="none">
                {formatMoney(sales)}
              </Text>
            </Group>
            <Progress value={(100 * sales) / largest} color={color} size="lg" aria-hidden />
          </div>
        ))}
        {!showsAll && rows.length > shownAtFirst && (
          <Anchor component="button" size="sm" onClick={() => setShowsAll(true)}>
            {t('showAll', { count: rows.length })}
          </Anchor>
        )}
      </Stack>
    </Section>
  );
}
