import { Badge, Group, List, Paper, Stack, Text, Title } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatMoney } from '@/shared/format/money';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import type { Package } from './api';
import { membershipTexts } from './texts';

interface Props {
  offer: Package;
  /** The next package down. */
  below?: Package;
  isCurrent: boolean;
  action: ReactNode;
}

export function PackageCard({ offer, below, isCurrent, action }: Props) {
  const t = useTexts(membershipTexts);
  const name = `name_${useLocale()}` as const;
  const benefits = [
    t('listed'),
    below && t('above', { name: below[name] }),
    offer.max_photos > 0 && t('photos', { count: offer.max_photos }),
    offer.max_posts_per_month > 0 && t('posts', { count: offer.max_posts_per_month }),
  ].filter((benefit) => typeof benefit === 'string');

  return (
    <Paper
      component="article"
      withBorder
      p="lg"
      bd={isCurrent ? '2px solid var(--mantine-primary-color-filled)' : undefined}
    >
      <Stack h="100%">
        <Group justify="space-between">
          <Title order={2}>{offer[name]}</Title>
          {isCurrent && <Badge>{t('current')}</Badge>}
        </Group>
        <div>
          <Text fz={28} fw={700} lh={1.2}>
            {formatMoney(offer.price)}
          </Text>
          <Text size="sm" c="dimmed">
            {offer.price > 0 ? t('forMonths', { count: offer.months }) : t('forever')}
          </Text>
        </div>
        <List
          flex={1}
          p={0}
          spacing="xs"
          size="sm"
          icon={<IconCheck size={18} color="var(--mantine-primary-color-5)" />}
        >
          {benefits.map((benefit) => (
            <List.Item key={benefit}>{benefit}</List.Item>
          ))}
        </List>
        {action}
      </Stack>
    </Paper>
  );
}
