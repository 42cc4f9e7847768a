import { Box, Group, Progress, Stack, Text } from '@mantine/core';
import { formatMoney } from '../format/money';

export interface ShareOfMoney {
  name: string;
  count: number;
  amount: number;
}

/** Sums of money beside one another, each with how many things it is made of. */
export function ShareBars({ shares }: { shares: ShareOfMoney[] }) {
  const most = Math.max(1, ...shares.map(({ amount }) => amount));
  return (
    <Stack gap="sm">
      {shares.map(({ name, count, amount }, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two may share a name
        <div key={place}>
          <Group justify="space-between" wrap="nowrap" fz="sm" mb={4}>
            <span>
              {name}{' '}
              <Text span inherit c="dimmed">
                × {count}
              </Text>
            </span>
            <Box fw={600} flex="none">
              {formatMoney(amount)}
            </Box>
          </Group>
          <Progress value={(100 * Math.max(amount, 0)) / most} aria-hidden />
        </div>
      ))}
    </Stack>
  );
}
