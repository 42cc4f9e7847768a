import { ActionIcon, Group, Text } from '@mantine/core';
import { IconMinus, IconPlus, IconTrash } from '@tabler/icons-react';
import { useTexts } from '../../../shared/i18n/texts';
import { mealTexts } from './texts';

interface Props {
  name: string;
  value: number;
  /** With 0, the last step down removes the line. */
  min: 0 | 1;
  disabled?: boolean;
  onChange: (value: number) => void;
}

export function Stepper({ name, value, min, disabled, onChange }: Props) {
  const t = useTexts(mealTexts);
  const removes = min === 0 && value === 1;
  const step = { variant: 'default', size: 36, radius: 'xl' };
  return (
    <Group gap={4} wrap="nowrap">
      <ActionIcon
        {...step}
        aria-label={t(removes ? 'remove' : 'fewer', { name })}
        disabled={disabled || value <= min}
        onClick={() => onChange(value - 1)}
      >
        {removes ? <IconTrash size={17} /> : <IconMinus size={17} />}
      </ActionIcon>
      <Text w={28} ta="center" fw={600} aria-live="polite">
        {value}
      </Text>
      <ActionIcon
        {...step}
        aria-label={t('more', { name })}
        disabled={disabled || value >= 99}
        onClick={() => onChange(value + 1)}
      >
        <IconPlus size={17} />
      </ActionIcon>
    </Group>
  );
}
