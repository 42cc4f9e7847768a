import { Alert, Anchor, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { parkedQuery } from './api';
import type { TillProps } from './Till';
import { tillTexts } from './texts';

// Above both panes, so that a phone shows them before the next customer is rung up.

interface NoticeProps {
  isWarning: boolean;
  action: string;
  onAction: () => void;
  children: ReactNode;
}

function Notice({ isWarning, action, onAction, children }: NoticeProps) {
  return (
    <Alert color={isWarning ? 'yellow' : 'jade'} py="xs" px="sm" mb="sm">
      <Group justify="space-between" gap="xs">
        <Text size="sm">{children}</Text>
        <Button variant="default" size="xs" onClick={onAction}>
          {action}
        </Button>
      </Group>
    </Alert>
  );
}

export function ExchangeNotice({ till }: Pick<TillProps, 'till'>) {
  const t = useTexts(tillTexts);
  const { slug } = useWorkspace();
  if (!till.exchange) return null;
  const { sale_id, code, isOutdated } = till.exchange;
  return (
    <Notice
      isWarning={isOutdated}
      action={t('dropExchange')}
      onAction={() => till.change({ exchange: undefined })}
    >
      <Anchor component={Link} to={`/w/${slug}/sales/${sale_id}`} inherit underline="always">
        {t('exchangeFor', { code })}
      </Anchor>
      {isOutdated && `. ${t('exchangeOutdated', { code })}`}
    </Notice>
  );
}

export function UnparkedNotice({ place, till }: Omit<TillProps, 'setup'>) {
  const t = useTexts(tillTexts);
  const { data } = useQuery(parkedQuery(place));
  const { parked } = till.cart;
  if (!parked || !data || data.some(({ id }) => id === parked.id)) return null;
  return (
    <Notice isWarning action={t('keepAsNew')} onAction={() => till.change({ parked: undefined })}>
      {t('noLongerParked', { name: parked.name })}
    </Notice>
  );
}
