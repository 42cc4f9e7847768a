import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '@/shared/format/money';

export function Line({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Group justify="space-between" wrap="nowrap" gap="sm">
      <Text size="sm" c="dimmed" flex="none">
        {label}
      </Text>
      <Text component="div" size="sm" fw={500} ta="right" miw={0}>
        {children}
      </Text>
    </Group>
  );
}

/** Left out where there is nothing to say. */
export function MoneyLine({ label, amount }: { label: string; amount: number }) {
  return amount > 0 && <Line label={label}>{formatMoney(amount)}</Line>;
}
