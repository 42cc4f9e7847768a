import { DataList } from '@mantine/core';
import type { ReactNode } from 'react';

/** Labelled values. Those without a value are left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }) {
  return (
    <DataList withDivider size="sm">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <DataList.Item key={label}>
            <DataList.ItemLabel w={{ base: 92, xs: 140 }} flex="none">
              {label}
            </DataList.ItemLabel>
            <DataList.ItemValue miw={0}>{value}</DataList.ItemValue>
          </DataList.Item>
        ))}
    </DataList>
  );
}
