import { Paper, type PaperProps, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props extends PaperProps {
  title?: string;
  description?: string;
  children: ReactNode;
}

/** A card that holds one part of a page. */
export function Section({ title, description, children, ...paper }: Props) {
  const titleId = useId();
  return (
    <Paper
      component="section"
      aria-labelledby={title && titleId}
      withBorder
      p={{ base: 'md', sm: 'lg' }}
      {...paper}
    >
      {title && (
        <Title order={2} id={titleId} mb={description ? 2 : 'md'}>
          {title}
        </Title>
      )}
      {description && (
        <Text c="dimmed" size="sm" mb="md">
          {description}
        </Text>
      )}
      {children}
    </Paper>
  );
}
