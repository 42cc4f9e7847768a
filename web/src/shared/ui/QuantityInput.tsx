import { ActionIcon, Group, Text } from '@mantine/core';
import { IconMinus, IconPlus, IconTrash } from '@tabler/icons-react';
import { defineTexts, useTexts } from '../i18n/texts';

const texts = defineTexts({
  quantity: { vi: 'Số lượng {{name}}', en: 'Quantity of {{name}}' },
  more: { vi: 'Thêm một {{name}}', en: 'One more {{name}}' },
  fewer: { vi: 'Bớt một {{name}}', en: 'One less {{name}}' },
  remove: { vi: 'Bỏ {{name}}', en: 'Remove {{name}}' },
});

interface Props {
  /** Of what is being counted. */
  name: string;
  value: number;
  /** With 0, the last step down removes the line. */
  min?: 0 | 1;
  /** From above it, as when stock has run down, one step leads back to it. */
  max: number;
  disabled?: boolean;
  onChange: (value: number) => void;
}

const button = { variant: 'default', size: 36, radius: 'xl' } as const;

export function QuantityInput({ name, value, min = 1, max, disabled, onChange }: Props) {
  const t = useTexts(texts);
  const removes = min === 0 && value === 1;
  return (
    <Group role="group" aria-label={t('quantity', { name })} gap={0} wrap="nowrap">
      <ActionIcon
        {...button}
        aria-label={t(removes ? 'remove' : 'fewer', { name })}
        disabled={disabled || value <= min}
        onClick={() => onChange(Math.max(min, Math.min(value - 1, max)))}
      >
        {removes ? <IconTrash size={17} /> : <IconMinus size={17} />}
      </ActionIcon>
      <Text w={36} ta="center" fw={600} aria-live="polite">
        {value}
      </Text>
      <ActionIcon
        {...button}
        aria-label={t('more', { name })}
        disabled={disabled || value >= max}
        onClick={() => onChange(value + 1)}
      >
        <IconPlus size={17} />
      </ActionIcon>
    </Group>
  );
}
