import { Flex, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

/** The main part of a page with a narrower one beside it, which a phone shows below. */
export function Columns({ aside, children }: { aside: ReactNode; children: ReactNode }) {
  return (
    <Flex direction={{ base: 'column', md: 'row' }} gap="md">
      <Stack flex={1} miw={0}>
        {children}
      </Stack>
      <Stack w={{ md: 360 }}>{aside}</Stack>
    </Flex>
  );
}
