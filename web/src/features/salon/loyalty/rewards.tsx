import { Group, Text, ThemeIcon } from '@mantine/core';
import { IconStarFilled } from '@tabler/icons-react';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { rewardTexts } from './texts';

interface StampCardProps {
  name: string;
  needed: number;
  reward: number;
  have: number;
}

export function StampCard({ name, needed, reward, have }: StampCardProps) {
  const t = useTexts(rewardTexts);
  return (
    <div>
      <TitleCell
        title={name}
        detail={`${t('stamps', { have, needed })} · ${t(have >= needed ? 'full' : 'reward', { amount: formatMoney(reward) })}`}
      />
      <Group gap={6} mt={6} aria-hidden>
        {Array.from({ length: needed }, (_, place) => place).map((place) => (
          <ThemeIcon
            key={place}
            size={34}
            radius="xl"
            color="clay"
            variant={place < have ? 'filled' : 'default'}
          >
            {place < have && <IconStarFilled size={16} />}
          </ThemeIcon>
        ))}
      </Group>
    </div>
  );
}

export function PointBalance({ points, value }: { points: number; value?: number | null }) {
  const t = useTexts(rewardTexts);
  return (
    <div>
      <Text fz={22} fw={700}>
        {t('points', { count: points })}
      </Text>
      {value != null && (
        <Text size="sm" c="dimmed">
          {t('worth', { amount: formatMoney(points * value) })}
        </Text>
      )}
    </div>
  );
}
