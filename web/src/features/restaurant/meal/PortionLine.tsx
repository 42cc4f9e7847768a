import { Box, Group, Text } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import type { Portion } from './api';

// A note may name an allergy, and the theme's light variant is all but white in the dark.
const noteColor = 'light-dark(var(--mantine-color-clay-9), var(--mantine-color-clay-4))';

/** A dish with its options and note, and its price where the reader is given one. */
export function PortionLine({
  line,
  size = 'sm',
}: {
  line: Portion & { unit_price?: number };
  size?: 'sm' | 'md';
}) {
  const { name, options, note, quantity, unit_price } = line;
  return (
    <Group align="flex-start" gap="xs" wrap="nowrap">
      <Text size={size} fw={700} miw={22} flex="none">
        {quantity}×
      </Text>
      <Box flex={1} miw={0}>
        <Text size={size} fw={500}>
          {name}
        </Text>
        <Text size="sm" c="dimmed">
          {options.join(', ')}
        </Text>
        {note && (
          <Text size="sm" fw={600} c={noteColor}>
            {note}
          </Text>
        )}
      </Box>
      {unit_price !== undefined && (
        <Text size={size} flex="none">
          {formatMoney(quantity * unit_price)}
        </Text>
      )}
    </Group>
  );
}
