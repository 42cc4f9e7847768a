import { Group, Text } from '@mantine/core';

export function Logo() {
  return (
    <Group gap={10} wrap="nowrap">
      <img src="/logo.svg" alt="" width={34} height={34} />
      <Text span fz={23} fw={700} lts={-0.6} c="var(--mantine-color-text)">
        Tiệm
      </Text>
    </Group>
  );
}
