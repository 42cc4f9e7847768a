import { Box, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { usePageTitle } from './use-page-title';

interface Props {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
}

/** The page's heading, which is also the document's title. */
export function PageHeader({ title, description, actions }: Props) {
  usePageTitle(title, typeof description === 'string' ? description : undefined);
  return (
    <Group justify="space-between" align="flex-start" mb="lg">
      <Box flex="1 1 18rem" miw={0}>
        <Title>{title}</Title>
        {description && (
          <Text c="dimmed" mt={4}>
            {description}
          </Text>
        )}
      </Box>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}
