import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Photo } from '../Photo';

interface Props {
  path: string | null;
  isWide?: boolean;
  children: ReactNode;
}

/** A row's title, with its picture before it. */
export function Pictured({ path, isWide, children }: Props) {
  return (
    <Group wrap="nowrap" gap="sm">
      <Photo path={path} w={isWide ? 80 : 48} ratio={isWide ? 5 / 3 : 1} bdrs="md" />
      {children}
    </Group>
  );
}
