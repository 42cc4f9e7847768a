import { Alert, Group, Text } from '@mantine/core';
import { IconHeadset } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { formatTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { runningSessionsQuery } from './api';
import { EndSessionButton, SessionChangesButton } from './session-buttons';
import { supportSessionTexts } from './texts';

/** Above every page of the owner's workspace, for each session that runs. */
export function SupportNotice() {
  const t = useTexts(supportSessionTexts);
  const { id, time_zone } = useWorkspace();
  const enabled = usePermissions().can('core.team.manage');
  const { data: sessions = [] } = useQuery({ ...runningSessionsQuery(id), enabled });
  if (!enabled) return null;
  return sessions.map(({ id, admin_name, reason, ends_at }) => (
    <Alert key={id} color="blue" icon={<IconHeadset />} mb="lg">
      {t('notice', { name: admin_name ?? t('someAdmin'), time: formatTime(ends_at, time_zone) })}
      <Text inherit>{t('because', { reason })}</Text>
      <Group gap="xs" mt="xs">
        <EndSessionButton sessionId={id} />
        <SessionChangesButton sessionId={id} />
      </Group>
    </Alert>
  ));
}
