import { Anchor } from '@mantine/core';
import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** Above a detail page, to the list that it belongs to. */
export function BackLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Anchor
      component={Link}
      to={to}
      size="sm"
      display="inline-flex"
      mb="xs"
      style={{ alignItems: 'center', gap: 4 }}
    >
      <IconArrowLeft size={16} />
      {children}
    </Anchor>
  );
}
