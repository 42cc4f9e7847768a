import { ActionIcon, Group, Text } from '@mantine/core';
import { IconMinus, IconPlus } from '@tabler/icons-react';
import { useTexts } from '../../../shared/i18n/texts';
import { cartTexts } from './texts';

interface Props {
  /** Of what is being counted. */
  name: string;
  value: number;
  max: number;
  onChange: (value: number) => void;
}

const button = { variant: 'default', size: 36, radius: 'xl' } as const;

export function Stepper({ name, value, max, onChange }: Props) {
  const t = useTexts(cartTexts);
  return (
    <Group role="group" aria-label={t('quantity', { name })} gap={0} wrap="nowrap">
      <ActionIcon
        {...button}
        aria-label={t('fewer')}
        disabled={value <= 1}
        onClick={() => onChange(Math.max(1, Math.min(value - 1, max)))}
      >
        <IconMinus size={16} />
      </ActionIcon>
      <Text w={36} ta="center" fw={600} aria-live="polite">
        {value}
      </Text>
      <ActionIcon
        {...button}
        aria-label={t('more')}
        disabled={value >= max}
        onClick={() => onChange(value + 1)}
      >
        <IconPlus size={16} />
      </ActionIcon>
    </Group>
  );
}
