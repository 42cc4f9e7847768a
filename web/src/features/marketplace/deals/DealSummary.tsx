import { Box, Center, Group, Text } from '@mantine/core';
import { IconGift } from '@tabler/icons-react';
import { formatDay } from '@/shared/format/time';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import type { RunningDeal } from './api';

const texts = defineTexts({ until: { vi: 'Đến hết {{day}}', en: 'Until {{day}}' } });

/** `detail` is the business's name in a list of many, and the deal's terms on its own page. */
export function DealSummary({ deal, detail }: { deal: RunningDeal; detail: string | null }) {
  const t = useTexts(texts);
  return (
    <Group wrap="nowrap" align="flex-start">
      <Center
        w={64}
        h={64}
        flex="none"
        bdrs="md"
        fw={700}
        fz="lg"
        bg="var(--mantine-color-clay-light)"
        c="var(--mantine-color-clay-light-color)"
      >
        {deal.percent_off ? `−${deal.percent_off}%` : <IconGift size={30} stroke={1.5} />}
      </Center>
      <Box miw={0}>
        <Text fw={600} lh={1.35}>
          {deal.title}
        </Text>
        <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
          {detail}
        </Text>
        <Text size="xs" c="dimmed" mt={2}>
          {t('until', { day: formatDay(deal.ends_on) })}
        </Text>
      </Box>
    </Group>
  );
}
