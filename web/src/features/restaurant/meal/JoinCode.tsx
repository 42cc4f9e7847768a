import { Paper, Text } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { formatJoinCode } from '../table/code';
import { mealTexts } from './texts';

export function JoinCode({ code }: { code: string }) {
  const t = useTexts(mealTexts);
  return (
    <Paper
      role="group"
      aria-label={t('joinCode')}
      withBorder
      px="sm"
      py={4}
      ta="center"
      flex="none"
    >
      <Text size="xs" c="dimmed">
        {t('joinCode')}
      </Text>
      <Text fw={700} size="lg" lh={1.2}>
        {formatJoinCode(code)}
      </Text>
    </Paper>
  );
}
