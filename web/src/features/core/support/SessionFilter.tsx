import { Alert, Button, Text } from '@mantine/core';
import { IconHeadset } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { sessionQuery } from './api';
import { supportSessionTexts } from './texts';

/** Says to which session the audit log is narrowed. */
export function SessionFilter({ sessionId, onClear }: { sessionId: string; onClear: () => void }) {
  const t = useTexts(supportSessionTexts);
  const { id, time_zone } = useWorkspace();
  const { data: session } = useQuery(sessionQuery(id, sessionId));
  return (
    <Alert role="status" color="gray" icon={<IconHeadset />} title={t('only')} mb="md">
      {session && (
        <Text inherit mb="xs">
          {[
            session.admin_name ?? t('someAdmin'),
            formatDateTime(session.created_at, time_zone),
            session.reason,
          ].join(' · ')}
        </Text>
      )}
      <Button size="xs" variant="default" onClick={onClear}>
        {t('showAll')}
      </Button>
    </Alert>
  );
}
