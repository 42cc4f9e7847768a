import { Group, Progress, Stack, Text } from '@mantine/core';
import { useTexts } from '../../../../shared/i18n/texts';
import { Section } from '../../../../shared/ui/Section';
import { figureTexts } from './texts';

interface Bar {
  key: string;
  label: string;
  value: number;
  shown: string | number;
  color?: string;
}

/** Labelled bars against the longest. Long names fit, as they would not on a chart's axis. */
export function Ranking({ title, bars }: { title: string; bars: Bar[] }) {
  const t = useTexts(figureTexts);
  const most = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <Section title={title}>
      <Stack gap="sm">
        {bars.length === 0 && <Text c="dimmed">{t('nothing')}</Text>}
        {bars.map(({ key, label, value, shown, color }) => (
          <div key={key}>
            <Group justify="space-between" gap="sm" wrap="nowrap" align="flex-end" mb={4} fz="sm">
              <span>{label}</span>
              <Text span inherit fw={600}>
                {shown}
              </Text>
            </Group>
            <Progress value={(100 * value) / most} color={color} aria-hidden />
          </div>
        ))}
      </Stack>
    </Section>
  );
}
