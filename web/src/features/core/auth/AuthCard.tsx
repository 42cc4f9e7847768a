import { Anchor, Container, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withNext } from '@/shared/routing/next';
import { Awning } from '@/shared/ui/Awning';
import { usePageTitle } from '@/shared/ui/use-page-title';
import { useNext } from './use-next';

interface Props {
  title: string;
  lead?: string;
  children: ReactNode;
}

export function AuthCard({ title, lead, children }: Props) {
  usePageTitle(title);
  return (
    <Container size={466} py={{ base: 'lg', sm: 56 }}>
      <Paper withBorder shadow="sm" style={{ overflow: 'hidden' }}>
        <Awning />
        <Stack p={{ base: 'lg', sm: 'xl' }}>
          <div>
            <Title>{title}</Title>
            {lead && (
              <Text c="dimmed" mt={6}>
                {lead}
              </Text>
            )}
          </div>
          {children}
        </Stack>
      </Paper>
    </Container>
  );
}

/** A link to another of these pages, which keeps the destination. */
export function AuthLink({
  to,
  label,
  question,
}: {
  to: string;
  label: string;
  question?: string;
}) {
  return (
    <Text size="sm" ta={question ? 'center' : 'right'}>
      {question}{' '}
      <Anchor component={Link} to={withNext(to, useNext())} inherit fw={600}>
        {label}
      </Anchor>
    </Text>
  );
}
