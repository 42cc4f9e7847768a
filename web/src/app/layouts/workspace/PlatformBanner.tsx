import { Anchor, Group } from '@mantine/core';
import { Link } from 'react-router';
import { OpenSessionButton } from '@/features/core/support/open-session';
import { RunningSession } from '@/features/core/support/RunningSession';
import { useSupportRights } from '@/features/core/support/use-support-rights';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { panelTexts } from '../panel/texts';

export function PlatformBanner() {
  const t = useTexts(panelTexts);
  const { name, modules, support_session } = useWorkspace();
  const hasRecords = useSupportRights(modules).givesAny;
  return (
    <Group
      role="note"
      fz="sm"
      fw={500}
      bg="yellow.3"
      c="gray.9"
      ta="center"
      justify="center"
      px="md"
      py={8}
      style={{ gap: '4px 12px' }}
    >
      {support_session ? (
        <RunningSession name={name} session={support_session} />
      ) : (
        <>
          <span>{t('platformBanner', { name })}</span>
          {hasRecords && <OpenSessionButton color="dark" size="compact-sm" />}
        </>
      )}
      <Anchor component={Link} to="/admin" inherit c="gray.9" fw={700} underline="always">
        {t('backToAdmin')}
      </Anchor>
    </Group>
  );
}
