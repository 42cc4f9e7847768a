import { Button, Group, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useAccess } from '@/shared/access/my-access';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { ApplicationBadge } from './ApplicationBadge';
import type { Application } from './api';
import { applicationTexts } from './texts';

export function ApplicationItem({ application }: { application: Application }) {
  const t = useTexts(applicationTexts);
  const { name, status, decision_note, business_id, created_at } = application;
  const workspace = useAccess().data?.businesses.find(({ id }) => id === business_id);
  return (
    <Stack component="li" gap="xs" align="flex-start">
      <Group justify="space-between" align="flex-start" wrap="nowrap" w="100%">
        <TitleCell title={name} detail={t('sentOn', { date: formatDate(created_at) })} />
        <ApplicationBadge status={status} />
      </Group>
      {status === 'pending' && <Text size="sm">{t('waiting')}</Text>}
      {decision_note && (
        <Text size="sm" maw="100%" style={{ whiteSpace: 'pre-line' }}>
          <b>{t(status === 'rejected' ? 'reason' : 'note')}:</b> {decision_note}
        </Text>
      )}
      {workspace && (
        <Button component={Link} to={`/w/${workspace.slug}`}>
          {t('open')}
        </Button>
      )}
    </Stack>
  );
}
