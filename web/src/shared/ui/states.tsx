import { Button, Center, Loader, Stack, Text, ThemeIcon } from '@mantine/core';
import { type Icon, IconAlertTriangle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeError } from '../errors/error-texts';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { useRightsConfirmed } from '../live/use-rights-confirmed';

export function Loading() {
  const t = useTexts(commonTexts);
  return (
    <Center py={80} role="status" aria-label={t('loading')}>
      <Loader type="dots" />
    </Center>
  );
}

export interface EmptyProps {
  icon: Icon;
  title: string;
  hint?: string;
  action?: ReactNode;
  /** It stands for the whole page, so its title is the page's heading. */
  isPage?: boolean;
}

function Message({ icon: EmptyIcon, title, hint, action, isPage }: EmptyProps) {
  return (
    <Stack align="center" ta="center" gap="xs" py={48} px="md">
      <ThemeIcon size={60} radius="xl" variant="light" color="clay">
        <EmptyIcon size={30} stroke={1.5} />
      </ThemeIcon>
      <Text fw={600} size="lg" component={isPage ? 'h1' : 'p'}>
        {title}
      </Text>
      {hint && (
        <Text c="dimmed" size="sm" maw={420} mb="xs">
          {hint}
        </Text>
      )}
      {action}
    </Stack>
  );
}

/** A list also comes back empty to someone who has just lost the right to it, so this waits to know. */
export function Empty(props: EmptyProps) {
  return (
    <div style={useRightsConfirmed() ? undefined : { visibility: 'hidden' }}>
      <Message {...props} />
    </div>
  );
}

export function Failed({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const t = useTexts(commonTexts);
  return (
    <div role="alert">
      <Message
        icon={IconAlertTriangle}
        title={t('loadFailed')}
        hint={describeError(error)}
        action={<Button onClick={() => onRetry()}>{t('retry')}</Button>}
      />
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. Data outlives a failed refetch, and so does a form on it. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  if (query.data !== undefined) return children(query.data);
  if (query.isError) return <Failed error={query.error} onRetry={query.refetch} />;
  return <Loading />;
}
